// Monaco's models of the files of libraries, which never change.
import { editor, Uri } from 'monaco-editor/editor'
import { sourceAt } from '../../pack/libraries'
import { openPack, usePackStore } from '../../store/openPack'
import { pathOfModel } from './documents'
import { languageOf } from './languages'
import { withLineFeeds } from './lineEdits'

const SCHEME = 'library'

/** Undefined where no library of the open pack has such a text file. */
export function libraryModelOf(address: string): editor.ITextModel | undefined {
  const { library, file } = sourceAt(openPack().pack, address) ?? {}
  if (!library || !file || file.encoding === 'binary') return undefined
  const uri = Uri.from({ scheme: SCHEME, path: address })
  const known = editor.getModel(uri)
  if (known) return known
  const model = editor.createModel(withLineFeeds(file.text), languageOf(address), uri)
  const stop = usePackStore.subscribe(({ open }) => {
    if (open?.pack.libraries.includes(library)) return
    stop()
    model.dispose()
  })
  return model
}

/** As `pathOfModel`, for providers that also work in a library's file. */
export function addressOfModel(model: editor.ITextModel): string | undefined {
  return model.uri.scheme === SCHEME ? model.uri.path : pathOfModel(model)
}

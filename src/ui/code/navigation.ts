// Go to definition, find uses and rename, for the name at the cursor.
import {
  editor,
  KeyCode,
  KeyMod,
  languages,
  Range,
  type IDisposable,
  type IPosition,
} from 'monaco-editor/editor'
import { usesIn } from '../../analysis/uses'
import type { Use } from '../../mcfunction/command'
import { addressOf, sourceAt, winningFile } from '../../pack/libraries'
import { locate } from '../../pack/resourcePath'
import { versionOfFile } from '../../pack/resources'
import { notify, notifyError } from '../../store/notices'
import { openPack } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { libraryPlaceOf, placesOf, type SymbolPlace } from '../../store/symbols'
import { dialectOf } from './assistContext'
import { documentOf, pathOfModel } from './documents'
import { COMMAND_LANGUAGES } from './languages'
import { closeLibraryFile, showLibraryFile } from './libraryFile'
import { addressOfModel, libraryModelOf } from './libraryModels'
import { lineRangeOf } from './lineEdits'
import { offsetInFile } from './modelRanges'
import { findUses, openPlace } from './places'

/** Here a path may also be the address of a library's file. */
function textOf(path: string): string {
  return sourceAt(openPack().pack, path)?.file.text ?? ''
}

async function nameAt(path: string, position: IPosition): Promise<Use | undefined> {
  const { game } = await dialectOf(path)
  const offset = offsetInFile(textOf(path), position)
  // A tag's range leaves out its `#`.
  const lead = ({ kind }: Use): number => Number(kind.startsWith('tag/'))
  const { pack } = openPack()
  const source = sourceAt(pack, path)
  return usesIn(source?.library?.pack ?? pack, source?.path ?? path, game).findLast(
    (use) => use.start - lead(use) <= offset && offset <= use.end && use.pattern === undefined,
  )
}

/** What creates it, or else the first place that gives it a value, as for a storage. */
async function definitionOf({ kind, id }: Use, from: string): Promise<SymbolPlace | undefined> {
  const { pack } = openPack()
  const source = winningFile(pack, kind, id, versionOfFile(pack, from).version)
  if (source) return { path: addressOf(source), start: 0, end: 0, role: 'define' }
  const places = await placesOf(kind, id)
  const inLibrary = await libraryPlaceOf(kind, id)
  if (inLibrary) {
    const { address, start, end, isCreation } = inLibrary
    places.push({ path: address, start, end, role: isCreation ? 'define' : 'write' })
  }
  return ['define', 'declare', 'write'].flatMap(
    (role) => places.find((each) => each.role === role) ?? [],
  )[0]
}

export function registerNavigation(): void {
  languages.registerDefinitionProvider(['json', ...COMMAND_LANGUAGES], {
    async provideDefinition(model, position) {
      const path = addressOfModel(model)
      if (path === undefined) return undefined
      const use = await nameAt(path, position)
      const place = use && (await definitionOf(use, path))
      const target = place && (documentOf(place.path)?.model ?? libraryModelOf(place.path))
      if (!use || !place || !target) return undefined
      return [
        {
          uri: target.uri,
          range: lineRangeOf(textOf(place.path), place.start, place.end),
          originSelectionRange: lineRangeOf(textOf(path), use.start, use.end),
        },
      ]
    },
  })
  editor.registerEditorOpener({
    openCodeEditor(_, uri, place) {
      const model = editor.getModel(uri)
      const path = model ? addressOfModel(model) : undefined
      if (path === undefined) return false
      const position = Range.isIRange(place) ? Range.getStartPosition(place) : place
      const start = position ? offsetInFile(textOf(path), position) : 0
      if (sourceAt(openPack().pack, path)?.library) showLibraryFile(path, start)
      else {
        closeLibraryFile()
        openPlace(path, { start, end: start })
      }
      return true
    },
  })
}

/** Where the cursor is on no name, these go by the file's own id. */
export function addNameActions(view: editor.IStandaloneCodeEditor): IDisposable[] {
  const act = async (
    run: (name: Pick<Use, 'kind' | 'id'>, path: string) => unknown,
  ): Promise<void> => {
    const [model, position] = [view.getModel(), view.getPosition()]
    const path = model ? pathOfModel(model) : undefined
    if (path === undefined || !position) return
    const name = (await nameAt(path, position)) ?? locate(path)
    if (name) await run({ kind: name.kind, id: name.id }, path)
    else notify({ tone: 'info', message: 'Put the cursor on an id or a name first.' })
  }
  return [
    view.addAction({
      id: 'packwright.findUses',
      label: 'Find All Uses',
      keybindings: [KeyMod.Shift | KeyCode.F12],
      contextMenuGroupId: 'navigation',
      contextMenuOrder: 1.5,
      run: () => act(findUses).catch(notifyError),
    }),
    view.addAction({
      id: 'packwright.rename',
      label: 'Rename Everywhere',
      keybindings: [KeyCode.F2],
      contextMenuGroupId: '1_modification',
      contextMenuOrder: 1,
      run: () => act(askToRename).catch(notifyError),
    }),
  ]
}

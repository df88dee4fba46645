import { editor } from 'monaco-editor/editor'
import { ArrowLeft } from 'lucide-react'
import { useEffect, useRef, type ReactElement } from 'react'
import { sourceAt } from '../../pack/libraries'
import { openPack, useOpenPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Hint, Stack } from '../kit/Layout'
import { backInLibrary, closeLibraryFile, useLibraryFiles } from './libraryFile'
import { libraryModelOf } from './libraryModels'
import { lineRangeOf } from './lineEdits'
import { createEditor, sizeOptions } from './MonacoEditor'

/** A library's file, read-only and over the screen, so that the user's place is kept. */
export function LibraryViewer(): ReactElement | null {
  const { trail } = useLibraryFiles()
  const { address = '', offset = 0 } = trail.at(-1) ?? {}
  const name = useOpenPack(({ pack }) => sourceAt(pack, address)?.library?.name)
  const path = useOpenPack(({ pack }) => sourceAt(pack, address)?.path)
  useEffect(() => {
    if (name === undefined) closeLibraryFile()
  }, [name])
  if (name === undefined) return null
  const back = trail.length > 1 && (
    <Button icon={ArrowLeft} onPress={backInLibrary}>
      Back
    </Button>
  )
  return (
    <Dialog
      title={`${name} (read-only)`}
      width={1000}
      onClose={closeLibraryFile}
      actions={back || undefined}
    >
      <Stack gap={8}>
        <Hint>
          <code>{path}</code>
        </Hint>
        <LibraryText address={address} offset={offset} />
      </Stack>
    </Dialog>
  )
}

function LibraryText({ address, offset }: { address: string; offset: number }): ReactElement {
  const box = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (!box.current) return undefined
    const view = createEditor(box.current, {
      ...sizeOptions(false),
      model: libraryModelOf(address),
      ariaLabel: 'Library file',
      readOnly: true,
      readOnlyMessage: { value: 'A library cannot be changed here.' },
      tabFocusMode: true,
      // The menu is drawn outside the dialog, which takes no clicks there.
      contextmenu: false,
    })
    const range = lineRangeOf(sourceAt(openPack().pack, address)?.file.text ?? '', offset, offset)
    view.setSelection(range)
    view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate)
    view.focus()
    return () => view.dispose()
  }, [address, offset])
  return <div ref={box} style={{ height: '60vh' }} />
}

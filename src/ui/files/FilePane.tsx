import { Download, Pencil, Replace, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { fileNameOf } from '../../pack/filePaths'
import { usePackFile } from '../../store/openPack'
import { CodeEditor } from '../code/CodeEditor'
import { EncodingNote } from '../code/EncodingNote'
import { Button, IconButton } from '../kit/Button'
import { EmptyState, Pane, PaneTitle } from '../kit/Layout'
import { download, remove, replace } from './fileActions'
import { formatSize, iconOfFile, isImage } from './fileKinds'
import { ImageView } from './ImageView'

interface FilePaneProps {
  readonly path: string
  readonly onMove: () => void
}

export function FilePane({ path, onMove }: FilePaneProps): ReactElement | undefined {
  const file = usePackFile(path)
  if (!file) return undefined
  const save = (): void => download(path, file)
  const bar = (
    <>
      <PaneTitle>{path}</PaneTitle>
      <IconButton icon={Download} label="Download file" onPress={save} />
      <IconButton icon={Replace} label="Replace file" onPress={() => replace(path)} />
      <IconButton icon={Pencil} label="Rename or move file" onPress={onMove} />
      <IconButton icon={Trash2} label="Delete file" onPress={() => remove(path)} />
    </>
  )
  const actions = (
    <>
      <Button icon={Download} onPress={save}>
        Download
      </Button>
      <Button icon={Replace} onPress={() => replace(path)}>
        Replace…
      </Button>
    </>
  )
  return (
    <Pane bar={bar}>
      {isImage(path) ? (
        <ImageView file={file} name={fileNameOf(path)} />
      ) : file.encoding === 'binary' ? (
        <EmptyState icon={iconOfFile(path)} title={fileNameOf(path)} actions={actions}>
          {formatSize(file.bytes.length)}. This file is not text, so it goes into the zip just as it
          is.
        </EmptyState>
      ) : (
        <>
          <EncodingNote path={path} />
          <CodeEditor path={path} label="File text" />
        </>
      )}
    </Pane>
  )
}

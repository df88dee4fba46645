import { FilePlus2, Files, Upload } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { FilePaths } from '../../pack/filePaths'
import { useOpenPack } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { IconButton } from '../kit/Button'
import { EmptyState, Pane, PaneTitle } from '../kit/Layout'
import { MenuItem } from '../kit/Menu'
import { NameDialog, type NameRequest } from '../kit/NameDialog'
import { PathTree } from '../kit/PathTree'
import { Split } from '../kit/Split'
import { createRequest, moveRequest, remove, upload } from './fileActions'
import { iconOfFile } from './fileKinds'
import { FilePane } from './FilePane'

export function FilesScreen(): ReactElement {
  const path = useRoute(({ resource }) => resource)
  const paths = useOpenPack(({ pack }) => pack.view(FilePaths).all)
  const exists = useOpenPack(({ pack }) => path !== undefined && pack.files.has(path))
  const [request, setRequest] = useState<NameRequest>()
  const here = exists && path ? path.slice(0, path.lastIndexOf('/') + 1) : ''
  const create = (prefix: string): void => setRequest(createRequest(prefix))

  const bar = (
    <>
      <PaneTitle>Files</PaneTitle>
      <IconButton icon={FilePlus2} label="New file" onPress={() => create(here)} />
      <IconButton icon={Upload} label="Upload files" onPress={() => upload(here)} />
    </>
  )
  const side = (
    <Pane bar={bar}>
      <PathTree
        label="Files"
        paths={paths}
        selected={path}
        onSelect={(selected) => show('files', selected)}
        iconOf={iconOfFile}
        folderActions={(folder) => (
          <>
            <MenuItem
              label="New file here"
              icon={FilePlus2}
              onAction={() => create(`${folder}/`)}
            />
            <MenuItem label="Upload here" icon={Upload} onAction={() => upload(`${folder}/`)} />
          </>
        )}
        onRename={(entry) => setRequest(moveRequest(entry.path))}
        onDelete={(entry) => remove(entry.path)}
      />
    </Pane>
  )
  return (
    <>
      <Split side={side} sideAt="left" sideWidth={280}>
        {path && exists ? (
          <FilePane path={path} onMove={() => setRequest(moveRequest(path))} />
        ) : (
          <EmptyState icon={Files} title={path ? 'That file is not in this pack' : 'Choose a file'}>
            {path
              ? 'It may have been moved or deleted. Pick another file on the left.'
              : 'These are the files that go into the zip. Pick one on the left to see or edit it.'}
          </EmptyState>
        )}
      </Split>
      {request && <NameDialog {...request} onClose={() => setRequest(undefined)} />}
    </>
  )
}

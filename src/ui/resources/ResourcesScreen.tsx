import { Plus } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import type { ResourceKind } from '../../pack/resourcePath'
import { useGameData } from '../../store/gameData'
import { notify } from '../../store/notices'
import { openPack, useOpenPack, usePackFile } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Pane, PaneTitle } from '../kit/Layout'
import { MenuItem } from '../kit/Menu'
import { NameDialog, type NameRequest } from '../kit/NameDialog'
import { PathTree } from '../kit/PathTree'
import type { TreeEntry } from '../kit/PathTreeRows'
import { Split } from '../kit/Split'
import { KindChoices } from './KindChoices'
import { iconOfKind } from './kinds'
import { createRequest, remove, rename } from './resourceActions'
import { ResourcePane } from './ResourcePane'
import css from './resources.module.css'
import { listedAt, ResourceTree, treePathOf, type Listed } from './resourceTree'

function listedIn({ path, isFolder }: TreeEntry): Listed[] {
  const { entries } = openPack().pack.view(ResourceTree)
  return [...entries]
    .filter(([key]) => (isFolder ? key.startsWith(`${path}/`) : key === path))
    .map(([, listed]) => listed)
}

/** What the ids in a folder of the tree start with. A kind's own folder has nothing in common. */
function prefixOf(folder: string): string {
  return `${folder}/`.replace(/^[^/]*\//, '').replace('/', ':')
}

function renameEntry(entry: TreeEntry): void {
  const [listed] = listedIn(entry)
  if (entry.isFolder || !listed) {
    notify({ tone: 'info', message: 'Rename the resources in a folder one at a time.' })
  } else rename(listed)
}

export function ResourcesScreen(): ReactElement {
  const game = useGameData()
  const path = useRoute((route) => route.resource)
  const pack = useOpenPack((open) => open.pack)
  const paths = useOpenPack((open) => open.pack.view(ResourceTree).paths)
  const listed = usePackFile(path) && path !== undefined ? listedAt(pack, path) : undefined
  const [isChoosing, setChoosing] = useState(false)
  const [request, setRequest] = useState<NameRequest>()
  const create = (kind: ResourceKind, prefix?: string): void => {
    setChoosing(false)
    setRequest(createRequest(kind, game, prefix))
  }
  const entryAt = (key: string): Listed | undefined => pack.view(ResourceTree).entries.get(key)

  const side = (
    <Pane
      bar={
        <>
          <PaneTitle>Resources</PaneTitle>
          <Button icon={Plus} onPress={() => setChoosing(true)}>
            New resource
          </Button>
        </>
      }
    >
      {paths.length === 0 ? (
        <div className={css.padded}>
          <Hint>What you make is listed here, by kind.</Hint>
        </div>
      ) : (
        <PathTree
          label="Resources"
          paths={paths}
          selected={listed && treePathOf(listed)}
          onSelect={(key) => show('resources', entryAt(key)?.path)}
          iconOf={(key) => iconOfKind(entryAt(key)?.kind ?? '')}
          folderActions={(folder) => (
            <MenuItem
              label="New one here"
              icon={Plus}
              onAction={() => {
                const [first] = listedIn({ path: folder, isFolder: true })
                if (first) create(first.kind, prefixOf(folder))
              }}
            />
          )}
          onRename={renameEntry}
          onDelete={(entry) => {
            const all = listedIn(entry)
            remove(all, entry.isFolder ? counted(all.length, 'resource') : (all[0]?.id ?? ''))
          }}
        />
      )}
    </Pane>
  )
  return (
    <>
      <Split side={side} sideAt="left" sideWidth={280}>
        {listed ? (
          <ResourcePane key={listed.path} listed={listed} />
        ) : (
          <div className={css.start}>
            {path !== undefined && (
              <Callout tone="info">
                <code>{path}</code> is not a resource of this pack. It may have been renamed or
                deleted.
              </Callout>
            )}
            <h2>What do you want to make?</h2>
            <KindChoices game={game} onChoose={create} />
          </div>
        )}
      </Split>
      {isChoosing && (
        <Dialog title="New resource" width={760} onClose={() => setChoosing(false)}>
          <KindChoices game={game} onChoose={create} />
        </Dialog>
      )}
      {request && <NameDialog {...request} onClose={() => setRequest(undefined)} />}
    </>
  )
}

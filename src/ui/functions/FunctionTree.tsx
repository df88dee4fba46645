import { FileCode2, Plus } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { listedAt, type Moment } from '../../schedule/runLists'
import { show } from '../../store/route'
import { MenuItem } from '../kit/Menu'
import type { NameRequest } from '../kit/NameDialog'
import { PathTree } from '../kit/PathTree'
import { createRequest, removeFolder, removeFunction } from './functionActions'
import { askToMoveEntry, askToRenameEntry, idOf, prefixOf, treePathOf } from './functionRenames'
import { useOpenPackLater } from './useOpenPackLater'

interface FunctionTreeProps {
  readonly ids: readonly ResourceId[]
  readonly selected: ResourceId | undefined
  readonly ask: (request: NameRequest) => void
}

function useListed(moment: Moment): ReadonlySet<ResourceId> {
  // Joined, since a selector must give the same value while nothing has changed.
  const ids = useOpenPackLater(({ pack, namespace }) =>
    [...listedAt(pack, namespace, moment)].join(' '),
  )
  return useMemo(() => new Set(ids.split(' ')), [ids])
}

export function FunctionTree({ ids, selected, ask }: FunctionTreeProps): ReactElement {
  const paths = useMemo(() => ids.map(treePathOf), [ids])
  const load = useListed('load')
  const tick = useListed('tick')
  const badgeOf = (path: string): string =>
    [load.has(idOf(path)) && 'load', tick.has(idOf(path)) && 'tick'].filter(Boolean).join(' + ')
  return (
    <PathTree
      label="Functions"
      paths={paths}
      selected={selected && treePathOf(selected)}
      onSelect={(path) => show('functions', idOf(path))}
      iconOf={() => FileCode2}
      badgeOf={badgeOf}
      folderActions={(folder) => (
        <MenuItem
          label="New function here"
          icon={Plus}
          onAction={() => ask(createRequest(prefixOf(folder)))}
        />
      )}
      onRename={askToRenameEntry}
      onMove={askToMoveEntry}
      onDelete={({ path, isFolder }) =>
        isFolder ? removeFolder(prefixOf(path)) : removeFunction(idOf(path))
      }
    />
  )
}

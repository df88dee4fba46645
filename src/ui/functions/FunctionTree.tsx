import { FileCode2, Plus } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { pathFor } from '../../pack/resources'
import { listsMember } from '../../pack/tags'
import { LOAD_TAG, TICK_TAG } from '../../schedule/functionTags'
import { useOpenPack } from '../../store/openPack'
import { show } from '../../store/route'
import { MenuItem } from '../kit/Menu'
import type { NameRequest } from '../kit/NameDialog'
import { PathTree } from '../kit/PathTree'
import { createRequest, removeFolder, removeFunction } from './functionActions'
import { askToMoveEntry, askToRenameEntry, idOf, prefixOf, treePathOf } from './functionRenames'

interface FunctionTreeProps {
  readonly ids: readonly ResourceId[]
  readonly selected: ResourceId | undefined
  readonly ask: (request: NameRequest) => void
}

export function FunctionTree({ ids, selected, ask }: FunctionTreeProps): ReactElement {
  const paths = useMemo(() => ids.map(treePathOf), [ids])
  const load = useOpenPack(({ pack }) => pack.files.get(pathFor(pack, 'tag/function', LOAD_TAG)))
  const tick = useOpenPack(({ pack }) => pack.files.get(pathFor(pack, 'tag/function', TICK_TAG)))
  const badgeOf = (path: string): string =>
    [listsMember(load, idOf(path)) && 'load', listsMember(tick, idOf(path)) && 'tick']
      .filter(Boolean)
      .join(' + ')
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

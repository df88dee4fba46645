import { FlaskConical, Plus } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { pathFor } from '../../pack/resources'
import { openPack } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { moveRequest, remove } from '../files/fileActions'
import { MenuItem } from '../kit/Menu'
import type { NameRequest } from '../kit/NameDialog'
import { PathTree } from '../kit/PathTree'
import { idOf, prefixOf, treePathOf } from './functionRenames'
import { showTab } from './openTabs'
import { createTestRequest, removeTests } from './testActions'

interface TestTreeProps {
  readonly ids: readonly ResourceId[]
  readonly selected: ResourceId | undefined
  readonly ask: (request: NameRequest) => void
}

const fileOf = (id: ResourceId): string => pathFor(openPack().pack, 'test', id)
const folderOf = (treePath: string): string =>
  fileOf(prefixOf(treePath)).replace(/\/\.mcfunction$/, '')

export function TestTree({ ids, selected, ask }: TestTreeProps): ReactElement {
  const paths = useMemo(() => ids.map(treePathOf), [ids])
  return (
    <PathTree
      label="Tests"
      paths={paths}
      selected={selected && treePathOf(selected)}
      onSelect={(path) => showTab(fileOf(idOf(path)))}
      iconOf={() => FlaskConical}
      folderActions={(folder) => (
        <MenuItem
          label="New test here"
          icon={Plus}
          onAction={() => ask(createTestRequest(prefixOf(folder)))}
        />
      )}
      onRename={({ path, isFolder }) =>
        isFolder ? ask(moveRequest(folderOf(path))) : askToRename({ kind: 'test', id: idOf(path) })
      }
      onDelete={({ path, isFolder }) =>
        isFolder ? removeTests(prefixOf(path)) : remove(fileOf(idOf(path)))
      }
    />
  )
}

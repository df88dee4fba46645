import { useDeferredValue, useMemo, useState, type ReactElement } from 'react'
import { foldersOf } from '../../pack/filePaths'
import { Hint } from './Layout'
import css from './PathTree.module.css'
import { PathTreeDrag } from './PathTreeDrag'
import { PathTreeList, type TreeOptions } from './PathTreeList'
import { buildTree, visibleRows } from './PathTreeRows'
import { TextField } from './TextField'

/** A tree with no more files than this starts with every folder open. */
const FEW_FILES = 40

interface PathTreeProps extends TreeOptions {
  /** Keep the same array while the paths are the same: the tree is rebuilt for each new one. */
  readonly paths: readonly string[]
}

/** Paths as folders, under a filter box. */
export function PathTree({ paths, ...options }: PathTreeProps): ReactElement {
  const { label, selected } = options
  const [typed, setTyped] = useState('')
  const filter = useDeferredValue(typed.trim().toLowerCase().replaceAll(':', '/'))
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map())
  const [closedMatches, setClosedMatches] = useState<ReadonlyMap<string, boolean>>(new Map())
  const [revealed, setRevealed] = useState<string>()
  if (revealed !== selected) {
    setRevealed(selected)
    const folders = foldersOf(selected ?? '').map((folder) => [folder, true] as const)
    setToggled(new Map([...toggled, ...folders]))
    if (selected !== undefined && !matches(selected, filter.split(/\s+/))) setTyped('')
  }

  const tree = useMemo(() => {
    const words = filter.split(/\s+/)
    return buildTree(filter ? paths.filter((path) => matches(path, words)) : paths)
  }, [paths, filter])
  const chosen = filter ? closedMatches : toggled
  const startsOpen = filter !== '' || paths.length <= FEW_FILES
  const rows = useMemo(() => {
    const [first, second] = tree.filter(({ isFolder }) => isFolder)
    const onlyTop = second ? undefined : first?.path
    return visibleRows(tree, (folder) => chosen.get(folder) ?? (startsOpen || folder === onlyTop))
  }, [tree, chosen, startsOpen])
  const setOpen = (folder: string, isOpen: boolean): void =>
    (filter ? setClosedMatches : setToggled)(new Map(chosen).set(folder, isOpen))

  return (
    <div className={css.box}>
      <TextField
        hideLabel
        type="search"
        label={`Filter ${label.toLowerCase()}`}
        placeholder="Filter…"
        value={typed}
        onChange={(text) => {
          setTyped(text)
          if (closedMatches.size > 0) setClosedMatches(new Map())
        }}
        className={css.filter}
      />
      {rows.length > 0 ? (
        <PathTreeDrag onMove={options.onMove}>
          {(dropTarget) => (
            <PathTreeList
              {...options}
              key={filter}
              rows={rows}
              setOpen={setOpen}
              dropTarget={dropTarget}
            />
          )}
        </PathTreeDrag>
      ) : (
        <div className={css.none}>
          <Hint>Nothing matches. Try fewer letters.</Hint>
        </div>
      )}
    </div>
  )
}

function matches(path: string, words: readonly string[]): boolean {
  const text = path.toLowerCase()
  return words.every((word) => text.includes(word))
}

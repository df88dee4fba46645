import { useVirtualizer } from '@tanstack/react-virtual'
import { useCallback, useDeferredValue, useMemo, useRef, useState, type ReactElement } from 'react'
import { groupProblems, listProblems, type ProblemGroup } from '../../analysis/groups'
import { useProblems } from '../../store/problems'
import { AddOnHint } from './AddOnHint'
import { useProblemsPanel } from './panelState'
import { GroupRow, ProblemRow } from './ProblemRows'
import css from './problems.module.css'

interface Row {
  readonly key: string
  readonly group: ProblemGroup
  /** Which member of an opened group it is. */
  readonly index?: number
}

const ROW_HEIGHT = 44

export function ProblemList(): ReactElement {
  const files = useDeferredValue(useProblems((state) => state.files))
  const hidden = useProblemsPanel((panel) => panel.hidden)
  const [opened, setOpened] = useState<readonly string[]>([])
  const groups = useMemo(
    () => groupProblems(listProblems(Array.from(files, ([path, each]) => [path, each.problems]))),
    [files],
  )
  const rows = useMemo(
    () =>
      groups
        .filter(({ members }) => !hidden.includes(members[0].problem.severity))
        .flatMap((group): Row[] => {
          const { key, members } = group
          const inside = members.length > 1 && opened.includes(key) ? members : []
          return [
            { key, group },
            ...inside.map((_, index) => ({ key: `${key} ${index}`, group, index })),
          ]
        }),
    [groups, hidden, opened],
  )
  const keyAt = useCallback((at: number) => rows[at]?.key ?? at, [rows])
  const scroller = useRef<HTMLDivElement>(null)
  // oxlint-disable-next-line react/incompatible-library -- nothing memoised is given its functions
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // Heights are remembered by key, and a fix moves every row below it to another index.
    getItemKey: keyAt,
    overscan: 6,
    useFlushSync: false,
  })
  const toggle = (key: string): void =>
    setOpened(opened.includes(key) ? opened.filter((each) => each !== key) : [...opened, key])
  // A fix takes its own row away, and the focus would go with it.
  const keepFocus = (): void => scroller.current?.focus({ preventScroll: true })

  return (
    <>
      <AddOnHint groups={groups} />
      <div ref={scroller} className={css.scroller} tabIndex={-1}>
        {rows.length === 0 && <NothingListed isFiltered={groups.length > 0} />}
        <ul className={css.list} style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index: at, start }) => {
            const row = rows[at]
            if (!row) return undefined
            const { key, group, index } = row
            const member = group.members[index ?? 0] ?? group.members[0]
            return (
              <li
                key={key}
                ref={list.measureElement}
                data-index={at}
                aria-posinset={at + 1}
                aria-setsize={rows.length}
                style={{ transform: `translateY(${start}px)` }}
              >
                {index === undefined && group.members.length > 1 ? (
                  <GroupRow
                    group={group}
                    isOpen={opened.includes(key)}
                    onToggle={() => toggle(key)}
                    onFixed={keepFocus}
                  />
                ) : (
                  <ProblemRow
                    listed={member}
                    file={files.get(member.path)?.file}
                    isInGroup={index !== undefined}
                    onFixed={keepFocus}
                  />
                )}
              </li>
            )
          })}
        </ul>
      </div>
    </>
  )
}

function NothingListed({ isFiltered }: { isFiltered: boolean }): ReactElement {
  const isDone = useProblems(({ waiting, failure }) => waiting === 0 && !failure)
  const clean = isDone
    ? 'No problems found. Anything that the game would refuse or misread appears here as you work.'
    : 'No problems so far.'
  return (
    <p className={css.nothing}>
      {isFiltered ? 'The problems are all hidden. Press a count above to show them.' : clean}
    </p>
  )
}

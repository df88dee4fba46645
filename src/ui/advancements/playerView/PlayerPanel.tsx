import { X } from 'lucide-react'
import { useEffect, useMemo, useState, type ReactElement } from 'react'
import type { AdvancementTree } from '../../../advancement/advancements'
import { visibilityUnder, type Visibility } from '../../../advancement/visibility'
import { useGameData } from '../../../store/gameData'
import { Button, IconButton } from '../../kit/Button'
import { Callout, Hint, Pane, PaneTitle, Row, Stack } from '../../kit/Layout'
import { Switch } from '../../kit/Toggles'
import { useTreeMarks } from '../marks'
import { lookOf, useAdvancements } from '../nodeLook'
import { explain } from './explain'
import css from './playerView.module.css'
import { setDone, toggleDone, useDone } from './progress'
import { ProgressList, type ProgressRow } from './ProgressList'
import { useLoadedTree } from './useLoadedTree'

interface PlayerPanelProps {
  readonly tree: AdvancementTree
  readonly onClose: () => void
}

/** Marks the canvas with what a player would see, for as long as it is shown. */
export function PlayerPanel({ tree, onClose }: PlayerPanelProps): ReactElement {
  const rows = useProgressRows(tree, useDone())
  const [showsAbsent, setShowsAbsent] = useState(true)
  useEffect(() => {
    const marks = new Map(rows.map((row) => [row.id, row]))
    useTreeMarks.setState({ marks, showsAbsent, onPress: toggleDone }, true)
    return () => useTreeMarks.setState({}, true)
  }, [rows, showsAbsent])

  const seen = rows.filter(({ look }) => look === 'done' || look === 'notDone').length
  const index = useAdvancements()
  const hasOutsideParent = tree.members.some((id) => !index.shown(id))
  const done = rows.filter(({ isDone }) => isDone).length
  return (
    <aside aria-label="Player view" className={css.panel}>
      <Pane
        bar={
          <>
            <PaneTitle>Player view</PaneTitle>
            <IconButton icon={X} label="Close player view" onPress={onClose} />
          </>
        }
      >
        <div className={css.content}>
          <Stack gap={10} className={css.controls}>
            <Callout tone="info">
              <output>
                {seen === 0
                  ? 'The player sees nothing of this tab.'
                  : `The player sees ${seen.toLocaleString('en')} of ${rows.length.toLocaleString('en')}.`}
              </output>{' '}
              Click advancements, here or in the tree, to mark them done. Your pack does not change.
            </Callout>
            <Row>
              <Button isDisabled={done === rows.length} onPress={() => setDone(tree.members, true)}>
                Mark all done
              </Button>
              <Button isDisabled={done === 0} onPress={() => setDone(tree.members, false)}>
                Start over
              </Button>
            </Row>
            <Switch isSelected={showsAbsent} onChange={setShowsAbsent}>
              Show unseen advancements faintly
            </Switch>
          </Stack>
          <ProgressList rows={rows} />
          <div className={css.footer}>
            <Hint>
              The game chooses the order of siblings, so branches may swap places each time it loads
              the pack. File names make no difference.
              {hasOutsideParent &&
                ' A parent outside this pack is taken for a root here. In the game, finishing its own parent also reveals one step past it.'}
            </Hint>
          </div>
        </div>
      </Pane>
    </aside>
  )
}

export function useProgressRows(
  { members }: AdvancementTree,
  done: ReadonlySet<string>,
): readonly ProgressRow[] {
  const [index, game, loaded] = [useAdvancements(), useGameData(), useLoadedTree()]
  const looks = useMemo(
    () => ({ loaded, byId: new Map(members.map((id) => [id, lookOf(id, index.shown(id), game)])) }),
    [members, index, game, loaded],
  )
  return useMemo(() => {
    const visibility = new Map<string, Visibility>()
    for (const root of members) {
      for (const [id, each] of visibilityUnder(looks.loaded, root, (one) => done.has(one))) {
        visibility.set(id, each)
      }
    }
    // Branch by branch, then what the game leaves out.
    return Array.from(new Set([...visibility.keys(), ...members]), (id) => ({
      id,
      name: looks.byId.get(id)?.name ?? id,
      icon: looks.byId.get(id)?.display.icon,
      isDone: done.has(id),
      look: visibility.get(id)?.look ?? 'absent',
      note: explain(id, visibility.get(id), looks.byId),
    }))
  }, [members, looks, done])
}

import { X } from 'lucide-react'
import type { ReactElement } from 'react'
import { isReadOnly } from '../../mcfunction/criteria'
import { setCriterion } from '../../scoreboard/objectiveEdits'
import { EVERY_PLAYER, startingValuesOf } from '../../scoreboard/scores'
import { applyEdit, openPack } from '../../store/openPack'
import { show } from '../../store/route'
import { IconButton } from '../kit/Button'
import { Hint, Pane, PaneTitle, Stack } from '../kit/Layout'
import { Sidebar } from '../kit/Sidebar'
import { CriterionPicker } from './CriterionPicker'
import { DisplaySection } from './DisplaySection'
import type { ObjectiveProps } from './parts'
import { RulesSection } from './RulesSection'
import css from './Scoreboards.module.css'
import { StartingValues } from './StartingValues'

const SAMPLE_SCORES = { Alex: 12, Steve: 7 }

export function ObjectiveInspector({ objective, game }: ObjectiveProps): ReactElement {
  const { name, criterion, displayName, numberFormat } = objective
  const values = startingValuesOf(openPack().pack, game, name)
  const scores = new Map(Object.entries(SAMPLE_SCORES))
  for (const { holder, value } of values) {
    for (const each of holder === EVERY_PLAYER ? Object.keys(SAMPLE_SCORES) : [holder])
      scores.set(each, value)
  }
  const bar = (
    <>
      <PaneTitle>{name}</PaneTitle>
      <IconButton icon={X} label="Close the objective" onPress={() => show('scoreboards')} />
    </>
  )
  return (
    <aside aria-label="Objective" className={css.inspector}>
      <Pane bar={bar}>
        <div className={css.stage}>
          <Sidebar
            title={displayName ?? name}
            rows={Array.from(scores, ([holder, score]) => ({ holder, score }))}
            numberFormat={numberFormat}
            game={game}
          />
        </div>
        <Stack gap={6} className={css.fields}>
          <CriterionPicker
            game={game}
            value={criterion}
            onChange={(next) => applyEdit((pack) => setCriterion(pack, game, objective, next))}
          />
          <Hint>
            A world that has this objective keeps its criterion and display name until you run{' '}
            <code>/scoreboard objectives remove {name}</code> there, which deletes its scores.
          </Hint>
        </Stack>
        <RulesSection objective={objective} game={game} />
        {!isReadOnly(criterion) && (
          <StartingValues objective={objective} game={game} values={values} />
        )}
        <DisplaySection objective={objective} game={game} />
      </Pane>
    </aside>
  )
}

import { useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { canonicalCriterion, isReadOnly } from '../../mcfunction/criteria'
import type { Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import { rulesOf } from '../../scoreboard/rules'
import { scoreboardOf } from '../../scoreboard/scoreboard'
import { addScoreGoal } from '../../scoreboard/scoreGoal'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint } from '../kit/Layout'
import { refusalOf } from '../kit/NameDialog'
import { TextField } from '../kit/TextField'
import { Checkbox } from '../kit/Toggles'
import { CriterionPicker } from './CriterionPicker'
import { scoreIn } from './parts'

interface ScoreGoalDialogProps {
  readonly advancement: string
  readonly start: { readonly criterion: string; readonly atLeast: number }
  readonly game: GameData
  readonly onClose: () => void
}

export function ScoreGoalDialog({
  advancement,
  start,
  game,
  onClose,
}: ScoreGoalDialogProps): ReactElement {
  const { pack, namespace } = openPack()
  const { objectives } = scoreboardOf(pack, game)
  const [picked, setCriterion] = useState(start.criterion)
  const [goal, setGoal] = useState(String(start.atLeast))
  const [typedName, setName] = useState<string>()
  const [wantsReset, setResets] = useState(false)
  const stem = `${namespace}.${
    picked === 'dummy'
      ? 'points'
      : picked
          .replaceAll('minecraft.', '')
          .replace(/^custom:/, '')
          .replace(/\W/g, '_')
  }`
  // One that counts something else, or that a rule resets, would not count up to this goal.
  const isUnfit = (candidate: string): boolean =>
    objectives.some(
      (each) =>
        each.name === candidate &&
        canonicalCriterion(each.criterion) !== canonicalCriterion(picked),
    ) || rulesOf(pack, game, candidate).some(({ afterwards }) => afterwards === 'reset')
  let suggested = stem
  for (let count = 2; isUnfit(suggested); count++) suggested = `${stem}_${count}`
  const name = typedName?.trim() ?? suggested
  const existing = objectives.find((each) => each.name === name)
  const criterion = existing?.criterion ?? picked
  const resets = wantsReset && !isReadOnly(criterion)
  const makeEdit = (now: Pack): Edit =>
    addScoreGoal(now, game, namespace, {
      advancement,
      objective: { name, criterion },
      atLeast: scoreIn(goal),
      resets,
    })
  const refusal = refusalOf(() => makeEdit(pack))
  const run = (): void => {
    if (!applyEdit(makeEdit)) return
    notifyUndoable(
      `The criterion is met when ${name} reaches ${goal}. Its rule is on the Scoreboards screen.`,
    )
    onClose()
  }
  return (
    <Dialog
      title="A score reaches a number"
      width={480}
      onClose={onClose}
      submit={{ label: 'Add', run, isDisabled: refusal !== undefined }}
    >
      <CriterionPicker
        game={game}
        value={criterion}
        onChange={(next) => {
          setCriterion(next)
          if (existing) setName(undefined)
        }}
      />
      <TextField label="How many" inputMode="numeric" value={goal} onChange={setGoal} />
      <TextField
        code
        label="Objective"
        value={typedName ?? suggested}
        onChange={setName}
        help={
          existing
            ? 'The pack has this objective, so its score is used.'
            : 'It is created on load. Type the name of one that the pack has to use that.'
        }
      />
      <Checkbox isSelected={resets} isDisabled={isReadOnly(criterion)} onChange={setResets}>
        Reset the score to 0 afterwards
      </Checkbox>
      {refusal ? (
        <Callout tone="error">{refusal}</Callout>
      ) : (
        <Hint>A statistic counts from when the pack is added to the world.</Hint>
      )}
    </Dialog>
  )
}

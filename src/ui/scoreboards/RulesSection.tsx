import { Pencil, Plus, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import {
  addRule,
  changeRule,
  othersThan,
  removeRule,
  ruleCommands,
  ruleRefusal,
} from '../../scoreboard/ruleEdits'
import { rulesOf, type Rule, type RuleAction, type WrittenRule } from '../../scoreboard/rules'
import { enablersOf, keepTriggerEnabled } from '../../scoreboard/scores'
import { applyEdit, openPack } from '../../store/openPack'
import { show } from '../../store/route'
import { IdPicker } from '../forms/IdPicker'
import { Button, IconButton } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Commands, Labelled } from '../kit/Labelled'
import { Callout, Hint, Row } from '../kit/Layout'
import { Section } from '../kit/Section'
import { Select, type Option } from '../kit/Select'
import { TextField } from '../kit/TextField'
import { Segmented, Switch } from '../kit/Toggles'
import { scoreIn, type ObjectiveProps } from './parts'
import css from './Scoreboards.module.css'

const ACTIONS: readonly Option<RuleAction['type']>[] = [
  { value: 'function', label: 'Run a function' },
  { value: 'advancement', label: 'Grant an advancement' },
]
const AFTERWARDS: readonly Option<Rule['afterwards']>[] = [
  { value: 'reset', label: 'Reset the score to 0' },
  { value: 'wait', label: 'Keep the score, and act only once' },
  { value: 'repeat', label: 'Keep the score, and act on every tick' },
]

export function RulesSection({ objective, game }: ObjectiveProps): ReactElement {
  const { pack, namespace } = openPack()
  const { name } = objective
  const [editing, setEditing] = useState<{ old?: WrittenRule }>()
  const rules = rulesOf(pack, game, name)
  return (
    <Section title="Rules">
      {objective.criterion === 'trigger' && (
        <Switch
          isSelected={enablersOf(pack, game, name).length > 0}
          onChange={(isOn) =>
            applyEdit((now) => keepTriggerEnabled(now, game, namespace, name, isOn))
          }
        >
          Keep enabled for everyone
        </Switch>
      )}
      {rules.length === 0 && (
        <Hint>Run a function or grant an advancement when a player’s score reaches a number.</Hint>
      )}
      {rules.map((rule, index) => (
        <Row key={index} gap={2}>
          <div className={css.grow}>
            At {rule.atLeast.toLocaleString('en')},{' '}
            {rule.action.type === 'function' ? 'run' : 'grant'}{' '}
            <Button
              variant="link"
              className={css.link}
              onPress={() => show(`${rule.action.type}s`, rule.action.id)}
            >
              {rule.action.id}
            </Button>
            <Hint>{AFTERWARDS.find(({ value }) => value === rule.afterwards)?.label}</Hint>
          </div>
          <IconButton
            icon={Pencil}
            label={`Edit the rule at ${rule.atLeast}`}
            onPress={() => setEditing({ old: rule })}
          />
          <IconButton
            icon={Trash2}
            label={`Remove the rule at ${rule.atLeast}`}
            onPress={() => applyEdit((now) => removeRule(now, game, rule))}
          />
        </Row>
      ))}
      <Row>
        <Button icon={Plus} onPress={() => setEditing({})}>
          Add rule
        </Button>
      </Row>
      {editing && (
        <RuleDialog
          objective={objective}
          game={game}
          old={editing.old}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Section>
  )
}

function RuleDialog({
  objective,
  game,
  old,
  onClose,
}: ObjectiveProps & { old: WrittenRule | undefined; onClose: () => void }): ReactElement {
  const { pack, namespace } = openPack()
  const fresh = `${namespace}:on_${objective.name.toLowerCase().replace(/\W/g, '_')}`
  const [goal, setGoal] = useState(String(old?.atLeast ?? 1))
  const [action, setAction] = useState<RuleAction>(old?.action ?? { type: 'function', id: fresh })
  const [chosen, setAfterwards] = useState(old?.afterwards)
  const afterwards = chosen ?? (action.type === 'function' ? 'wait' : 'repeat')
  const rule = { objective: objective.name, atLeast: scoreIn(goal), action, afterwards }
  const others = old ? othersThan(pack, game, old) : rulesOf(pack, game, objective.name)
  const refusal = ruleRefusal(rule, objective.criterion, others)
  const isCutShort = [...others, rule].some(
    (low, _, all) => low.afterwards === 'reset' && all.some(({ atLeast }) => atLeast > low.atLeast),
  )
  const run = (): void => {
    if (
      applyEdit((now) =>
        old ? changeRule(now, game, old, rule) : addRule(now, game, namespace, rule),
      )
    )
      onClose()
  }
  const noun = action.type === 'function' ? 'Function' : 'Advancement'
  return (
    <Dialog
      title={`${old ? 'Edit' : 'Add'} a rule for ${objective.name}`}
      width={680}
      onClose={onClose}
      submit={{ label: old ? 'Apply' : 'Add', run, isDisabled: refusal !== undefined }}
    >
      <TextField
        autoFocus
        label="When a player’s score reaches"
        inputMode="numeric"
        value={goal}
        onChange={setGoal}
      />
      <Segmented
        label="Action"
        options={ACTIONS}
        value={action.type}
        onChange={(type) => setAction({ type, id: type === 'function' ? fresh : '' })}
      />
      <Labelled label={noun}>
        <IdPicker
          label={noun}
          game={game}
          registry={action.type}
          value={action.id || undefined}
          onPick={(id) => setAction({ type: action.type, id })}
        />
        {action.type === 'function' && (
          <Hint>It runs as the player. If it does not exist yet, it is created.</Hint>
        )}
      </Labelled>
      <Select label="Afterwards" options={AFTERWARDS} value={afterwards} onChange={setAfterwards} />
      {isCutShort && (
        <Callout tone="warning">
          A rule resets this score below another rule’s number, so that one may never be reached.
        </Callout>
      )}
      {refusal ? (
        <Callout tone="info">{refusal}</Callout>
      ) : (
        <Commands label="Runs each tick" commands={ruleCommands(rule, old?.isPerPlayer)} />
      )}
    </Dialog>
  )
}

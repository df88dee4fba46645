import { Play } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { ToggleButton } from 'react-aria-components'
import { create } from 'zustand'
import { toResourceId } from '../../../game/resourceId'
import { useGameData } from '../../../store/gameData'
import { usePlay } from '../../../store/play'
import { useNodeLook } from '../../advancements/nodeLook'
import { IdPicker } from '../../forms/IdPicker'
import { Button } from '../../kit/Button'
import { counted } from '../../kit/counted'
import { ItemIcon } from '../../kit/ItemIcon'
import { Labelled } from '../../kit/Labelled'
import { Callout, Hint, Row, Stack } from '../../kit/Layout'
import { TextField } from '../../kit/TextField'
import { Switch } from '../../kit/Toggles'
import { perform, useAttempt } from './attempts'
import { Miss } from './Miss'
import css from './side.module.css'
import { VERBS, type Verb } from './verbs'

const MOST_AT_ONCE = 1_000_000

interface Choice {
  readonly id: string
  readonly amount: string
  readonly details: string
}

/** Kept while the user goes to mend a condition and comes back. Choices are by the verb's label. */
const useForm = create<{ verb: Verb; choices: Readonly<Record<string, Choice>> }>(() => ({
  verb: VERBS[0],
  choices: {},
}))

export function ActionsPanel(): ReactElement {
  const verb = useForm((form) => form.verb)
  return (
    <Stack className={css.padded}>
      <div role="group" aria-label="What to do" className={css.verbs}>
        {VERBS.map((each) => (
          <ToggleButton
            key={each.label}
            isSelected={each === verb}
            className={css.verb}
            onChange={() => useForm.setState({ verb: each })}
          >
            <ItemIcon id={each.icon} size={24} />
            {each.label}
          </ToggleButton>
        ))}
      </div>
      <VerbForm key={verb.label} verb={verb} />
      <Outcome />
    </Stack>
  )
}

function VerbForm({ verb }: { verb: Verb }): ReactElement {
  const game = useGameData()
  const choice = useForm(({ choices }) => choices[verb.label]) ?? {
    id: toResourceId(verb.object?.first ?? ''),
    amount: String(verb.amount?.first ?? 1),
    details: '',
  }
  const [showsDetails, setShowsDetails] = useState(choice.details !== '')
  const change = (fields: Partial<Choice>): void =>
    useForm.setState(({ choices }) => ({
      choices: { ...choices, [verb.label]: { ...choice, ...fields } },
    }))
  const amount = Number(choice.amount)
  const isValid = Number.isInteger(amount) && amount > 0 && amount <= MOST_AT_ONCE
  return (
    <form
      aria-label={verb.label}
      className={css.form}
      onSubmit={(event) => {
        event.preventDefault()
        if (isValid) void perform(verb.action(choice.id, amount, choice.details.trim()))
      }}
    >
      <div className={css.fields}>
        {verb.object && (
          <Labelled label={verb.object.label}>
            <IdPicker
              label={verb.object.label}
              registry={verb.object.registry}
              game={game}
              value={choice.id}
              onPick={(id) => change({ id })}
            />
          </Labelled>
        )}
        {verb.amount && (
          <TextField
            label={verb.amount.label}
            inputMode="numeric"
            className={css.amount}
            value={choice.amount}
            onChange={(text) => change({ amount: text })}
            error={isValid ? undefined : `From 1 to ${MOST_AT_ONCE.toLocaleString('en')}`}
          />
        )}
        <Button type="submit" variant="primary" icon={Play} isDisabled={!isValid}>
          Do it
        </Button>
      </div>
      {verb.details && showsDetails && (
        <TextField
          code
          label={verb.details.label}
          placeholder={verb.details.example}
          value={choice.details}
          onChange={(details) => change({ details })}
        />
      )}
      <Row gap={14}>
        <Posture type="sneak" label="Sneaking" />
        <Posture type="sprint" label="Sprinting" />
        {verb.details && !showsDetails && (
          <Button variant="link" onPress={() => setShowsDetails(true)}>
            {verb.details.label}…
          </Button>
        )}
      </Row>
    </form>
  )
}

function Posture({ type, label }: { type: 'sneak' | 'sprint'; label: string }): ReactElement {
  const isOn = usePlay(({ snapshot }) => snapshot?.hud?.posture[type] ?? false)
  return (
    <Switch isSelected={isOn} onChange={(next) => void perform({ type, isOn: next })}>
      {label}
    </Switch>
  )
}

function Name({ id }: { id: string }): ReactElement {
  return <strong>{useNodeLook(id).name}</strong>
}

function Outcome(): ReactElement {
  const { attempt } = useAttempt()
  const isRunning = usePlay(({ snapshot }) => snapshot?.isRunning)
  if (!attempt)
    return <Hint>Each action fires the triggers and statistics that it would in the game.</Hint>
  const { met, misses, missCount, failure } = attempt
  return (
    <section aria-label="What happened" aria-live="polite" className={css.outcome}>
      {failure && <Callout tone="warning">{failure}</Callout>}
      {met.map(({ advancement, criterion, isDone }) => (
        <p key={`${advancement} ${criterion}`} className={css.met}>
          <Name id={advancement} />
          {isDone ? ' is done!' : `: ${criterion} counted.`}
        </p>
      ))}
      {met.length + missCount === 0 && !failure && <Hint>Done. No advancement changed.</Hint>}
      {!isRunning && !failure && (
        <Hint>Time is paused, so tick functions wait until you run or step.</Hint>
      )}
      {missCount > 0 && <Hint>{counted(missCount, 'criterion', 'criteria')} did not count:</Hint>}
      {misses.map((miss) => (
        <Miss key={`${miss.advancement} ${miss.criterion}`} miss={miss}>
          <Name id={miss.advancement} /> ({miss.criterion}):
        </Miss>
      ))}
    </section>
  )
}

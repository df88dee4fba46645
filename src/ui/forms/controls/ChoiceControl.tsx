import { ListPlus, X } from 'lucide-react'
import { useState, type ReactElement, type ReactNode } from 'react'
import { inSpan } from '../../../game/versions'
import { addChoice, choicesAt, removeChoice } from '../../../schema/formWrites'
import { resolve } from '../../../schema/resolve'
import { Button, IconButton } from '../../kit/Button'
import field from '../../kit/field.module.css'
import { Picker, PickerButton } from '../../kit/Picker'
import css from '../form.module.css'
import { useForm } from '../formContext'
import { labelOfId, type IdSource } from '../idOptions'
import { IdIcon, IdPicker } from '../IdPicker'
import { OpenReference } from '../OpenReference'
import type { ControlProps } from './controlProps'

const FIRST_CHIPS = 12

/** One id, a set of ids, or a list of ids or of fixed words. */
export function ChoiceControl({ place, label, field: own }: ControlProps): ReactElement {
  const { patch, write } = useForm()
  const [showsAll, setShowsAll] = useState(false)
  const { schema, game } = place
  const item = schema.kind === 'list' ? resolve(schema.item, game.version) : schema
  const words =
    item.kind === 'enum' ? item.values.filter((each) => inSpan(game.version, each)) : undefined
  const source: IdSource =
    item.kind === 'idSet'
      ? { registry: item.registry, tag: 'allowed' }
      : {
          registry: item.kind === 'id' ? item.registry : undefined,
          tag: item.kind === 'id' ? item.tag : undefined,
        }
  const choices = choicesAt(place)
  const nameOf = (choice: string): string =>
    words?.find(({ value }) => value === choice)?.label ?? labelOfId(choice, source.registry, game)
  const add = (choice: string): void => patch(place, addChoice(place, choice))
  const picker = (onPick: (choice: string) => void, button: ReactNode): ReactElement =>
    words ? (
      <Picker label={label} getOptions={() => words} picked={choices} onPick={onPick}>
        {button}
      </Picker>
    ) : (
      <IdPicker
        {...source}
        label={label}
        game={game}
        value={choices.length === 1 ? choices[0] : undefined}
        onPick={onPick}
      >
        {button}
      </IdPicker>
    )
  const addAnother = picker(
    add,
    <IconButton icon={ListPlus} label={`Add another to ${label}`} className={css.action} />,
  )

  const [only] = choices
  if (choices.length <= 1) {
    const takesMore =
      only !== undefined &&
      (schema.kind === 'list' || (schema.kind === 'idSet' && !only.startsWith('#')))
    return (
      <div className={css.inline}>
        {picker(
          (choice) => write(place, schema.kind === 'list' ? [choice] : choice),
          <PickerButton
            label={label}
            icon={only !== undefined && <IdIcon id={only} registry={source.registry} />}
            text={only === undefined ? undefined : nameOf(only)}
            placeholder={own?.main && !own.required ? 'Any' : 'Choose…'}
          />,
        )}
        {only !== undefined && <OpenReference id={only} registry={source.registry} />}
        {takesMore && addAnother}
      </div>
    )
  }
  return (
    <div className={css.chips}>
      {[...new Set(showsAll ? choices : choices.slice(0, FIRST_CHIPS))].map((choice) => (
        <span key={choice} className={css.chip} title={choice}>
          <IdIcon id={choice} registry={source.registry} />
          <span className={field.value}>{nameOf(choice)}</span>
          <OpenReference id={choice} registry={source.registry} />
          <IconButton
            icon={X}
            label={`Remove ${nameOf(choice)}`}
            onPress={() => patch(place, removeChoice(place, choice))}
          />
        </span>
      ))}
      {!showsAll && choices.length > FIRST_CHIPS && (
        <Button variant="link" onPress={() => setShowsAll(true)}>
          {choices.length - FIRST_CHIPS} more
        </Button>
      )}
      {addAnother}
    </div>
  )
}

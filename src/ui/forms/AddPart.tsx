import { Ellipsis, Plus } from 'lucide-react'
import { use, type ReactElement } from 'react'
import { initialValue } from '../../schema/initialValue'
import type { Part } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { optionOf, optionsOf } from '../../schema/resolve'
import { Button, IconButton } from '../kit/Button'
import { Picker, type PickerOption } from '../kit/Picker'
import css from './form.module.css'
import { PickedContext, useForm, type Form } from './formContext'
import { addableParts } from './visibility'

interface AddPartProps {
  readonly label: string
  readonly parts: readonly Part[]
  /** A place that may take another shape, which is offered too. */
  readonly union?: Place
  readonly iconOnly?: boolean
}

const OTHER_SHAPES = 'Change to'

interface Choice extends PickerOption {
  readonly run: () => void
}

/** Offers the parts that have no row yet. Renders nothing where there are none. */
export function AddPart({ label, parts, union, iconOnly }: AddPartProps): ReactElement | null {
  const form = useForm()
  const picked = use(PickedContext)
  const choices: Choice[] = [
    ...addableParts(parts, { revealed: form.revealed, picked }).map(({ part, above }) => ({
      value: part.place.trail,
      label: part.label,
      detail: part.field?.key,
      group: above.join(' › ') || 'More',
      keywords: `${above.join(' ')} ${part.field?.help ?? ''}`,
      run: () =>
        part.field?.meansPresence
          ? form.write(part.place, initialValue(part.place.schema, part.place.game))
          : form.reveal(part.place),
    })),
    ...(union ? otherShapes(union, form) : []),
  ]
  const [first] = choices
  if (!first) return null
  const isDirect = choices.length === 1 && !union && parts.at(-1)?.origin === 'next'
  const onPress = isDirect ? first.run : undefined
  const button = iconOnly ? (
    <IconButton
      icon={first.group === OTHER_SHAPES ? Ellipsis : Plus}
      label={label}
      onPress={onPress}
      className={css.action}
    />
  ) : (
    <Button variant="link" icon={Plus} onPress={onPress} className={css.add}>
      {label}
    </Button>
  )
  if (isDirect) return button
  return (
    <Picker
      label={label}
      getOptions={() => choices}
      onPick={(value) => choices.find((choice) => choice.value === value)?.run()}
    >
      {button}
    </Picker>
  )
}

function otherShapes(place: Place, form: Form): Choice[] {
  const { schema, node, game } = place
  if (schema.kind !== 'union') return []
  const options = optionsOf(schema, game.version)
  const current = node ? optionOf(schema, node, game.version) : options[0]
  return options
    .filter((option) => option !== current)
    .map((option) => ({
      value: `as ${option.label}`,
      label: option.label,
      group: OTHER_SHAPES,
      run: () => form.write(place, initialValue(option.schema, game)),
    }))
}

import { ArrowDown, ArrowUp } from 'lucide-react'
import type { ReactElement } from 'react'
import { rawOf, type Place } from '../../schema/place'
import { IconButton } from '../kit/Button'
import css from './form.module.css'
import { useForm } from './formContext'

interface MoveButtonsProps {
  /** An item of a list. */
  readonly place: Place
  readonly label: string
  /** How many items the list has. */
  readonly count: number
}

export function MoveButtons({ place, label, count }: MoveButtonsProps): ReactElement | null {
  const { patch } = useForm()
  const { node, path } = place
  const index = path.at(-1)
  if (!node || typeof index !== 'number' || count < 2) return null
  const button = (step: -1 | 1): ReactElement => (
    <IconButton
      icon={step < 0 ? ArrowUp : ArrowDown}
      label={`Move ${label} ${step < 0 ? 'up' : 'down'}`}
      className={css.action}
      isDisabled={index + step < 0 || index + step >= count}
      onPress={() =>
        patch(place, [
          { set: path, value: undefined },
          { insert: path.with(-1, index + step), value: rawOf(place, node) },
        ])
      }
    />
  )
  return (
    <>
      {button(-1)}
      {button(1)}
    </>
  )
}

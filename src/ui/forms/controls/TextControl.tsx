import type { ReactElement } from 'react'
import { childOf, toJsonValue } from '../../../syntax/value'
import { GameText } from '../../kit/GameText'
import { TextField } from '../../kit/TextField'
import css from '../form.module.css'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'
import { RawControl } from './RawControl'

export function TextControl(props: ControlProps): ReactElement {
  const { place, label } = props
  const { patch, write } = useForm()
  const { node, game } = place
  const words = node?.type === 'object' && !childOf(node, 'extra') ? childOf(node, 'text') : node
  if (node && words?.type !== 'string') {
    return (
      <>
        <div className={css.preview}>
          <GameText text={toJsonValue(node)} game={game} />
        </div>
        <RawControl {...props} />
      </>
    )
  }
  return (
    <TextField
      hideLabel
      multiline
      label={label}
      value={words?.type === 'string' ? words.value : ''}
      onChange={(value) =>
        words === node
          ? write(place, value, true)
          : patch(place, [{ set: [...place.path, 'text'], value }], true)
      }
    />
  )
}

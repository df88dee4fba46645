import type { ReactElement } from 'react'
import { toResourceId } from '../../../game/resourceId'
import { inSpan } from '../../../game/versions'
import { Select } from '../../kit/Select'
import { Segmented } from '../../kit/Toggles'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'

/** The most letters, over all labels, that fit side by side in a row. */
const SEGMENTED_LETTERS = 18

export function EnumControl({ place, label, field }: ControlProps): ReactElement {
  const { write } = useForm()
  const { schema, node, game } = place
  const options =
    schema.kind === 'enum' ? schema.values.filter((each) => inSpan(game.version, each)) : []
  const fallback = typeof field?.default === 'string' ? field.default : undefined
  const written = node?.type === 'string' ? node.value : fallback
  const value = written && schema.kind === 'enum' && schema.areIds ? toResourceId(written) : written
  const shared = { label, options, value, onChange: (next: string) => write(place, next) }
  const isShort =
    options.length <= 3 && options.map((each) => each.label).join('').length <= SEGMENTED_LETTERS
  const isListed = value === undefined || options.some((each) => each.value === value)
  return isShort && isListed ? <Segmented {...shared} /> : <Select hideLabel {...shared} />
}

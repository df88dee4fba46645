import type { ReactElement } from 'react'
import { boundAt, writeBound } from '../../../schema/formWrites'
import type { Place } from '../../../schema/place'
import type { Bounds } from '../../../schema/schema'
import { ParsedField } from '../../kit/ParsedField'
import css from '../form.module.css'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'

const INT_LIMIT = 2 ** 31

interface NumberInputProps extends Bounds {
  readonly label: string
  readonly value: number | undefined
  readonly placeholder?: string
  readonly isRequired?: boolean
  readonly onChange: (value: number | undefined) => void
}

export function NumberInput(props: NumberInputProps): ReactElement {
  const { label, value, placeholder, isRequired, onChange, integer } = props
  const { min = integer ? -INT_LIMIT : -Infinity, max = integer ? INT_LIMIT - 1 : Infinity } = props
  const take = (text: string): string | undefined => {
    const number = text.trim() === '' ? undefined : Number(text)
    if (number === undefined ? isRequired : !Number.isFinite(number)) return 'Type a number.'
    if (number !== undefined) {
      if (integer && !Number.isInteger(number)) return 'Use a whole number.'
      if (number < min) return `At least ${min}.`
      if (number > max) return `At most ${max}.`
    }
    onChange(number)
    return undefined
  }
  return (
    <ParsedField
      hideLabel
      label={label}
      placeholder={placeholder}
      value={value?.toString() ?? ''}
      onText={take}
    />
  )
}

function boundsOf({ schema }: Place): Bounds {
  if (schema.kind !== 'number' && schema.kind !== 'range') return { integer: false }
  return { integer: schema.integer, min: schema.min, max: schema.max }
}

export function NumberControl({ place, label, field }: ControlProps): ReactElement {
  const { write } = useForm()
  return (
    <NumberInput
      {...boundsOf(place)}
      label={label}
      value={place.node?.type === 'number' ? place.node.value : undefined}
      placeholder={typeof field?.default === 'number' ? String(field.default) : undefined}
      isRequired={!place.goesWhenEmpty}
      onChange={(value) => write(place, value, true)}
    />
  )
}

export function RangeControl({ place, label }: ControlProps): ReactElement {
  const { patch } = useForm()
  const input = (end: 'min' | 'max'): ReactElement => (
    <NumberInput
      {...boundsOf(place)}
      label={`${label}, at ${end === 'min' ? 'least' : 'most'}`}
      placeholder={end}
      value={boundAt(place, end)}
      onChange={(value) => patch(place, writeBound(place, end, value), true)}
    />
  )
  return (
    <div className={css.inline}>
      {input('min')}
      <span className={css.between}>to</span>
      {input('max')}
    </div>
  )
}

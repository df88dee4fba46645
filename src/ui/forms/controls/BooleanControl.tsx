import type { ReactElement } from 'react'
import { VisuallyHidden } from 'react-aria-components'
import { Segmented, Switch } from '../../kit/Toggles'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'

const YES_OR_NO = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
]

export function BooleanControl({ place, label, field }: ControlProps): ReactElement {
  const { write } = useForm()
  const value = place.node?.type === 'boolean' ? place.node.value : undefined
  const fallback = field?.default
  // With no default, absent means "either", which a switch cannot show.
  if (typeof fallback !== 'boolean') {
    return (
      <Segmented
        label={label}
        options={YES_OR_NO}
        value={value?.toString()}
        onChange={(next) => write(place, next === 'true')}
      />
    )
  }
  return (
    <Switch
      isSelected={value ?? fallback}
      onChange={(next) => write(place, next === fallback && !field?.required ? undefined : next)}
    >
      <VisuallyHidden>{label}</VisuallyHidden>
    </Switch>
  )
}

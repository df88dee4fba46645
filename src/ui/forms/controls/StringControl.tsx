import type { ReactElement } from 'react'
import { TextField } from '../../kit/TextField'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'

export function StringControl({ place, label, field }: ControlProps): ReactElement {
  const { write } = useForm()
  const { schema, node } = place
  const format = schema.kind === 'string' ? schema.format : undefined
  return (
    <TextField
      hideLabel
      label={label}
      code={format !== undefined}
      multiline={format === 'snbt'}
      placeholder={
        typeof field?.default === 'string'
          ? field.default
          : format === 'snbt'
            ? '{Key: 1b}'
            : undefined
      }
      value={node?.type === 'string' ? node.value : ''}
      onChange={(text) => write(place, text === '' && place.goesWhenEmpty ? undefined : text, true)}
    />
  )
}

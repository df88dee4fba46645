import type { ReactElement } from 'react'
import { rawOf } from '../../../schema/place'
import { parseJson } from '../../../syntax/json'
import { formatJson, RawJson } from '../../../syntax/jsonFormat'
import { ParsedField } from '../../kit/ParsedField'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'

/** For values that the schema does not describe: their own text, kept as it is until edited. */
export function RawControl({ place, label }: ControlProps): ReactElement {
  const { write } = useForm()
  const take = (text: string): string | undefined => {
    const { errors, quirks } = parseJson(text)
    if (errors[0]) return `${errors[0].message}.`
    if (quirks[0]) return 'Not valid JSON. Text needs "double quotes".'
    write(place, new RawJson(text.trim()), true)
    return undefined
  }
  const text = place.node ? formatJson(rawOf(place, place.node)) : ''
  return (
    <ParsedField
      hideLabel
      multiline
      code
      label={`${label} as JSON`}
      placeholder="JSON"
      value={text}
      onText={take}
    />
  )
}

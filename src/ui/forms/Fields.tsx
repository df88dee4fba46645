import { use, type ReactElement } from 'react'
import { outlineOf, placesOf, type Part } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { Adders } from './Adders'
import { AddPart } from './AddPart'
import { Control } from './Control'
import { FieldProblems } from './FieldProblems'
import { WideContext } from './formContext'
import { FormRow, Rows } from './Rows'

interface FieldsProps {
  readonly place: Place
  /** What to call the value's own control, where it has one. */
  readonly label: string
  readonly addLabel: string
  /** Leaves out the parts that the caller shows in its own way. */
  readonly filter?: (part: Part) => boolean
}

/** A value's rows at the top level of a form, with the button that adds the rest. */
export function Fields({ place, label, addLabel, filter = () => true }: FieldsProps): ReactElement {
  const { head, headField, parts, union } = outlineOf(place)
  const kept = parts.filter(filter)
  const Add = use(WideContext) ? Adders : AddPart
  const headLabel =
    head?.schema.kind === 'dispatch' ? head.schema.noun : (headField?.label ?? label)
  return (
    <>
      {head && (
        <FormRow label={headLabel}>
          <Control place={head} label={headLabel} field={headField} />
        </FormRow>
      )}
      <FieldProblems place={place} except={placesOf(parts)} />
      <Rows parts={kept} />
      <Add label={addLabel} parts={kept} union={union} />
    </>
  )
}

import type { ReactElement } from 'react'
import type { GameVersion } from '../../../game/versions'
import { writeCase } from '../../../schema/formWrites'
import { caseNamed, caseOf, casesOf } from '../../../schema/resolve'
import type { DispatchSchema } from '../../../schema/schema'
import { stringAt } from '../../../syntax/value'
import { Picker, PickerButton, type PickerOption } from '../../kit/Picker'
import { useForm } from '../formContext'
import type { ControlProps } from './controlProps'

export function caseOptions(schema: DispatchSchema, version: GameVersion): PickerOption[] {
  return casesOf(schema, version).map(({ name, label, group, help }) => ({
    value: name,
    label,
    detail: name,
    group,
    keywords: help,
  }))
}

export function CaseControl({ place, label }: ControlProps): ReactElement | null {
  const { patch } = useForm()
  const { schema, node, game } = place
  if (schema.kind !== 'dispatch') return null
  const current = caseOf(schema, node, game.version)
  return (
    <Picker
      label={schema.noun}
      getOptions={() => caseOptions(schema, game.version)}
      picked={current ? [current.name] : []}
      onPick={(name) => {
        const chosen = caseNamed(schema, name, game.version)
        if (chosen && (chosen !== current || !node)) patch(place, writeCase(place, schema, chosen))
      }}
    >
      <PickerButton
        label={label}
        text={current?.label ?? stringAt(node, schema.key)}
        placeholder="Choose…"
      />
    </Picker>
  )
}

import type { ComponentType, ReactElement } from 'react'
import { resolve } from '../../schema/resolve'
import type { ConcreteSchema } from '../../schema/schema'
import { BackgroundControl } from './controls/BackgroundControl'
import { BooleanControl } from './controls/BooleanControl'
import { CaseControl } from './controls/CaseControl'
import { ChoiceControl } from './controls/ChoiceControl'
import type { ControlProps } from './controls/controlProps'
import { EnumControl } from './controls/EnumControl'
import { MapControl } from './controls/MapControl'
import { NumberControl, RangeControl } from './controls/NumberControl'
import { RawControl } from './controls/RawControl'
import { StringControl } from './controls/StringControl'
import { QuotedTextControl, TextControl } from './controls/TextControl'

/** The other kinds are groups, which `outlineOf` opens up into parts. */
type HeadKind = Exclude<ConcreteSchema['kind'], 'object' | 'union' | 'conditions'>

const CONTROLS: Record<
  HeadKind | NonNullable<ConcreteSchema['role']>,
  ComponentType<ControlProps>
> = {
  any: RawControl,
  boolean: BooleanControl,
  number: NumberControl,
  range: RangeControl,
  string: StringControl,
  enum: EnumControl,
  id: ChoiceControl,
  idSet: ChoiceControl,
  list: ChoiceControl,
  map: MapControl,
  dispatch: CaseControl,
  text: TextControl,
  background: BackgroundControl,
}

/** The control for the head of an outline. */
export function Control(props: ControlProps): ReactElement {
  const { schema, game } = props.place
  const { role, kind } = schema
  if (kind === 'string' && schema.json && resolve(schema.json, game.version).role === 'text') {
    return <QuotedTextControl {...props} />
  }
  const isGroup = kind === 'object' || kind === 'union' || kind === 'conditions'
  const Chosen = CONTROLS[role ?? (isGroup ? 'any' : kind)]
  return <Chosen {...props} />
}

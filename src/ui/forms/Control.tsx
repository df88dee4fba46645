import type { ComponentType, ReactElement } from 'react'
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
import { TextControl } from './controls/TextControl'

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
  const { role, kind } = props.place.schema
  const isGroup = kind === 'object' || kind === 'union' || kind === 'conditions'
  const Chosen = CONTROLS[role ?? (isGroup ? 'any' : kind)]
  return <Chosen {...props} />
}

import type { Place } from '../../../schema/place'
import type { Field } from '../../../schema/schema'

export interface ControlProps {
  /** Its value, where it has one, is of a JSON type that its schema reads. */
  readonly place: Place
  /** The control's accessible name. */
  readonly label: string
  readonly field?: Field
}

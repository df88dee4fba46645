import type { Place } from './place'
import type { Field } from './schema'

export interface Part {
  readonly place: Place
  /** What a pick's step calls it. */
  readonly name: string
  readonly label: string
  readonly field?: Field
  /** `next` is the empty place after a list's last item, and `unknown` a key that the schema lacks. */
  readonly origin: 'field' | 'facet' | 'item' | 'next' | 'entry' | 'unknown'
}

import type { Schema } from '../schema'

/**
 * Text can show an item, whose components hold text, items and tests of both. Each of those schemas
 * is built by a function that takes the others, and `itemsAndText.ts` joins them.
 */
export interface Recursive {
  readonly text: Schema
  /** Text as a component holds it: JSON inside a string before 1.21.5. */
  readonly storedText: Schema
  readonly itemTemplate: Schema
  readonly itemPredicate: Schema
  readonly blockPredicate: Schema
  readonly componentMap: Schema
  readonly componentPatch: Schema
  readonly componentPredicates: Schema
}

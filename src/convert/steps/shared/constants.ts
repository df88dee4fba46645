export const TICKS_PER_SECOND = 20

/** Of an attribute modifier from 1.20.5, by the number that each has in older NBT. */
export const OPERATIONS: readonly string[] = [
  'add_value',
  'add_multiplied_base',
  'add_multiplied_total',
]

import { computed, dispatch, float, list, required, union } from '../build'
import type { Case, Schema } from '../schema'

/** A number that depends on an enchantment's level. */
export const levelBasedValue: Schema = computed(() =>
  union(
    { label: 'A number', schema: float() },
    { label: 'By level', schema: dispatch('type', 'Formula', CASES) },
  ),
)

const CASES: readonly Case[] = [
  {
    name: 'linear',
    label: 'The same step for each level',
    fields: [
      required('base', 'At level I', float()),
      required('per_level_above_first', 'For each further level', float()),
    ],
  },
  {
    name: 'lookup',
    label: 'From a list',
    fields: [
      required('values', 'Values by level', list('Level', levelBasedValue)),
      required('fallback', 'For higher levels', levelBasedValue),
    ],
  },
  {
    name: 'levels_squared',
    label: 'The level squared',
    fields: [required('added', 'Plus', float())],
  },
  {
    name: 'clamped',
    label: 'Kept between limits',
    fields: [
      required('value', 'Value', levelBasedValue),
      required('min', 'At least', float()),
      // The game refuses limits that are equal.
      required('max', 'At most', { ...float(), initial: 2 }),
    ],
  },
  {
    name: 'fraction',
    label: 'A fraction',
    fields: [
      required('numerator', 'Divide', levelBasedValue),
      required('denominator', 'By', levelBasedValue),
    ],
  },
  {
    name: 'exponent',
    label: 'A power',
    since: '1.21.11',
    fields: [
      required('base', 'Base', levelBasedValue),
      required('power', 'To the power of', levelBasedValue),
    ],
  },
]

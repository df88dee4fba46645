import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: 'advancement/adventure/adventuring_time',
    at: /^(criteria\/[^/]+|requirements\/\d+(\/\d+)?)$/,
    reason: 'The sulfur caves count.',
  },
  {
    files: 'advancement/adventure/lighten_up',
    at: /\/blocks\/\d$/,
    reason: 'The same blocks are in another order.',
  },
  {
    files:
      /^advancement\/recipes\/(building_blocks\/\w*chiseled_\w+|decorations\/\w+_hanging_sign)$/,
    at: /^(criteria\/has_\w*(slab|logs?)|requirements\/0\/1)$/,
    reason: 'A criterion has another name.',
  },
  {
    files: 'loot_table/chests/abandoned_mineshaft',
    at: /^pools\/\d+\/entries\/\d+$/,
    reason: 'A music disc was added.',
  },
  { files: /^recipe\/\w+_hanging_sign$/, at: /^group$/, reason: 'The group has another name.' },
  {
    files: /^recipe\/dye_\w+$/,
    at: /^ingredients\/1\/\d+$/,
    reason: 'The same colours are in another order.',
  },
]

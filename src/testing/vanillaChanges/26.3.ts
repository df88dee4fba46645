import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: 'advancement/adventure/adventuring_time',
    at: /^(?:criteria\/minecraft:dappled_forest|requirements\/)/,
    reason: 'The dappled forest is a new biome to visit.',
  },
  {
    files: 'advancement/nether/distract_piglin',
    at: /^criteria\/\w+\/conditions\/player/,
    reason: 'Four inverted tests of armour became one inverted any_of, which means the same.',
  },
  {
    files: /^advancement\/recipes\/(?:food\/mushroom_stew|misc\/bowl)$/,
    at: /^(?:criteria\/has_\w*mushroom|requirements\/)/,
    reason: 'One criterion for the new mushrooms tag replaces one for each colour.',
  },
]

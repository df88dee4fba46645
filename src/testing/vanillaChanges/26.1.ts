import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: /^loot_table\/chests\/(ancient_city|woodland_mansion)$/,
    at: /^pools\/\d+\/entries\/\d+$/,
    reason: 'Name tags were taken out.',
  },
  {
    files: /^recipe\/(deepslate_(bricks|tiles)|polished_blackstone_bricks|tuff_bricks)$/,
    at: /^(key\/.|pattern\/\d)$/,
    reason: 'The same shape is written with another symbol.',
  },
  { files: 'recipe/map_cloning', at: /^group$/, reason: 'It got a group in the recipe book.' },
]

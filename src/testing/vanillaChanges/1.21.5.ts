import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: 'advancement/adventure/adventuring_time',
    at: /^requirements\//,
    reason: 'The pale garden moved in the order of the biomes.',
  },
  {
    files: /^(advancement\/recipes\/decorations|recipe)\/lodestone$/,
    reason: 'A lodestone is made with iron in place of netherite.',
  },
  {
    files: /^(advancement\/recipes\/food\/cake|recipe\/(cake|pumpkin_pie))$/,
    reason: 'Any of the three eggs will do.',
  },
  { files: 'recipe/gray_dye', at: /^group$/, reason: 'It joined a group in the recipe book.' },
  { files: 'loot_table/blocks/resin_brick_slab', reason: 'A double slab drops two.' },
  { files: 'loot_table/gameplay/chicken_lay', reason: 'Each variant of chicken lays its own egg.' },
  { files: 'loot_table/chests/ruined_portal', at: /^pools\/1$/, reason: 'It may hold lodestones.' },
  {
    files: /^loot_table\/chests\/village\//,
    at: /^pools\/1$/,
    reason: 'Village chests may hold a bundle.',
  },
  {
    files: 'advancement/husbandry/leash_all_frog_variants',
    at: /^requirements\//,
    reason: 'The frogs are listed in another order.',
  },
]

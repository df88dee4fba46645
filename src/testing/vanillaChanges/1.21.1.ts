import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: 'advancement/adventure/play_jukebox_in_meadows',
    at: /\/predicate\/(items|predicates)/,
    reason: 'The tag of music discs gave way to a test for the jukebox component.',
  },
  {
    files: /^advancement\/adventure\/(kill_a_mob|kill_all_mobs|trim_with_any_armor_pattern)$/,
    at: /^(criteria\/[^/]+$|requirements)/,
    reason: 'The bogged, the breeze and two trims were added.',
  },
  {
    files: /^advancement\/nether\/all_(effects|potions)$/,
    at: /\/effects\/[^/]+$/,
    reason: 'Six effects were added.',
  },
  {
    files: /^loot_table\/.*(copper|tuff|crafter|heavy_core|trial_|bogged|breeze)/,
    at: /^pools(\/\d+)?$/,
    reason: 'These were empty while the features of 1.21 were an experiment.',
  },
  {
    files: /^loot_table\/entities\//,
    at: /\/functions\/\d+\/conditions\/0/,
    reason: 'Meat is also cooked by a weapon with an enchantment that smelts loot.',
  },
  {
    files: /^loot_table\/(chests\/bastion_|gameplay\/piglin_bartering)/,
    at: /\/only_compatible$/,
    reason: 'Soul Speed must now suit the item, which boots always do.',
  },
  {
    files: 'loot_table/entities/witch',
    at: /^pools\/\d$/,
    reason: 'A witch always drops redstone.',
  },
  {
    files: 'loot_table/entities/pillager',
    at: /^pools$/,
    reason: 'A captain drops an ominous bottle.',
  },
]

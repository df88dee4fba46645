import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: /^advancement\/recipes\/(combat|tools)\//,
    at: /\/conditions\/items\/0\/items/,
    reason: 'The materials of tools became tags.',
  },
  {
    files: /^recipe\/(\w+_(axe|hoe|pickaxe|shovel|sword)|netherite_\w+_smithing|shield)$/,
    at: /^(key\/[XW]|addition)/,
    reason: 'The materials of tools became tags.',
  },
  {
    files: /^advancement\/adventure\/(hero_of_the_village|voluntary_exile)$/,
    at: /\/components\//,
    reason: 'The ominous banner is coloured by its rarity, and known by fewer components.',
  },
  {
    files: 'advancement/adventure/overoverkill',
    at: /\/tags\/0\/id$/,
    reason: 'A smash with a mace got a damage type of its own.',
  },
  {
    files: 'advancement/nether/distract_piglin',
    at: /\/equipment\/\w+\/items/,
    reason: 'The armour that calms piglins became a tag.',
  },
  {
    files: /^loot_table\/blocks\/\w+_banner$/,
    at: /\/include/,
    reason: 'A banner keeps its rarity.',
  },
  {
    files: /^loot_table\/entities\/sheep/,
    at: /^pools/,
    reason: 'The sheep’s table now calls those of the colours, not the other way round.',
  },
]

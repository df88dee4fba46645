import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: /^advancement\/(adventure\/kill_(a_mob|all_mobs)|husbandry\/bred_all_animals)$/,
    at: /^(criteria\/[^/]+|requirements\/\d+(\/\d+)?)$/,
    reason: 'More mobs count.',
  },
  {
    files: 'advancement/nether/all_effects',
    at: /\/breath_of_the_nautilus$/,
    reason: 'The new effect counts.',
  },
  {
    files: /^advancement\/recipes\/misc\/\w+_nugget_from_(blasting|smelting)$/,
    at: /^(criteria\/[^/]+|requirements\/\d+(\/\d+)?)$/,
    reason: 'Spears and nautilus armour melt into nuggets.',
  },
  {
    files: /^recipe\/\w+_nugget_from_(blasting|smelting)$/,
    at: /^ingredient\/\d+$/,
    reason: 'Spears and nautilus armour melt into nuggets.',
  },
  {
    files:
      /^loot_table\/chests\/(bastion_treasure|end_city_treasure|village\/village_weaponsmith)$/,
    at: /^pools\/\d+\/entries\/\d+$/,
    reason: 'Spears were added.',
  },
  {
    files: /^loot_table\/chests\/(buried_treasure|shipwreck_\w+|underwater_ruin_\w+)$/,
    at: /^pools\/\d+$/,
    reason: 'Spears and nautilus armour were added.',
  },
  {
    files: /^loot_table\/entities\/(husk|zombie)$/,
    at: /^pools\/1$/,
    reason: 'Riders drop something more.',
  },
  {
    files: 'loot_table/entities/zombie_horse',
    at: /\/count\/(min|max)$/,
    reason: 'It drops more rotten flesh.',
  },
  {
    files: /^recipe\/\w*(copper|lightning_rod)\w*$/,
    at: /^(group|category)$/,
    reason: 'Copper blocks were regrouped in the recipe book.',
  },
  {
    files: /^recipe\/waxed_\w*chiseled_copper$/,
    at: /^(key\/.|pattern\/\d)$/,
    reason: 'The same shape is written with another symbol.',
  },
]

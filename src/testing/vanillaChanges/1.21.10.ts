import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: /^advancement\/(adventure\/lighten_up|husbandry\/wax_(on|off))$/,
    at: /\/(items|blocks)\/\d+$/,
    reason: 'The copper axe and the new copper blocks count.',
  },
  {
    files: /^loot_table\/blocks\/\w+_(head|skull)$/,
    at: /^pools\/0\/entries\/0\/functions$/,
    reason: 'Heads keep their names.',
  },
  {
    files:
      /^loot_table\/chests\/(desert_pyramid|end_city_treasure|jungle_temple|nether_bridge|simple_dungeon|stronghold_corridor|village\/village_weaponsmith)$/,
    at: /^pools\/\d+\/entries\/\d+$/,
    reason: 'Copper horse armour was added.',
  },
  {
    files: 'recipe/copper_trapdoor',
    at: /^(pattern\/\d|result\/count)$/,
    reason: 'Four ingots make one, where six made two.',
  },
]

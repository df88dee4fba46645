import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: /^recipe\/dye_\w+_(bed|carpet)$/,
    at: /^(category|group)$/,
    reason: 'Dyeing moved to another tab and group of the recipe book.',
  },
  {
    files: 'advancement/husbandry/remove_wolf_armor',
    at: /\/(trigger|item\/items|entity\/0\/(condition|predicate\/type))$/,
    reason: 'It uses the new trigger for shearing. The old trigger still exists.',
  },
  {
    files: 'advancement/recipes/tools/lead',
    at: /^(criteria\/[^/]+|requirements\/\d+(\/\d+)?)$/,
    reason: 'A lead needs no slime ball.',
  },
  { files: 'recipe/lead', at: /^(key\/O|pattern\/1)$/, reason: 'A lead needs no slime ball.' },
  {
    files:
      /^loot_table\/chests\/(ancient_city|desert_pyramid|jungle_temple|simple_dungeon|stronghold_corridor)$/,
    at: /^pools\/0\/entries\/\d+\/(name|functions|functions\/0\/count)$/,
    reason: 'Leather took the place of saddles.',
  },
  { files: 'loot_table/entities/ghast', at: /^pools\/2$/, reason: 'Ghasts drop a music disc.' },
  {
    files: 'loot_table/gameplay/piglin_bartering',
    at: /^pools\/\d+\/entries\/\d+$/,
    reason: 'Piglins give dried ghasts.',
  },
]

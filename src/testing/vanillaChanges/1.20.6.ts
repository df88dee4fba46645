import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files:
      /^loot_table\/blocks\/(barrel|beacon|(blast_)?furnace|brewing_stand|(trapped_)?chest|dispenser|dropper|enchanting_table|hopper|smoker|\w*shulker_box)$/,
    at: /^pools\/0\/entries\/0\/functions\//,
    reason: 'Mojang chose copy_components over copy_name and set_contents, which still work.',
  },
  {
    files: /^loot_table\/blocks\/(\w+_banner|player_head)$/,
    at: /^pools\/0\/entries\/0\/functions\//,
    reason: 'Heads now keep their name, and banners their item name and hidden tooltip.',
  },
  {
    files: /^loot_table\/chests\/(shipwreck_map|underwater_ruin_(big|small))$/,
    at: /\/target$/,
    reason: 'A treasure map’s name became its item name.',
  },
  {
    files: /^advancement\/adventure\/(hero_of_the_village|voluntary_exile)$/,
    at: /^display\/icon\//,
    reason: 'The ominous banner’s name became its item name.',
  },
  {
    files: 'advancement/husbandry/bred_all_animals',
    at: /^(criteria\/minecraft:armadillo|requirements\/)/,
    reason: 'Armadillos were added.',
  },
  {
    files: 'advancement/recipes/combat/turtle_helmet',
    at: /^(criteria\/has_\w*scute|requirements\/)/,
    reason: 'A criterion was renamed with its item.',
  },
  {
    files: 'loot_table/gameplay/fishing/junk',
    at: /^pools\/0\/entries\/12\/conditions\//,
    reason: 'Three tests of one biome each became one test of a list.',
  },
  {
    files: /^advancement\/(adventure|end|husbandry|nether|story)\//,
    at: /^display\/icon\/nbt$/,
    reason:
      'In 1.20.4 the game wrote out defaults in icons: a tool’s Damage of 0, and a pot’s block entity id.',
  },
]

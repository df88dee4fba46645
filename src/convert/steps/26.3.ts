import type { VersionStep } from '../rules'
import { advancementsDown, advancementsUp } from './26.3/advancements'
import { blockArgumentsUp, blocksDown, blocksUp } from './26.3/blocks'
import { conditionsDown, conditionsUp } from './26.3/conditions'
import { itemArgumentsDown, itemArgumentsUp, itemsDown, itemsUp } from './26.3/items'
import { lootDown, lootUp } from './26.3/loot'
import { numbersDown } from './26.3/numbersDown'
import { numbersUp } from './26.3/numbersUp'
import { predicatesDown, predicatesUp } from './26.3/predicates'
import { recipesDown, recipesUp } from './26.3/recipes'
import { scheduleDown, scheduleUp } from './26.3/schedule'
import { unchangedRule, unchangedTime } from './26.3/unchanged'

export const to26_3: VersionStep = {
  older: '26.2',
  newer: '26.3',
  renamedIds: {
    data_component_type: { swing_animation: 'attack_animation' },
    'tag/block': { convertable_to_mud: 'convertible_to_mud' },
    'tag/worldgen/structure': {
      on_jungle_explorer_maps: 'on_jungle_pyramid_maps',
      on_ocean_explorer_maps: 'on_ocean_monument_maps',
      on_swamp_explorer_maps: 'on_swamp_hut_maps',
      on_trial_chambers_maps: 'on_buried_trial_chambers_maps',
      on_woodland_explorer_maps: 'on_woodland_mansion_maps',
    },
    villager_trade: {
      'cartographer/3/emerald_and_compass_ocean_explorer_map':
        'cartographer/3/emerald_and_compass_ocean_monument_map',
      'cartographer/3/emerald_and_compass_trial_chamber_map':
        'cartographer/3/emerald_and_compass_buried_trial_chambers_map',
    },
  },
  up: {
    values: {
      ...advancementsUp,
      ...blocksUp,
      ...conditionsUp,
      ...itemsUp,
      ...lootUp,
      ...numbersUp,
      ...predicatesUp,
      ...recipesUp,
    },
    arguments: { ...blockArgumentsUp, ...itemArgumentsUp },
    commands: { schedule: scheduleUp, time: unchangedTime, gamerule: unchangedRule },
    changedIds: {
      data_component_type: {
        map_color:
          '26.3 has no map_color and refuses it. Remove it, or use one of the new map items, such as buried_treasure_map.',
      },
    },
  },
  down: {
    values: {
      ...advancementsDown,
      ...blocksDown,
      ...conditionsDown,
      ...itemsDown,
      ...lootDown,
      ...numbersDown,
      ...predicatesDown,
      ...recipesDown,
    },
    arguments: itemArgumentsDown,
    commands: { schedule: scheduleDown, time: unchangedTime, gamerule: unchangedRule },
  },
}

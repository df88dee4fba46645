import type { VersionStep } from '../rules'
import { structOf } from '../value/tree'
import { noteBarriers } from './1.21.5/barriers'
import { entityNbtDown, entityNbtUp, summonDown, summonUp } from './1.21.5/entities'
import { eventsDown, eventsUp } from './1.21.5/events'
import {
  backgroundDown,
  backgroundUp,
  copiedDown,
  copiedUp,
  smithingResultDown,
  transmuteDown,
  trimDown,
  trimUp,
} from './1.21.5/files'
import { pathDown, pathUp } from './1.21.5/paths'
import { joinPotions, splitPotions } from './1.21.5/potions'
import { entityPredicateDown, entityPredicateUp } from './1.21.5/predicates'
import { snbtDown, snbtUp } from './1.21.5/snbt'
import { noteCopiedText, storageDown, storageUp } from './1.21.5/storage'
import { storedTextDown, storedTextUp, textArgumentDown, textArgumentUp } from './1.21.5/text'
import { tooltipsDown, tooltipsUp } from './1.21.5/tooltips'
import { tooltipArgument, tooltipValues } from './1.21.5/tooltipSites'
import { slotArgument } from './shared/edits'

export const to1_21_5: VersionStep = {
  older: '1.21.4',
  newer: '1.21.5',
  renamedIds: {
    advancement: { 'nether/use_lodestone': 'adventure/use_lodestone' },
    'tag/block': { dead_bush_may_place_on: 'dry_vegetation_may_place_on' },
  },
  up: {
    rewrittenIds: { slot: ['horse.saddle'], entity_type: ['potion'] },
    values: {
      ...tooltipValues(tooltipsUp),
      snbt: snbtUp,
      storedText: storedTextUp,
      textComponent: eventsUp,
      textStyle: eventsUp,
      entityNbt: entityNbtUp,
      storageNbt: storageUp,
      entityPredicate: entityPredicateUp,
      advancement: backgroundUp,
      'recipe/smithing_trim': trimUp,
      'tagFile/entity_type': ({ value }) => splitPotions(structOf(value), 'values'),
      'lootFunction/copy_components': copiedUp,
    },
    arguments: {
      'minecraft:component': textArgumentUp,
      'minecraft:style': textArgumentUp,
      'minecraft:item_stack': tooltipArgument(tooltipsUp),
      'minecraft:item_predicate': tooltipArgument(tooltipsUp),
      'minecraft:item_slot': slotArgument('horse.saddle', 'saddle'),
      'minecraft:item_slots': slotArgument('horse.saddle', 'saddle'),
      'minecraft:nbt_path': pathUp,
    },
    commands: { summon: summonUp, data: noteCopiedText },
    testCommands: { fill: noteBarriers },
  },
  down: {
    rewrittenIds: { slot: ['saddle'], entity_type: ['splash_potion', 'lingering_potion'] },
    values: {
      ...tooltipValues(tooltipsDown),
      snbt: snbtDown,
      storedText: storedTextDown,
      textComponent: eventsDown,
      textStyle: eventsDown,
      entityNbt: entityNbtDown,
      storageNbt: storageDown,
      entityPredicate: entityPredicateDown,
      advancement: backgroundDown,
      'recipe/smithing_trim': trimDown,
      'recipe/smithing_transform': smithingResultDown,
      'recipe/crafting_transmute': transmuteDown,
      'tagFile/entity_type': ({ value }) => joinPotions(structOf(value), 'values'),
      'lootFunction/copy_components': copiedDown,
    },
    arguments: {
      'minecraft:component': textArgumentDown,
      'minecraft:style': textArgumentDown,
      'minecraft:item_stack': tooltipArgument(tooltipsDown),
      'minecraft:item_predicate': tooltipArgument(tooltipsDown),
      'minecraft:item_slot': slotArgument('saddle', 'horse.saddle'),
      'minecraft:item_slots': slotArgument('saddle', 'horse.saddle'),
      'minecraft:nbt_path': pathDown,
    },
    commands: { summon: summonDown, data: noteCopiedText },
    testCommands: { fill: noteBarriers },
  },
}

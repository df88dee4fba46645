// Every argument type of every version, by its name in the command tree.
import { GAME_MODES } from '../../game/settings'
import { dialog, textComponent, textStyle } from '../../schema/definitions/itemsAndText'
import { floats, ints, lootCondition } from '../../schema/definitions/lootCondition'
import { itemModifier, lootTable } from '../../schema/definitions/lootTable'
import type { ArgumentType } from './argumentType'
import { readBlock } from './block'
import { coordinates } from './coordinates'
import { readCriterion } from './criterion'
import { readFreeNbt, readSnbt, readText } from './data'
import { readId, readName } from './ids'
import { readItemPredicate, readItemStack } from './item'
import { contextOfNbt, keyOfValue, meaningOfId, roleOfObjective, wordAt } from './meanings'
import { readNbtPath } from './nbtPath'
import { findNbtUses } from './nbtUses'
import { bounded, readRange, time } from './numbers'
import { readParticle } from './particle'
import {
  feature,
  functionOrTag,
  idOrInline,
  resource,
  resourceSelector,
  slots,
  string,
} from './resources'
import { entity, gameProfile, readMessage, readScoreHolder } from './selector'
import * as words from './words'

export const ARGUMENT_TYPES: Readonly<Record<string, ArgumentType | undefined>> = {
  'brigadier:bool': words.readBoolean,
  'brigadier:double': bounded('double'),
  'brigadier:float': bounded('float'),
  'brigadier:integer': bounded('integer'),
  'brigadier:string': string,
  'minecraft:angle': coordinates(1),
  'minecraft:block_pos': coordinates(3, true),
  'minecraft:block_predicate': (reader) => readBlock(reader, true),
  'minecraft:block_state': (reader) => readBlock(reader, false),
  'minecraft:color': words.color,
  'minecraft:column_pos': coordinates(2, true),
  'minecraft:component': (reader) => readText(reader, textComponent),
  'minecraft:context_float_provider': idOrInline('context_float_provider', floats.provider),
  'minecraft:context_int_provider': idOrInline('context_int_provider', ints.provider),
  'minecraft:dialog': idOrInline('dialog', dialog),
  'minecraft:dimension': (reader) => readId(reader, { kind: 'dimension', lazy: true }),
  'minecraft:entity': entity,
  'minecraft:entity_anchor': words.choice('anchor', 'eyes', 'feet'),
  'minecraft:feature': feature,
  'minecraft:float_range': (reader) => readRange(reader, false),
  'minecraft:function': functionOrTag,
  'minecraft:game_profile': gameProfile,
  'minecraft:gamemode': words.choice('game mode', ...GAME_MODES),
  'minecraft:heightmap': words.heightmap,
  'minecraft:hex_color': words.hexColor,
  'minecraft:int_range': (reader) => readRange(reader, true),
  'minecraft:item_predicate': readItemPredicate,
  'minecraft:item_slot': words.slot(false),
  'minecraft:item_slots': words.slot(true),
  'minecraft:item_stack': readItemStack,
  'minecraft:loot_modifier': idOrInline('item_modifier', itemModifier),
  'minecraft:loot_predicate': idOrInline('predicate', lootCondition),
  'minecraft:loot_table': idOrInline('loot_table', lootTable),
  'minecraft:message': readMessage,
  'minecraft:nbt_compound_tag': (reader, place) => ({
    kind: 'data',
    root: readFreeNbt(reader, contextOfNbt(place)),
  }),
  'minecraft:nbt_path': readNbtPath,
  'minecraft:nbt_tag': (reader, place) => {
    const root = readSnbt(reader)
    findNbtUses(reader, root, contextOfNbt(place), keyOfValue(place))
    return { kind: 'data', root }
  },
  'minecraft:objective': (reader, place) =>
    readName(reader, { kind: 'objective', role: roleOfObjective(place) }) ||
    reader.fail('command-syntax', 'Expected an objective here.'),
  'minecraft:objective_criteria': readCriterion,
  'minecraft:operation': words.operation,
  'minecraft:particle': readParticle,
  'minecraft:resource': resource(false, false),
  'minecraft:resource_key': resource(false, true),
  'minecraft:resource_location': (reader, place) => readId(reader, meaningOfId(place)),
  'minecraft:resource_or_tag': resource(true, false),
  'minecraft:resource_or_tag_key': resource(true, true),
  'minecraft:resource_selector': resourceSelector,
  'minecraft:rotation': coordinates(2),
  'minecraft:score_holder': (reader, { node }) =>
    readScoreHolder(reader, node.properties?.amount === 'single'),
  'minecraft:scoreboard_slot': words.displaySlot,
  'minecraft:slot_source': slots,
  'minecraft:style': (reader) => readText(reader, textStyle),
  'minecraft:swing_animation': words.choice('animation', 'whack', 'stab', 'none'),
  'minecraft:swizzle': words.swizzle,
  'minecraft:team': (reader, place) =>
    readName(reader, {
      kind: 'team',
      role: wordAt(place, -1) === 'remove' ? 'remove' : undefined,
    }) || reader.fail('command-syntax', 'Expected a team here.'),
  'minecraft:team_color': words.color,
  'minecraft:template_mirror': words.choice('mirroring', 'none', 'left_right', 'front_back'),
  'minecraft:template_rotation': words.choice(
    'rotation',
    'none',
    'clockwise_90',
    '180',
    'counterclockwise_90',
  ),
  'minecraft:time': time,
  'minecraft:uuid': words.uuid,
  'minecraft:vec2': coordinates(2),
  'minecraft:vec3': coordinates(3),
}

// The steps from 1.21.5 to 26.2.
import { describe, expect, test } from 'vitest'
import { schemaOfKind } from '../../schema/definitions'
import { converted } from '../../testing/convert'
import { faultsIn } from '../../testing/functions'
import { schemaProblems } from '../../testing/schemaCheck'

const kindAndText = (row) => {
  const [, kind = 'function', text] = /^(?:(\w+): )?([^]*)$/.exec(row)
  return [kind, text]
}

function problems(kind, text, version) {
  return kind === 'function'
    ? faultsIn(text, version).filter((fault) => !fault.startsWith('info'))
    : schemaProblems(text, schemaOfKind(kind), version)
}

function expectConverted(row, after, from, to) {
  const [kind, before] = kindAndText(row)
  const text = kindAndText(after)[1]
  expect(converted(kind, before, from, to)).toEqual({ text, notes: [] })
  expect(problems(kind, text, to)).toEqual([])
}

const entity = (predicate) =>
  `predicate: {"condition": "entity_properties", "entity": "this", "predicate": ${predicate}}`
const same = (row) => [row, row]

// A row is a command, or a kind of file, a colon and its JSON. `listed` rows must stay as they are.
const STEPS = [
  {
    older: '1.21.5',
    newer: '1.21.6',
    both: [
      [
        'advancement grant @s only recipes/building_blocks/dye_red_bed',
        'advancement grant @s only recipes/decorations/dye_red_bed',
      ],
      [
        'execute if block ~ ~ ~ #plays_ambient_desert_block_sounds',
        'execute if block ~ ~ ~ #triggers_ambient_desert_dry_vegetation_block_sounds',
      ],
    ],
    listedUp: [['playsound entity.leash_knot.place master @a', /item.lead.tied/]],
  },
  {
    older: '1.21.8',
    newer: '1.21.10',
    both: [
      ['give @s minecraft:chain 2', 'give @s minecraft:iron_chain 2'],
      [
        'fill ~ ~ ~ ~ ~ ~ chain[axis=x] replace chain',
        'fill ~ ~ ~ ~ ~ ~ iron_chain[axis=x] replace iron_chain',
      ],
      ['summon item ~ ~ ~ {Item:{id:"chain"}}', 'summon item ~ ~ ~ {Item:{id:"iron_chain"}}'],
      [
        'scoreboard objectives add chain minecraft.mined:minecraft.chain',
        'scoreboard objectives add chain minecraft.mined:minecraft.iron_chain',
      ],
      same('tag @s add chain'),
      same('data modify storage a:b item set value {id:"chain"}'),
      ['execute as @a run spawnpoint @s ~ ~ ~ 90', 'execute as @a run spawnpoint @s ~ ~ ~ 90 0'],
      ['setworldspawn 0 64 0 ~', 'setworldspawn 0 64 0 ~ 0'],
      ['$spawnpoint @s ~ ~ ~ $(yaw)', '$spawnpoint @s ~ ~ ~ $(yaw) 0'],
      same('spawnpoint @s ~ ~ ~'),
      ['particle flash ~ ~ ~', 'particle flash{color:[1,1,1,1]} ~ ~ ~'],
      [
        'summon area_effect_cloud ~ ~ ~ {custom_particle:{type:"flash"}}',
        'summon area_effect_cloud ~ ~ ~ {custom_particle:{type:"flash",color:-1}}',
      ],
    ],
    listedUp: [['gamerule spawnChunkRadius 0', /forceload/]],
    listedDown: [
      ['spawnpoint @s ~ ~ ~ 90 45', /no pitch/],
      ['particle flash{color:255}', /always white/],
      ['summon area_effect_cloud ~ ~ ~ {custom_particle:{type:"flash",color:255}}', /always white/],
    ],
  },
  {
    older: '1.21.10',
    newer: '1.21.11',
    both: [
      ['gamerule keepInventory true', 'gamerule keep_inventory true'],
      ['gamerule disableRaids true', 'gamerule raids false'],
      ['gamerule disableRaids', 'gamerule raids'],
      ['gamerule doFireTick false', 'gamerule fire_spread_radius_around_player 0'],
      ['gamerule doFireTick true', 'gamerule fire_spread_radius_around_player 128'],
      same('gamerule pvp false'),
      ['return run gamerule spawnRadius', 'return run gamerule respawn_radius'],
      ['$gamerule doMobLoot $(on)', '$gamerule mob_drops $(on)'],
      [
        'tellraw @a {text:"a",click_event:{action:"run_command",command:"/gamerule doInsomnia false"}}',
        'tellraw @a {text:"a",click_event:{action:"run_command",command:"/gamerule spawn_phantoms false"}}',
      ],
      ['worldborder set 50 10', 'worldborder set 50 10s'],
      ['worldborder warning time 5', 'worldborder warning time 5s'],
      ['$worldborder add 5 $(time)', '$worldborder add 5 $(time)s'],
      same('worldborder add 5 0'),
      ['$worldborder add 5 $(time)0', '$worldborder add 5 $(time)0s'],
      same('worldborder warning distance 5'),
      [
        'give @s stick[consumable={animation:"spear"}]',
        'give @s stick[consumable={animation:"trident"}]',
      ],
      ['clear @s #enchantable/sword', 'clear @s #enchantable/sweeping'],
      ['data merge entity @s {AngryAt:[I;1,2,3,4]}', 'data merge entity @s {angry_at:[I;1,2,3,4]}'],
      [
        'item_modifier: {"function": "filtered", "item_filter": {}, "modifier": {"function": "furnace_smelt"}}',
        'item_modifier: {"function": "filtered", "item_filter": {}, "on_pass": {"function": "furnace_smelt"}}',
      ],
      [
        'test_environment: {"type": "game_rules", "bool_rules": [{"rule": "disableRaids", "value": true}], "int_rules": [{"rule": "spawnRadius", "value": 2}]}',
        'test_environment: {"type": "game_rules", "rules": {"minecraft:raids": false, "minecraft:respawn_radius": 2}}',
      ],
    ],
    down: [
      ['gamerule minecraft:raids true', 'gamerule disableRaids false'],
      ['gamerule minecraft:pvp true', 'gamerule pvp true'],
      ['worldborder set 50 200', 'worldborder set 50 10'],
      ['worldborder set 50 1d', 'worldborder set 50 1200'],
    ],
    listedUp: [
      ['execute store result score a b run gamerule disableRaids', /opposite/],
      ['$gamerule disableRaids $(off)', /opposite/],
      ['gamerule allowFireTicksAwayFromPlayer true', /-1 is everywhere/],
      ['summon wolf ~ ~ ~ {AngerTime:100}', /anger_end_time/],
    ],
    listedDown: [
      ['return run gamerule raids', /opposite/],
      ['gamerule fire_spread_radius_around_player 5', /doFireTick/],
      ['worldborder set 50 30', /whole seconds/],
      ['$worldborder set 50 $(ticks)', /whole seconds/],
      ['give @s stick[consumable={animation:"spear"}]', /trident/],
      ['item_modifier: {"function": "filtered", "item_filter": {}, "on_fail": []}', /on_fail/],
    ],
  },
  {
    older: '1.21.11',
    newer: '26.1',
    both: [
      ['time query daytime', 'time of minecraft:overworld query day'],
      ['return run time query day', 'return run time of minecraft:overworld query day repetition'],
      ['time set 6000', 'time of minecraft:overworld set 6000'],
      ['$time add $(ticks)', '$time of minecraft:overworld add $(ticks)'],
      same('time query gametime'),
      [
        'execute if predicate {condition:"time_check",value:1}',
        'execute if predicate {condition:"time_check",clock:"minecraft:overworld",value:1}',
      ],
      [
        'test_environment: {"type": "minecraft:time_of_day", "time": 5}',
        'test_environment: {"type": "minecraft:clock_time", "clock": "minecraft:overworld", "time": 5}',
      ],
      [
        'item replace entity @s villager.0 with stone',
        'item replace entity @s mob.inventory.0 with stone',
      ],
      [
        'execute if items entity @s villager.* stone',
        'execute if items entity @s mob.inventory.* stone',
      ],
      [entity('{"slots": {"villager.*": {}}}'), entity('{"slots": {"mob.inventory.*": {}}}')],
      ['tellraw @a {nbt:"a",storage:"a:b"}', 'tellraw @a {nbt:"a",storage:"a:b",plain:true}'],
      same('tellraw @a {nbt:"a",storage:"a:b",interpret:true}'),
      [
        'execute if block ~ ~ ~ #minecraft:dirt',
        'execute if block ~ ~ ~ #minecraft:substrate_overworld',
      ],
      [
        'recipe give @s quartz_slab_from_stonecutting',
        'recipe give @s quartz_slab_from_quartz_block_stonecutting',
      ],
      [
        'recipe: {"type": "minecraft:crafting_special_tippedarrow"}',
        'recipe: {"type": "minecraft:crafting_imbue", "source": "minecraft:lingering_potion", "material": "minecraft:arrow", "result": {"id": "minecraft:tipped_arrow", "count": 8}}',
      ],
    ],
    up: [
      [
        'recipe: {"type": "stonecutting", "group": "a", "ingredient": "stone", "result": {"id": "sand"}}',
        'recipe: {"type": "stonecutting", "ingredient": "stone", "result": {"id": "sand"}}',
      ],
    ],
    down: [
      ['time query minecraft:day', 'time query daytime'],
      [
        'recipe: {"type": "smelting", "ingredient": "sand", "result": "glass", "show_notification": true}',
        'recipe: {"type": "smelting", "ingredient": "sand", "result": {"id": "glass"}}',
      ],
      [
        'recipe: {"type": "crafting_special_mapextending", "map": ["filled_map"], "material": "paper", "result": "filled_map"}',
        'recipe: {"type": "crafting_special_mapextending"}',
      ],
      ['give @s apple[use_remainder="stick"]', 'give @s apple[use_remainder={id:"stick"}]'],
      [
        'advancement: {"display": {"icon": "stone", "title": "a", "description": "b"}, "parent": "story/root", "criteria": {"a": {"trigger": "tick"}}}',
        'advancement: {"display": {"icon": {"id": "stone"}, "title": "a", "description": "b"}, "parent": "story/root", "criteria": {"a": {"trigger": "tick"}}}',
      ],
    ],
    listedUp: [
      ['$time query $(what)', /query day repetition/],
      ['clear @s #dirt', /no longer has grass/],
      ['recipe: {"type": "crafting_special_armordye"}', /crafting_dye/],
      [
        'recipe: {"type": "smelting", "ingredient": "sand", "result": {"id": "glass", "count": 2}}',
        /makes one item/,
      ],
    ],
    listedDown: [
      ['time of the_end set 0', /only the time of the Overworld/],
      ['time query time', /gives only daytime/],
      ['time pause', /game rule/],
      ['execute store result score a b run time add 1', /total ticks/],
      ['predicate: {"condition": "time_check", "clock": "the_end", "value": 1}', /only the time/],
      [
        'predicate: {"condition": "location_check", "predicate": {"block": {"blocks": "#dirt"}}}',
        /no longer has grass/,
      ],
      [
        'recipe: {"type": "crafting_special_mapextending", "map": "filled_map", "material": "stone", "result": {"id": "filled_map"}}',
        /built in/,
      ],
    ],
  },
  {
    older: '26.1',
    newer: '26.2',
    both: [
      [
        entity('{"type": "pig", "vehicle": {"type": "#boat"}}'),
        entity('{"entity_type": "pig", "vehicle": {"entity_type": "#boat"}}'),
      ],
      [
        entity('{"type_specific": {"type": "minecraft:slime", "size": 1}}'),
        entity('{"type_specific/cube_mob": {"size": 1}}'),
      ],
      [
        entity('{"type_specific": {"type": "minecraft:player"}}'),
        entity('{"type_specific/player": {}}'),
      ],
      [
        'fill ~ ~ ~ ~ ~ ~ air replace #concrete_powder',
        'fill ~ ~ ~ ~ ~ ~ air replace #concrete_powders',
      ],
    ],
    up: [
      [
        'execute if predicate {condition:"entity_properties",entity:"this",predicate:{type_specific:{type:"player",looking_at:{type:"pig"}}}}',
        'execute if predicate {condition:"entity_properties",entity:"this",predicate:{"type_specific/player":{looking_at:{entity_type:"pig"}}}}',
      ],
    ],
    down: [
      [
        entity('{"minecraft:entity_type": "pig", "minecraft:flags": {"is_baby": true}}'),
        entity('{"type": "pig", "flags": {"is_baby": true}}'),
      ],
    ],
    listedUp: [
      [
        '$execute if predicate {condition:"entity_properties",entity:"this",predicate:{type_specific:{type:"$(kind)"}}}',
        /kind is not known/,
      ],
    ],
    listedDown: [
      [entity('{"entity_tags": {"any_of": ["a"]}}'), /any entity passes/],
      [entity('{"type_specific/player": {}, "type_specific/sheep": {}}'), /one "type_specific"/],
    ],
  },
]

describe.for(STEPS)(
  '$older and $newer',
  ({ older, newer, both, up = [], down = [], listedUp, listedDown = [] }) => {
    test.for([...both, ...up])('up: %s', ([before, after]) =>
      expectConverted(before, after, older, newer),
    )
    test.for([...both.map((pair) => pair.toReversed()), ...down])('down: %s', ([before, after]) =>
      expectConverted(before, after, newer, older),
    )
    test.for([
      ...listedUp.map((row) => [...row, older, newer]),
      ...listedDown.map((row) => [...row, newer, older]),
    ])('listed: %s', ([row, reason, from, to]) => {
      const [kind, text] = kindAndText(row)
      expect(converted(kind, text, from, to)).toEqual({
        text,
        notes: [expect.stringMatching(reason)],
      })
    })
  },
)

import { describe, expect, test } from 'vitest'
import { schemaOfKind } from '../../schema/definitions'
import { converted } from '../../testing/convert'
import { faultsIn } from '../../testing/functions'
import { schemaProblems } from '../../testing/schemaCheck'

// A row is a command, or a kind of file and its value.
const kindOf = (row) => (typeof row === 'string' ? 'function' : row[0])
const textOf = (row) => (typeof row === 'string' ? row : JSON.stringify(row[1]))

function expectConverted(before, after, from, to) {
  const kind = kindOf(before)
  const { text, notes } = converted(kind, textOf(before), from, to)
  expect(notes).toEqual([])
  expect(kind === 'function' ? text : [kind, JSON.parse(text)]).toEqual(after)
  expect(
    kind === 'function'
      ? faultsIn(text, to).filter((fault) => fault.startsWith('error'))
      : schemaProblems(text, schemaOfKind(kind), to),
  ).toEqual([])
}

const predicate = (condition, rest) => ['predicate', { condition, ...rest }]
const entity = (value) => predicate('entity_properties', { entity: 'this', predicate: value })
const tool = (value) => predicate('match_tool', { predicate: value })
const modifier = (name, rest) => ['item_modifier', { function: name, ...rest }]
const player = (gamemode) => entity({ type_specific: { type: 'player', gamemode } })
const enchanted = (value) => tool({ predicates: { enchantments: [value] } })
const score = (target) =>
  predicate('value_check', { value: { type: 'score', target, score: 'a' }, range: 1 })
const copy = (source) =>
  modifier('copy_custom_data', { source, ops: [{ source: 'a', target: 'a', op: 'replace' }] })
const luck = (rest) =>
  modifier('set_attributes', {
    modifiers: [
      { attribute: 'generic.luck', amount: 1, operation: 'add_value', slot: 'head', ...rest },
    ],
  })
const bonus = (enchantment, base) =>
  predicate('random_chance_with_enchanted_bonus', {
    enchantment,
    unenchanted_chance: 0.1,
    enchanted_chance: { type: 'minecraft:linear', base, per_level_above_first: 0.2 },
  })
const cut = (ingredient) => [
  'recipe',
  { type: 'stonecutting', ingredient, result: { id: 'stone' } },
]
const smith = (slots) => [
  'recipe',
  { type: 'smithing_transform', ...slots, result: { id: 'stone' } },
]
const trigger = (name, conditions) => [
  'advancement',
  { criteria: { a: { trigger: name, conditions } } },
]
const entry = (value) => ['loot_table', { pools: [{ rolls: 1, entries: [value] }] }]
const components = (value) => modifier('set_components', { components: value })
const UUID = '00000001-0002-0003-0004-000000000005'
const INTS = '[I;1,131075,262144,5]'
const ID = `minecraft:${UUID}`
const FOOD = 'nutrition:1,saturation:1'

const STEPS = [
  {
    older: '1.20.6',
    newer: '1.21.1',
    both: [
      [score('killer_player'), score('attacking_player')],
      [copy('direct_killer'), copy('direct_attacker')],
      [modifier('set_name', { entity: 'killer' }), modifier('set_name', { entity: 'attacker' })],
      [
        modifier('copy_name', { source: 'killer' }),
        modifier('copy_name', { source: 'attacking_entity' }),
      ],
      [
        predicate('random_chance_with_looting', { chance: 0.1, looting_multiplier: 0.2 }),
        bonus('minecraft:looting', 0.3),
      ],
      [
        modifier('looting_enchant', { count: 1 }),
        modifier('enchanted_count_increase', { count: 1, enchantment: 'minecraft:looting' }),
      ],
      [
        modifier('enchant_randomly'),
        modifier('enchant_randomly', { options: '#minecraft:on_random_loot' }),
      ],
      [
        modifier('enchant_randomly', { enchantments: ['smite'] }),
        modifier('enchant_randomly', { options: ['smite'], only_compatible: false }),
      ],
      [
        modifier('enchant_with_levels', { levels: 1 }),
        modifier('enchant_with_levels', { levels: 1, options: '#minecraft:in_enchanting_table' }),
      ],
      [
        modifier('enchant_with_levels', { levels: 1, treasure: true }),
        modifier('enchant_with_levels', { levels: 1, options: '#minecraft:on_random_loot' }),
      ],
      [player('creative'), player(['creative'])],
      [enchanted({ enchantment: 'smite' }), enchanted({ enchantments: 'smite' })],
      [
        'clear @s *[enchantments~[{enchantment:"smite"}]]',
        'clear @s *[enchantments~[{enchantments:"smite"}]]',
      ],
      [luck({ id: UUID, name: ID }), luck({ id: ID })],
      [
        `attribute @s generic.luck modifier add ${UUID} "${ID}" 1 add_value`,
        `attribute @s generic.luck modifier add ${ID} 1 add_value`,
      ],
      [
        'execute run attribute @s generic.luck modifier remove cb3f55d3-645c-4f38-a497-9c13a33db5cf',
        'execute run attribute @s generic.luck modifier remove minecraft:base_attack_damage',
      ],
      [
        `give @s stick[damage=1, attribute_modifiers=[{type:"generic.luck",uuid:${INTS},name:"${ID}",amount:1,operation:"add_value"}]]`,
        `give @s stick[damage=1, attribute_modifiers=[{type:"generic.luck",id:"${ID}",amount:1,operation:"add_value"}]]`,
      ],
      [
        `summon pig ~ ~ ~ {Attributes:[{Name:"generic.luck",Base:1d,Modifiers:[{UUID:${INTS},Name:"${ID}",Amount:1d,Operation:1}]}]}`,
        `summon pig ~ ~ ~ {attributes:[{id:"generic.luck",base:1d,modifiers:[{id:"${ID}",amount:1d,operation:"add_multiplied_base"}]}]}`,
      ],
      [
        'playsound block.trial_spawner.charge_activate block @a',
        'playsound block.trial_spawner.ominous_activate block @a',
      ],
    ],
    up: [
      [
        'attribute @s generic.luck modifier value get 1-2-3-4-5 2',
        `attribute @s generic.luck modifier value get ${ID} 2`,
      ],
    ],
    down: [
      ['kill @n', 'kill @e[sort=nearest,limit=1]'],
      ['scoreboard players reset @n[limit=2]', 'scoreboard players reset @e[limit=2,sort=nearest]'],
      [
        'tellraw @a {"selector":"@n[tag=a]"}',
        'tellraw @a {"selector":"@e[tag=a,sort=nearest,limit=1]"}',
      ],
      [
        predicate('random_chance', { chance: { type: 'constant', value: 0.5 } }),
        predicate('random_chance', { chance: 0.5 }),
      ],
    ],
    listedUp: [
      'summon fireball ~ ~ ~ {power:[0d,1d,0d]}',
      '$attribute @s generic.luck modifier remove $(id)',
    ],
    listedDown: [
      bonus('smite', 0.3),
      bonus('looting', 0.9),
      player(['creative', 'survival']),
      enchanted({ enchantments: '#curse' }),
      modifier('enchant_randomly', { options: '#curse' }),
      modifier('enchant_with_levels', { levels: 1 }),
      predicate('random_chance', { chance: { min: 0, max: 1 } }),
      'say @n',
    ],
  },
  {
    older: '1.21.1',
    newer: '1.21.3',
    both: [
      [cut({ item: 'stone' }), cut('stone')],
      [cut({ tag: 'logs' }), cut('#logs')],
      [cut([{ item: 'stone' }, { item: 'dirt' }]), cut(['stone', 'dirt'])],
      [smith({ template: [], base: { item: 'dirt' }, addition: [] }), smith({ base: 'dirt' })],
      [
        'attribute @s minecraft:player.sneaking_speed get',
        'attribute @s minecraft:sneaking_speed get',
      ],
      [
        'data get entity @s attributes[{id:"generic.scale"}].base',
        'data get entity @s attributes[{id:"scale"}].base',
      ],
      [
        trigger('killed_by_crossbow', {}),
        trigger('killed_by_arrow', { fired_from_weapon: { items: 'minecraft:crossbow' } }),
      ],
      [entity({ type: 'minecraft:boat' }), entity({ type: '#minecraft:boat' })],
      [
        entity({
          type: 'chest_boat',
          type_specific: { type: 'minecraft:boat', variant: 'bamboo' },
        }),
        entity({ type: 'bamboo_chest_raft' }),
      ],
      ['kill @e[type=!boat]', 'kill @e[type=!#boat]'],
      ['execute summon boat run say a', 'execute summon oak_boat run say a'],
      ['summon boat ~ ~ ~ {Silent:1b,Type:"birch"}', 'summon birch_boat ~ ~ ~ {Silent:1b}'],
      [
        'summon pig ~ ~ ~ {Passengers:[{id:"boat",Type:"birch"}]}',
        'summon pig ~ ~ ~ {Passengers:[{id:"birch_boat"}]}',
      ],
      [`give @s stick[food={${FOOD}}]`, `give @s stick[food={${FOOD}},consumable={}]`],
      [
        `give @s stick[food={${FOOD},eat_seconds:2f,effects:[{effect:{id:"speed"},probability:0.5f}],using_converts_to:{id:"bowl"}}, damage=1]`,
        `give @s stick[food={${FOOD}},consumable={consume_seconds:2f,on_consume_effects:[{type:"minecraft:apply_effects",effects:[{id:"speed"}],probability:0.5f}]},use_remainder={id:"bowl"}, damage=1]`,
      ],
      ['give @s apple[!food]', 'give @s apple[!food,!consumable]'],
      [
        components({ 'minecraft:fire_resistant': {} }),
        components({ 'minecraft:damage_resistant': { types: '#minecraft:is_fire' } }),
      ],
      [
        components({ lock: 'Key' }),
        components({ lock: { components: { 'minecraft:custom_name': '"Key"' } } }),
      ],
      [
        'setblock ~ ~ ~ chest{Lock:"Key"}',
        `setblock ~ ~ ~ chest{lock:{components:{"minecraft:custom_name":'"Key"'}}}`,
      ],
    ],
    up: [
      [cut([{ tag: 'logs' }]), cut('#logs')],
      [
        entry({ type: 'loot_table', value: 'empty', weight: 2 }),
        entry({ type: 'empty', weight: 2 }),
      ],
      ['clear @s *[!fire_resistant]', 'clear @s *[!damage_resistant={types:"#minecraft:is_fire"}]'],
      ['kill @e[type=boat,nbt={Type:"birch"}]', 'kill @e[type=birch_boat,nbt={}]'],
    ],
    down: [
      ['summon birch_boat', 'summon boat ~ ~ ~ {Type:"birch"}'],
      ['summon birch_boat 1 2 3', 'summon boat 1 2 3 {Type:"birch"}'],
      ['kill @e[type=birch_boat]', 'kill @e[type=boat,nbt={Type:"birch"}]'],
      ['particle dust{color:16711680,scale:1}', 'particle dust{color:[1.0,0.0,0.0],scale:1}'],
    ],
    listedUp: [
      cut([{ tag: 'logs' }, { item: 'dirt' }]),
      'kill @e[type=chest_boat]',
      'data merge entity @s {Type:"birch"}',
      'data merge block ~ ~ ~ {Lock:""}',
      `clear @s *[!food={${FOOD},eat_seconds:2}]`,
      '$summon boat ~ ~ ~ {Type:"$(wood)"}',
    ],
    listedDown: [
      trigger('killed_by_arrow', {}),
      'kill @e[type=!birch_boat]',
      'execute summon birch_boat run say a',
      'give @s chest[lock={items:"stick"}]',
      `give @s stick[food={${FOOD}}]`,
    ],
  },
  {
    older: '1.21.3',
    newer: '1.21.4',
    both: [
      ['give @s stick[ custom_model_data=7 ]', 'give @s stick[ custom_model_data={floats:[7f]} ]'],
      [
        'clear @s *[!custom_model_data=7|damage]',
        'clear @s *[!custom_model_data={floats:[7f]}|damage]',
      ],
      [
        tool({ components: { custom_model_data: 7 } }),
        tool({ components: { custom_model_data: { floats: [7] } } }),
      ],
      [
        modifier('set_custom_model_data', { value: 7 }),
        modifier('set_custom_model_data', { floats: { values: [7], mode: 'replace_all' } }),
      ],
      [
        'give @s stick[equippable={slot:"head",model:"iron"}]',
        'give @s stick[equippable={slot:"head",asset_id:"iron"}]',
      ],
      ['data merge block ~ ~ ~ {BurnTime:9s}', 'data merge block ~ ~ ~ {lit_time_remaining:9s}'],
      ['summon tnt_minecart ~ ~ ~ {TNTFuse:9}', 'summon tnt_minecart ~ ~ ~ {fuse:9}'],
      ['summon tnt ~ ~ ~ {fuse:9}', 'summon tnt ~ ~ ~ {fuse:9}'],
    ],
    up: [
      [
        'execute if entity @s[nbt={SelectedItem:{components:{"minecraft:custom_model_data":7}}}]',
        'execute if entity @s[nbt={SelectedItem:{components:{"minecraft:custom_model_data":{floats:[7f]}}}}]',
      ],
    ],
    down: [],
    listedUp: [
      '$give @s stick[custom_model_data=$(n)]',
      'data get entity @s SelectedItem.components."minecraft:custom_model_data"',
    ],
    listedDown: [
      'give @s stick[custom_model_data={strings:["a"]}]',
      'give @s stick[custom_model_data={floats:[1.5]}]',
      modifier('set_custom_model_data', { floats: { values: [7], mode: 'append' } }),
    ],
  },
]

describe.each(STEPS)(
  '$older and $newer',
  ({ older, newer, both, up, down, listedUp, listedDown }) => {
    test.each([...both, ...up])('up: %j', (before, after) =>
      expectConverted(before, after, older, newer),
    )
    test.each([...both.map((pair) => pair.toReversed()), ...down])('down: %j', (before, after) =>
      expectConverted(before, after, newer, older),
    )
    test.each([
      ...listedUp.map((row) => [row, older, newer]),
      ...listedDown.map((row) => [row, newer, older]),
    ])('lists and leaves %j', (row, from, to) => {
      expect(converted(kindOf(row), textOf(row), from, to)).toEqual({
        text: textOf(row),
        notes: [expect.any(String)],
      })
    })
  },
)

test('a modifier id becomes the same UUID wherever it stands, and no other id does', () => {
  const lines = ['add a:b 1 add_value', 'remove a:b', 'remove a:c']
  const text = lines.map((line) => `attribute @s generic.luck modifier ${line}`).join('\n')
  const [added, removed, other] = converted('function', text, '1.21.1', '1.20.6').text.match(
    /[\da-f-]{36}/g,
  )
  expect(removed).toBe(added)
  expect(other).not.toBe(added)
})

test('a modifier without a UUID gets an id, and is listed', () => {
  const { text, notes } = converted(
    'item_modifier',
    textOf(luck({ name: 'Good Luck' })),
    '1.20.6',
    '1.21.1',
  )
  expect(JSON.parse(text).modifiers[0].id).toMatch(/^minecraft:good_luck_[\da-f]+$/)
  expect(notes).toHaveLength(1)
})

test('model data that a float cannot hold is listed', () => {
  const { notes } = converted(
    'function',
    'give @s stick[custom_model_data=16777217]',
    '1.21.3',
    '1.21.4',
  )
  expect(notes).toEqual([expect.stringContaining('16777216')])
})

import { describe, expect, test } from 'vitest'
import { schemaOfKind } from '../../schema/definitions'
import { converted } from '../../testing/convert'
import { faultsIn } from '../../testing/functions'
import { schemaProblems } from '../../testing/schemaCheck'

const up = (text, kind = 'function') => converted(kind, text, '1.20.4', '1.20.6')
const down = (text, kind = 'function') => converted(kind, text, '1.20.6', '1.20.4')
const give = (older, newer) => [`give @s ${older}`, `give @s ${newer}`]

const COMMANDS = [
  give('stick{a:1b, b:"x"} 2', 'stick[custom_data={a:1b, b:"x"}] 2'),
  give('scute', 'turtle_scute'),
  give(
    `stick{display:{Name:'"A"',Lore:['"B"']},CustomModelData:3,Damage:2,a:1}`,
    `stick[custom_name='"A"',lore=['"B"'],custom_model_data=3,damage=2,custom_data={a:1}]`,
  ),
  give(
    'bow{Enchantments:[{id:"minecraft:sweeping",lvl:2s}],Unbreakable:1b,HideFlags:5}',
    'bow[enchantments={levels:{"minecraft:sweeping_edge":2},show_in_tooltip:false},unbreakable={show_in_tooltip:false}]',
  ),
  give('stick{Enchantments:[{}]}', 'stick[enchantment_glint_override=true]'),
  give('leather_boots{display:{color:255}}', 'leather_boots[dyed_color={rgb:255}]'),
  give(
    'potion{Potion:"minecraft:luck",custom_potion_effects:[{id:"minecraft:speed",amplifier:2b}]}',
    'potion[potion_contents={potion:"minecraft:luck",custom_effects:[{id:"minecraft:speed",amplifier:2}]}]',
  ),
  give('player_head{SkullOwner:"Alex"}', 'player_head[profile={name:"Alex"}]'),
  give(
    'player_head{SkullOwner:{Id:[I;1,2,3,4],Properties:{textures:[{Value:"e30="}]}}}',
    'player_head[profile={id:[I;1,2,3,4],properties:[{name:"textures",value:"e30="}]}]',
  ),
  give(
    'stick{AttributeModifiers:[{AttributeName:"minecraft:generic.luck",Name:"n",Amount:1.5d,Operation:2,UUID:[I;1,2,3,4],Slot:"head"}]}',
    'stick[attribute_modifiers={modifiers:[{type:"minecraft:generic.luck",name:"n",amount:1.5d,operation:"add_multiplied_total",uuid:[I;1,2,3,4],slot:"head"}]}]',
  ),
  give(
    `written_book{title:"T",author:"A",pages:['"p"']}`,
    `written_book[written_book_content={title:"T",author:"A",pages:['"p"']}]`,
  ),
  give('stick{title:"T"}', 'stick[custom_data={title:"T"}]'),
  give('stick{CanDestroy:["#logs"]}', 'stick[can_break={predicates:[{blocks:"#logs"}]}]'),
  give(
    'firework_rocket{Fireworks:{Flight:1b,Explosions:[{Type:2b,Colors:[I;255]}]}}',
    'firework_rocket[fireworks={flight_duration:1b,explosions:[{shape:"star",colors:[I;255]}]}]',
  ),
  give(
    'chest{BlockEntityTag:{Items:[{id:"minecraft:stone",Count:2b,tag:{a:1},Slot:3b}]}}',
    'chest[container=[{slot:3,item:{id:"minecraft:stone",count:2,components:{"minecraft:custom_data":{a:1}}}}]]',
  ),
  [
    'clear @s #logs{CustomModelData:1,a:1b}',
    'clear @s #logs[custom_model_data=1,custom_data~{a:1b}]',
  ],
  [
    'clear @s bow{Enchantments:[{id:"minecraft:power"}]}',
    'clear @s bow[enchantments~[{enchantment:"minecraft:power"}]]',
  ],
  [
    'summon item ~ ~ ~ {Item:{id:"stone",Count:2b,tag:{a:1}}}',
    'summon item ~ ~ ~ {Item:{id:"stone",count:2,components:{"minecraft:custom_data":{a:1}}}}',
  ],
  [
    'kill @e[nbt={Item:{id:"minecraft:stone",tag:{a:1}}}]',
    'kill @e[nbt={Item:{id:"minecraft:stone",components:{"minecraft:custom_data":{a:1}}}}]',
  ],
  [
    'data get entity @s SelectedItem.tag.a.b',
    'data get entity @s SelectedItem.components."minecraft:custom_data".a.b',
  ],
  [
    'data get entity @s Inventory[0].tag.display.Name',
    'data get entity @s Inventory[0].components."minecraft:custom_name"',
  ],
  ['data get block ~ ~ ~ Items[0].Count', 'data get block ~ ~ ~ Items[0].count'],
  [
    'setblock ~ ~ ~ red_banner{Patterns:[{Pattern:"cre",Color:15}]}',
    'setblock ~ ~ ~ red_banner{patterns:[{pattern:"minecraft:creeper",color:"black"}]}',
  ],
  ['summon bee ~ ~ ~ {HivePos:{X:1,Y:2,Z:3}}', 'summon bee ~ ~ ~ {hive_pos:[I;1,2,3]}'],
  [
    'summon area_effect_cloud ~ ~ ~ {Radius:1f,Potion:"minecraft:luck"}',
    'summon area_effect_cloud ~ ~ ~ {Radius:1f,potion_contents:{potion:"minecraft:luck"}}',
  ],
  [
    'tellraw @s {"text":"","hoverEvent":{"action":"show_item","contents":{"id":"bow","tag":"{Damage:1}"}}}',
    'tellraw @s {"text":"","hoverEvent":{"action":"show_item","contents":{"id":"bow","components":{"minecraft:damage":1}}}}',
  ],
  [
    'attribute @s horse.jump_strength modifier add 1-2-3-4-5 n 1 multiply',
    'attribute @s generic.jump_strength modifier add 1-2-3-4-5 n 1 add_multiplied_total',
  ],
  ['item replace entity @s horse.armor with stone', 'item replace entity @s armor.body with stone'],
  ['particle dust 1 0.5 0 2 ~ ~ ~', 'particle dust{color:[1.0,0.5,0.0],scale:2.0} ~ ~ ~'],
  [
    'particle dust_color_transition 1 0 0 2 0 0 1',
    'particle dust_color_transition{from_color:[1.0,0.0,0.0],scale:2.0,to_color:[0.0,0.0,1.0]}',
  ],
  [
    'particle block oak_log[axis=x] ~ ~ ~',
    'particle block{block_state:{Name:"oak_log",Properties:{axis:"x"}}} ~ ~ ~',
  ],
  ['particle item scute', 'particle item{item:"turtle_scute"}'],
  [
    'particle item bow{Damage:1}',
    'particle item{item:{id:"bow",components:{"minecraft:damage":1}}}',
  ],
  [
    'particle vibration 1 2 3 20',
    'particle vibration{destination:{type:"block",pos:[1,2,3]},arrival_in_ticks:20}',
  ],
  [
    '$give @s stick{CustomModelData:$(n),a:"$(b)"}',
    '$give @s stick[custom_model_data=$(n),custom_data={a:"$(b)"}]',
  ],
]

test.each(COMMANDS)('%s', (older, newer) => {
  expect(up(older)).toEqual({ text: newer, notes: [] })
  expect(down(newer)).toEqual({ text: older, notes: [] })
  expect([...faultsIn(older, '1.20.4'), ...faultsIn(newer, '1.20.6')]).toEqual([])
})

const tool = (...tests) => tests.map((predicate) => ({ condition: 'match_tool', predicate }))
const place = (...tests) => tests.map((predicate) => ({ condition: 'location_check', predicate }))
const display = (icon) => ({
  display: { icon, title: '', description: '' },
  criteria: { a: { trigger: 'tick' } },
})
const made = (type, rest) => ({ type, ingredient: { item: 'stone' }, ...rest })
const pool = (entry) => ({ pools: [{ rolls: 1, entries: [entry] }] })
const silk = [{ enchantment: 'silk_touch' }]

const FILES = [
  ['predicate', ...tool({ tag: 'logs' }, { items: '#logs' })],
  [
    'predicate',
    ...tool(
      { items: ['bow'], durability: 3, enchantments: silk, nbt: '{CustomModelData:1,a:1b}' },
      {
        items: 'bow',
        components: { 'minecraft:custom_model_data': 1 },
        predicates: {
          'minecraft:damage': { durability: 3 },
          'minecraft:enchantments': silk,
          'minecraft:custom_data': '{a:1b}',
        },
      },
    ),
  ],
  [
    'predicate',
    ...place(
      { biome: 'plains', structure: 'igloo', block: { tag: 'logs' }, fluid: { tag: 'water' } },
      {
        biomes: 'plains',
        structures: 'igloo',
        block: { blocks: '#logs' },
        fluid: { fluids: '#water' },
      },
    ),
  ],
  [
    'advancement',
    display({ item: 'bow', nbt: '{CustomModelData:1}' }),
    display({ id: 'bow', components: { 'minecraft:custom_model_data': 1 } }),
  ],
  [
    'recipe',
    made('stonecutting', { result: 'dirt', count: 2 }),
    made('stonecutting', { result: { id: 'dirt', count: 2 } }),
  ],
  ['recipe', made('smelting', { result: 'dirt' }), made('smelting', { result: { id: 'dirt' } })],
  [
    'loot_table',
    pool({ type: 'loot_table', name: 'empty' }),
    pool({ type: 'loot_table', value: 'empty' }),
  ],
  [
    'item_modifier',
    { function: 'set_nbt', tag: '{a:1b}' },
    { function: 'set_custom_data', tag: '{a:1b}' },
  ],
  [
    'item_modifier',
    { function: 'set_nbt', tag: '{Damage:1}' },
    { function: 'set_components', components: { 'minecraft:damage': 1 } },
  ],
  [
    'item_modifier',
    { function: 'set_nbt', tag: '{HideFlags:1}' },
    { function: 'toggle_tooltips', toggles: { 'minecraft:enchantments': false } },
  ],
  [
    'item_modifier',
    { function: 'set_lore', lore: [] },
    { function: 'set_lore', lore: [], mode: 'append' },
  ],
  [
    'item_modifier',
    { function: 'set_lore', lore: [], replace: true },
    { function: 'set_lore', lore: [], mode: 'replace_all' },
  ],
  [
    'item_modifier',
    ...['addition', 'add_value'].map((operation) => ({
      function: 'set_attributes',
      modifiers: [{ attribute: 'generic.luck', name: 'n', amount: 1, slot: 'head', operation }],
    })),
  ],
]

test.each(FILES)('%s %j', (kind, older, newer) => {
  for (const [convert, from, to, version] of [
    [up, older, newer, '1.20.6'],
    [down, newer, older, '1.20.4'],
  ]) {
    const { text, notes } = convert(JSON.stringify(from), kind)
    expect([JSON.parse(text), notes]).toEqual([to, []])
    expect(schemaProblems(to, schemaOfKind(kind), version)).toEqual([])
  }
})

describe('set_nbt with both kinds of data', () => {
  const both = { function: 'set_nbt', tag: '{Damage:1,a:1}' }
  const parts = [
    { function: 'set_components', components: { 'minecraft:damage': 1 } },
    { function: 'set_custom_data', tag: '{a:1}' },
  ]
  const result = (value) => JSON.parse(up(JSON.stringify(value), 'item_modifier').text)

  test('becomes two functions in its place', () => {
    expect(result([both, { function: 'furnace_smelt' }])).toEqual([
      ...parts,
      { function: 'furnace_smelt' },
    ])
    expect(result(both)).toEqual({ function: 'sequence', functions: parts })
  })

  test('still rolls its chance once', () => {
    const conditions = [{ condition: 'random_chance', chance: 0.5 }]
    expect(result({ ...both, conditions })).toEqual({
      function: 'filtered',
      item_filter: {},
      modifier: parts,
      conditions,
    })
  })
})

test('numbers in JSON custom data keep the type that the game gave them', () => {
  const { text } = down('{"function":"set_custom_data","tag":{"a":1,"b":70000}}', 'item_modifier')
  expect(JSON.parse(text).tag).toBe('{a:1b,b:70000}')
})

test('short forms of components are read', () => {
  expect(down('give @s bow[enchantments={power:1},dyed_color=5]').text).toBe(
    'give @s bow{Enchantments:[{id:"minecraft:power",lvl:1s}],display:{color:5}}',
  )
})

test('a key of the game that is not converted is kept and listed', () => {
  expect(up('give @s compass{LodestoneTracked:1b}')).toEqual({
    text: 'give @s compass[custom_data={LodestoneTracked:1b}]',
    notes: [expect.stringContaining('LodestoneTracked')],
  })
})

test.each([
  [up, '$give @s stick{$(key):1}', 'macro'],
  [up, 'particle entity_effect ~ ~ ~', 'colour'],
  [up, 'data get storage a:b Item.tag.a', 'tag'],
  [down, 'give @s stick[damage=1,max_stack_size=2]', 'max_stack_size'],
  [down, 'give @s stick[damage=1,custom_data={Damage:2}]', 'custom_data'],
  [down, 'clear @s stick[!damage]', 'not converted'],
])('what has no sure form stays and is listed: %#', (convert, text, word) => {
  expect(convert(text)).toEqual({ text, notes: [expect.stringContaining(word)] })
})

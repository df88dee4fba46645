import { expect, test } from 'vitest'
import { parseCommand } from '../../mcfunction/parseCommand'
import { schemaOfKind } from '../../schema/definitions'
import { validate } from '../../schema/validate'
import { parseJson } from '../../syntax/json'
import { converted } from '../../testing/convert'
import { gameData } from '../../testing/gameData'

const OLD = '1.21.4'
const NEW = '1.21.5'
const r = String.raw

function errorsIn(kind, text, version) {
  if (text.startsWith('$')) return []
  const game = gameData(version)
  const { problems } =
    kind === 'function'
      ? parseCommand(text, game, {})
      : validate(parseJson(text).root, schemaOfKind(kind), { game, text })
  return problems.filter(({ severity }) => severity === 'error')
}

function expectConverted(kind, before, after, from, to) {
  expect(converted(kind, before, from, to)).toEqual({ text: after, notes: [] })
  expect(errorsIn(kind, after, to)).toEqual([])
}

test.each([
  [
    `give @s stick[custom_name='{"text":"A","bold":true}',lore=['"b"','["",{"text":"c"}]']]`,
    `give @s stick[custom_name={text:"A",bold:true},lore=["b",["",{text:"c"}]]]`,
  ],
  [
    r`summon pig ~ ~ ~ {Passengers:[{id:"pig",CustomName:'"it\'s\\n"'}]}`,
    r`summon pig ~ ~ ~ {Passengers:[{id:"pig",CustomName:"it's\n"}]}`,
  ],
  [
    `setblock ~ ~ ~ oak_sign{front_text:{messages:['{"text":"a","clickEvent":{"action":"run_command","value":"/item replace entity @s horse.saddle with air"}}','""','""','""']}}`,
    `setblock ~ ~ ~ oak_sign{front_text:{messages:[{text:"a",click_event:{action:"run_command",command:"/item replace entity @s saddle with air"}},"","",""]}}`,
  ],
  [
    `data modify block ~ ~ ~ front_text.messages[0] set value '"a"'`,
    `data modify block ~ ~ ~ front_text.messages[0] set value "a"`,
  ],
  [
    `data modify entity @s Item.components."minecraft:lore" append value '{"text":"a"}'`,
    `data modify entity @s Item.components."minecraft:lore" append value {text:"a"}`,
  ],
  [`kill @e[nbt={CustomName:'"Bob"'}]`, `kill @e[nbt={CustomName:"Bob"}]`],
  [
    `give @s pig_spawn_egg[entity_data={id:"pig",CustomName:'"a"'}]`,
    `give @s pig_spawn_egg[entity_data={id:"pig",CustomName:"a"}]`,
  ],
  [
    `$give @s stick[custom_name='{"text":"$(a)","clickEvent":{"action":"open_url","value":"$(b)"}}']`,
    `$give @s stick[custom_name={text:"$(a)",click_event:{action:"open_url",url:"$(b)"}}]`,
  ],
  [
    `tellraw @a {"text": "a", "clickEvent": {"action": "change_page", "value": "2"}}`,
    `tellraw @a {"text": "a", "click_event": {"action": "change_page", "page": 2}}`,
  ],
  [
    `tellraw @a {"text":"a","hoverEvent":{"action":"show_text","contents":["b"]}}`,
    `tellraw @a {"text":"a","hover_event":{"action":"show_text","value":["b"]}}`,
  ],
  [
    r`tellraw @a {"text":"a","hoverEvent":{"action":"show_item","contents":{"id":"stick","components":{"custom_name":"\"b\""}}}}`,
    `tellraw @a {"text":"a","hover_event":{"action":"show_item","id":"stick","components":{"custom_name":"b"}}}`,
  ],
  [
    `tellraw @a {"text":"a","hoverEvent":{"action":"show_entity","contents":{"type":"pig","id":[1,2,3,4]}}}`,
    `tellraw @a {"text":"a","hover_event":{"action":"show_entity","id":"pig","uuid":[1,2,3,4]}}`,
  ],
  [
    `tellraw @a {"nbt":"HandItems[0].id","entity":"@s"}`,
    `tellraw @a {"nbt":"equipment.mainhand.id","entity":"@s"}`,
  ],
  [
    'give @s stick[enchantments={levels:{sharpness:1},show_in_tooltip:false},unbreakable={show_in_tooltip:false}]',
    'give @s stick[enchantments={sharpness:1},unbreakable={},tooltip_display={hidden_components:["minecraft:enchantments","minecraft:unbreakable"]}]',
  ],
  ['give @s stick[hide_tooltip={}]', 'give @s stick[tooltip_display={hide_tooltip:true}]'],
  [
    'give @s stick[jukebox_playable={song:"cat"},can_break={predicates:[{blocks:"stone"}]}]',
    'give @s stick[jukebox_playable="cat",can_break=[{blocks:"stone"}]]',
  ],
  [
    'give @s potion[potion_contents="luck",hide_additional_tooltip={}]',
    'give @s potion[potion_contents="luck",tooltip_display={hidden_components:["minecraft:potion_contents"]}]',
  ],
  [
    'summon zombie ~ ~ ~ {ArmorItems:[{},{},{},{id:"stone"}],HandDropChances:[0f,1f],NoAI:1b}',
    'summon zombie ~ ~ ~ {equipment:{head:{id:"stone"}},drop_chances:{mainhand:0f,offhand:1f},NoAI:1b}',
  ],
  [
    'summon vex ~ ~ ~ {BoundX:1,BoundY:2,BoundZ:3,FallDistance:2f}',
    'summon vex ~ ~ ~ {bound_pos:[I;1,2,3],fall_distance:2d}',
  ],
  ['summon potion ~ ~ ~', 'summon splash_potion ~ ~ ~'],
  [
    'data modify entity @s ArmorItems[3].id set value "stone"',
    'data modify entity @s equipment.head.id set value "stone"',
  ],
  [
    'data get entity @p Inventory[{Slot:-106b}].count',
    'data get entity @p equipment.offhand.count',
  ],
  [
    'data get entity @s SelectedItem.components."minecraft:enchantments".levels."minecraft:lure"',
    'data get entity @s SelectedItem.components."minecraft:enchantments"."minecraft:lure"',
  ],
  [
    'data modify storage a b set value {tag:1,list:[1.0,2.0]}',
    'data modify storage a b set value {tag:1,list:[1.0,2.0]}',
  ],
])('both ways: %s', (older, newer) => {
  expectConverted('function', older, newer, OLD, NEW)
  expectConverted('function', newer, older, NEW, OLD)
})

test.each([
  [
    'data merge storage a {a:007,b:1e3,c:-x,d:300b,1a:1}',
    'data merge storage a {a:"007",b:"1e3",c:"-x",d:"300b",1a:1}',
  ],
  [
    r`tellraw @a {"text":"a\/b\\/","color":null,"shadow_color":4278190080}`,
    r`tellraw @a {"text":"a/b\\/","shadow_color":4278190080L}`,
  ],
  [`data merge entity @s {text:'{"text":"a"}'}`, 'data merge entity @s {text:[{text:"a"}]}'],
  [
    'kill @a[nbt={Inventory:[{Slot:103b,id:"minecraft:stone"}]}]',
    'kill @a[nbt={equipment:{head:{id:"minecraft:stone"}}}]',
  ],
  ['summon area_effect_cloud', 'summon area_effect_cloud ~ ~ ~ {Duration:0}'],
  ['summon pig ~ ~ ~ {Saddle:1b}', 'summon pig ~ ~ ~ {equipment:{saddle:{id:"minecraft:saddle"}}}'],
  ['clear @s *[!dyed_color={rgb:1}|damage=1]', 'clear @s *[!dyed_color=1|damage=1]'],
])('up: %s', (older, newer) => expectConverted('function', older, newer, OLD, NEW))

test.each([
  [
    r`data merge storage a {a:0x1F,b:1_000,c:2e3,d:200ub,e:bool(1),f:"\u0041",g:[B;1,2b],h:[L;1],i:uuid("0-0-0-0-1")}`,
    'data merge storage a {a:31,b:1000,c:2000d,d:-56b,e:true,f:"A",g:[B;1b,2b],h:[L;1L],i:[I;0,0,0,1]}',
  ],
  [`tellraw @a [a, {text:'b', bold:1b,}]`, 'tellraw @a ["a", {"text":"b", "bold":true}]'],
  [
    'tellraw @a {text:a,click_event:{action:run_command,command:"say a"}}',
    'tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/say a"}}',
  ],
  [
    'item modify entity @s weapon {function:set_name,name:["a",{text:"b"}]}',
    'item modify entity @s weapon {function:set_name,name:[{text:"a"},{text:"b"}]}',
  ],
  ['give @s stick[dyed_color=[1.0,0.0,0.0]]', 'give @s stick[dyed_color=16711680]'],
])('down: %s', (newer, older) => expectConverted('function', newer, older, NEW, OLD))

test.each([
  [OLD, `data modify storage a b set value '{"text":"a"}'`, 'looks like text'],
  [OLD, 'data modify entity @s CustomName set from storage a b', 'copies text'],
  [OLD, 'data get storage a mob.ArmorItems[0]', 'goes through "ArmorItems"'],
  [OLD, 'kill @e[nbt={HandItems:[{id:"minecraft:stone"}]}]', 'which slots'],
  [OLD, `$give @s stick[custom_name='$(name)']`, 'macro variable'],
  [
    OLD,
    'tellraw @a {"text":"a","hoverEvent":{"action":"show_item","value":"{id:stone}"}}',
    'no sure equivalent',
  ],
  [OLD, 'clear @s *[unbreakable={show_in_tooltip:false}]', 'no single equivalent'],
  [NEW, 'data modify storage a b set value [1,"a"]', 'same type'],
  [NEW, r`data modify storage a b set value "a\nb"`, 'no way to write'],
  [NEW, 'data merge entity @s {equipment:{head:{id:"stone"}}}', 'no sure equivalent'],
  [NEW, 'data modify entity @s text.color set value red', 'leads into a text'],
  [OLD, '$data modify storage a b set value $(text)', 'comes from an entity'],
  [NEW, 'data get entity @s equipment.head', 'goes through "equipment"'],
  [NEW, 'give @s stick[tooltip_display={hidden_components:["lore"]}]', 'hide lore'],
])('listed and left in %s: %s', (from, text, reason) => {
  const result = converted('function', text, from, from === OLD ? NEW : OLD)
  expect(result.text).toBe(text)
  expect(result.notes.join('\n')).toContain(reason)
})

const tested = (predicate) => ({ condition: 'entity_properties', entity: 'this', predicate })
const root = (background, name) => ({
  display: {
    icon: { id: 'stone', components: { custom_name: name } },
    title: 'a',
    description: 'b',
    background,
  },
  criteria: { a: { trigger: 'tick' } },
})
const trim = {
  type: 'smithing_trim',
  template: 'bolt_armor_trim_smithing_template',
  base: 'stone',
  addition: 'stone',
}

test.each([
  [
    'advancement',
    root('a:textures/block/mud.png', '{"text":"a"}'),
    root('a:block/mud', { text: 'a' }),
  ],
  [
    'predicate',
    tested({ type_specific: { type: 'minecraft:cat', variant: 'red' } }),
    tested({ components: { 'minecraft:cat/variant': 'red' } }),
  ],
  [
    'predicate',
    tested({ type_specific: { type: 'sheep', sheared: false, color: 'red' } }),
    tested({
      type_specific: { type: 'sheep', sheared: false },
      components: { 'minecraft:sheep/color': 'red' },
    }),
  ],
  [
    'predicate',
    tested({ nbt: `{CustomName:'"a"'}`, slots: { 'horse.saddle': {} } }),
    tested({ nbt: '{CustomName:"a"}', slots: { saddle: {} } }),
  ],
  [
    'tag/entity_type',
    { values: ['minecraft:potion', 'pig'] },
    { values: ['minecraft:splash_potion', 'minecraft:lingering_potion', 'pig'] },
  ],
  ['recipe', trim, { ...trim, pattern: 'minecraft:bolt' }],
])('both ways in a file: %s %j', (kind, older, newer) => {
  const [before, after] = [older, newer].map((json) => JSON.stringify(json, undefined, 2))
  expectConverted(kind, before, after, OLD, NEW)
  expectConverted(kind, after, before, NEW, OLD)
})

test('a test that takes away barriers is listed, since they are its floor from 1.21.5', () => {
  const line = 'fill ~-1 ~-1 ~-1 ~1 ~1 ~1 air replace barrier'
  expect(converted('test', line, '1.21.4', '1.21.5')).toEqual({
    text: line,
    notes: [expect.stringContaining('floor')],
  })
  expect(converted('function', line, '1.21.4', '1.21.5').notes).toEqual([])
})

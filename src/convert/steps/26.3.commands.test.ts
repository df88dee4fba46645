import { expect, test } from 'vitest'
import { parseCommand } from '../../mcfunction/parseCommand'
import { converted } from '../../testing/convert'
import { gameData } from '../../testing/gameData'

const OLD = '26.2'
const NEW = '26.3'

function checkCommand(before, after, from, to) {
  expect(converted('function', before, from, to)).toEqual({ text: after, notes: [] })
  if (!after.startsWith('$')) expect(parseCommand(after, gameData(to)).problems).toEqual([])
}

test.for([
  [
    'execute if predicate {condition:"random_chance", chance:0.5f}',
    'execute if predicate {type:"random_chance", chance:0.5f}',
  ],
  [
    '$loot give @s loot {pools:[{rolls:$(n),entries:[{type:"tag",name:"$(t)",expand:true}]}]}',
    '$loot give @s loot {pools:[{rolls:$(n),entries:[{type:"tag",items:"#$(t)",expand:true}]}]}',
  ],
  [
    'item modify entity @s weapon {function:"set_count",count:2}',
    'item modify entity @s weapon {type:"set_count",count:2}',
  ],
  ['clear @s *[potion_contents~"luck"]', 'clear @s *[potion_contents~{potions:"luck"}]'],
  [
    'give @s stick[swing_animation={type:"stab"}]',
    'give @s stick[attack_animation={type:"stab"},interact_animation={type:"stab"}]',
  ],
  [
    'give @s decorated_pot[pot_decorations=["minecraft:brick","arms_up_pottery_sherd"]]',
    'give @s decorated_pot[pot_decorations={left:"arms_up_pottery_sherd"}]',
  ],
  [
    'setblock ~ ~ ~ decorated_pot{sherds:["skull_pottery_sherd"]}',
    'setblock ~ ~ ~ decorated_pot{sherds:{back:"skull_pottery_sherd"}}',
  ],
  [
    'summon block_display ~ ~ ~ {block_state:{Name:"wheat",Properties:{age:"7"}}}',
    'summon block_display ~ ~ ~ {block_state:{id:"wheat",properties:{age:"7"}}}',
  ],
  ['particle block{block_state:{Name:"stone"}}', 'particle block{block_state:{id:"stone"}}'],
  ['particle block{block_state:"stone"}', 'particle block{block_state:"stone"}'],
  ['execute if block ~ ~ ~ #convertable_to_mud', 'execute if block ~ ~ ~ #convertible_to_mud'],
])('both ways: %s', ([older, newer]) => {
  checkCommand(older, newer, OLD, NEW)
  checkCommand(newer, older, NEW, OLD)
})

test('commands that change one way', () => {
  const sign =
    'front_text:{messages:[{text:"a",click_event:{action:"run_command",command:"say a"}},"","",""]}'
  checkCommand(
    `setblock ~ ~ ~ oak_sign{${sign}}`,
    `setblock ~ ~ ~ oak_sign{${sign},allow_op_features:true}`,
    OLD,
    NEW,
  )
  checkCommand(
    'summon falling_block ~ ~ ~ {BlockState:"sand"}',
    'summon falling_block ~ ~ ~ {BlockState:{Name:"sand"}}',
    NEW,
    OLD,
  )
  checkCommand('schedule clear a', 'schedule clear minecraft:a', NEW, OLD)
})

test.for([
  [
    '$item modify entity @s weapon {function:"furnace_smelt",conditions:$(tests)}',
    'macro variable',
  ],
  ['data modify block ~ ~ ~ front_text.messages[0] set value {selector:"@p"}', 'allow_op_features'],
  ['kill @e[nbt={block_state:{Name:"minecraft:stone"}}]', 'still matches'],
  ['schedule clear a', 'cleared nothing'],
  [
    'execute if predicate {condition:"match_tool",predicate:{predicates:{potion_contents:{potion:"luck"}}}}',
    'refuses this test',
  ],
  ['give @s filled_map[map_color=1]', 'no map_color'],
  ['summon item ~ ~ ~ {Item:{id:"filled_map",components:{map_color:1}}}', 'no map_color'],
])('up lists %s', ([command, note]) =>
  expect(converted('function', command, OLD, NEW).notes.join('\n')).toContain(note),
)

import { expect, test } from 'vitest'
import type { GameVersion } from '../../game/versions'
import { faultsIn } from '../../testing/functions'
import { gameData } from '../../testing/gameData'
import { parseCommand } from '../parseCommand'

/** A command, its error's code if it has one, and its version. ‹ › mark the error's range. */
const ROWS: [text: string, code?: string, version?: GameVersion][] = [
  ['tp @s ~1 ~-.5 3.'],
  ['tp @s ‹~ ^ ~›', 'command-syntax'],
  ['tp @e ~ ~ ‹x›', 'invalid-number'],
  ['setblock ‹1.5› 2 3 stone', 'invalid-number'],
  ['setblock ~1.5 2 3 oak_log[ axis = y ]{a:1}'],
  ['setblock ~ ~ ~ oak_log[axis=‹w›]', 'unknown-value'],
  ['setblock ~ ~ ~ oak_log[axis=y,‹axis›=y]', 'unknown-value'],
  ['setblock ~ ~ ~ ‹#›logs', 'invalid-id'],
  ['execute if block ~ ~ ~ #logs[anything=1]'],
  ['kill @e[type=!pig,type=!cow,tag=,team=!,y_rotation=170..-170,]'],
  ['kill @e[type=!pig,‹type=cow›]', 'invalid-selector'],
  ['kill @a[‹type=pig›]', 'invalid-selector'],
  ['kill @s[‹limit=1›]', 'invalid-selector'],
  ['kill @e[limit=‹0›]', 'out-of-range'],
  ['kill @e[distance=‹5..1›]', 'out-of-range'],
  ['kill @e[‹tpye›=pig]', 'unknown-selector-option'],
  ['kill @e[scores={a=‹1.5›}]', 'invalid-number'],
  ['kill @n', '', '1.21.1'],
  ['kill ‹@n›', 'invalid-selector', '1.20.6'],
  ['data get entity ‹@e›', 'invalid-selector'],
  ['xp add ‹@e› 1', 'invalid-selector'],
  ['xp add @e[type=player] 1'],
  ['give @s stick[damage=1,!food] 2'],
  ['give @s stick[damage=1,‹damage›=2]', 'duplicate-key'],
  ['give @s stick[max_stack_size=‹200›]', 'out-of-range'],
  ['give @s stick‹{a:1b}›', 'old-syntax', '1.20.6'],
  ['give @s stick{a:1b}', '', '1.20.4'],
  ['give @s stick ‹0›', 'out-of-range'],
  ['clear @s *[count~{min:2}|!damage]'],
  ['item replace entity @s ‹armor.*› with stone', 'unknown-value', '26.2'],
  ['execute if items entity @s armor.* *'],
  ['execute if items entity @s demo:pockets *'],
  ['execute if items entity @s {type:"slot_range",slots:"hotbar.*"} *'],
  ['execute if items entity @s {type:"limit_slots",slot_source:[],limit:‹0›} *', 'out-of-range'],
  ['particle dust 1 0 0 1 ~ ~ ~', '', '1.20.4'],
  ['particle ‹dust› 1 0 0 1', 'missing-field'],
  ['particle dust{color:[1,0,0],scale:‹9›}', 'out-of-range'],
  ['data get storage a:b {a:1}.b[{c:1}][]."d e"[-1]'],
  ['data get storage a:b a.‹.›b', 'invalid-nbt-path'],
  ['data get storage a:b a[0]‹{›b:1}', 'invalid-nbt-path'],
  ['tellraw @a {text:"a"}', '', '1.21.5'],
  ['tellraw @a {‹text›:"a",bold:true}', 'invalid-json', '1.21.4'],
  ['scoreboard objectives modify a numberformat styled {color:"red"}'],
  ['scoreboard objectives modify a numberformat styled {color:‹"pink"›}', 'unknown-value'],
  ['scoreboard objectives add a minecraft.mined:minecraft.stone'],
  ['scoreboard objectives add a custom:jump'],
  ['scoreboard objectives add a teamkill.red'],
  ['scoreboard objectives add a ‹deathcount›', 'unknown-value'],
  ['scoreboard objectives add a ‹mined:stick›', 'unknown-value', '26.2'],
  ['scoreboard objectives setdisplay ‹belowName›', 'unknown-value'],
  ['scoreboard players operation #a b ‹**› * b', 'unknown-value'],
  ['scoreboard players set a b ‹2147483648›', 'out-of-range'],
  ['dialog show @s {type:"notice",title:"a"}'],
  ['dialog show @s {type:"notice",title:"a",after_action:‹"stay"›}', 'unknown-value'],
  ['execute if predicate [{condition:"killed_by_player"}]', '', '26.2'],
  ['execute if predicate {type:"killed_by_player"}'],
  ['execute if predicate ‹{›condition:"killed_by_player"}', 'invalid-id', '1.20.4'],
  ['item modify entity @s weapon [{function:"furnace_smelt"}]', '', '26.2'],
  ['item modify entity @s weapon ‹{›count:1}', 'missing-field', '26.2'],
  ['loot give @s loot {pools:[]}'],
  ['loot give @s loot {pools:‹1›}', 'wrong-type'],
  ['place feature {type:"no_op"}'],
  ['place feature ‹{›}', 'missing-field'],
  ['schedule function a:b 1.5s'],
  ['schedule function a:b ‹1x›', 'unknown-value'],
  ['function ‹Demo:a›', 'invalid-id'],
  ['execute align ‹xx› run say a', 'unknown-value'],
  ['team modify a color ‹pink›', 'unknown-value'],
  ['gamerule keepInventory true', '', '1.21.10'],
  ['gamerule minecraft:keep_inventory true', '', '1.21.11'],
  ['gamerule ‹keep_inventroy› true', 'command-syntax'],
  ['execute as ‹@a›', 'incomplete-command'],
  ['kill ‹ ›@s', 'command-syntax'],
  ['execute run ‹op› Steve', 'permission-level'],
]

test.each(ROWS)('%s', (marked, code, version) => {
  const expected = code ? [`error ${code} ${/‹.*›/.exec(marked)?.[0]}`] : []
  expect(faultsIn(marked.replace(/[‹›]/g, ''), version)).toEqual(expected)
})

test.each([
  ['', 'dummy'],
  ['minecraft.mined:', 'minecraft.mined:minecraft.stone'],
  ['custom:ju', 'custom:jump'],
])('the criterion “%s” completes to %s', (typed, value) => {
  const { offers } = parseCommand(`scoreboard objectives add a ${typed}`, gameData('26.3'), {
    withOffers: true,
  })
  expect(offers.flatMap((offer) => ('words' in offer ? [...offer.words] : []))).toContainEqual(
    expect.objectContaining({ value }),
  )
})

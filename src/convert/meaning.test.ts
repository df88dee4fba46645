// Forms that still load after a step, or that no check reads, and would mean something else.
import { expect, test } from 'vitest'
import { converted } from '../testing/convert'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { convertPack } from './convertPack'

const click = (action, command) =>
  `tellraw @s {text:"a",click_event:{action:"${action}",command:"${command}"}}`
const template = (command) =>
  `{"type":"notice","title":"a","action":{"label":"a","action":{"type":"dynamic/run_command","template":"${command}"}}}`
const table = (functions) =>
  `{"pools":[{"rolls":1,"entries":[{"type":"item","name":"potion","functions":[${functions}]}]}]}`
const COLOUR = '{"function":"set_nbt","tag":"{CustomPotionColor:1}"}'
const HOVER = `tellraw @s {"text":"a","hoverEvent":{"action":"show_item","value":"{id:stick,Count:1b}"}}`

async function tasksOf(files, from, to) {
  const { tasks } = await convertPack(packOf(from, files), { to }, gameData)
  return tasks.map(({ path, line, message }) => `${path}:${line} ${message}`)
}

test.each([
  ['function', `$${click('run_command', '/gamerule keepInventory $(on)')}`],
  ['function', click('suggest_command', '/gamerule keepInventory ')],
  ['function', `$setblock ~ ~ ~ command_block{Command:'gamerule keepInventory $(on)'}`],
  ['dialog', template('gamerule keepInventory $(on)')],
])('a command in a string converts both ways: %s %s', (kind, older) => {
  const newer = older.replace('keepInventory', 'keep_inventory')
  expect(converted(kind, older, '1.21.10', '1.21.11')).toEqual({ text: newer, notes: [] })
  expect(converted(kind, newer, '1.21.11', '1.21.10')).toEqual({ text: older, notes: [] })
})

test.each([
  ['1.21.11', '26.1', 'time set noon', 'time of minecraft:overworld set 6000'],
  [
    '1.20.4',
    '1.20.6',
    'scoreboard objectives add a used:minecraft.scute',
    'scoreboard objectives add a used:minecraft.turtle_scute',
  ],
  [
    '1.21.1',
    '1.21.3',
    'tellraw @s {"text":"a","clickEvent":{"action":"suggest_command","value":"/attribute @s generic.scale base set "}}',
    'tellraw @s {"text":"a","clickEvent":{"action":"suggest_command","value":"/attribute @s scale base set "}}',
  ],
  [
    '1.21.1',
    '1.21.3',
    `$give @s stick[custom_name='{"text":"$(a)","clickEvent":{"action":"run_command","value":"/attribute @s generic.scale get"}}']`,
    `$give @s stick[custom_name='{"text":"$(a)","clickEvent":{"action":"run_command","value":"/attribute @s scale get"}}']`,
  ],
] as const)('%s to %s converts %s', (from, to, before, text) => {
  expect(converted('function', before, from, to)).toEqual({ text, notes: [] })
})

test('a named time goes down as it is, and is listed', () => {
  expect(converted('function', 'time set minecraft:night', '26.1', '1.21.11')).toEqual({
    text: 'time set night',
    notes: [expect.stringContaining('count of days')],
  })
})

test.each([
  ['1.20.4', '1.20.6', 'item_modifier', COLOUR, 'replaces all of potion_contents'],
  [
    '1.20.4',
    '1.20.6',
    'loot_table',
    table(`{"function":"set_potion","id":"luck"},${COLOUR}`),
    'replaces all',
  ],
  [
    '1.20.6',
    '1.20.4',
    'item_modifier',
    '{"function":"set_components","components":{"potion_contents":{"custom_color":1}}}',
    'merges',
  ],
  ['1.20.4', '1.20.6', 'function', HOVER, 'hover’s "value"'],
  ['1.20.6', '1.20.4', 'function', HOVER, 'hover’s "value"'],
  ['1.21.1', '1.21.3', 'function', 'loot give @s loot minecraft:empty', 'no loot table "empty"'],
  ['1.21.3', '1.21.4', 'function', 'give @s stick[item_model="a:b"]', 'items/'],
  [
    '1.21.4',
    '1.21.3',
    'item_modifier',
    '{"function":"set_components","components":{"item_model":"a:b"}}',
    'items/',
  ],
  ['1.21.8', '1.21.10', 'function', 'worldborder set 100', 'each has its own'],
  ['1.21.11', '26.1', 'function', '$time set $(when)', 'count of days'],
  ['26.2', '26.3', 'function', 'execute store success score a b run time set 0', 'changes nothing'],
  ['26.3', '26.2', 'function', 'return run gamerule pvp true', 'changes nothing'],
] as const)('%s to %s lists the %s %s', (from, to, kind, text, reason) => {
  expect(converted(kind, text, from, to).notes).toEqual([expect.stringContaining(reason)])
})

test.each([
  ['1.20.4', '1.20.6', 'loot_table', table(`{"function":"set_count","count":1},${COLOUR}`)],
  ['1.20.4', '1.20.6', 'item_modifier', '{"function":"set_nbt","tag":"{Damage:1}"}'],
  ['1.21.3', '1.21.4', 'function', 'give @s stick[item_model="minecraft:stone"]'],
  ['26.2', '26.3', 'function', 'time set 0'],
  ['26.2', '26.3', 'function', 'return run gamerule pvp'],
] as const)('%s to %s does not list the %s %s', (from, to, kind, text) => {
  expect(converted(kind, text, from, to).notes).toEqual([])
})

test('a command in a string that does not parse is listed once, and chat is not', async () => {
  const lines = [
    click('run_command', '/warp home'),
    click('suggest_command', 'hello there'),
    'setblock ~ ~ ~ command_block{Command:""}',
  ]
  const files = { 'data/a/function/f.mcfunction': lines.join('\n') }
  expect(await tasksOf(files, '1.21.8', '26.2')).toEqual([
    expect.stringMatching(/f.mcfunction:1 A command in a string here is not one in 1.21.8/),
  ])
})

test('a file that overrides an id which the game renames is listed', async () => {
  const files = {
    'data/minecraft/loot_table/blocks/chain.json': '{}',
    'data/minecraft/loot_table/blocks/stone.json': '{}',
    'data/a/loot_table/blocks/chain.json': '{}',
  }
  expect(await tasksOf(files, '1.21.8', '1.21.11')).toEqual([
    expect.stringMatching(/^data.minecraft.loot_table.blocks.chain.json:1 .* blocks.iron_chain/),
  ])
})

test('an enchantment is listed with the changes that it crosses', async () => {
  const [task] = await tasksOf({ 'data/a/enchantment/e.json': '{}' }, '1.21.1', '1.21.4')
  expect(task).toContain('change_item_damage')
  expect(task).not.toContain('26.3')
})

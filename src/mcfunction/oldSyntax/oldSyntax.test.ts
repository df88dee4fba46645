import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { afterFix, faultsIn } from '../../testing/functions'
import { gameData } from '../../testing/gameData'

test.each([
  ['testfor @a[r=5] {OnGround:1b}', 'execute if entity @a[distance=..5,nbt={OnGround:1b}]'],
  ['testforblock ~ ~-1 ~ 1', 'execute if block ~ ~-1 ~ stone'],
  ['testforblocks 0 0 0 1 1 1 5 5 5', 'execute if blocks 0 0 0 1 1 1 5 5 5 all'],
  [
    'entitydata @e[type=Pig] {NoAI: 1}',
    'execute as @e[type=pig] run data merge entity @s {NoAI: 1}',
  ],
  ['blockdata 1 2 3 {Lock:"a"}', 'data merge block 1 2 3 {Lock:"a"}'],
  [
    'replaceitem entity @p slot.armor.head glass 1 0',
    'item replace entity @p armor.head with glass 1',
  ],
  ['achievement give * @p', 'advancement grant @p everything'],
  ['execute @a ~ ~ ~ /say hi there', 'execute as @a at @s run say hi there'],
  [
    'execute @a ~ ~1 ~ detect ~ ~-2 ~ stone 0 effect @p 1 5',
    'execute as @a at @s positioned ~ ~1 ~ if block ~ ~-2 ~ stone run effect give @p speed 5',
  ],
  ['execute as @a run effect @s clear', 'execute as @a run effect clear @s'],
  ['effect Steve speed 0', 'effect clear Steve speed'],
  ['gamemode 1 @a', 'gamemode creative @a'],
  ['gamemode sp', 'gamemode spectator'],
  ['difficulty 0', 'difficulty peaceful'],
  ['xp 5L @p', 'xp add @p 5 levels'],
  ['scoreboard teams add red', 'team add red'],
  ['scoreboard players tag @p add a', 'tag @p add a'],
  ['scoreboard players test @p a 1 *', 'execute if score @p a matches 1..'],
  ['kill @e[rm=1,r=5,c=-2]', 'kill @e[limit=2,sort=furthest,distance=1..5]'],
  ['kill @a[m=!1,lm=3]', 'kill @a[gamemode=!creative,level=3..]'],
  ['kill @a[score_a_min=1,score_a=1,score_b_c=4]', 'kill @a[scores={a=1,b_c=..4}]'],
  ['give @p 264 3', 'give @p diamond 3'],
  ['give @p 276 1 0', 'give @p diamond_sword 1'],
  ['enchant @p 16 5', 'enchant @p sharpness 5'],
  ['setblock ~ ~ ~ stone 0 keep', 'setblock ~ ~ ~ stone keep'],
  ['fill 0 0 0 1 1 1 air 0 replace stone', 'fill 0 0 0 1 1 1 air replace stone'],
])('%s becomes %s', (old, today) => {
  for (const version of ['1.20.4', '26.3'] as const) {
    expect(faultsIn(old, version)).toEqual([expect.stringMatching(/^error old-syntax/)])
    expect(afterFix(old, version)).toBe(today)
    expect(faultsIn(today, version)).toEqual([])
  }
})

test.each([
  'toggledownfall',
  'achievement give achievement.openInventory @p',
  'give @p wool 1 14',
  'give @p 35:14',
  'give @p 2256',
  'testfor',
  'kill @e[1,2,3,4]',
  'scoreboard objectives add a stat.jump',
])('%s has no mechanical fix', (old) => {
  expect(faultsIn(old)).toEqual([expect.stringMatching(/^error old-syntax/)])
  expect(afterFix(old)).toBeUndefined()
})

test.each([
  'effect give @s speed x',
  'effect giv @s speed',
  'gamemode creativ',
  'execute positioned ~ ~ ~ foo',
  'setblock ~ ~ ~ stone kep',
])('%s is a slip, and not old', (text) =>
  expect(faultsIn(text)).toEqual([expect.not.stringContaining('old-syntax')]),
)

test('every number that has a name gives an id of every version', () => {
  const heads = {
    item: 'give @p',
    block: 'setblock ~ ~ ~',
    mob_effect: 'effect give @p',
    enchantment: 'enchant @p',
  }
  for (const [kind, head] of Object.entries(heads)) {
    const names = Array.from(
      { length: 400 },
      (_, id) => afterFix(`${head} ${id}`)?.slice(head.length + 1) ?? [],
    ).flat()
    expect(names.length).toBeGreaterThan(20)
    for (const version of GAME_VERSIONS)
      expect(
        names.filter((name) => !gameData(version).registry(kind)?.ids.has(`minecraft:${name}`)),
      ).toEqual([])
  }
})

test('every game rule crosses the renaming of 1.21.11, both ways', () => {
  for (const old of Object.keys(gameData('1.21.10').commands.children?.gamerule?.children ?? {})) {
    const today = afterFix(`gamerule ${old}`, '1.21.11') ?? `gamerule ${old}`
    expect(faultsIn(today, '1.21.11')).toEqual([])
    expect(faultsIn(afterFix(today, '1.21.10') ?? today, '1.21.10')).toEqual([])
  }
  expect(afterFix('gamerule disableRaids true')).toBe('gamerule raids false')
  expect(afterFix('gamerule keep_inventory true', '1.20.4')).toBe('gamerule keepInventory true')
})

// What is not modelled never passes as absent, false or zero, and a pack that does not look hears nothing of it.
import { describe, expect, test } from 'vitest'
import type { GameVersion } from '../game/versions'
import type { JsonValue } from '../syntax/value'
import { simulate } from '../testing/simulator'
import { addPlayer } from './world/lifecycle'

/** Runs the lines as a function. `S` is a storage, and `R` stores the result, which it gives unless something was reported. */
function outcome(lines: string, files: Record<string, JsonValue> = {}, version?: GameVersion) {
  const text = lines
    .replaceAll(/\bS\b/g, 'storage a:s')
    .replaceAll(/\bR\b/g, 'execute store result score r n run')
  const { run, score, logged } = simulate({ 'a:main': text, ...files }, version)
  run('scoreboard objectives add n dummy\nfunction a:main')
  const reports = logged('notSimulated').map(
    (entry) => `${entry.at?.line}: ${'message' in entry && entry.message}`,
  )
  return reports.length > 0 ? reports.join('; ') : score('r', 'n')
}

describe('a copy of a mob’s whole NBT', () => {
  const files = {
    'a:health': '$return $(Health)',
    'a:brain': '$say $(Brain)',
    'a:whole': '$say $(e)',
  }
  test.each([
    ['R data get S e.Health', 10],
    ['R data get S e.Brain', '3: the NBT key Brain of pig'],
    ['R data get S e', '3: the whole NBT of pig'],
    ['R data get entity @n', 1],
    ['data get S e', undefined],
    ['R function a:health with entity @n', 10],
    ['function a:brain with S e', '3: the NBT key Brain of pig'],
    ['function a:whole with S', '3: the whole NBT of pig'],
    ['tellraw @a {storage:"a:s",nbt:"e.Health"}', undefined],
    ['data modify S {} merge from entity @n\nR data get S Health', 10],
    ['data modify S {} merge from S e\nexecute if data S Brain', '4: the NBT key Brain of pig'],
    ['data modify S l append from S e\nR data get S l[0].Brain', '4: the NBT key Brain of pig'],
    [
      'data modify S o.Brain set value 0\ndata modify S o merge from S e\nR data get S o.Brain',
      '5: the NBT key Brain of pig',
    ],
    ['R data modify S e set from entity @n', '3: the whole NBT of pig'],
    ['data modify S e set from entity @n', undefined],
    ['tag @n add new\nR data modify S e set from entity @n', 1],
    ['data modify S e.mine set value 4\nR data get S e.mine', 4],
  ])('%j gives %j', (lines, expected) => {
    expect(outcome(`summon pig\ndata modify S e set from entity @n\n${lines}`, files)).toBe(
      expected,
    )
  })

  test('is reported where chat shows it, or an item takes it', () => {
    const copy = { source: 'this', type: 'copy_custom_data' }
    const ops = [{ source: '{}', target: 'mob', op: 'replace' }]
    const { world, run, logged } = simulate({ 'item_modifier a:copy': { ...copy, ops } })
    addPlayer(world, 'Alex')
    run('tellraw @a {entity:"@p",nbt:"{}"}')
    run('give @a stone\nexecute as @a run item modify entity @s weapon a:copy')
    const report = { message: 'the whole NBT of player' }
    expect(logged('notSimulated')).toMatchObject([report, report])
  })

  test('a marker’s is complete', () => {
    const lines = 'summon marker\ndata modify S e set from entity @n\n'
    expect(outcome(`${lines}R data get S e`)).toBe(10)
    expect(outcome(`${lines}R data modify S e set from entity @n`)).toBe(0)
  })
})

describe('a key that is not modelled', () => {
  const files = { 'a:write': 'return run data merge entity @n {Mine:1}' }
  test.each([
    ['summon pig ~ ~ ~ {Mine:1}\nR data get entity @n Mine', '2: the NBT key Mine of pig'],
    ['summon pig ~ ~ ~ {Mine:1}\nexecute if entity @e[nbt={Mine:1}]', '2: the NBT key Mine of pig'],
    ['summon pig ~ ~ ~ {Mine:1}\nR data get entity @n Health', 10],
    ['summon zombie ~ ~ ~ {IsBaby:1b}\nR data get entity @n IsBaby', 1],
    ['summon pig\ndata merge entity @n {Mine:1}\nfunction a:write', undefined],
    ['summon pig\nR data merge entity @n {Mine:1}', '2: the NBT key Mine of pig'],
    ['summon pig\nR data merge entity @n {Mine:1,Health:3f}', 1],
    [
      'summon pig\nR function a:write',
      '2: the result of a function whose return was not simulated',
    ],
    ['setblock 0 0 0 chest{Mine:1}\nR execute if data block 0 0 0 Mine', 0],
    ['setblock 0 0 0 beacon{Mine:1}\nR data get block 0 0 0 Mine', '2: the NBT key Mine of beacon'],
    [
      'setblock 0 0 0 hopper\nR data get block 0 0 0 TransferCooldown',
      '2: the NBT key TransferCooldown of hopper',
    ],
    [
      'setblock 0 0 0 beacon{Levels:0}\nsetblock 1 0 0 beacon\nexecute if blocks 0 0 0 0 0 0 1 0 0 all',
      '3: the NBT key Levels of beacon',
    ],
    ['team add t\nsummon pig ~ ~ ~ {Team:"t"}\nR execute if entity @e[team=t]', 1],
    ['summon arrow\nexecute if items entity @n contents *', '2: the slot contents of this arrow'],
    ['setblock 0 0 0 campfire\nR data get block 0 0 0 CookingTimes', 4],
    ['summon item_frame\nR execute if items entity @n contents stone', 0],
    [
      'summon chest_minecart ~ ~ ~ {LootTable:"a:b"}\nexecute if items entity @n container.0 *',
      '2: the slot container.0 of this chest_minecart',
    ],
  ])('%j gives %j', (lines, expected) => {
    expect(outcome(lines, files)).toBe(expected)
  })
})

test.each([
  ['pig', '2: whether pig is on the ground'],
  ['pig ~ ~ ~ {OnGround:1b}', 1],
  ['marker', 0],
])('whether %s is on the ground gives %j', (mob, expected) => {
  const predicate = { flags: { is_on_ground: true } }
  const files = { 'predicate a:p': { type: 'entity_properties', entity: 'this', predicate } }
  expect(outcome(`summon ${mob}\nR execute if entity @e[predicate=a:p]`, files)).toBe(expected)
})

test('a masked comparison of nothing but air succeeds with 0', () => {
  const { run } = simulate()
  const blocks = 'blocks 0 0 0 1 1 1 5 5 5 masked'
  expect(run(`execute if ${blocks}`)).toBe(0)
  expect(run(`execute unless ${blocks}`)).toBe('failed')
  expect(run(`execute if ${blocks} run return 7`)).toBe(7)
})

test('a store that is not simulated keeps the old value, and names its line', () => {
  const lines = 'scoreboard players set r n 3\nR locate biome plains'
  expect(outcome(lines)).toBe('2: the command locate')
  expect(outcome('execute store result S x int 1 run locate biome plains')).toBe(
    '1: the command locate',
  )
  const { run, score } = simulate()
  run('scoreboard objectives add n dummy\nscoreboard players set r n 3')
  run('execute store result score r n run locate biome plains')
  expect(score('r', 'n')).toBe(3)
})

describe('the armor score', () => {
  const modifier = '{type:"armor",id:"a:b",amount:5,operation:"add_value",slot:"hand"}'
  test.each<[string, number, GameVersion?]>([
    ['armor.chest with diamond_chestplate', 10],
    ['armor.head with carved_pumpkin', 2],
    ['weapon with diamond_chestplate', 2],
    [`weapon with stick[attribute_modifiers=[${modifier}]]`, 7],
    [`armor.chest with iron_chestplate[attribute_modifiers=[${modifier}]]`, 2],
    [
      'weapon with stick{AttributeModifiers:[{AttributeName:"generic.armor",Amount:3,UUID:[I;1,1,1,1]}]}',
      5,
      '1.20.4',
    ],
  ])('with iron boots and %s is %i', (item, points, version) => {
    const { world, run, tick, score, logged } = simulate({}, version)
    addPlayer(world, 'Alex')
    run('scoreboard objectives add a armor\nitem replace entity @a armor.feet with iron_boots')
    run(`item replace entity @a ${item}`)
    tick()
    expect([score('Alex', 'a'), logged('notSimulated')]).toEqual([points, []])
    run('clear @a')
    tick()
    expect(score('Alex', 'a')).toBe(0)
  })
})

describe('a rider', () => {
  function riding(vehicle: string, nbt = '') {
    const simulated = simulate()
    simulated.run(
      `summon ${vehicle} 0.0 10 0.0 {Tags:[v],${nbt}Passengers:[{id:"text_display",Tags:[r]}]}`,
    )
    simulated.tick()
    return simulated
  }
  const HEIGHT = 'data get entity @n[tag=r] Pos[1] 10'

  test.each([
    ['item_display', '', 100],
    ['interaction', 'height:2.5f,', 125],
    ['armor_stand', 'Marker:1b,', 100],
  ])('sits on top of %s, and follows it', (vehicle, nbt, height) => {
    const { run, tick } = riding(vehicle, nbt)
    expect(run(HEIGHT)).toBe(height)
    run('data modify entity @n[tag=v] Pos[1] set value 20d')
    tick()
    expect(run(HEIGHT)).toBe(height + 100)
  })

  test.each([HEIGHT, 'execute at @e[tag=r] run say a', 'execute if entity @e[tag=r,y=10,dy=1]'])(
    'of a pig has no known position for %s',
    (command) => {
      const { run, logged } = riding('pig')
      expect(run('execute if entity @e[tag=r,nbt={Tags:[r]}]')).toBe(1)
      expect(logged('notSimulated')).toEqual([])
      expect(run(command)).toBeUndefined()
      expect(logged('notSimulated')).toHaveLength(1)
      run('tp @e[tag=r] 0 5 0')
      expect(run(HEIGHT)).toBe(50)
    },
  )

  test.each([
    ['@e[tag=r,x=0,y=10,z=0,distance=..1]', undefined],
    ['@e[tag=r,x=0,y=10,z=0,distance=..20]', 1],
    ['@e[tag=r,x=0,y=50,z=0,distance=..20]', 'failed'],
    ['@n', undefined],
    ['@n[tag=r]', 1],
  ])('of a pig puts %s in doubt only where its seat could matter', (selector, result) => {
    expect(riding('pig').run(`execute if entity ${selector}`)).toBe(result)
  })
})

test.each([
  ['R execute if entity @e[type=item]', '3: what a destroyed block dropped'],
  ['R execute if entity @e[type=pig]', 0],
  ['kill @e[type=item]\nR execute if entity @e[type=item]', 0],
])('after a block is destroyed, %j gives %j', (lines, expected) => {
  expect(outcome(`setblock 0 0 0 stone\nsetblock 0 0 0 air destroy\n${lines}`)).toBe(expected)
})

test('fire burns down, and its harm is reported once', () => {
  const { run, tick, logged } = simulate()
  run('summon pig ~ ~ ~ {Fire:10s,TicksFrozen:9}')
  tick(3)
  expect([run('data get entity @n Fire'), run('data get entity @n TicksFrozen')]).toEqual([7, 3])
  expect(logged('notSimulated')).toMatchObject([{ message: 'what fire does to pig' }])
})

test('the effects of a pack’s own enchantment are reported once it is held', () => {
  const effects = { tick: [{ effect: { type: 'run_function', function: 'a:f' } }] }
  const { world, run, tick, logged } = simulate({ 'enchantment a:glow': { effects } })
  addPlayer(world, 'Alex')
  run('item replace entity @a inventory.0 with stick[enchantments={"a:glow":1}]')
  tick()
  expect(logged('notSimulated')).toEqual([])
  run('item replace entity @a weapon from entity @p inventory.0')
  tick(2)
  expect(logged('notSimulated')).toMatchObject([
    { message: 'the effects of the enchantment a:glow' },
  ])
})

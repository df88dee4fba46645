import { describe, expect, test } from 'vitest'
import { play } from '../../testing/play'
import { populated } from '../../testing/worlds'
import { criteriaOf } from '../views/criteria'

const table = (entry) => ({ pools: [{ rolls: 1, entries: [{ type: 'item', ...entry }] }] })
const on = (trigger, conditions = {}) => ({ criteria: { a: { trigger, conditions } } })
const ITEMS = 'execute if entity @e[type=item]'

describe('a killed mob', () => {
  const files = {
    'loot_table minecraft:entities/cow': table({ name: 'bone' }),
    'loot_table demo:prize': table({ name: 'diamond' }),
  }
  test.each([
    ['cow', '{}', ['minecraft:bone']],
    ['pig', '{DeathLootTable:"demo:prize"}', ['minecraft:diamond']],
    ['pig', '{DeathLootTable:"minecraft:empty"}', []],
    ['cow', '{Age:-100}', []],
    ['bat', '{}', []],
  ])('%s %s drops %j', (type, nbt, drops) => {
    const sim = populated('1.21.3', files)
    sim.run(`summon ${type} 20 64 0 ${nbt}\nkill @e[type=${type}]`)
    const lying = [...sim.world.entities.values()].flatMap(({ slots }) => [...slots.values()])
    expect([lying.map(({ id }) => id), sim.lacks(ITEMS)]).toEqual([drops, undefined])
  })

  test('drops nothing where the game rule is off', () => {
    const sim = populated('1.21.3', files)
    sim.run('gamerule doMobLoot false\nsummon cow\nsummon pig\nkill @e[type=!player]')
    expect([sim.lacks(ITEMS), sim.world.entities.size]).toEqual([undefined, 3])
  })

  const afterPig = () => {
    const sim = populated('1.21.3')
    sim.run('scoreboard objectives add n dummy\nsummon pig 20 64 0\nkill @e[type=pig]')
    return sim
  }
  test.each([
    [ITEMS, true],
    ['execute if entity @e', true],
    ['execute if entity @e[x=19,y=64,z=0,distance=..1]', true],
    ['execute if entity @e[type=item,nbt={Item:{id:"minecraft:porkchop"}}]', true],
    ['execute if entity @e[name="Raw Porkchop"]', true],
    ['execute store result score a n run kill @e[type=item]', true],
    ['kill @e[type=item]', false],
    ['execute if entity @e[tag=mine]', false],
    ['execute if entity @e[name=Bob]', false],
    ['execute if entity @e[scores={n=1}]', false],
    ['execute if entity @e[type=experience_orb]', false],
    ['execute if entity @e[type=item,distance=..5]', false],
    ['execute if entity @n', false],
    [
      'execute if entity @e[type=item,nbt={Item:{components:{"minecraft:custom_data":{a:1}}}}]',
      false,
    ],
  ])('whose table is lacking leaves %s in doubt: %s', (command, isInDoubt) => {
    expect(afterPig().lacks(command)?.includes('entities/pig') ?? false).toBe(isInDoubt)
  })

  test('leaves no doubt once the drops are cleared or have despawned', () => {
    const [cleared, waited] = [afterPig(), afterPig()]
    cleared.run('kill @e[type=item]')
    waited.tick(6000)
    expect([cleared.lacks(ITEMS), waited.lacks(ITEMS)]).toEqual([undefined, undefined])
  })

  test('counts for the player who last hit it, and may leave experience', () => {
    const sim = populated()
    sim.run('scoreboard objectives add n totalKillCount\nsummon bat\nsummon cow')
    sim.run('damage @n[type=cow] 1 player_attack by Alex')
    expect(sim.run('data get entity @n[type=cow] HurtTime')).toBe(10)
    sim.run('kill @e[type=cow]')
    expect(sim.score('Alex', 'n')).toBe(1)
    expect(sim.lacks('execute if entity @e[type=experience_orb]')).toContain('experience')
  })

  test('that is a large slime leaves others', () => {
    const sim = populated()
    sim.run('summon slime ~ ~ ~ {Size:3}\nkill @e[type=slime]')
    sim.tick(20)
    expect(sim.lacks('execute if entity @e[type=slime]')).toContain('splits')
  })
})

describe('luck', () => {
  const bone = { type: 'item', name: 'bone' }
  const files = {
    'loot_table minecraft:entities/cow': {
      pools: [{ rolls: 1, bonus_rolls: 1.5, entries: [bone] }],
    },
    'loot_table minecraft:entities/pig': table({ name: 'bone', weight: 1, quality: -1 }),
    'loot_table minecraft:entities/sheep': table({ name: 'bone' }),
  }
  const lucky = (type: string) => {
    const sim = populated('1.21.3', files)
    sim.run(`effect give Alex luck 9 1\nsummon ${type} 20 64 0 {Tags:[t]}`)
    return sim
  }
  const HIT = 'damage @n[tag=t] 99 player_attack by Alex'

  test.each([
    ['cow', HIT, 4],
    ['cow', 'kill @n[tag=t]', 1],
    ['cow', 'execute as Alex run loot spawn 0 0 0 kill @n[tag=t]', 1],
    ['pig', HIT, 0],
    ['pig', 'kill @n[tag=t]', 1],
  ])('counts only in a player’s kill: a %s after %s drops %i', (type, command, count) => {
    const sim = lucky(type)
    sim.run(command)
    expect(sim.run(ITEMS)).toBe(count || 'failed')
  })

  test.each([
    ['cow', true],
    ['sheep', false],
  ])('that equipment may change leaves the drops of a %s in doubt: %s', (type, isInDoubt) => {
    const sim = lucky(type)
    sim.run('give Alex stick[attribute_modifiers=[{type:luck,id:a,amount:1,operation:add_value}]]')
    sim.run(HIT)
    expect(sim.lacks(ITEMS)?.includes('adds to luck') ?? false).toBe(isInDoubt)
  })
})

test('a killed chest minecart spills its items', () => {
  const sim = populated()
  sim.run(
    'summon chest_minecart\nitem replace entity @n[type=chest_minecart] container.0 with bone',
  )
  sim.run('kill @e[type=chest_minecart]')
  expect(sim.run(ITEMS)).toBe(1)
})

test('a dead player drops all but the cursed, and can pick it up again', () => {
  const sim = play({})
  sim.type('give @s bone 3\ngive @s stick[enchantments={vanishing_curse:1}]\nkill @s')
  expect([sim.player.slots.size, sim.run(ITEMS)]).toEqual([0, 1])
  sim.tick(39)
  expect(sim.count('bone')).toBe(0)
  sim.tick(1)
  expect([sim.count('bone'), sim.count('stick'), sim.world.entities.size]).toEqual([3, 0, 1])
  sim.type('gamerule keep_inventory true\nkill @s')
  expect([sim.count('bone'), sim.world.entities.size]).toEqual([3, 1])
})

test('the void takes 4 health every half second, and all that is lifeless but markers', () => {
  const sim = populated()
  for (const type of ['cow', 'armor_stand', 'arrow', 'marker']) sim.run(`summon ${type} 0 -129 0`)
  sim.run('summon arrow 0 -128 0')
  sim.tick(11)
  expect(sim.run('data get entity @n[type=cow] Health')).toBe(2)
  sim.tick(31)
  expect([...sim.world.entities.values()].map(({ type }) => type.slice(10))).toEqual([
    'player',
    'marker',
    'arrow',
  ])
  expect(sim.lacks(ITEMS)).toBeUndefined()
})

test.each([
  ['1.21.3', 'area_effect_cloud', '{}', 1],
  ['1.21.3', 'area_effect_cloud', '{Duration:10,WaitTime:5,Age:2}', 13],
  ['1.21.3', 'area_effect_cloud', '{Age:-2147483648,Duration:-1,WaitTime:-2147483648}', undefined],
  ['1.21.3', 'area_effect_cloud', '{Duration:99,Radius:2f,RadiusPerTick:-0.5f}', 4],
  ['26.3', 'area_effect_cloud', '{}', undefined],
  ['26.3', 'area_effect_cloud', '{Duration:10,WaitTime:0}', 10],
  ['26.3', 'item', '{Item:{id:"bone"},Age:5990s}', 10],
  ['26.3', 'firework_rocket', '{LifeTime:5}', 6],
  ['26.3', 'tnt', '{fuse:7s}', 7],
])('in %s, %s %s lasts %s ticks', (version, type, nbt, ticks) => {
  const sim = populated(version)
  sim.run(`summon ${type} 20 64 0 ${nbt}`)
  const entity = sim.newest()
  const gone = Array.from({ length: 50 }, () => (sim.tick(), entity.isRemoved)).indexOf(true)
  expect(gone + 1 || undefined).toBe(ticks)
})

test('a cloud’s effects are reported once', () => {
  const sim = populated()
  sim.run('summon area_effect_cloud ~ ~ ~ {potion_contents:{potion:"poison"}}')
  sim.tick(60)
  expect(sim.logged('notSimulated')).toHaveLength(1)
})

test('hunger empties the food bar, a meal fills it, and a full one heals', () => {
  const sim = play({})
  const read = (key) => sim.type(`data get entity @s ${key}`)
  sim.type('damage @s 2')
  sim.tick(10)
  expect(read('Health 6')).toBe(113)
  sim.type('effect give @s hunger 10 255')
  sim.tick(200)
  sim.act({ type: 'eat', item: 'bread' })
  expect([read('foodLevel'), read('foodSaturationLevel')]).toEqual([5, 5])
})

test.each(['1.20.4', '26.3'])('in %s a tool wears and breaks', (version) => {
  const sim = play({ 'advancement demo:a': on('item_durability_changed', { delta: -2 }) }, version)
  sim.run('scoreboard objectives add n broken:golden_axe')
  sim.type(`give @s golden_axe${version === '26.3' ? '[damage=29]' : '{Damage:29}'}`)
  for (const block of ['torch', 'stone']) sim.act({ type: 'mine', block })
  expect([sim.count('golden_axe'), sim.isDone('demo:a')]).toEqual([1, false])
  sim.act({ type: 'kill', entity: 'cow' })
  expect([sim.count('golden_axe'), sim.isDone('demo:a'), sim.score('Alex', 'n')]).toEqual([
    0,
    true,
    1,
  ])
})

test('a mined chest spills its items', () => {
  const sim = play({})
  sim.act({ type: 'mine', block: 'chest{Items:[{Slot:0b,id:"bone",count:2}]}' })
  expect(sim.count('bone')).toBe(2)
})

test('an interaction entity remembers who clicked it', () => {
  const sim = play({})
  sim.act({ type: 'interact', entity: 'interaction' })
  sim.run('execute as @e[type=interaction] on target run say hi')
  expect(sim.chat()).toEqual(['[Alex] hi'])
})

test.each([
  ['enter_block', { block: 'cobweb' }, 'setblock ~ ~1 ~ cobweb'],
  ['levitation', {}, 'effect give @s levitation'],
  ['entity_hurt_player', {}, 'effect give @s instant_damage'],
  [
    'nether_travel',
    {},
    'execute in the_nether run tp @s 0 64 0\nexecute in overworld run tp @s 0 64 0',
  ],
])('%s fires by itself', (trigger, conditions, commands) => {
  const sim = play({ 'advancement demo:a': on(trigger, conditions) }, '1.21.8')
  sim.type('setblock ~1 ~ ~ cobweb')
  sim.tick()
  expect(sim.isDone('demo:a')).toBe(false)
  sim.type(commands)
  sim.tick()
  expect(sim.isDone('demo:a')).toBe(true)
})

describe('a criterion whose condition is not simulated', () => {
  const light = { player: { location: { light: { light: 3 } } } }
  const inDoubt = () => {
    const sim = populated('1.21.8', {
      'advancement demo:a': on('tick', light),
      'advancement demo:two': {
        criteria: { ...on('tick', light).criteria, b: { trigger: 'slept_in_bed' } },
      },
      'predicate demo:p': {
        condition: 'entity_properties',
        entity: 'this',
        predicate: { type_specific: { type: 'player', advancements: { 'demo:a': false } } },
      },
      'demo:revoke': 'return run advancement revoke Alex only demo:a',
    })
    sim.run('scoreboard objectives add n dummy')
    sim.tick()
    return sim
  }
  const STORE = 'execute store result score a n run advancement'
  test.each([
    ['execute if entity @a[advancements={demo:a=false}]', true],
    ['execute if entity @a[advancements={demo:two={a=true}}]', true],
    ['execute if entity @a[predicate=demo:p]', true],
    [`${STORE} grant Alex only demo:a`, true],
    [`${STORE} revoke Alex only demo:two`, true],
    [`${STORE} revoke Alex only demo:two a`, true],
    ['function demo:revoke', false],
    ['execute if entity @a[advancements={demo:two=false}]', false],
    ['execute if entity @a[tag=other,advancements={demo:a=false}]', false],
    ['execute if entity @a[advancements={demo:a=false},tag=other]', false],
    [`${STORE} grant Alex only demo:two`, false],
    ['advancement revoke Alex only demo:a', false],
  ])('leaves %s in doubt: %s', (command, isInDoubt) => {
    expect(inDoubt().lacks(command)?.includes('light') ?? false).toBe(isInDoubt)
  })

  test('leaves the result of a function that returns the count unknown', () => {
    expect(inDoubt().lacks('execute if function demo:revoke run say hi')).toContain('result')
  })

  test.each(['grant', 'revoke'])('is known again after %s', (verb) => {
    const sim = inDoubt()
    sim.run(`advancement ${verb} Alex only demo:a`)
    expect(sim.run(`execute if entity @a[advancements={demo:a=${verb === 'grant'}}]`)).toBe(1)
  })

  test('shows as unknown, and one that nothing fires says so', () => {
    const { world, alex } = inDoubt()
    expect(criteriaOf(world, alex, 'demo:two', '').rows).toMatchObject([
      { doubt: 'light levels', canFire: true },
      { doubt: undefined, canFire: false },
    ])
  })
})

test('a click on a wolf may have tamed it', () => {
  const sim = play({ 'advancement demo:a': on('tame_animal') })
  sim.act({ type: 'interact', entity: 'wolf', holding: 'bone' })
  expect(sim.type('execute if entity @s[advancements={demo:a=false}]')).toBeUndefined()
})

test('without the jar, only the count of revoking everything is unknown', () => {
  const sim = populated()
  sim.run('scoreboard objectives add n dummy')
  const revoke = 'advancement revoke Alex everything'
  expect(sim.lacks(revoke)).toBeUndefined()
  expect(sim.lacks(`execute store result score a n run ${revoke}`)).toContain('jar')
})

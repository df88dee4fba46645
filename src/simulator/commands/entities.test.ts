import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { populated } from '../../testing/worlds'

describe('positions', () => {
  test.each([
    ['positioned 1 2 -3', [1.5, 2, -2.5]],
    ['positioned 1.0 2 ~.25', [1, 2, 0.75]],
    ['positioned -1.2 2.7 3.9 align xy', [-2, 2, 3.9]],
    ['positioned ^1 ^2 ^3', [1.5, 66, 3.5]],
    ['rotated 90 0 positioned ^ ^ ^2', [-1.5, 64, 0.5]],
    ['facing ~ ~5 ~ positioned ^ ^ ^2', [0.5, 66, 0.5]],
    ['anchored eyes positioned ^ ^ ^ positioned ^ ^ ^', [0.5, 65.62, 0.5]],
    ['positioned 80.0 5 16.0 in the_nether', [10, 5, 2]],
    ['positioned 7 0 7 positioned over world_surface', [7.5, 11, 7.5]],
  ])('execute %s', (clauses, position) => {
    const { asAlex, newest } = populated()
    asAlex(`setblock 7 10 7 stone\nexecute ${clauses} run summon marker`)
    expect(newest().position).toEqual(position.map((each) => expect.closeTo(each, 3)))
  })

  test('a relative turn wraps until 1.21.2, and a pitch stops at 90', () => {
    const turned = (['1.21.1', '1.21.3'] as const).map((version) => {
      const { asAlex, alex } = populated(version)
      asAlex('tp @s ~ ~ ~ 170 80\nexecute at @s run tp @s ~ ~ ~ ~20.1 ~20')
      return alex.rotation
    })
    expect(turned).toEqual([
      [Math.fround(190.1) - 360, 90],
      [Math.fround(190.1), 90],
    ])
  })

  test('tp and rotate face a place or an entity', () => {
    const { asAlex, alex } = populated()
    asAlex('summon marker 10 64 0\nrotate @s facing entity @n[type=marker]')
    expect(alex.rotation[0]).toBeCloseTo(-90, 3)
    asAlex('tp @s 0 0 0 facing 0 5 5')
    expect(alex.rotation[1]).toBeCloseTo(-45, 3)
    expect(asAlex('tp @s 30000000 0 0')).toBe('failed')
  })
})

describe('entity NBT', () => {
  test.each(GAME_VERSIONS)(
    '%s: a matrix gives a length and a quotient; speed has a limit',
    (version) => {
      const { run } = populated(version)
      const it = 'entity @e[type=item_display,limit=1]'
      run(
        'summon item_display 0 0 0 {Motion:[10d,10.5d,0d],transformation:[3f,0f,0f,10f,4f,0f,0f,0f,12f,0f,0f,0f,0f,0f,0f,4f]}',
      )
      expect(run(`data get ${it} transformation.translation[0] 10`)).toBe(25)
      expect(run(`data get ${it} transformation.scale[0] 10`)).toBe(32)
      expect(run(`execute if data ${it} {Motion:[10d,0d]}`)).toBe(1)
      expect(run(`data get ${it} Motion[1]`)).toBe(0)
    },
  )

  test('a key takes its own type, and one that is not modelled is never absent', () => {
    const { run, lacks } = populated()
    run('summon pig 0 0 0 {Health:99}\nsummon marker 0 0 0 {made_up:1}')
    expect(run('execute if entity @e[type=pig,nbt={Health:10f}]')).toBe(1)
    expect(lacks('data get entity @n[type=pig] InLove')).toBe('the NBT key InLove of pig')
    expect(run('data get entity @n[type=marker] made_up')).toBe('failed')
  })

  test.each([
    ['1.21.4', 'HandItems:[{},{id:"stone",count:2}]', 'HandItems[1].count'],
    ['1.21.5', 'equipment:{offhand:{id:"stone",count:2}}', 'equipment.offhand.count'],
  ] as const)('%s keeps equipment in slots', (version, nbt, path) => {
    const { run, newest } = populated(version)
    expect(run(`summon zombie 0 0 0 {${nbt}}\ndata get entity @n[type=zombie] ${path}`)).toBe(2)
    expect(newest().slots.get('weapon.offhand')?.id).toBe('minecraft:stone')
  })
})

describe('life and death', () => {
  test('a killed mob leaves @e at once, and loses its scores when it is removed', () => {
    const { run, newest, tick, score } = populated()
    run('scoreboard objectives add n dummy\nexecute summon pig run scoreboard players set @s n 1')
    const { uuid } = newest()
    expect(run('kill @e[type=pig]\nexecute if entity @e[type=pig]')).toBe('failed')
    tick(19)
    expect(score(uuid, 'n')).toBe(1)
    tick()
    expect(score(uuid, 'n')).toBeUndefined()
  })

  test('a player respawns at the spawn point', () => {
    const { asAlex, alex, tick } = populated()
    asAlex('spawnpoint @s 5 6 7\nxp add @s 3 levels\nkill')
    tick(20)
    expect([alex.position, alex.level, asAlex('data get entity @s Health')]).toEqual([
      [5.5, 6, 7.5],
      0,
      20,
    ])
  })

  test('riding, and execute on', () => {
    const { run, asAlex, alex } = populated()
    run('summon pig 0 0 0 {Passengers:[{id:"cow"}]}')
    expect(run('ride @n[type=pig] mount @n[type=cow]')).toBe('failed')
    expect(
      asAlex(
        'ride @s mount @n[type=cow]\nexecute on vehicle on vehicle on passengers run tag @s add x',
      ),
    ).toBe(1)
    expect(run('execute if entity @e[type=cow,tag=x]')).toBe(1)
    expect(run('tag @e[type=cow] add x')).toBe('failed')
    run('kill @e[type=cow]\ntp Alex 0 0 0')
    expect(alex.vehicle).toBeUndefined()
  })

  test('damage meets absorption, the cooldown, armour and creative mode', () => {
    const { asAlex, lacks } = populated()
    expect(asAlex('effect give @s absorption\ndamage @s 6\ndata get entity @s Health')).toBe(18)
    expect(asAlex('damage @s 6')).toBe('failed')
    expect(asAlex('damage @s 7\ndata get entity @s Health')).toBe(17)
    asAlex('summon zombie\ndamage @n[type=zombie] 10 player_attack by @s')
    expect(asAlex('data get entity @n[type=zombie] Health 100')).toBe(1015)
    expect(asAlex('execute as @n[type=zombie] on attacker if entity @s[name=Alex]')).toBe(1)
    expect(lacks('damage Alex 9 lava')).toBe('damage of the type lava')
    expect(asAlex('gamemode creative\ndamage @s 50')).toBe('failed')
  })

  test('a weaker effect waits under a stronger one', () => {
    const { asAlex, alex, tick } = populated()
    expect(asAlex('effect give @s speed 1 2\neffect give @s speed 2 0')).toBe('failed')
    tick(20)
    expect(alex.effects.get('minecraft:speed')).toMatchObject({ amplifier: 0, duration: 20 })
    tick(20)
    expect(asAlex('effect clear')).toBe('failed')
  })

  test('instant health acts on the next tick, up to the maximum', () => {
    const { asAlex, tick } = populated()
    asAlex('attribute @s max_health base set 30\neffect give @s instant_health 1 2')
    expect(asAlex('data get entity @s Health')).toBe(20)
    tick()
    expect(asAlex('data get entity @s Health')).toBe(30)
  })

  test('modifiers add, then scale the base, then the total', () => {
    const { asAlex } = populated()
    const add = 'attribute @s max_health modifier add'
    asAlex(`${add} a 1 add_multiplied_total\n${add} b .5 add_multiplied_base\n${add} c 4 add_value`)
    expect(asAlex('attribute @s max_health get')).toBe(72)
    expect(asAlex(`${add} a 1 add_value`)).toBe('failed')
    const old = populated('1.20.4')
    old.asAlex('attribute @s generic.max_health modifier add 0-0-0-0-1 x 1 multiply')
    expect(old.asAlex('attribute @s generic.max_health get')).toBe(40)
  })

  test('experience crosses levels both ways', () => {
    const { asAlex } = populated()
    expect(asAlex('xp add @s 1400\nxp query @s levels')).toBe(30)
    expect(asAlex('xp add @s -10\nxp query @s levels')).toBe(29)
    expect(asAlex('xp set @s 107 points')).toBe('failed')
  })
})

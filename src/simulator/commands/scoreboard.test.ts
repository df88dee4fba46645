import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import { plainText } from '../../syntax/textRuns'
import { simulate } from '../../testing/simulator'
import { numberTag } from '../nbt/tag'
import { sidebarOf } from '../world/screen'
import { addPlayer } from '../world/lifecycle'
import { sourceAt } from '../world/source'

const MIN = -(2 ** 31)
const MAX = 2 ** 31 - 1

function start(version?: GameVersion) {
  const game = simulate({}, version)
  game.run('scoreboard objectives add v dummy')
  const players = (commands: string) => game.run(commands.replace(/^\s*/gm, 'scoreboard players '))
  return { ...game, players }
}

describe('arithmetic', () => {
  test.each([
    [5, '=', 3, 3],
    [MAX, '+=', 1, MIN],
    [MIN, '-=', 1, MAX],
    [MAX, '*=', MAX, 1],
    [-7, '/=', 2, -4],
    [7, '/=', -2, -4],
    [0, '/=', -2, 0],
    [MIN, '/=', -1, MIN],
    [-7, '%=', 2, 1],
    [7, '%=', -2, -1],
    [MIN, '%=', -1, 0],
    [MIN, '%=', MAX, MAX - 1],
    [5, '<', 3, 3],
    [5, '>', 3, 5],
  ])('%i %s %i is %i', (a, operator, b, expected) => {
    const { players, score } = start()
    expect(players(`set a v ${a}\nset b v ${b}\noperation a v ${operator} b v`)).toBe(expected)
    expect([score('a', 'v'), score('b', 'v')]).toEqual([expected, b])
  })

  test('>< swaps', () => {
    const { players, score } = start()
    players('set a v 1\nset b v 2\noperation a v >< b v')
    expect([score('a', 'v'), score('b', 'v')]).toEqual([2, 1])
  })

  test.each(GAME_VERSIONS)(
    'add and remove start at 0, wrap and take no negative in %s',
    (version) => {
      const { players } = start(version)
      expect(players('remove a v 2')).toBe(-2)
      expect(players(`set b v ${MAX}\nadd b v 1`)).toBe(MIN)
      expect(players('add b v -1')).toBe('failed')
    },
  )

  test.each(['/=', '%='])(
    '%s by 0 fails, keeps the value and still creates the source',
    (operator) => {
      const { players, score } = start()
      expect(players(`set a v 9\noperation a v ${operator} unset v`)).toBe('failed')
      expect([score('a', 'v'), score('unset', 'v')]).toEqual([9, 0])
    },
  )

  test('every source is applied to each target in turn, and the result is their sum', () => {
    const { players, score } = start()
    expect(players('set a v 1\nset b v 10\noperation * v += * v')).toBe(56)
    expect([score('a', 'v'), score('b', 'v')]).toEqual([12, 44])
    expect(players('set * v 4')).toBe(8)
    expect(players('reset * v')).toBe(2)
    expect(players('set * v 4')).toBe('failed')
  })
})

describe('scores in execute', () => {
  test('unset is not 0', () => {
    const { run, players, world } = start()
    addPlayer(world, 'Alex')
    expect(players('get a v')).toBe('failed')
    expect(run('execute if score a v matches 0')).toBe('failed')
    expect(run('execute if score a v = a v')).toBe('failed')
    expect(run('execute unless score a v matches 0')).toBe(1)
    expect(run('execute if entity @a[scores={v=0}]')).toBe('failed')
  })

  test('a missing objective or holder fails `unless` too', () => {
    const { run } = start()
    expect(run('execute unless score a none matches 0')).toBe('failed')
    expect(run('execute unless score @s v matches 0')).toBe('failed')
  })

  test('comparisons', () => {
    const { run, players } = start()
    players('set a v 1\nset b v 2')
    const passing = (pair: string) =>
      ['<', '<=', '=', '>=', '>'].filter(
        (operator) => run(`execute if score ${pair[0]} v ${operator} ${pair[1]} v`) === 1,
      )
    expect(['ab', 'aa', 'ba'].map(passing)).toEqual([
      ['<', '<='],
      ['<=', '=', '>='],
      ['>=', '>'],
    ])
  })

  test('store writes the result, the success, and 0 for a failure', () => {
    const { run, players, score } = start()
    players('set a v 7')
    run('execute store result score r v store success score s v run scoreboard players get a v')
    run('execute store result score a v run scoreboard players get none v')
    expect(['r', 's', 'a'].map((holder) => score(holder, 'v'))).toEqual([7, 1, 0])
  })
})

describe('objectives and holders', () => {
  test('add and remove give the count; names are case-sensitive and unique', () => {
    const { run } = start()
    expect(run('scoreboard objectives add V dummy')).toBe(2)
    expect(run(`scoreboard objectives add a.+-_${'x'.repeat(40)} dummy`)).toBe(3)
    expect(run('scoreboard objectives add v dummy')).toBe('failed')
    expect(run('scoreboard objectives remove v')).toBe(2)
    expect(run('scoreboard objectives list')).toBe(2)
  })

  test('a compiled line follows an objective that is removed and added again', () => {
    const { run, score } = simulate({ 'a:f': 'scoreboard players add #n v 1' })
    const count = 'scoreboard objectives add v dummy\nfunction a:f'
    run(`${count}\nscoreboard objectives remove v\nfunction a:f\n${count}`)
    expect(score('#n', 'v')).toBe(1)
  })

  test.each([
    'deathCount',
    'playerKillCount',
    'totalKillCount',
    'teamkill.red',
    'killedByTeam.dark_aqua',
    'custom:jump',
  ])('%s is writable', (criterion) => {
    expect(
      start().run(`scoreboard objectives add o ${criterion}\nscoreboard players set a o 3`),
    ).toBe(3)
  })

  test.each(Object.entries({ health: 20, food: 20, air: 300, armor: 0, xp: 0, level: 0 }))(
    '%s is read-only, and follows the player',
    (criterion, expected) => {
      const { run, players, world, tick, score } = start()
      run(`scoreboard objectives add o ${criterion}`)
      addPlayer(world, 'Alex')
      tick()
      expect(players('set Alex o 3')).toBe('failed')
      expect(score('Alex', 'o')).toBe(expected)
    },
  )

  test('health includes absorption, rounded up', () => {
    const { run, world, tick, score } = start()
    run('scoreboard objectives add o health')
    const { data } = addPlayer(world, 'Alex')
    data.set('Health', numberTag('float', 10.25))
    run('effect give Alex absorption')
    tick()
    expect(score('Alex', 'o')).toBe(15)
  })

  test('a statistic counts under either spelling, on top of what was written', () => {
    const { run, players, world, score } = start()
    run('scoreboard objectives add o custom:jump')
    players('set Alex o 5')
    world.scoreboard.count('minecraft.custom:minecraft.jump', 'Alex', (old) => old + 1)
    expect(score('Alex', 'o')).toBe(6)
  })

  test('a holder is any word, a selector, or a player in any case', () => {
    const { players, world } = start()
    addPlayer(world, 'Alex')
    players('set $a.é! v 1\nset @p v 2\nadd alex v 1')
    expect(world.scoreboard.holders).toEqual(['$a.é!', 'Alex'])
    expect([players('get Alex v'), players('list'), players('list Alex')]).toEqual([3, 2, 1])
  })

  test('a removed entity loses its scores', () => {
    const { run, players } = start()
    run('summon marker')
    expect(players('set @e[type=marker] v 1\nlist')).toBe(1)
    run('kill @e[type=marker]')
    expect(players('list')).toBe(0)
  })
})

describe('triggers', () => {
  test('enable creates the score; a use gives the new score and locks it; reset disables', () => {
    const { run, players, world, score } = start()
    const alex = sourceAt(addPlayer(world, 'Alex'))
    run('scoreboard objectives add t trigger')
    expect(players('enable Alex v')).toBe('failed')
    expect(run('trigger t', alex)).toBe('failed')
    expect([players('enable Alex t'), score('Alex', 't')]).toEqual([1, 0])
    expect(players('enable Alex t')).toBe('failed')
    expect(run('trigger t')).toBe('failed')
    expect([run('trigger t', alex), run('trigger t', alex)]).toEqual([1, 'failed'])
    expect(run('scoreboard players enable @s t\ntrigger t add 4', alex)).toBe(5)
    expect(run('scoreboard players enable @s t\ntrigger t set -2', alex)).toBe(-2)
    players('enable Alex t\nreset Alex t')
    expect(run('trigger t', alex)).toBe('failed')
  })
})

describe('display', () => {
  test.each(['list', 'sidebar', 'below_name', 'sidebar.team.gold'])(
    '%s gives 0, and fails if unchanged',
    (slot) => {
      const { run } = start()
      const show = `scoreboard objectives setdisplay ${slot}`
      expect([show, `${show} v`, `${show} v`, show].map((line) => run(line))).toEqual([
        'failed',
        0,
        'failed',
        0,
      ])
    },
  )

  test('the sidebar has names, formats and team looks; a team’s slot wins', () => {
    const { run, players, world } = start()
    const alex = addPlayer(world, 'Alex')
    run(`scoreboard objectives setdisplay sidebar v
      scoreboard objectives modify v numberformat blank
      scoreboard objectives modify v rendertype hearts
      team add red
      team modify red prefix "[R] "
      team modify red color red
      team join red Alex`)
    players('set Alex v 2\ndisplay name x v "Ex"\ndisplay numberformat x v fixed "none"')
    const sidebar = sidebarOf(world, alex)
    expect(sidebar?.numberFormat).toEqual({ type: 'blank' })
    expect(world.scoreboard.objectives.get('v')?.renderType).toBe('hearts')
    expect(
      sidebar?.rows.map((row) => [
        plainText(row.displayName, world.game),
        row.score,
        row.numberFormat,
      ]),
    ).toEqual([
      ['[R] Alex', 2, undefined],
      ['Ex', 0, { type: 'fixed', value: 'none' }],
    ])
    run(
      'scoreboard objectives add r dummy "Reds"\nscoreboard objectives setdisplay sidebar.team.red r',
    )
    expect([sidebarOf(world, alex)?.title, sidebarOf(world)?.title]).toEqual(['Reds', 'v'])
    run('scoreboard objectives remove v')
    expect(sidebarOf(world)).toBeUndefined()
  })
})

test('teams', () => {
  const { run, world } = start()
  const results = [
    'add a',
    'add a',
    'add b',
    'join a x',
    'join b x',
    'list a',
    'empty a',
    'modify b collisionRule always',
    'modify b friendlyFire false',
    'modify b suffix "!"',
    'remove a',
  ].map((rest) => run(`team ${rest}`))
  expect(results).toEqual([1, 'failed', 2, 1, 1, 0, 'failed', 'failed', 0, 1, 1])
  expect(world.scoreboard.teamOf('x')?.name).toBe('b')
  run('team leave x')
  expect(world.scoreboard.teamOf('x')).toBeUndefined()
})

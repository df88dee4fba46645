import { expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import { simulate } from '../../testing/simulator'
import { gameRule } from '../world/gameRules'

function results(version: GameVersion, ...commands: string[]) {
  const { run } = simulate({}, version)
  return commands.map((command) => run(command))
}

test.each(GAME_VERSIONS)('every rule of %s has a default of its own type', (version) => {
  const { run, world } = simulate({}, version)
  const rules = Object.entries(world.game.commands.children?.gamerule?.children ?? {})
  // A number that the table lacks would pass for a flag that is on.
  const odd = rules.filter(([name, node]) => {
    const value = run(`gamerule ${name}`)
    if (node.children?.value?.parser === 'brigadier:bool') return value !== 0 && value !== 1
    return value === 1 && !/snow|CreativeDelay/.test(name)
  })
  expect(rules.length).toBeGreaterThan(40)
  expect(odd).toEqual([])
})

test('a rule is read by its name in any version, and the limits take effect', () => {
  const { run, world } = simulate({}, '1.21.1')
  expect([run('gamerule disableRaids'), run('gamerule doFireTick')]).toEqual([0, 1])
  run(`gamerule disableRaids true
    gamerule keepInventory true
    gamerule maxCommandChainLength 10
    gamerule maxCommandForkCount 5`)
  expect([gameRule(world, 'raids'), gameRule(world, 'keep_inventory')]).toEqual([0, 1])
  expect(world.limits).toEqual({ commands: 10, forks: 5 })
})

test('from 26.3 it fails to set what is set already', () => {
  const commands = ['gamerule minecraft:pvp true', 'time set 0', 'time resume']
  expect(results('26.2', ...commands)).toEqual([1, 0, 1])
  expect(results('26.3', ...commands)).toEqual(['failed', 'failed', 'failed'])
})

test('the time of day runs with the ticks, until its rule stops it', () => {
  const { run, tick } = simulate({}, '1.21.1')
  expect([run('time set noon'), run('time add 2d')]).toEqual([6000, 6000])
  tick(5)
  run('gamerule doDaylightCycle false')
  tick(5)
  expect(['daytime', 'day', 'gametime'].map((what) => run(`time query ${what}`))).toEqual([
    6005, 2, 10,
  ])
})

test('clocks give total ticks, go forward to a marker, and have a rate', () => {
  const { run, tick } = simulate({}, '26.1')
  const times = (...rests: string[]) => rests.map((rest) => run(`time ${rest}`))
  expect(times('set night', 'set noon', 'query day', 'query day repetition', 'set a:none')).toEqual(
    [13_000, 30_000, 6000, 1, 'failed'],
  )
  times('rate 0.5', 'of the_end pause')
  tick(5)
  expect(times('query time', 'of the_end query time', 'of the_end query day')).toEqual([
    30_002,
    0,
    'failed',
  ])
})

test('a pack’s own clock and timeline', () => {
  const timeline = { clock: 'a:c', period_ticks: 10, time_markers: { 'a:m': 4 } }
  const { run } = simulate({ 'world_clock a:c': {}, 'timeline a:t': timeline })
  expect(['set 25', 'query a:t', 'set a:m'].map((rest) => run(`time of a:c ${rest}`))).toEqual([
    25, 5, 34,
  ])
})

test('a stopwatch counts twenty ticks a second', () => {
  const { run, tick } = simulate()
  expect([run('stopwatch create a:w'), run('stopwatch create a:w')]).toEqual([1, 'failed'])
  tick(30)
  expect([run('stopwatch query a:w 10'), run('execute if stopwatch a:w 1..2')]).toEqual([15, 1])
  expect(run('stopwatch restart a:w\nstopwatch query a:w')).toBe(0)
  expect(run('stopwatch remove a:w\nexecute unless stopwatch a:w 1..')).toBe('failed')
})

test('random covers its range, repeats with the seed, and refuses a range too small or large', () => {
  const draws = Array.from({ length: 40 }, () => 'random value -1..1')
  expect(new Set(results('26.3', ...draws))).toEqual(new Set([-1, 0, 1]))
  expect(results('26.3', ...draws)).toEqual(results('26.3', ...draws))
  expect(results('26.3', 'random value 1', 'random value 0..')).toEqual(['failed', 'failed'])
  const draw = 'random value 1..1000000 a:s'
  const [first, second, , again, count] = results(
    '26.3',
    draw,
    draw,
    'random reset a:s',
    draw,
    'random reset *',
  )
  expect([again, count]).toEqual([first, 1])
  expect(second).not.toBe(first)
})

test('difficulty and seed', () => {
  const commands = ['difficulty hard', 'difficulty hard', 'difficulty', 'seed']
  expect(results('26.3', ...commands)).toEqual([0, 'failed', 3, 0])
})

test('reload runs #load again, once', () => {
  const { run, tick, logged } = simulate({
    'a:load': 'say hi',
    'tag/function minecraft:load': { values: ['a:load'] },
  })
  tick()
  run('reload')
  tick(3)
  expect(logged('chat')).toHaveLength(2)
})

import { expect, test } from 'vitest'
import { simulate } from '../testing/simulator'
import { Debugger, pauseOf } from './debugger'
import { clearProfile, profileOf, totalOf } from './profile'

test('stops at a breakpoint, and steps into, out and over', () => {
  const { simulation, world, run } = simulate({
    't:outer':
      '# Start\nscoreboard players set #x a 1\nfunction t:inner {n:5}\nfunction t:inner {n:6}\nsay done',
    't:inner': '$scoreboard players add #x a $(n)\nsay inner',
  })
  const { machine } = simulation
  const debug = new Debugger()
  run('scoreboard objectives add a dummy')
  debug.setBreakpoints(new Map([['data/t/function/outer.mcfunction', [3]]]), machine)
  const running = simulation.command('function t:outer')
  const next = (kind) => {
    debug.step(kind, machine)
    return running.next().done
      ? 'done'
      : pauseOf(machine, world).calls.map(({ at }) => `${at.functionId}:${at.line}`)
  }
  expect(next('continue')).toEqual(['t:outer:3'])
  expect(next('into')).toEqual(['t:inner:1', 't:outer:3'])
  expect(pauseOf(machine, world).calls[0]).toMatchObject({
    text: 'scoreboard players add #x a 5',
    values: expect.arrayContaining([['#x a', '1']]),
  })
  expect(next('out')).toEqual(['t:outer:4'])
  expect(next('over')).toEqual(['t:outer:5'])
  expect(next('continue')).toBe('done')
})

test('the profile shows why an index and two macros beat one macro with a filter', () => {
  const keys = Array.from({ length: 500 }, (_, index) => `k${index}`)
  const { simulation, run } = simulate({
    't:fill': `data merge storage t:db {list:[${keys.map((key, value) => `{key:${key},value:${value}}`).join()}],index:{${keys.map((key, at) => `${key}:{at:${at}}`).join()}}}`,
    't:filter': '$return run data get storage t:db list[{key:"$(key)"}].value',
    't:index': '$return run function t:at with storage t:db index.$(key)',
    't:at': '$return run data get storage t:db list[$(at)].value',
  })
  run('function t:fill')
  const { functions } = simulation.machine.execution
  const cost = (id) => {
    clearProfile(functions)
    for (let count = 0; count < 10; count++) expect(run(`function ${id} {key:k321}`)).toBe(321)
    return totalOf(profileOf(functions))
  }
  expect(cost('t:filter')).toMatchObject({
    commands: 10,
    expansions: 10,
    cacheMisses: 1,
    scanned: 5000,
  })
  const indexed = cost('t:index')
  expect(indexed).toMatchObject({ commands: 20, expansions: 20, cacheMisses: 2 })
  expect(indexed.scanned).toBeLessThanOrEqual(10)
})

// What the lists of tasks, events and Lantern Load write, run as the game would run it.
import { describe, expect, test } from 'vitest'
import { addEvent, fireEventFrom } from '../schedule/events'
import { disableLantern, enableLantern } from '../schedule/lanternLoad'
import { requirePack } from '../schedule/lanternStatus'
import { finish } from '../pack/work'
import { findRemovals } from '../schedule/removals'
import { addToList } from '../schedule/tagLists'
import { addCancel, addTask } from '../schedule/taskEdits'
import { planUninstall, writeUninstall } from '../schedule/uninstall'
import { withLibraries } from '../testing/libraries'
import { FORM_VERSIONS, play } from '../testing/play'
import { Schedules } from './world/schedules'

const counting = (name) => `scoreboard players add ${name} n 1`
const FILES = {
  'tag/function minecraft:load': { values: ['demo:load'] },
  'tag/function minecraft:tick': { values: ['demo:tick'] },
  'demo:load': 'scoreboard objectives add n dummy',
  'demo:tick': counting('ticks'),
  'demo:task': counting('task'),
}
const NEED = { holder: 'lib', min: 2, max: 3, message: 'Get "lib" \\ now' }

describe.each(FORM_VERSIONS)('in %s', (version) => {
  function withTask(task) {
    const sim = play(FILES, version)
    sim.edit(addTask(sim.pack, 'demo', { id: 'demo:task', delay: '1s', repeats: true, ...task }))
    return sim
  }

  test('a repeating task waits its time, and does not double up on reload', () => {
    const sim = withTask()
    sim.tick(19)
    expect(sim.score('task', 'n')).toBeUndefined()
    sim.tick(1 + 5)
    expect(sim.score('task', 'n')).toBe(1)
    for (let reloads = 0; reloads < 3; reloads++) {
      sim.reload()
      sim.tick()
    }
    sim.tick(100)
    expect(sim.score('task', 'n')).toBe(6)
  })

  test('a task that a function starts runs once, and only then', () => {
    const sim = withTask({ repeats: false, startedBy: 'demo:begin' })
    sim.tick(30)
    expect(sim.score('task', 'n')).toBeUndefined()
    sim.run('function demo:begin')
    sim.tick(70)
    expect(sim.score('task', 'n')).toBe(1)
  })

  test.each([
    ['demo:stop', 2],
    ['demo:task', 1],
  ])('cancelling from %s stops a task', (id, runs) => {
    const sim = withTask()
    sim.edit(addCancel(sim.pack, 'demo:task', id))
    sim.tick(45)
    sim.run('function demo:stop')
    sim.tick(60)
    expect(sim.score('task', 'n')).toBe(runs)
  })

  test('an event runs its listeners in order, with those of other packs first', () => {
    const sim = play({ 'demo:a': 'say a', 'demo:b': 'say b' }, version)
    sim.edit(addEvent(sim.pack, 'demo:won'))
    sim.edit(fireEventFrom(sim.pack, 'demo:won', 'demo:win'))
    for (const id of ['demo:b', 'demo:a']) sim.edit(addToList(sim.pack, 'demo:won', id))
    const other = play(
      { 'tag/function demo:won': { values: ['other:c'] }, 'other:c': 'say c' },
      version,
    )
    withLibraries(sim.pack, { other: other.pack })
    sim.reload()
    sim.run('function demo:win')
    expect(sim.chat().map((line) => line.at(-1))).toEqual(['c', 'b', 'a'])
  })

  function lantern(libraryVersion) {
    const sim = play(FILES, version)
    const attach = (number) => {
      const lib = play({}, version)
      if (number) lib.edit(enableLantern(lib.pack, 'lib', number))
      withLibraries(sim.pack, { lib: lib.pack })
      sim.reload()
    }
    attach(libraryVersion)
    sim.pack.apply(enableLantern(sim.pack, 'demo', 7).changes)
    sim.edit(requirePack(sim.pack, 'demo', NEED))
    return { ...sim, attach }
  }

  test('Lantern Load ticks once a tick where the required pack is there, on or off', () => {
    const sim = lantern(2)
    sim.tick(5)
    sim.reload()
    sim.tick(5)
    expect([sim.score('ticks', 'n'), sim.score('demo', 'load.status'), sim.chat()]).toEqual([
      10,
      7,
      [],
    ])
    sim.edit(disableLantern(sim.pack, 'demo'))
    sim.tick(5)
    expect(sim.score('ticks', 'n')).toBe(15)
  })

  test.each([undefined, 1, 4])(
    'with the required pack at %s, it says so once and does not tick',
    (found) => {
      const sim = lantern(found)
      sim.tick(50)
      expect(sim.chat()).toEqual([NEED.message])
      expect([sim.score('ticks', 'n'), sim.score('demo', 'load.status')]).toEqual([
        undefined,
        undefined,
      ])
    },
  )

  test('ticking stops when the required pack goes, and the message waits for a player', () => {
    const sim = lantern(2)
    sim.tick(5)
    sim.leave()
    sim.attach(undefined)
    sim.tick(50)
    expect([sim.score('ticks', 'n'), sim.chat()]).toEqual([5, []])
    sim.join('Sam')
    sim.tick(50)
    expect(sim.chat()).toEqual([NEED.message])
  })

  test('a waiting message does not stop a pack whose requirement has since come', () => {
    const sim = lantern(2)
    sim.leave()
    sim.attach(undefined)
    sim.tick(5)
    sim.attach(2)
    sim.tick(50)
    expect([sim.score('ticks', 'n'), sim.score('demo', 'load.status')]).toEqual([50, 7])
  })

  test('uninstalling leaves nothing of the pack in the world, and all of the others', () => {
    const load = [
      'scoreboard objectives add n dummy',
      'team add red',
      'bossbar add demo:bar "x"',
      'data modify storage demo:s a.b set value 1',
      'data merge storage demo:s {"odd key":1}',
      'tag @a add demo.seen',
    ]
    const sim = play({ ...FILES, 'demo:load': load.join('\n') }, version)
    const { pack, game, world } = sim
    sim.edit(addTask(pack, 'demo', { id: 'demo:task', delay: '5t', repeats: true }))
    sim.edit(enableLantern(pack, 'demo', 1))
    const removals = finish(findRemovals(pack, game, [...pack.files.keys()]))
    sim.edit(writeUninstall(pack, 'demo', planUninstall(pack, 'demo', removals)))
    sim.run('scoreboard objectives add theirs dummy\ntag @a add theirs')
    sim.tick(7)
    const state = () => ({
      objectives: [...world.scoreboard.objectives.keys()].toSorted(),
      tags: [...sim.player.tags].toSorted(),
      counts: [
        world.scoreboard.teams.size,
        world.storage.get('demo:s')?.size ?? 0,
        world.part(Schedules).entries.length,
        sim.run('bossbar list'),
        sim.score('demo', 'load.status') ?? 0,
      ],
    })
    expect(state().counts).toEqual([1, 2, 2, 1, 1])
    sim.run('function demo:uninstall')
    sim.tick(10)
    expect(state()).toEqual({
      objectives: ['load.status', 'theirs'],
      tags: ['theirs'],
      counts: [0, 0, 0, 0, 0],
    })
  })
})

import { expect, test } from 'vitest'
import { PackFile } from '../pack/packFile'
import { plainText } from '../syntax/textRuns'
import type { JsonValue } from '../syntax/value'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { attempt, typeCommand } from './playing'
import { Session } from './session'
import { Feed } from './views/feed'
import { nbtOf, scoresOf } from './views/inspect'

const game = gameData('26.3')
const TICK = 'data/demo/function/tick.mcfunction'

function play(files: Record<string, JsonValue> = {}) {
  const pack = packOf('26.3', {
    'data/minecraft/tags/function/load.json': { values: ['demo:load'] },
    'data/minecraft/tags/function/tick.json': { values: ['demo:tick'] },
    'data/demo/function/load.mcfunction': 'scoreboard objectives add n dummy',
    [TICK]: 'scoreboard players add ticks n 1',
    ...files,
  })
  const session = new Session(pack, game)
  const work = () => session.work(() => false)
  const world = () => session.simulation.world
  work()
  return {
    session,
    work,
    world,
    type: (...commands: string[]) => {
      for (const command of commands) void session.run(() => typeCommand(session, command))
      work()
    },
    tick: () => {
      void session.run((simulation) => simulation.tick())
      work()
    },
    editTick: (text: string) =>
      session.edit((edited) => edited.apply([{ path: TICK, file: PackFile.fromText(text) }])),
    ticks: () => world().scoreboard.objectives.get('n')?.scores.get('ticks')?.value,
    chat: (name = 'Steve') =>
      world()
        .part(Feed)
        .chatOf(name)
        .map(({ text }) => plainText(text, game)),
  }
}

test('an edit reloads and keeps the world, and a reset does not', () => {
  const { session, work, tick, ticks, editTick } = play()
  tick()
  editTick('scoreboard players add ticks n 10')
  tick()
  expect(ticks()).toBe(11)
  session.reset(7)
  work()
  expect(session.snapshot()).toMatchObject({ seed: 7, gameTime: 0, players: ['Steve'] })
  tick()
  expect(ticks()).toBe(10)
})

test('a paused run holds back other runs and reloads until it resumes', () => {
  const { session, work, tick, ticks, editTick } = play()
  session.simulation.machine.shouldPause = () => true
  tick()
  editTick('scoreboard players add ticks n 10')
  tick()
  expect(session.snapshot()).toMatchObject({ isPaused: true, isBusy: false, reloads: 0 })
  expect(ticks()).toBeUndefined()
  session.simulation.machine.shouldPause = undefined
  session.resume()
  work()
  expect(ticks()).toBe(11)
})

test('stop drops the run and those behind it, but not an edit', async () => {
  const { session, type, tick, ticks, editTick } = play({
    'data/demo/function/loop.mcfunction': 'function demo:loop',
  })
  type('gamerule max_command_sequence_length 2000000000')
  const runs = [
    session.run((simulation) => simulation.command('function demo:loop')),
    session.run((simulation) => simulation.command('scoreboard players set ticks n 99')),
  ]
  session.work(() => true)
  expect(session.isBusy).toBe(true)
  editTick('scoreboard players add ticks n 10')
  session.stop()
  expect(await Promise.all(runs)).toEqual([undefined, undefined])
  tick()
  expect(ticks()).toBe(10)
})

test('each player has a chat of their own, and a failure is told to whoever typed', () => {
  const { session, type, chat } = play()
  void session.join('Alex')
  type('tellraw Steve "psst"', 'scoreboard players get nobody n')
  expect(chat('Steve')).toEqual(['psst'])
  expect(chat('Alex').at(-1)).toContain('nobody')
  expect(chat('Alex')).toHaveLength(3)
})

test('the chat has the first caveat of a typed command, and none from a tick', () => {
  const { type, tick, chat } = play({ [TICK]: 'locate biome desert\nlocate biome beach' })
  tick()
  expect(chat()).toEqual([])
  type('function demo:tick')
  expect(chat().filter((line) => line.startsWith('Not simulated'))).toHaveLength(1)
})

test('a note counts its repeats, and goes when a reload mends it', () => {
  const { world, tick, editTick } = play({ [TICK]: '# Far\nlocate biome desert' })
  tick()
  tick()
  expect(world().part(Feed).notes).toMatchObject([
    { kind: 'notSimulated', count: 2, at: { address: TICK, line: 2 } },
  ])
  editTick('')
  tick()
  expect(world().part(Feed).notes).toEqual([])
})

test('what leaves the worker stays small beside 100,000 scores and a long list', () => {
  const { session, world, type } = play()
  const objective = world().scoreboard.objectives.get('n')
  for (let at = 0; at < 100_000; at++) objective?.scores.set(`h${at}`, { value: at })
  type(
    'scoreboard objectives setdisplay sidebar n',
    `data modify storage demo:s list set value [${'{a:1b},'.repeat(999)}{a:2b}]`,
  )
  expect(JSON.stringify([session.snapshot(), scoresOf(world(), '')]).length).toBeLessThan(5000)
  expect(session.snapshot().hud?.sidebar?.rows[0]?.holder).toBe('h99999')
  expect(scoresOf(world(), 'H54321').rows[0]?.scores.rows).toEqual([['h54321', 54_321]])
  const storage = { storage: 'demo:s' }
  expect(nbtOf(world(), storage, ['list'], 2)).toMatchObject({ total: 1000, rows: [{}, {}] })
  expect(nbtOf(world(), storage, ['list', 999], 2).rows).toEqual([
    { key: 'a', text: '2b', canOpen: false },
  ])
})

test('an entity’s NBT can be opened under a key that is not modelled', () => {
  const { type, world } = play()
  type('summon zombie ~ ~ ~ {UUID:[I;0,0,0,1],Brain:{memories:{}}}')
  const zombie = { entity: '00000000-0000-0000-0000-000000000001' }
  expect(nbtOf(world(), zombie, ['Brain'], 2).rows).toEqual([
    { key: 'memories', text: '{}', canOpen: false },
  ])
})

test('an attempt lists what it met and what it missed', async () => {
  const eat = (items: string) => ({ trigger: 'consume_item', conditions: { item: { items } } })
  const { session, work } = play({
    'data/demo/advancement/meal.json': { criteria: { apple: eat('apple'), bread: eat('bread') } },
  })
  const tried = session.run(() => attempt(session, { type: 'eat', item: 'apple' }))
  work()
  expect(await tried).toMatchObject({
    met: [{ advancement: 'demo:meal', criterion: 'apple', isDone: false }],
    misses: [{ criterion: 'bread' }],
    failure: undefined,
  })
})

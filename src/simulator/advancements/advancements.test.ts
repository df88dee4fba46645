import { describe, expect, test } from 'vitest'
import { Draft } from '../../pack/edit'
import { resourcePath } from '../../pack/resourcePath'
import { GAME_FILES, withLibraries } from '../../testing/libraries'
import { packOf } from '../../testing/packs'
import { FORM_VERSIONS, play } from '../../testing/play'

const impossible = { trigger: 'impossible' }
const manual = (more = {}) => ({ criteria: { a: impossible }, ...more })
const on = (trigger, conditions = {}) => ({ criteria: { a: { trigger, conditions } } })
const display = (more = {}) => ({ icon: { id: 'stone' }, title: 'Title', description: '', ...more })

function rewrite(sim, id, value) {
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  sim.edit(
    new Draft(sim.pack).write(resourcePath('advancement', id, sim.pack.version), text).toEdit(''),
  )
}

describe.each(FORM_VERSIONS)('the command in %s', (version) => {
  const parents = {
    root: undefined,
    a: 'root',
    b: 'a',
    c: 'b',
    d: 'b',
    sibling: 'a',
    lost: 'gone',
    under: 'lost',
  }
  const files = Object.fromEntries(
    Object.entries(parents).flatMap(([name, parent]) => [
      [
        `advancement demo:${name}`,
        manual({ parent: parent && `demo:${parent}`, rewards: { function: `demo:${name}` } }),
      ],
      [`demo:${name}`, `tellraw @s "${name}"`],
    ]),
  )

  test.each([
    ['only demo:b', 'b'],
    ['from demo:b', 'b c d'],
    ['until demo:b', 'a root b'],
    ['through demo:b', 'a root b c d'],
    ['through demo:lost', 'lost'],
    ['everything', 'a b c d lost root sibling under'],
  ])('%s visits %s', (mode, order) => {
    const sim = play(files, version)
    withLibraries(sim.pack, { game: packOf(version, GAME_FILES) })
    sim.reload()
    const names = order.split(' ')
    expect(sim.run(`advancement grant Alex ${mode}`)).toBe(names.length)
    expect(sim.chat()).toEqual(names)
    expect(sim.run(`advancement grant Alex ${mode}`)).toBe('failed')
    sim.join('Sam')
    expect(sim.run(`advancement grant @a ${mode}`)).toBe(names.length)
    expect(sim.run(`advancement revoke @a ${mode}`)).toBe(names.length * 2)
    expect(sim.run(`advancement revoke @a ${mode}`)).toBe('failed')
  })

  test('a criterion counts players, and partial progress can be revoked', () => {
    const sim = play(
      { 'advancement demo:a': { criteria: { a: impossible, 'b c': impossible } } },
      version,
    )
    sim.join('Sam')
    expect(sim.run('advancement grant @a only demo:a b c')).toBe(2)
    expect([sim.isDone('demo:a', 'b c'), sim.isDone('demo:a')]).toEqual([true, false])
    for (const wrong of [
      '@a only demo:a b c',
      '@a only demo:a z',
      '@a only demo:z',
      '@a[tag=z] only demo:a',
    ])
      expect(sim.run(`advancement grant ${wrong}`)).toBe('failed')
    expect(sim.run('advancement revoke Alex only demo:a')).toBe(1)
  })
})

test('requirements are an AND of ORs, and an empty group is never met', () => {
  const criteria = { a: impossible, b: impossible, c: impossible }
  const sim = play({
    'advancement demo:a': {
      criteria,
      requirements: [['a', 'b'], ['c']],
      rewards: { experience: 1 },
    },
    'advancement demo:never': { criteria, requirements: [['a', 'b', 'c'], []] },
  })
  const steps = [
    'grant @s only demo:a a',
    'grant @s only demo:a c',
    'grant @s only demo:a b',
    'revoke @s only demo:a a',
    'revoke @s only demo:a c',
    'grant @s only demo:a',
  ]
  expect(
    steps.map(
      (step) => (
        sim.type(`advancement ${step}`),
        [sim.isDone('demo:a'), sim.player.totalExperience]
      ),
    ),
  ).toEqual([
    [false, 0],
    [true, 1],
    [true, 1],
    [true, 1],
    [false, 1],
    [true, 2],
  ])
  sim.type('advancement grant @s only demo:never')
  expect(sim.isDone('demo:never')).toBe(false)
})

describe('rewards', () => {
  const files = {
    'advancement demo:root': manual({ display: display({ background: 'block/mud' }) }),
    'advancement demo:a': {
      ...on('consume_item'),
      parent: 'demo:root',
      display: display({ frame: 'goal' }),
      rewards: { experience: 7, loot: ['demo:bag'], recipes: ['demo:r'], function: 'demo:prize' },
    },
    'advancement demo:unlocked': on('recipe_unlocked', { recipes: 'demo:r' }),
    'loot_table demo:bag': { pools: [{ rolls: 2, entries: [{ type: 'item', name: 'cookie' }] }] },
    'recipe demo:r': { type: 'crafting_shapeless', ingredients: ['stick'], result: { id: 'bone' } },
    'demo:prize':
      'execute if items entity @s hotbar.* cookie if entity @s[level=1] run tellraw @s "prize"',
    'demo:grant': 'execute as @a run advancement grant @s only demo:a\ntellraw @a "next"',
  }
  const goal = (name) => `${name} has reached the goal [Title]`

  test('come in order, with the chat line last', () => {
    const sim = play(files)
    sim.act({ type: 'eat', item: 'apple' })
    expect(sim.chat()).toEqual(['prize', goal('Alex')])
    expect([sim.count('cookie'), sim.isDone('demo:unlocked')]).toEqual([2, true])
    expect(sim.logged('toast')).toMatchObject([{ to: ['Alex'], advancement: 'demo:a' }])
  })

  test('earned by a command, the function waits for all of it, and runs before the next line', () => {
    const sim = play(files)
    sim.join('Sam')
    sim.run('function demo:grant')
    expect(sim.chat()).toEqual([goal('Alex'), goal('Sam'), 'prize', 'prize', 'next'])
  })

  test('a root is shown too, unless the game rule forbids the chat line', () => {
    const sim = play(files)
    sim.run('advancement grant Alex only demo:root\nadvancement revoke Alex only demo:root')
    sim.run('gamerule show_advancement_messages false\nadvancement grant Alex only demo:root')
    expect([sim.chat().length, sim.logged('toast').length]).toEqual([1, 2])
  })

  test('one that its own reward revokes shows no toast, and nor does granting everything', () => {
    const sim = play({ ...files, 'demo:prize': 'advancement revoke @s only demo:a' })
    sim.act({ type: 'eat', item: 'apple' })
    sim.run('advancement grant Alex everything')
    expect([sim.chat().length, sim.logged('toast')]).toEqual([3, []])
  })

  test('a loot table that is not simulated does not hold back the function', () => {
    const rewards = { loot: ['minecraft:chests/igloo_chest'], function: 'demo:f' }
    const sim = play({ 'advancement demo:a': manual({ rewards }), 'demo:f': 'say hi' }, '26.1')
    expect(sim.run('advancement grant Alex only demo:a')).toBe(1)
    expect([sim.chat(), sim.logged('notSimulated').length]).toEqual([['[Alex] hi'], 1])
  })
})

test('progress outlives a reload and a half-typed file, and follows new requirements', () => {
  const criteria = { a: impossible, b: impossible }
  const sim = play({ 'advancement demo:a': { criteria } })
  sim.run('advancement grant Alex only demo:a a')
  rewrite(sim, 'demo:a', '{"crit')
  rewrite(sim, 'demo:a', { criteria, requirements: [['a', 'b']] })
  expect(sim.isDone('demo:a')).toBe(true)
  rewrite(sim, 'demo:a', { criteria: { b: impossible } })
  expect([sim.isDone('demo:a'), sim.isDone('demo:a', 'a')]).toEqual([false, false])
})

test('one of the game’s own advancements is not taken to be undone', () => {
  const sim = play({})
  expect(sim.type('execute if entity @s[advancements={story/root=false}]')).toBeUndefined()
  expect(sim.type('advancement grant @s only story/root')).toBeUndefined()
  expect(sim.logged('notSimulated')).toHaveLength(2)
})

describe('triggers that fire by themselves', () => {
  test('tick fires on every tick, and location on every twentieth', () => {
    const counted = (name) => ({
      [`advancement demo:${name}`]: { ...on(name), rewards: { function: `demo:${name}` } },
      [`demo:${name}`]: `advancement revoke @s only demo:${name}\nscoreboard players add ${name} n 1`,
    })
    const sim = play({ ...counted('tick'), ...counted('location') })
    sim.run('scoreboard objectives add n dummy\nscoreboard objectives add t custom:play_time')
    sim.tick(59)
    expect([sim.score('tick', 'n'), sim.score('location', 'n'), sim.score('Alex', 't')]).toEqual([
      59, 2, 59,
    ])
  })

  test.each([
    [
      'inventory_changed',
      { items: [{ items: 'stick', count: { min: 3 } }] },
      'give @s stick 2',
      'give @s stick',
    ],
    [
      'inventory_changed',
      { items: [{ items: 'stick' }, { items: 'bone' }] },
      'give @s stick',
      'give @s bone',
    ],
    ['inventory_changed', { slots: { occupied: 2, full: 1 } }, 'give @s stick 64', 'give @s stick'],
    [
      'effects_changed',
      { effects: { speed: { amplifier: 1 } } },
      'effect give @s speed',
      'effect give @s speed 9 1',
    ],
    [
      'changed_dimension',
      { from: 'the_end' },
      'execute in the_end run tp @s 0 0 0',
      'execute in overworld run tp @s 0 0 0',
    ],
    ['started_riding', {}, 'summon pig', 'ride @s mount @n[type=pig]'],
    [
      'player_killed_entity',
      { entity: { type: 'pig' } },
      'summon pig',
      'damage @n[type=pig] 99 player_attack by @s',
    ],
  ])('%s with %j', (trigger, conditions, tooLittle, enough) => {
    const sim = play({ 'advancement demo:a': on(trigger, conditions) }, '1.21.8')
    expect([tooLittle, enough].map((command) => (sim.type(command), sim.isDone('demo:a')))).toEqual(
      [false, true],
    )
  })

  test('a single item is tested only on the stack that changed', () => {
    const sim = play({
      'advancement demo:a': on('inventory_changed', { items: [{ items: 'stick' }] }),
    })
    sim.type('give @s stick\nadvancement revoke @s only demo:a\ngive @s bone')
    sim.tick()
    expect(sim.isDone('demo:a')).toBe(false)
  })

  test('a condition that is not simulated is reported once, with its line', () => {
    const sim = play(
      { 'advancement demo:a': on('tick', { player: { type: '#minecraft:undead' } }) },
      '1.21.8',
    )
    sim.tick(3)
    expect(sim.logged('notSimulated')).toMatchObject([
      { at: { address: 'data/demo/advancement/a.json', line: 3 } },
    ])
    expect(() => sim.isDone('demo:a')).toThrow('whether demo:a is done')
  })

  test('an advancement that the game refuses is never earned', () => {
    const sim = play({ 'advancement demo:a': { ...on('tick'), display: {} } })
    sim.tick()
    expect([sim.isDone('demo:a'), sim.logged('warning').length]).toEqual([false, 1])
  })
})

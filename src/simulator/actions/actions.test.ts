import { describe, expect, test } from 'vitest'
import { atLeast, GAME_VERSIONS } from '../../game/versions'
import { simpleRecipe } from '../../recipe/grid'
import { play } from '../../testing/play'
import { suggestedAction } from './suggestedAction'

const on = (trigger, conditions = {}) => ({ criteria: { a: { trigger, conditions } } })

describe.each(GAME_VERSIONS)('in %s', (version) => {
  const since = (oldest, now, before) => (atLeast(version, oldest) ? now : before)
  const entity = (predicate) =>
    since('26.3', { type: 'entity_properties', entity: 'this', predicate }, predicate)
  const mob = (type) => entity({ [since('26.2', 'entity_type', 'type')]: type })
  const item = (id) => ({ items: since('1.20.6', id, [id]) })
  const place = (key, id) => ({
    player: entity({ location: { [since('1.20.6', `${key}s`, key)]: id } }),
  })
  const block = (id) => ({
    location: since('26.3', { type: 'match_block', blocks: id }, [
      { condition: 'block_state_property', block: id },
    ]),
  })
  const recipes = Object.fromEntries(
    ['bone', 'coal'].map((id) => [
      `recipe demo:${id}`,
      simpleRecipe('minecraft:stick', id, version),
    ]),
  )

  test.each([
    [
      'inventory_changed',
      { items: [{ ...item('bone'), count: { min: 3 } }] },
      { type: 'get', item: 'coal', count: 3 },
      'bone',
    ],
    ['consume_item', { item: item('apple') }, { type: 'eat', item: 'bread' }, 'apple'],
    ['using_item', { item: item('bow') }, { type: 'use', item: 'shield' }, 'bow'],
    [
      'recipe_crafted',
      { [since('26.3', 'recipes', 'recipe_id')]: 'demo:bone' },
      { type: 'craft', recipe: 'demo:coal' },
      'demo:bone',
    ],
    ['player_killed_entity', { entity: mob('zombie') }, { type: 'kill', entity: 'cow' }, 'zombie'],
    ['player_hurt_entity', { entity: mob('zombie') }, { type: 'hurt', entity: 'cow' }, 'zombie'],
    [
      'player_interacted_with_entity',
      { entity: mob('cow'), item: item('wheat') },
      { type: 'interact', entity: 'cow' },
      'wheat',
    ],
    [
      'entity_killed_player',
      { entity: mob('creeper') },
      { type: 'die', killer: 'zombie' },
      'creeper',
    ],
    ['placed_block', block('torch'), { type: 'place', block: 'stone' }, 'torch'],
    ['location', place('biome', 'desert'), { type: 'travel', biome: 'swamp' }, 'desert'],
    ['location', place('structure', 'igloo'), { type: 'travel', structure: 'mansion' }, 'igloo'],
    [
      'changed_dimension',
      { to: 'the_end' },
      { type: 'travel', dimension: 'the_nether' },
      'the_end',
    ],
  ])(
    '%s explains a miss, and its suggested action meets it',
    (trigger, conditions, miss, wanted) => {
      const sim = play({ ...recipes, 'advancement demo:a': on(trigger, conditions) }, version)
      const [explanation, ...others] = sim.act(miss)
      expect([sim.isDone('demo:a'), others, sim.logged('error')]).toEqual([false, [], []])
      expect(explanation).toMatchObject({ advancement: 'demo:a', criterion: 'a', isUnknown: false })
      const { address, range, sentence } = explanation
      expect(sim.pack.files.get(address).text.slice(range.start, range.end)).toMatch(
        new RegExp(`^\\[?\\s*"${wanted}"\\s*]?$`),
      )
      expect(sentence).toContain(wanted)
      expect(sim.act(suggestedAction(sim.world, 'demo:a', 'a'))).toEqual([])
      expect(sim.isDone('demo:a')).toBe(true)
    },
  )
})

test.each([
  ['mined:stone', { type: 'mine', block: 'stone' }, 1],
  ['mined:stone', { type: 'mine', block: 'dirt' }, undefined],
  ['used:stone', { type: 'place', block: 'stone' }, 1],
  ['used:apple', { type: 'eat', item: 'apple' }, 1],
  ['used:carrot_on_a_stick', { type: 'use', item: 'carrot_on_a_stick' }, 1],
  ['used:stick', { type: 'use', item: 'stick' }, undefined],
  ['picked_up:stick', { type: 'get', item: 'stick', count: 70 }, 70],
  ['crafted:bone', { type: 'craft', recipe: 'demo:r' }, 4],
  ['killed:cow', { type: 'kill', entity: 'cow' }, 1],
  ['killed:cow', { type: 'hurt', entity: 'cow' }, undefined],
  ['killed:cow', { type: 'hurt', entity: 'cow', amount: 10 }, 1],
  ['custom:damage_dealt', { type: 'hurt', entity: 'cow', amount: 2.5 }, 25],
  ['custom:mob_kills', { type: 'kill', entity: 'goat' }, 1],
  ['totalKillCount', { type: 'kill', entity: 'cow' }, 1],
  ['playerKillCount', { type: 'kill', entity: 'cow' }, undefined],
  ['deathCount', { type: 'die' }, 1],
  ['killed_by:zombie', { type: 'die', killer: 'zombie' }, 1],
  ['custom:jump', { type: 'jump', count: 3 }, 3],
  [
    'minecraft.custom:minecraft.walk_one_cm',
    { type: 'statistic', statistic: 'custom:walk_one_cm', amount: 9 },
    9,
  ],
])('%s after %j is %s', (criterion, action, score) => {
  const sim = play({
    'recipe demo:r': {
      type: 'crafting_shapeless',
      ingredients: ['stick'],
      result: { id: 'bone', count: 4 },
    },
  })
  sim.run(`scoreboard objectives add n ${criterion}`)
  sim.act(action)
  expect([sim.score('Alex', 'n'), sim.logged('error')]).toEqual([score, []])
})

test('killing a player counts for both teams', () => {
  const sim = play({})
  sim.join('Sam')
  for (const [color, name] of [
    ['red', 'Alex'],
    ['blue', 'Sam'],
  ])
    sim.run(`team add ${color}\nteam modify ${color} color ${color}\nteam join ${color} ${name}`)
  const criteria = [
    'teamkill.blue',
    'teamkill.red',
    'killedByTeam.red',
    'playerKillCount',
    'deathCount',
  ]
  for (const each of criteria) sim.run(`scoreboard objectives add ${each} ${each}`)
  sim.act({ type: 'kill', entity: 'Sam' })
  expect(
    ['Alex', 'Sam'].map((name) => criteria.filter((each) => sim.score(name, each) === 1)),
  ).toEqual([
    ['teamkill.blue', 'playerKillCount'],
    ['killedByTeam.red', 'deathCount'],
  ])
})

test('sneaking counts while it lasts', () => {
  const sim = play({})
  sim.run('scoreboard objectives add n custom:sneak_time')
  for (const isOn of [true, false]) {
    sim.act({ type: 'sneak', isOn })
    sim.tick(3)
  }
  expect(sim.score('Alex', 'n')).toBe(3)
})

test('the reward for a meal still sees it in hand, and then the bowl is left', () => {
  const sim = play({
    'advancement demo:a': { ...on('consume_item'), rewards: { function: 'demo:f' } },
    'demo:f': 'execute if items entity @s weapon.mainhand mushroom_stew run say seen',
  })
  sim.act({ type: 'eat', item: 'mushroom_stew' })
  expect([sim.chat(), sim.count('mushroom_stew'), sim.count('bowl')]).toEqual([
    ['[Alex] seen'],
    0,
    1,
  ])
})

test('an item that is handed over does not destroy the one in hand', () => {
  const sim = play({})
  sim.type('give @s diamond 5')
  sim.act({ type: 'eat', item: 'stick[consumable={}]' })
  expect([sim.count('diamond'), sim.count('stick'), sim.logged('error')]).toEqual([5, 0, []])
})

test('mining gives what the pack’s loot table drops, and says so where it has none', () => {
  const sim = play({
    'loot_table minecraft:blocks/stone': {
      pools: [{ rolls: 1, entries: [{ type: 'item', name: 'bone' }] }],
    },
  })
  for (const block of ['stone', 'dirt']) sim.act({ type: 'mine', block })
  expect(sim.count('bone')).toBe(1)
  expect(sim.logged('notSimulated')).toMatchObject([
    { message: expect.stringContaining('blocks/dirt') },
  ])
})

test('any criterion can be granted and revoked by hand', () => {
  const sim = play({ 'advancement demo:a': on('levitation') })
  expect(suggestedAction(sim.world, 'demo:a', 'a')).toBeUndefined()
  const done = ['grant', 'revoke'].map(
    (type) => (sim.act({ type, advancement: 'demo:a', criterion: 'a' }), sim.isDone('demo:a')),
  )
  expect(done).toEqual([true, false])
})

test.each([
  [{ type: 'get', item: 'diamnod' }, 'diamnod'],
  [{ type: 'get', item: 'stick 5' }, 'not one item'],
  [{ type: 'get', item: 'stick', count: 0 }, 'whole number'],
  [{ type: 'eat', item: 'stone' }, 'cannot be eaten'],
  [{ type: 'use' }, 'holds nothing'],
  [{ type: 'craft', recipe: 'demo:none' }, 'demo:none'],
  [{ type: 'kill', entity: 'zombi' }, 'zombi'],
  [{ type: 'kill', entity: 'marker' }, 'not alive'],
  [{ type: 'place', block: 'stone[a=b]' }, 'a'],
  [{ type: 'travel', biome: 'minecraft:moon' }, 'moon'],
  [{ type: 'statistic', statistic: 'dummy', amount: 1 }, 'not a statistic'],
  [{ type: 'grant', advancement: 'demo:none' }, 'demo:none'],
])('%j is refused with its cause', (action, cause) => {
  const sim = play({})
  sim.act(action)
  expect(sim.logged('error')).toMatchObject([{ message: expect.stringContaining(cause) }])
  expect([sim.player.slots.size, sim.world.entities.size]).toEqual([0, 1])
})

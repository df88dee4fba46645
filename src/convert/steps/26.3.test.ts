import { describe, expect, test } from 'vitest'
import { schemaOfKind } from '../../schema/definitions'
import { converted } from '../../testing/convert'
import { schemaProblems } from '../../testing/schemaCheck'

const OLD = '26.2'
const NEW = '26.3'
const short = (text) => JSON.parse(text.replaceAll('minecraft:', ''))

function check(kind, before, after, from, to) {
  const { text, notes } = converted(kind, JSON.stringify(before), from, to)
  expect({ value: short(text), notes }).toEqual({ value: after, notes: [] })
  const problems = schemaProblems(text, schemaOfKind(kind), to)
  expect(problems.filter(({ at }) => !at.includes('pack:'))).toEqual([])
}

const up = (kind, older, newer) => check(kind, older, newer, OLD, NEW)
const down = (kind, newer, older) => check(kind, newer, older, NEW, OLD)
function both(kind, older, newer) {
  up(kind, older, newer)
  down(kind, newer, older)
}
const notesOf = (kind, value, from, to) =>
  converted(kind, JSON.stringify(value), from, to).notes.join('\n')

const [rain, RAIN] = ['condition', 'type'].map((key) => ({ [key]: 'weather_check', raining: true }))
const [smelt, SMELT] = ['function', 'type'].map((key) => ({ [key]: 'furnace_smelt' }))
const table = (entry, pool) => ({ pools: [{ rolls: 1, entries: [entry], ...pool }] })
const stone = { type: 'item', name: 'stone' }
const earned = (trigger, conditions) => ({ criteria: { a: { trigger, conditions } } })
const pig = { entity: 'this', predicate: { entity_type: 'pig' } }
const hurt = (key, id) => ({
  [key]: 'damage_source_properties',
  predicate: { tags: [{ id, expected: true }] },
})
const tool = (key, predicate) => ({ [key]: 'match_tool', predicate })
const cooked = (type, cookingtime) => ({ type, ingredient: 'sand', result: 'glass', cookingtime })

test.for([
  [
    'predicate',
    { condition: 'inverted', term: { condition: 'reference', name: 'pack:p' } },
    { type: 'inverted', term: 'pack:p' },
  ],
  [
    'predicate',
    { condition: 'block_state_property', block: 'wheat', properties: { age: '7' } },
    { type: 'match_block', blocks: 'wheat', state: { age: '7' } },
  ],
  [
    'predicate',
    { condition: 'value_check', value: 2, range: { min: 1 } },
    { type: 'int_value_check', value: 2, test: { min: 1 } },
  ],
  ['predicate', hurt('condition', 'is_fire'), hurt('type', '#is_fire')],
  [
    'predicate',
    tool('condition', { predicates: { potion_contents: ['luck', 'water'] } }),
    tool('type', { predicates: { potion_contents: { potions: ['luck', 'water'] } } }),
  ],
  [
    'predicate',
    tool('condition', { components: { swing_animation: {} } }),
    tool('type', { components: { attack_animation: {} } }),
  ],
  [
    'loot_table',
    table(
      { ...stone, conditions: [rain], functions: [{ ...smelt, conditions: [rain] }] },
      { conditions: [rain, rain] },
    ),
    table(
      { ...stone, condition: RAIN, modifier: [{ ...SMELT, condition: RAIN }] },
      { condition: { type: 'all_of', terms: [RAIN, RAIN] } },
    ),
  ],
  [
    'loot_table',
    { functions: [{ function: 'reference', name: 'pack:m' }] },
    { modifier: ['pack:m'] },
  ],
  [
    'loot_table',
    table({ type: 'tag', name: 'logs', expand: true }),
    table({ type: 'tag', items: '#logs', expand: true }),
  ],
  [
    'item_modifier',
    { function: 'reference', name: 'pack:m', conditions: [rain] },
    { type: 'sequence', functions: ['pack:m'], condition: RAIN },
  ],
  [
    'item_modifier',
    { function: 'set_loot_table', name: 'pack:t', type: 'chest' },
    { type: 'set_loot_table', loot_table_id: 'pack:t' },
  ],
  [
    'item_modifier',
    { function: 'set_components', components: { swing_animation: { type: 'stab' } } },
    {
      type: 'set_components',
      components: { attack_animation: { type: 'stab' }, interact_animation: { type: 'stab' } },
    },
  ],
  [
    'advancement',
    earned('tick', { player: [{ condition: 'entity_properties', ...pig }] }),
    earned('tick', { player: { type: 'entity_properties', ...pig } }),
  ],
  [
    'advancement',
    earned('tick', { player: [{ condition: 'reference', name: 'pack:p' }] }),
    earned('tick', { player: 'pack:p' }),
  ],
  [
    'advancement',
    earned('recipe_unlocked', { recipe: 'pack:r' }),
    earned('recipe_unlocked', { recipes: 'pack:r' }),
  ],
  [
    'advancement',
    earned('recipe_crafted', { recipe_id: 'pack:r' }),
    earned('recipe_crafted', { recipes: 'pack:r' }),
  ],
  [
    'advancement',
    earned('player_generates_container_loot', { loot_table: 'pack:t' }),
    earned('player_generates_container_loot', { loot_tables: 'pack:t' }),
  ],
  [
    'advancement',
    earned('enter_block', { block: 'water' }),
    earned('enter_block', { blocks: 'water' }),
  ],
  [
    'advancement',
    earned('brewed_potion', { potion: 'luck' }),
    earned('brewed_potion', { potion: { potions: 'luck' } }),
  ],
  ['recipe', cooked('blasting', 70), cooked('blasting', 140)],
  ['recipe', cooked('smelting', 70), cooked('smelting', 70)],
])('both ways: %s %j', ([kind, older, newer]) => both(kind, older, newer))

test.for([
  ['predicate', [rain, rain], { type: 'all_of', terms: [RAIN, RAIN] }],
  [
    'predicate',
    [{ condition: 'reference', name: 'pack:p' }],
    { type: 'all_of', terms: ['pack:p'] },
  ],
  ['predicate', { condition: 'reference', name: 'pack:p' }, { type: 'all_of', terms: ['pack:p'] }],
  [
    'predicate',
    { condition: 'value_check', value: 2, range: { min: 1.5 } },
    { type: 'int_value_check', value: 2, test: { min: 2 } },
  ],
  ['item_modifier', [smelt, smelt], { type: 'sequence', functions: [SMELT, SMELT] }],
  [
    'item_modifier',
    { function: 'reference', name: 'pack:m' },
    { type: 'sequence', functions: ['pack:m'] },
  ],
  ['loot_table', table({ ...stone, conditions: [] }), table(stone)],
  [
    'advancement',
    earned('tame_animal', { entity: pig.predicate, player: [] }),
    earned('tame_animal', { entity: { type: 'entity_properties', ...pig } }),
  ],
  ['recipe', cooked('smoking'), cooked('smoking', 200)],
  ['recipe', cooked('smelting'), cooked('smelting', 200)],
  ['recipe', cooked('campfire_cooking'), cooked('campfire_cooking', 100)],
])('up: %s %j', ([kind, older, newer]) => up(kind, older, newer))

test.for([
  [
    'predicate',
    { type: 'any_of', terms: 'pack:p' },
    { condition: 'any_of', terms: [{ condition: 'reference', name: 'pack:p' }] },
  ],
  [
    'predicate',
    { type: 'match_block', blocks: ['dirt', 'sand'] },
    {
      condition: 'any_of',
      terms: ['dirt', 'sand'].map((block) => ({ condition: 'block_state_property', block })),
    },
  ],
  [
    'item_modifier',
    { type: 'sequence', functions: SMELT, condition: RAIN },
    { function: 'filtered', item_filter: {}, on_pass: [smelt], conditions: [rain] },
  ],
  [
    'loot_table',
    table({ type: 'group', children: [stone], modifier: SMELT }),
    table({ type: 'group', children: [{ ...stone, functions: [smelt] }] }),
  ],
  [
    'loot_table',
    table({ type: 'tag', items: '#logs' }),
    table({ type: 'tag', name: 'logs', expand: false }),
  ],
  ['loot_table', table({ type: 'tag', items: ['stone'] }), table(stone)],
  [
    'loot_table',
    table({ type: 'loot_table', value: ['pack:t'] }),
    table({ type: 'loot_table', value: 'pack:t' }),
  ],
  [
    'advancement',
    { ...earned('tick'), rewards: { loot: 'pack:t' } },
    { criteria: { a: { trigger: 'tick' } }, rewards: { loot: ['pack:t'] } },
  ],
  ['recipe', cooked('smoking', 75), cooked('smoking', 38)],
])('down: %s %j', ([kind, newer, older]) => down(kind, newer, older))

describe('number providers', () => {
  const score = { type: 'score', target: 'this', score: 's' }
  const dice = { type: 'uniform', min: 1, max: 3 }
  const tries = { type: 'binomial', n: 3, p: 0.5 }
  const level = { type: 'enchantment_level', amount: 2 }
  const of = (type, input) => ({ type, input })
  const halved = { type: 'mul', inputs: [of('from_int', score), 0.5] }
  const inSlot = (kind, key, number) =>
    kind === 'int' ? { [key]: 'set_count', count: number } : { [key]: 'set_damage', damage: number }
  const pair = ([kind, older, newer]) => [
    inSlot(kind, 'function', older),
    inSlot(kind, 'type', newer),
  ]

  test.for([
    ['int', score, score],
    ['int', { ...score, scale: 2 }, { type: 'mul', inputs: [score, 2] }],
    ['int', { ...score, scale: 0.5 }, of('from_float', of('round', halved))],
    ['int', level, of('from_float', of('round', level))],
    [
      'int',
      { type: 'sum', summands: [score, tries, 1] },
      { type: 'add', inputs: [score, tries, 1] },
    ],
    [
      'int',
      { type: 'sum', summands: [dice, 1] },
      of('from_float', of('floor', { type: 'add', inputs: [dice, 1] })),
    ],
    ['float', score, of('from_int', score)],
    ['float', { ...score, scale: 0.5 }, halved],
    ['float', { ...dice, max: tries }, { ...dice, max: of('from_int', tries) }],
  ])('both ways: %s %j', (row) => both('item_modifier', ...pair(row)))

  test.for([
    ['int', 1.5, 2],
    ['int', { min: 0.5, max: 2.4 }, { type: 'uniform', min: 1, max: 2 }],
    ['float', { min: 0.5, max: 0.9 }, { type: 'uniform', min: 0.5, max: 0.9 }],
  ])('up: %s %j', (row) => up('item_modifier', ...pair(row)))

  test.for([
    ['int', 1, 1.5],
    [
      'int',
      { type: 'sum', summands: [5, { ...score, scale: -1 }] },
      { type: 'sub', left: 5, right: score },
    ],
    ['int', score, { ...score, fallback: 0 }],
  ])('down: %s %j', (row) => down('item_modifier', ...pair(row).toReversed()))

  test.for([
    ['int', { type: 'add', inputs: [dice, 1] }],
    ['int', { ...score, fallback: 3 }],
    ['int', { type: 'mul', inputs: [score, score] }],
    ['int', of('from_float', halved)],
    ['int', 'pack:number'],
    ['float', of('from_int', dice)],
  ])('has no older form: %s %j', ([kind, number]) => {
    const { text, notes } = converted(
      'item_modifier',
      JSON.stringify(inSlot(kind, 'type', number)),
      NEW,
      OLD,
    )
    expect(short(text)).toEqual(inSlot(kind, 'function', number))
    expect(notes).toEqual([expect.stringContaining('no number provider')])
  })

  test('an exact limit that is worked out becomes both ends', () =>
    down(
      'predicate',
      { type: 'int_value_check', value: 1, test: score },
      { condition: 'value_check', value: 1, range: { min: score, max: score } },
    ))
})

test.for([
  ['predicate', hurt('type', 'lava'), 'read as a tag'],
  ['predicate', { type: 'match_block', blocks: '#logs' }, 'named blocks'],
  ['predicate', { type: 'all_of', terms: '#pack:p' }, 'no tags'],
  ['predicate', { type: 'float_value_check', value: 1, test: 1 }, 'whole numbers'],
  ['predicate', tool('type', { predicates: { potion_contents: { effects: {} } } }), 'effects'],
  ['loot_table', { modifier: '#pack:m' }, 'no tags'],
  ['loot_table', table({ ...stone, conditions: [RAIN] }), 'has no effect here'],
  ['advancement', earned('enter_block', { blocks: ['water', 'lava'] }), 'ignores "blocks"'],
  ['advancement', { rewards: { loot: { pools: [] } } }, 'by its id'],
])('down lists %s %j', ([kind, value, note]) =>
  expect(notesOf(kind, value, NEW, OLD)).toContain(note),
)

test('a root gets a background and a child loses its own, each with a note', () => {
  const root = converted('advancement', '{"display":{"title":"a"}}', OLD, NEW)
  expect(short(root.text).display.background).toBe('block/stone')
  expect(root.notes).toEqual([expect.stringContaining('given stone')])
  const child = converted(
    'advancement',
    '{"parent":"a:b","display":{"background":"a:c"}}',
    OLD,
    NEW,
  )
  expect(child).toEqual({
    text: '{"parent":"a:b","display":{}}',
    notes: [expect.stringContaining('a:c was removed')],
  })
})

test('an explorer map starts from a filled map', () => {
  const older = table({
    type: 'item',
    name: 'map',
    functions: [{ function: 'exploration_map', destination: 'on_ocean_explorer_maps' }],
  })
  const newer = table({
    type: 'item',
    name: 'filled_map',
    modifier: [{ type: 'exploration_map', destination: '#on_ocean_monument_maps' }],
  })
  const { text, notes } = converted('loot_table', JSON.stringify(older), OLD, NEW)
  expect([short(text), notes.length]).toEqual([newer, 1])
  down('loot_table', newer, older)
})

import { expect, test } from 'vitest'
import { schemaProblems } from '../../testing/schemaCheck'
import { testEnvironment } from './gameTest'
import { recipe } from './recipe'

const faultsOf = (value, version, schema = recipe) =>
  schemaProblems(value, schema, version).map(({ severity, at }) => `${severity} ${at}`)

test.each([
  [['a ', ' a'], { a: 'stone' }, []],
  [['aa', 'a'], { a: 'stone' }, ['error "a"']],
  [['aaaa'], { a: 'stone' }, ['error "aaaa"']],
  [['a', 'a', 'a', 'a'], { a: 'stone' }, ['error [']],
  [['ab'], { a: 'stone' }, ['error "ab"']],
  [['a'], { a: 'stone', b: 'dirt' }, ['error "b"']],
  [['a'], { a: 'stone', bc: 'dirt' }, ['error "bc"']],
  [['a '], { a: 'stone', ' ': 'dirt' }, ['error " "']],
  [[' '], {}, ['error [" "]']],
  [['a'], { a: [] }, ['error []']],
  [['a'], { a: ['stone', 'air'] }, ['error "air"']],
  [['a'], { a: ['stone', '#logs'] }, ['error "#logs"']],
])('the pattern %j with the key %j gives %j', (pattern, key, faults) => {
  const shaped = { type: 'crafting_shaped', pattern, key, result: { id: 'stick' } }
  expect(faultsOf(shaped, '1.21.4')).toEqual(faults)
})

test('an ingredient and a result have the shape of their version', () => {
  const old = {
    type: 'crafting_shapeless',
    ingredients: [{ tag: 'logs' }],
    result: { item: 'stick' },
  }
  expect(faultsOf(old, '1.20.4')).toEqual([])
  expect(faultsOf(old, '1.21.1')).toEqual(['error "item"'])
  expect(schemaProblems(old, recipe, '1.21.3').map(({ code }) => code)).toEqual([
    'wrong-type',
    'unknown-key',
  ])
})

test('a furnace takes a count from 26.1, and needs its time from 26.3', () => {
  const smelting = { type: 'smelting', ingredient: 'stone', result: { id: 'stick', count: 2 } }
  expect(faultsOf(smelting, '1.21.11')).toEqual(['warning "count"'])
  expect(faultsOf(smelting, '26.2')).toEqual([])
  expect(faultsOf(smelting, '26.3')).toEqual(['error {'])
})

test('a test environment’s rules take values of their own type', () => {
  const rules = { keep_inventory: 3, random_tick_speed: 3 }
  expect(faultsOf({ type: 'game_rules', rules }, '26.2', testEnvironment)).toEqual(['error 3'])
  const lists = {
    type: 'game_rules',
    bool_rules: [{ rule: 'randomTickSpeed', value: true }],
    int_rules: [{ rule: 'randomTickSpeed', value: 0 }],
  }
  expect(faultsOf(lists, '1.21.5', testEnvironment)).toEqual(['error "randomTickSpeed"'])
})

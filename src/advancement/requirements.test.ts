import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../game/versions'
import { advancement } from '../schema/definitions/advancement'
import { parseJson } from '../syntax/json'
import { patchJson } from '../syntax/jsonPatch'
import { gameData } from '../testing/gameData'
import { schemaProblems } from '../testing/schemaCheck'
import { addCriteria, removeCriterion } from './criteria'
import { criteriaForEach, idPicksOf } from './criteriaForEach'
import {
  canNeed,
  describeRequirements,
  groupsNeeding,
  moveToGroup,
  neededCount,
} from './requirements'

const NAMES = ['a', 'b', 'c', 'd', 'e']
const TICK = { trigger: 'minecraft:tick' }
const edit = (text, makePatches) => patchJson(text, makePatches(parseJson(text).root))

test.each([1, 2, 3, 4, 5])('any %i of five is met by just those sets, and reads back', (count) => {
  const groups = groupsNeeding(count, NAMES)
  for (let bits = 0; bits < 32; bits++) {
    const met = NAMES.filter((_, index) => bits & (1 << index))
    expect(groups.every((group) => group.some((name) => met.includes(name)))).toBe(
      met.length >= count,
    )
  }
  expect(neededCount(NAMES, groups)).toBe(count)
})

test('a count that would need a huge file is not offered', () => {
  expect([canNeed(5, 10), canNeed(10, 20), canNeed(1, 9000), canNeed(9000, 9000)]).toEqual([
    true,
    false,
    true,
    true,
  ])
})

test.each([
  [[['a'], ['b'], ['b']], undefined],
  [[['a'], ['b'], ['other']], undefined],
  [[['a'], ['b'], ['c', 'a']], undefined],
  [[['a', 'a'], ['c'], ['b'], ['c']], 3],
  [
    [
      ['b', 'a'],
      ['a', 'b'],
      ['a', 'c'],
    ],
    undefined,
  ],
  [[['c', 'b', 'a', 'b']], 1],
  [[], undefined],
])('%j of a, b and c needs %s', (groups, count) => {
  expect(neededCount(['a', 'b', 'c'], groups)).toBe(count)
})

test('any N stays any N when criteria come and go', () => {
  const criteria = { a: TICK, b: TICK, c: TICK }
  const start = JSON.stringify({ criteria, requirements: groupsNeeding(2, ['a', 'b', 'c']) })
  const more = edit(start, (root) => addCriteria(root, [{ wanted: 'd', value: TICK }]).patches)
  expect(neededCount(['a', 'b', 'c', 'd'], JSON.parse(more).requirements)).toBe(2)
  const fewer = edit(more, (root) => removeCriterion(root, 'a'))
  expect(neededCount(['b', 'c', 'd'], JSON.parse(fewer).requirements)).toBe(2)
})

test('moving leaves no empty group', () => {
  expect(moveToGroup([['a'], ['b']], 'a', 0, 1)).toEqual([['b', 'a']])
  expect(moveToGroup([['a', 'b']], 'a', 0, 1)).toEqual([['b'], ['a']])
  expect(moveToGroup([['a'], ['b']], 'a', undefined, 1)).toEqual([['a'], ['b', 'a']])
})

test.each([
  [[['a'], ['b'], ['c']], 'Done after “a”, “b” and “c”.'],
  [[['a', 'b', 'c']], 'Done after “a”, “b” or “c”.'],
  [groupsNeeding(2, ['a', 'b', 'c']), 'Done after any 2 of “a”, “b” and “c”.'],
  [[['a', 'b'], ['c']], 'Done after (“a” or “b”) and “c”.'],
  [[['a', 'b', 'c'], []], 'Never done, because a group is empty.'],
])('%j is read back', (groups, sentence) => {
  expect(describeRequirements(['a', 'b', 'c'], groups, (name) => name)).toBe(sentence)
})

test.each(GAME_VERSIONS)(
  'one criterion for each item gives a valid advancement in %s',
  (version) => {
    const game = gameData(version)
    const items = [...game.registry('item').ids].slice(1, 300)
    const [pick] = idPicksOf('{"trigger": "minecraft:inventory_changed"}', game)
    const start = JSON.stringify(
      { criteria: { a: TICK, b: TICK }, requirements: [['a', 'b']] },
      null,
      2,
    )
    const text = edit(start, (root) => addCriteria(root, criteriaForEach(pick, items)).patches)
    const { criteria, requirements } = JSON.parse(text)
    expect(Object.keys(criteria)).toHaveLength(301)
    expect(requirements).toEqual([Object.keys(criteria)])
    expect(JSON.stringify(criteria[items[7].slice(10)])).toContain(`"${items[7]}"`)
    expect(schemaProblems(text, advancement, version)).toEqual([])
  },
)

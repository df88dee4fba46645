import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson } from '../syntax/json'
import { patchJson } from '../syntax/jsonPatch'
import { addCriteria, criterionNameRefusal, criterionNames, removeCriterion } from './criteria'

const TICK = { trigger: 'minecraft:tick' }
const edit = (text, makePatches) => patchJson(text, makePatches(parseJson(text).root))
const addCriterion = (root, wanted, value) => addCriteria(root, [{ wanted, value }])
const start = (requirements) =>
  JSON.stringify({ criteria: { a: TICK, b: TICK, c: TICK }, requirements })

test('the first goal replaces the placeholder', () => {
  const text = '{"criteria": {"manual": {"trigger": "minecraft:impossible"}}}'
  expect(JSON.parse(edit(text, (root) => addCriterion(root, 'tick', TICK).patches))).toEqual({
    criteria: { tick: TICK },
  })
})

test('a new criterion joins a list of alternatives', () => {
  const text = edit(start([['a', 'b', 'c']]), (root) => addCriterion(root, 'a', TICK).patches)
  expect(JSON.parse(text).requirements).toEqual([['a', 'b', 'c', 'a_2']])
})

test('case 3: renaming onto a name that exists is refused', () => {
  expect(criterionNameRefusal(parseJson(start()).root, 'a', 'b')).toContain(
    'Another criterion is called b',
  )
})

test('requirements name exactly the criteria after any adds and removals', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('add', 'remove'), fc.nat()))
  const groups = fc.constantFrom(
    [['a', 'b', 'c']],
    [['a'], ['b'], ['c']],
    [['a', 'b'], ['a', 'c'], ['b']],
    [
      ['a', 'b'],
      ['a', 'c'],
      ['b', 'c'],
    ],
  )
  fc.assert(
    fc.property(groups, steps, (requirements, actions) => {
      let text = start(requirements)
      for (const [action, pick] of actions) {
        text = edit(text, (root) => {
          const names = criterionNames(root)
          const name = names[pick % names.length]
          if (action === 'add') return addCriterion(root, 'a', TICK).patches
          return removeCriterion(root, name)
        })
        const { criteria, requirements: written = [Object.keys(criteria)] } = JSON.parse(text)
        expect(new Set(written.flat())).toEqual(new Set(Object.keys(criteria)))
        expect(written).not.toContainEqual([])
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})

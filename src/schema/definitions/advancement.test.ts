import { expect, test } from 'vitest'
import { applyTextEdits } from '../../syntax/textEdit'
import { schemaProblems } from '../../testing/schemaCheck'
import { advancement } from './advancement'

const criteria = { a: { trigger: 'tick' } }
const withIcon = (icon) => ({ display: { title: '', description: '', icon } })

test.each([
  ['1.20.4', withIcon({ item: 'bow', nbt: '{a:1}' }), []],
  ['1.20.4', withIcon({ id: 'bow' }), ['error unknown-key']],
  ['1.20.6', withIcon({ item: 'bow' }), ['error unknown-key']],
  ['1.20.6', withIcon({ id: 'bow', components: { enchantment_glint_override: true } }), []],
  ['1.21.1', withIcon({ id: 'minecraft:air' }), ['error invalid-value']],
  ['1.21.4', withIcon({ id: 'bow', count: 2 }), ['error invalid-value']],
  ['1.21.4', withIcon({ id: 'cake', count: 2, components: { max_stack_size: 2 } }), []],
  ['1.21.11', withIcon('bow'), ['error wrong-type']],
  ['26.1', withIcon('bow'), []],
  ['26.1', withIcon('air'), ['error invalid-value']],
  ['26.2', { rewards: { loot: 'chests/igloo_chest' } }, ['error wrong-type']],
  ['26.2', { rewards: { loot: ['chests/nowhere'] } }, ['warning unknown-id']],
  ['26.3', { rewards: { loot: ['chests/nowhere'] } }, ['error unknown-id']],
  ['26.3', { rewards: { loot: 'chests/igloo_chest' } }, []],
  ['26.3', { rewards: { loot: '#demo:prizes' } }, []],
  ['26.3', { rewards: { loot: { pools: [] } } }, []],
  ['26.3', { rewards: { loot: ['chests/igloo_chest', { pools: [] }] } }, []],
  ['26.3', { rewards: { xp: 5 } }, ['warning unknown-key']],
])('in %s, %j gives %j', (version, value, expected) => {
  const problems = schemaProblems({ ...value, criteria }, advancement, version)
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected)
})

test('case 17: "item" in an item test is ignored, and "items" is offered', () => {
  const eat = (item) =>
    JSON.stringify({ criteria: { a: { trigger: 'consume_item', conditions: { item } } } })
  const text = eat({ item: 'minecraft:apple' })
  const problems = schemaProblems(text, advancement, '1.21.1')
  expect(problems).toMatchObject([{ severity: 'warning', code: 'unknown-key' }])
  expect(problems[0].message).toContain('Any item will match')
  expect(applyTextEdits(text, problems[0].fixes[0].edits)).toBe(eat({ items: 'minecraft:apple' }))
})

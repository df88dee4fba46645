import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseJson } from '../syntax/json'
import { applyTextEdits } from '../syntax/textEdit'
import { gameData } from '../testing/gameData'
import { schemaProblems } from '../testing/schemaCheck'
import * as s from './build'
import { advancement } from './definitions/advancement'
import { checkReference } from './references'
import { validate } from './validate'

const thing = s.object(
  s.field('count', 'Count', s.int({ min: 1, max: 64 })),
  s.field('glows', 'Glows', s.boolean),
  s.field('level', 'Level', s.intRange),
  s.field('frame', 'Frame', s.oneOf('task', 'goal')),
  s.field('item', 'Item', s.id('item'), { until: '1.20.4' }),
  s.field('items', 'Item', s.idSet('item'), { since: '1.20.6' }),
  s.field('names', 'Names', s.list('Name', s.string(), { maxItems: 1 })),
  s.field('inner', 'Inner', { kind: 'string', json: s.object(s.field('on', 'On', s.boolean)) }),
  s.field(
    'shape',
    'Shape',
    s.dispatch('type', 'Shape', [
      { name: 'circle', label: 'Circle', fields: [s.required('radius', 'Radius', s.float())] },
    ]),
  ),
)

describe('a fault is reported where it is, and its fix cures it', () => {
  test.each([
    ['{"count":"5"}', 'error wrong-type', '{"count":5}'],
    ['{"count":99}', 'error out-of-range', '{"count":64}'],
    ['{"count":2.7}', 'warning fraction-dropped', '{"count":2}'],
    ['{"cuont":2}', 'warning unknown-key', '{"count":2}'],
    ['{"glows":1}', 'error wrong-type', '{"glows":true}'],
    ['{"level":{"min":5,"max":1}}', 'warning empty-range', '{"level":{"min":1,"max":5}}'],
    ['{"frame":"Goal"}', 'error unknown-value', '{"frame":"goal"}'],
    ['{"item":"apple"}', 'warning unknown-key', '{"items":"apple"}'],
    ['{"items":"aple"}', 'error unknown-id', '{"items":"minecraft:apple"}'],
    ['{"items":"#plankss"}', 'warning unknown-id', '{"items":"#minecraft:planks"}'],
    ['{"items":"Oak Log"}', 'error invalid-id', '{"items":"oak_log"}'],
    ['{"names":"a"}', 'error wrong-type', '{"names":["a"]}'],
    ['{"count":[3]}', 'error wrong-type', '{"count":3}'],
    ['{"inner":"{\\"onn\\":true}"}', 'warning unknown-key', '{"inner":"{\\"on\\":true}"}'],
    [
      '{"shape":{"type":"cirlce","radius":1}}',
      'error unknown-type',
      '{"shape":{"type":"minecraft:circle","radius":1}}',
    ],
    [
      '{"shape":{"kind":"circle","radius":1}}',
      'error missing-field',
      '{"shape":{"type":"circle","radius":1}}',
    ],
    [
      '{"shape":{"type":"circle","radios":1}}',
      'error unknown-key',
      '{"shape":{"type":"circle","radius":1}}',
    ],
  ])('%s', (text, expected, fixed) => {
    const problems = schemaProblems(text, thing, '26.1')
    expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([expected])
    const fix = problems[0].fixes[0]
    expect(applyTextEdits(text, fix.edits)).toBe(fixed)
    expect(schemaProblems(fixed, thing, '26.1')).toEqual([])
  })
})

test.each([
  ['{"count":99,"count":2}', ['duplicate-key']],
  ['{"names":["a","b"]}', ['list-length']],
  ['{"items":["#logs"]}', ['invalid-id']],
  ['{"shape":{"type":"circle"}}', ['missing-field']],
  ['{"inner":"{on"}', ['invalid-json']],
  ['{"count":null,"__comment":"x"}', []],
  ['{"items":"somemod:ruby","shape":{"type":"somemod:star"}}', []],
])('%s gives %j', (text, codes) => {
  expect(schemaProblems(text, thing, '26.1').map(({ code }) => code)).toEqual(codes)
})

test('only 1.20.4 takes a number for a boolean', () => {
  expect(schemaProblems({ glows: 1, count: true }, thing, '1.20.4')).toEqual([])
  expect(schemaProblems({ glows: 1, count: true }, thing, '1.20.6')).toHaveLength(2)
})

test.each([
  ['26.2', 'loot_table', 'demo:prize', 'warning'],
  ['26.3', 'loot_table', 'demo:prize', 'error'],
  ['26.3', 'loot_table', 'other:prize', 'info'],
  ['26.3', 'function', 'demo:prize', 'warning'],
  ['26.3', 'item', 'demo:ruby', 'warning'],
  ['1.21.1', 'loot_table', 'minecraft:nowhere', 'info'],
])('in %s a missing %s %s is: %s', (version, kind, id, severity) => {
  const pack = { has: () => false, ids: () => [], hasNamespace: (name) => name === 'demo' }
  expect(checkReference({ start: 0, end: 1, kind, id }, gameData(version), pack).severity).toBe(
    severity,
  )
})

test('no JSON makes it throw, and every problem lies within the text', () => {
  const keys = [
    'criteria',
    'display',
    'rewards',
    'trigger',
    'conditions',
    'title',
    'icon',
    'player',
  ]
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: 'small' },
      fc.constantFrom(1, true, null, 'tick', '#', ''),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 4 }),
    ),
  }))
  fc.assert(
    fc.property(value, fc.nat(400), (json, cut) => {
      const text = JSON.stringify(json).slice(0, cut + 1)
      const { problems } = validate(parseJson(text).root, advancement, {
        game: gameData('26.3'),
        text,
      })
      for (const { start, end } of problems) expect(start <= end && end <= text.length).toBe(true)
    }),
    { seed: 3, numRuns: 300 },
  )
})

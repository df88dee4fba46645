import { describe, expect, test } from 'vitest'
import { parseJson } from '../syntax/json'
import { patchJson } from '../syntax/jsonPatch'
import { gameData } from '../testing/gameData'
import { advancement } from './definitions/advancement'
import { criterion } from './definitions/triggers'
import { addChoice, choicesAt } from './formWrites'
import { outlineOf, picksOf, placeAt } from './outline'
import { rootPlace } from './place'

const placeOf = (text, schema, version) =>
  rootPlace(text, parseJson(text).root, schema, gameData(version))
const pickOf = (text, version, index = 0) => picksOf(placeOf(text, criterion, version))[index].place
const KILL = '{"trigger": "minecraft:player_killed_entity"}'

test('case 10: an XP reward is the only change to the text', () => {
  const before = [
    '{',
    '\t"criteria": {"a": {"trigger": "tick"}, "b": {"trigger": "tick"}},',
    '\t"my_note": 1.0,',
    '\t"requirements": [ ["a", "b"] ]',
    '}',
  ].join('\r\n')
  const experience = placeAt(placeOf(before, advancement, '1.21.1'), 'rewards', 'experience')
  const after = patchJson(before, experience.write(50))
  expect(after).toBe(before.replace('] ]', '] ],\r\n\t"rewards": {\r\n\t\t"experience": 50\r\n\t}'))
  const written = placeAt(placeOf(after, advancement, '1.21.1'), 'rewards', 'experience')
  expect(patchJson(after, written.write(undefined))).toBe(before)
})

describe('a pick', () => {
  const term = { entity: 'this', predicate: { type: 'minecraft:zombie' } }
  const newer = { entity: 'this', predicate: { entity_type: 'minecraft:zombie' } }
  test.each([
    ['1.20.4', [{ condition: 'minecraft:entity_properties', ...term }]],
    ['26.1', [{ condition: 'minecraft:entity_properties', ...term }]],
    ['26.2', [{ condition: 'minecraft:entity_properties', ...newer }]],
    ['26.3', { type: 'minecraft:entity_properties', ...newer }],
  ])('writes the nesting that %s needs, and takes it away again', (version, entity) => {
    const text = patchJson(KILL, pickOf(KILL, version).write('minecraft:zombie'))
    expect(JSON.parse(text).conditions).toEqual({ entity })
    expect(choicesAt(pickOf(text, version))).toEqual(['minecraft:zombie'])
    expect(pickOf(text, version).trail).toBe(pickOf(KILL, version).trail)
    expect(patchJson(text, pickOf(text, version).write(undefined))).toBe(KILL)
  })

  test('edits a bare entity predicate where it stands', () => {
    const text = '{"trigger": "player_killed_entity", "conditions": {"entity": {"type": "pig"}}}'
    expect(patchJson(text, addChoice(pickOf(text, '1.21.1'), 'cow'))).toBe(
      text.replace('"pig"', '["pig", "cow"]'),
    )
  })

  test('clearing it keeps the values beside it', () => {
    const text =
      '{"trigger": "inventory_changed", "conditions": {"items": [{"items": "dirt", "count": 2.0}]}}'
    expect(patchJson(text, pickOf(text, '1.21.1').write(undefined))).toBe(
      text.replace('"items": "dirt", ', ''),
    )
  })
})

test.each([
  [
    '1.21.1',
    '{"type": "pig"}',
    [
      { condition: 'minecraft:entity_properties', entity: 'this', predicate: { type: 'pig' } },
      'new',
    ],
  ],
  ['26.3', '"demo:pig"', { type: 'minecraft:all_of', terms: ['demo:pig', 'new'] }],
  [
    '26.3',
    '{"type": "all_of", "terms": ["demo:pig"]}',
    { type: 'all_of', terms: ['demo:pig', 'new'] },
  ],
])('in %s, a second test joins %s', (version, entity, expected) => {
  const text = `{"trigger": "player_killed_entity", "conditions": {"entity": ${entity}}}`
  const { parts } = outlineOf(placeAt(placeOf(text, criterion, version), 'conditions', 'entity'))
  const next = parts.find(({ origin }) => origin === 'next')
  expect(JSON.parse(patchJson(text, next.place.write('new'))).conditions.entity).toEqual(expected)
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import { parseJson } from '../../syntax/json'
import { applyTextEdits } from '../../syntax/textEdit'
import { gameData } from '../../testing/gameData'
import { field, id, int, map, object, required, union } from '../build'
import { advancement } from '../definitions/advancement'
import type { Schema } from '../schema'
import type { AssistContext } from './context'
import { describeAt } from './describe'
import { JSON_NOTATION, parseWhileTyping } from './json'
import { suggest } from './suggest'

/** `|` marks the cursor. */
function at(marked: string, version: GameVersion = '26.3', schema: Schema = advancement) {
  const [offset, text, game] = [marked.indexOf('|'), marked.replace('|', ''), gameData(version)]
  const idsOf: AssistContext['idsOf'] = ({ registry = '', tag }) =>
    [...(game.registry(registry)?.ids ?? []), ...(tag ? ['#t:tag'] : [])].map((value) => ({
      value,
      label: game.nameOf(registry, value),
    }))
  const context = { text, root: parseWhileTyping(text, offset), schema, game, idsOf }
  const found = suggest(context, offset, JSON_NOTATION)
  const take = (name: string) => {
    const { snippet } = found!.items.find((item) => item.name === name)!.write()
    const plain = snippet.replace(/\$\{\d+:(\w*)\}|\$\d+|\\([$}\\])/g, '$1$2')
    const { range, commaAt } = found!
    const comma = commaAt === undefined ? [] : [{ start: commaAt, end: commaAt, text: ',' }]
    return applyTextEdits(text, [...comma, { ...range, text: plain }]).replace(/\s+/g, ' ')
  }
  const names = found?.items.map(({ name }) => name)
  return { context, offset, found, names, take, hover: describeAt(context, offset) }
}

const criterion = (inside: string) => `{"criteria": {"a": {${inside}}}}`

describe('keys', () => {
  test('required ones come first, and those already written are left out', () => {
    const { names } = at('{"parent": "a:b", |}')
    expect(names?.[0]).toBe('criteria')
    expect(names).toContain('display')
    expect(names).not.toContain('parent')
  })

  test('follow the version', () => {
    expect(at('{"display": {"icon": {|}}}', '1.20.4').names?.[0]).toBe('item')
    expect(at('{"display": {"icon": {|}}}', '1.21.1').names?.[0]).toBe('id')
  })

  test('follow the trigger, even one written below an open quote', () => {
    const text = criterion('"conditions": {\n"kil|\n},\n"trigger": "player_killed_entity"')
    expect(at(text).names).toContain('killing_blow')
  })

  test('bring their required fields, and leave an existing value alone', () => {
    expect(at('{|}', '1.21.1').take('display')).toMatch(/"title": "".*"icon": \{ "id": "" \}/)
    expect(at('{"par|xx": "a:b"}').take('parent')).toBe('{"parent": "a:b"}')
    expect(at('{"criteria": {"name": {}, |}}').take('name_2')).toContain(
      '"name_2": { "trigger": "" }',
    )
  })

  test('of a map are ids, each with the value that suits it', () => {
    const levels = map('Effect', id('mob_effect'), int())
    expect(at('{"|"}', '26.3', levels).take('minecraft:luck')).toBe('{"minecraft:luck": 1}')
  })

  test('come from every option that an object could still be', () => {
    const schema = union(
      { label: 'A', schema: object(required('a', 'A', int()), field('x', 'X', int())) },
      { label: 'B', schema: object(required('b', 'B', int())) },
    )
    expect(at('{|}', '26.3', schema).names).toEqual(['a', 'x', 'b'])
    expect(at('{"x": 1, |}', '26.3', schema).names).toEqual(['a'])
  })
})

describe('half-typed text', () => {
  const whole = '{"display": {"frame": "goal", "hidden": true}}'
  test.each([
    '{"display": {"frame": "g|", "hidden": true}}',
    '{"display": {"frame": "g|,\n"hidden": true}}',
    '{"display": {"frame": "|\n"hidden": true}}',
    '{"display": {"frame": g|, "hidden": true}}',
    '{"display": {"frame":|, "hidden": true}}',
    '{"display": {"frame": |\n"hidden": true}}',
  ])('%j completes to whole JSON', (text) => {
    expect(at(text).take('goal')).toBe(whole)
  })

  test('missing commas are put in on both sides', () => {
    const text = '{"display": {"frame": "goal"\n"hi|"\n"title": ""}}'
    expect(at(text).take('hidden')).toBe(
      '{"display": {"frame": "goal", "hidden": true, "title": ""}}',
    )
  })

  test('a bare id is one word', () => {
    const { found, take } = at(criterion('"trigger": minecraft:ti|'))
    expect(found?.typed).toBe('minecraft:ti')
    expect(take('minecraft:tick')).toBe(criterion('"trigger": "minecraft:tick"'))
  })

  test('an empty file and open brackets have suggestions, and a finished value has none', () => {
    expect(at('|').take('{…}')).toBe('{ "criteria": { } }')
    expect(at('{"rewards": {|').names).toContain('experience')
    for (const text of ['{"parent": "a:b"|}', '{"rewards": {}|}', '{}|']) {
      expect(at(text).found).toBeUndefined()
    }
  })

  test('no cut of a file throws, and the range always holds the cursor', () => {
    const text = JSON.stringify(
      JSON.parse(
        criterion('"trigger": "tick", "conditions": {"player": [{"a": "\\"", "b": [1]}]}'),
      ),
      null,
      1,
    )
    const place = fc.nat(text.length)
    fc.assert(
      fc.property(place, place, (from, length) => {
        const { found, offset } = at(`${text.slice(0, from)}|${text.slice(from + length)}`, '26.2')
        return !found || (found.range.start <= offset && offset <= found.range.end)
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe('values', () => {
  const killed = (entity: string) =>
    criterion(`"trigger": "player_killed_entity", "conditions": {"entity": ${entity}}`)

  test.each(GAME_VERSIONS)('the usual condition comes with the wrapping of %s', (version) => {
    const text = at(killed('|'), version).take('entity_properties')
    expect(parseJson(text).errors).toEqual([])
    expect(text).toContain(version === '26.3' ? '"entity": { "type": ' : '[{ "condition": ')
    expect(text).toContain('"entity": "this", "predicate": {')
    const byKey = criterion('"trigger": "player_killed_entity", "conditions": {"|"}')
    expect(at(byKey, version).take('entity')).toBe(text)
  })

  test('ids have English names, and tags stand only where the game takes them', () => {
    const { found, names } = at(killed('{"type": "|"}'), '1.21.1')
    expect(found?.items).toContainEqual(expect.objectContaining({ label: 'Wither Skeleton' }))
    expect(names).toContain('#t:tag')
    const listed = at(killed('{"type": ["minecraft:pig", "|"]}'), '1.21.1').names
    expect(listed).toContain('minecraft:cow')
    expect(listed).not.toContain('#t:tag')
    expect(listed).not.toContain('minecraft:pig')
  })

  test('another notation writes the same suggestion its own way', () => {
    const { context, offset } = at(
      '{|}',
      '26.3',
      object(field('a', 'A', object(required('b', 'B', id())))),
    )
    const notation = {
      key: String,
      string: (text: string) => `'${text}'`,
      colon: ':',
      isMultiline: false,
    }
    expect(suggest(context, offset, notation)?.items[0]?.write()).toEqual({
      snippet: "a:{b:'$1'}",
      opensMore: true,
    })
  })
})

describe('hover', () => {
  test('a key has its label, what it takes and its default', () => {
    const { hover } = at('{"display": {"fr|ame": "goal"}}')
    expect(hover).toMatchObject({ title: 'Frame', range: { start: 13, end: 20 } })
    expect(hover?.paragraphs.at(-1)).toBe(
      'Optional. Takes one of task, goal, challenge. Left out, it is "task".',
    )
  })

  test('a key of a map that describes its keys has that label and help, as its suggestion does', () => {
    const own = field('luck', 'Good luck', int(), { help: 'Better loot.' })
    const schema = { ...map('Effect', id('mob_effect'), int()), describe: () => own }
    const { hover, found } = at('{"lu|ck": 1}', '26.3', schema)
    expect(hover).toMatchObject({
      title: 'Good luck',
      paragraphs: ['Better loot.', expect.anything()],
    })
    expect(found?.items[0]).toMatchObject({ label: 'Good luck', help: 'Better loot.' })
  })

  test('an id has its English name, with or without its namespace', () => {
    expect(at('{"display": {"icon": {"id": "tn|t"}}}').hover?.title).toBe('TNT')
  })

  test('what the schema does not know has none', () => {
    expect(at('{"no|pe": 1}').hover).toBeUndefined()
    expect(at('{"nope": "a|b"}').hover).toBeUndefined()
  })
})

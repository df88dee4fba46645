import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseJson } from './json'
import { RawJson } from './jsonFormat'
import { patchJson } from './jsonPatch'
import { keysOf, nodeAt, toJsonValue } from './value'

const seeded = { seed: 1, numRuns: 300 }

describe('parseJson', () => {
  test('agrees with JSON.parse on strict JSON', () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        const { root, errors, quirks } = parseJson(text)
        expect([errors, quirks]).toEqual([[], []])
        expect(toJsonValue(root)).toEqual(JSON.parse(text))
      }),
      seeded,
    )
  })

  test('reports an error or a quirk for exactly the texts that JSON.parse refuses', () => {
    const pieces = fc.constantFrom(...'{}[]:,"\'\\/*# \n1-.eau'.split(''), 'true', '"k"')
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
        const text = parts.join('')
        const { errors, quirks } = parseJson(text)
        let refused = false
        try {
          JSON.parse(text)
        } catch {
          refused = true
        }
        expect(errors.length + quirks.length > 0).toBe(refused)
      }),
      { seed: 1, numRuns: 5000 },
    )
  })

  test.each([
    ['{"a": 1 // one\n}', 'comment', { a: 1 }],
    ['{a: 1}', 'unquoted', { a: 1 }],
    [`['it\\'s']`, 'single-quoted', ["it's"]],
    ['{"a": 1,}', 'trailing-comma-in-object', { a: 1 }],
    ['[1,]', 'trailing-comma-in-array', [1]],
    ['"Miner\\\'s Day"', 'escaped-apostrophe', "Miner's Day"],
    ['"a\nb"', 'raw-control-character', 'a\nb'],
    ['TRUE', 'keyword-case', true],
    ['{}}', 'trailing-text', {}],
  ])('reads %j and notes %s', (text, kind, value) => {
    const { root, errors, quirks } = parseJson(text)
    expect([toJsonValue(root), errors, quirks.map((quirk) => quirk.kind)]).toEqual([
      value,
      [],
      [kind],
    ])
  })

  test('keeps the rest of the tree around a missing comma', () => {
    const { root, errors } = parseJson('{"a": 1 "b": 2}')
    expect(toJsonValue(root)).toEqual({ a: 1, b: 2 })
    expect(errors).toMatchObject([{ start: 8 }])
  })

  test.each([3, 300])(
    'among %i keys, a repeated one has its first place and last value',
    (size) => {
      const keys = Array.from({ length: size }, (_, index) => `k${index}`)
      const { root } = parseJson(`{${keys.map((key) => `"${key}": 1`).join()}, "k1": 2}`)
      expect(keysOf(root)).toEqual(keys)
      expect(nodeAt(root, ['k1'])).toMatchObject({ value: 2 })
      expect(nodeAt(root, ['other'])).toBeUndefined()
    },
  )

  test('nesting past the limit is one error', () => {
    expect(parseJson('['.repeat(512) + ']'.repeat(512)).errors).toEqual([])
    expect(parseJson('['.repeat(100_000)).errors).toMatchObject([{ start: 512 }])
  })
})

describe('patchJson', () => {
  test.each([
    ['{"a": 1.0, "b": 2}', { set: ['b'], value: 3 }, '{"a": 1.0, "b": 3}'],
    ['{"a":1}', { set: ['b'], value: 2 }, '{"a":1,"b":2}'],
    ['{}', { set: ['a', 0], value: 'x' }, '{\n  "a": [\n    "x"\n  ]\n}'],
    [
      '{\r\n\t"a": {}\r\n}',
      { set: ['a', 'b'], value: 1 },
      '{\r\n\t"a": {\r\n\t\t"b": 1\r\n\t}\r\n}',
    ],
    ['{"a": 1, "b": 2, "a": 3}', { set: ['a'], value: undefined }, '{"b": 2}'],
    ['{\n  "a": 1,\n  "b": 2\n}', { set: ['b'], value: undefined }, '{\n  "a": 1\n}'],
    ['{\n  "a": 1\n}', { set: ['a'], value: undefined }, '{}'],
    ['{"a": 1, // x, y\n"b": 2}', { set: ['b'], value: undefined }, '{"a": 1 // x, y\n}'],
    ['[1, 3]', { insert: [1], value: 2 }, '[1, 2, 3]'],
    ['{"a": 1}', { rename: ['a'], to: 'q"' }, '{"q\\"": 1}'],
    ['{"a": 1}', { set: ['a'], value: [new RawJson('1.0')] }, '{"a": [1.0]}'],
  ])('%j with %j', (text, patch, expected) => {
    expect(patchJson(text, [patch])).toBe(expected)
  })

  test('adding a key and removing it restores the text, in any layout', () => {
    const objects = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.jsonValue({ maxDepth: 2 }))
    fc.assert(
      fc.property(
        objects,
        fc.constantFrom('', ' ', '\t'),
        fc.jsonValue(),
        (object, unit, value) => {
          const text = JSON.stringify(object, null, unit)
          const added = patchJson(text, [{ set: ['new'], value }])
          expect(toJsonValue(nodeAt(parseJson(added).root, ['new']))).toEqual(
            JSON.parse(JSON.stringify(value)),
          )
          expect(patchJson(added, [{ set: ['new'], value: undefined }])).toBe(text)
        },
      ),
      seeded,
    )
  })

  test('removing any list item leaves strict JSON with the others', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 1 }), fc.nat(), fc.nat(2), (list, pick, unit) => {
        const index = pick % list.length
        const text = patchJson(JSON.stringify(list, null, unit), [
          { set: [index], value: undefined },
        ])
        expect(JSON.parse(text)).toEqual(list.toSpliced(index, 1))
      }),
      seeded,
    )
  })
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson } from '../../syntax/json'
import { layoutOf } from '../../syntax/jsonFormat'
import { parseSnbt } from '../../syntax/snbt'
import { printValue } from './print'
import { readValue } from './read'

function changed(text, change) {
  const value = readValue(text, parseJson(text).root)
  change(value)
  return printValue(value, { syntax: 'json', version: '26.3', layout: layoutOf(text) })
}

test('what is not changed prints byte for byte, whatever stands between its parts', () => {
  const gaps = fc.infiniteStream(
    fc.constantFrom('', ' ', '\n', '\r\n\t', '\n    ', '/* a, b */', '// c, d\n'),
  )
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), gaps, (value, gap) => {
      const tokens = JSON.stringify([value]).match(/"(?:\\.|[^"\\])*"|[^"{}[\]:,]+|./gs)
      const text = tokens.reduce((all, token) => all + gap.next().value + token)
      expect(changed(text, () => undefined)).toBe(text)
    }),
    { seed: 7, numRuns: 500 },
  )
})

test('a moved value keeps its spelling, and takes the indentation of its new place', () => {
  const text = '{\r\n\t"a": 1.0,\r\n\t"b": {\r\n\t\t"c": 1e3\r\n\t}\r\n}'
  expect(changed(text, (root) => root.rename('b', 'z', (b) => ({ type: 'x', inner: b })))).toBe(
    '{\r\n\t"a": 1.0,\r\n\t"z": {\r\n\t\t"type": "x",\r\n\t\t"inner": {\r\n\t\t\t"c": 1e3\r\n\t\t}\r\n\t}\r\n}',
  )
})

test('members come and go in the spacing of their line', () => {
  const edit = (root) => {
    root.take('a')
    root.set('c', [1, 2])
  }
  expect(changed('{"a": 1, "b": 2}', edit)).toBe('{"b": 2, "c": [1, 2]}')
})

test('SNBT keeps its suffixes, arrays and trailing comma', () => {
  const text = "{a:1b, b:[I; 1,2],'c':uuid('1-2-3-4-5'),}"
  const value = readValue(text, parseSnbt(text, '26.3').root)
  value.set('d', 'x')
  expect(printValue(value, { syntax: 'snbt', version: '26.3' })).toBe(
    "{a:1b, b:[I; 1,2],'c':uuid('1-2-3-4-5'), d:\"x\",}",
  )
})

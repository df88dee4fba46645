import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson, type ParsedJson } from './json'
import { reparseJson } from './jsonReparse'
import { childOf, MAX_DEPTH, type ValueNode } from './value'

const PADDING = ' '.repeat(100_000)

function plain(node: ValueNode): unknown {
  const { type, start, end } = node
  if (type === 'array') return [start, end, node.items.map(plain)]
  if (type !== 'object') return node
  return { start, end, entries: node.entries.map(({ key, value }) => [key, plain(value)]) }
}

function expectFullParse(text: string): ParsedJson {
  const [ours, full] = [reparseJson(text), parseJson(text)]
  expect({ ...ours, root: plain(ours.root) }).toEqual({ ...full, root: plain(full.root) })
  return ours
}

test('gives what a full parse does after any run of edits, broken ones too', () => {
  const typed = fc.constantFrom('', ' ', '1', '"', '[', ']', '{', '},', '[2],', '"k":{},', '/**/')
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), typed, fc.boolean()), { maxLength: 8 })
  fc.assert(
    fc.property(fc.array(fc.jsonValue(), { minLength: 3 }), edits, (value, steps) => {
      let text = JSON.stringify(value, null, 1)
      expectFullParse(PADDING + text)
      for (const [place, removed, added, staysBroken] of steps) {
        const at = place % (text.length + 1)
        const edited = text.slice(0, at) + added + text.slice(at + removed)
        if (expectFullParse(PADDING + edited).errors.length === 0 || staysBroken) text = edited
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('keeps what stands before an edit', () => {
  const [first, second] = ['1', '22'].map((end) => reparseJson(`${PADDING}[{"a": []}, ${end}]`))
  expect(childOf(second?.root, 0)).toMatchObject({ type: 'object' })
  expect(childOf(second?.root, 0)).toBe(childOf(first?.root, 0))
})

test('reads a value again where an edit has pushed it too deep', () => {
  const deepest = '['.repeat(MAX_DEPTH - 1) + ']'.repeat(MAX_DEPTH - 1)
  expect(expectFullParse(`${PADDING}[1, ${deepest}]`).errors).toEqual([])
  expect(expectFullParse(`${PADDING}[[1, ${deepest}]`).errors[0]?.message).toMatch(/^Nested/)
})

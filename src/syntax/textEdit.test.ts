import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyTextEdits, differenceOf } from './textEdit'

test('a difference leads to the other text, and leaves out all that both start and end with', () => {
  const part = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 12 })
  const property = fc.property(part, part, part, part, (head, old, added, tail) => {
    const [before, after] = [head + old + tail, head + added + tail]
    const edit = differenceOf(before, after)
    expect(applyTextEdits(before, [edit])).toBe(after)
    const removed = before.slice(edit.start, edit.end)
    const sharesAnEnd = [0, -1].some((at) => removed && removed.at(at) === edit.text.at(at))
    expect(sharesAnEnd).toBe(false)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('a repeated letter is added after its twins', () => {
  expect(differenceOf('xaay', 'xaaay')).toEqual({ start: 3, end: 3, text: 'a' })
})

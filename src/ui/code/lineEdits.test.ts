import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyLineEdits, lineRangeOf, wholeCharacterDifference, withLineFeeds } from './lineEdits'

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 })

test('a file shows as the editor does after any edit, whatever its line endings', () => {
  const property = fc.property(
    textOf('a', '\r', '\n', '\r\n'),
    textOf('b', '\n'),
    fc.nat(),
    fc.nat(),
    (file, text, a, b) => {
      const shown = withLineFeeds(file)
      const start = a % (shown.length + 1)
      const end = start + (b % (shown.length - start + 1))
      const edited = applyLineEdits(file, [{ range: lineRangeOf(shown, start, end), text }])
      expect(withLineFeeds(edited)).toBe(shown.slice(0, start) + text + shown.slice(end))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('several cursors leave the other line endings alone', () => {
  const file = 'a\r\nb\nc\rd'
  const edits = [7, 1].map((offset) => ({ range: lineRangeOf(file, offset, offset), text: '!\n' }))
  expect(applyLineEdits(file, edits)).toBe('a!\r\n\r\nb\nc\r!\r\nd')
})

test('a difference takes in the whole emoji', () => {
  expect(wholeCharacterDifference('a😀b', 'a😁b')).toEqual({ start: 1, end: 3, text: '😁' })
})

import { expect, test } from 'vitest'
import { diffRows, stretchesOf } from './diffRows'

test('far lines fold away, but not one that needs a person', () => {
  const before = Array.from({ length: 30 }, (_, at) => `say ${at + 1}`).join('\r\n')
  const rows = diffRows(before, before.replace('say 1', 'me 1'), new Set([20]))
  expect(rows.map(({ kind, line }) => line ?? kind).join(' ')).toBe(
    'removed 1 2 3 4 gap 17 18 19 20 21 22 23 gap',
  )
  expect(stretchesOf(rows[1])).toEqual([
    { text: 'me', isMarked: true },
    { text: ' 1', isMarked: false },
  ])
})

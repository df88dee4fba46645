import { expect, test } from 'vitest'
import { shownRows } from './sidebarRows'

test('the sidebar has the 15 highest, ties by name whatever its case, and no # holder', () => {
  const scores = {
    '#hidden': 99,
    B: 50,
    a: 50,
    ...Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`p${n}`, n])),
  }
  const rows = shownRows(Object.entries(scores).map(([holder, score]) => ({ holder, score })))
  expect([rows.length, ...rows.slice(0, 3).map(({ holder }) => holder)]).toEqual([
    15,
    'a',
    'B',
    'p19',
  ])
})

import { expect, test } from 'vitest'
import { buildTree, visibleRows } from './PathTreeRows'

test('folders come first, numbers count up, and closed folders hide their files', () => {
  const tree = buildTree(['n/a', 'n/a/10', 'n/a/9', 'n/a/', 'n/shut/x', 'top'])
  const rows = visibleRows(tree, (folder) => folder !== 'n/shut')
  expect(rows.map(({ depth, key }) => `${depth} ${key}`)).toEqual([
    '0 folder:n',
    '1 folder:n/a',
    '2 file:n/a/',
    '2 file:n/a/9',
    '2 file:n/a/10',
    '1 folder:n/shut',
    '1 file:n/a',
    '0 file:top',
  ])
})

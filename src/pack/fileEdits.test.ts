import { expect, test } from 'vitest'
import { packOf } from '../testing/packs'
import { createFile, deletePath, movePath } from './fileEdits'
import { FilePaths } from './filePaths'

const sample = () => packOf('26.3', { 'a/one.txt': '1', 'a/b/two.txt': '2', 'ab.txt': '3' })

test.each([
  ['../x', 'leaves the pack'],
  ['/x', 'leaves the pack'],
  ['C:/x', 'leaves the pack'],
  ['a\\x', 'between folders'],
  ['a//x', 'no empty part'],
  ['a/', 'no empty part'],
  ['ab.txt', 'already exists'],
  ['a/b', 'already a folder'],
  ['ab.txt/x', 'is a file'],
])('%s is refused', (path, reason) => {
  expect(() => createFile(sample(), path)).toThrow(reason)
  expect(() => movePath(sample(), 'a/one.txt', path)).toThrow(reason)
})

test('a folder moves, even into itself, and is deleted, without its look-alikes', () => {
  const pack = sample()
  pack.apply(movePath(pack, 'a', 'a/c').changes)
  expect(pack.view(FilePaths).under('a').toSorted()).toEqual(['a/c/b/two.txt', 'a/c/one.txt'])
  pack.apply(deletePath(pack, 'a').changes)
  expect(pack.view(FilePaths).all).toEqual(['pack.mcmeta', 'ab.txt'])
})

test('pack.mcmeta stays', () => {
  expect(() => deletePath(sample(), 'pack.mcmeta')).toThrow('has to stay')
})

test('the list of paths outlives a change of content', () => {
  const pack = sample()
  const before = pack.view(FilePaths).all
  pack.apply([{ path: 'ab.txt', file: pack.files.get('a/one.txt') }])
  expect(pack.view(FilePaths).all).toBe(before)
})

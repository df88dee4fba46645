import { expect, test } from 'vitest'
import { chainOf, loadedTreeFrom } from '../testing/advancementTrees'
import { affectedBy, type GrantMode } from './grantCommand'

const reached = (words: string, mode: GrantMode, name: string) =>
  affectedBy(loadedTreeFrom(words), mode, `t:${name}`).map((id) => id.replace(/^t:/, ''))

test.each([
  ['only', 'b'],
  ['from', 'b c e d'],
  ['until', 'a root b'],
  ['through', 'a root b c e d'],
] as const)('%s visits %s, in that order', (mode, order) => {
  const words = 'root a<root sibling<a b<a c<b:bare d<b e<c'
  expect(reached(words, mode, 'b').join(' ')).toBe(order)
})

test('one that is left out of the tree is reached alone', () => {
  expect(reached('a<b b<a c<b', 'through', 'b')).toEqual(['b'])
  expect(reached('a<@story/nope b<a c<b', 'through', 'b')).toEqual(['b'])
  expect(reached('root a<root:broken b<a c<b', 'from', 'b')).toEqual(['b'])
})

test('a broken file is not reached, nor is anything through it', () => {
  expect(reached('root a<root:broken b<a', 'from', 'root')).toEqual(['root'])
  expect(reached('root a<root:broken', 'only', 'a')).toEqual([])
})

test('a parent from the game is reached', () => {
  expect(reached('a<@story/root', 'until', 'a')).toEqual(['minecraft:story/root', 'a'])
})

test('a chain of 20,000 is walked without recursion', () => {
  expect(reached(chainOf(20_000), 'through', '10000')).toHaveLength(20_000)
})

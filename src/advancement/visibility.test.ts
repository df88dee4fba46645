import { expect, test } from 'vitest'
import { chainOf, loadedTreeFrom } from '../testing/advancementTrees'
import { visibilityUnder } from './visibility'

function seen(words: string, done: string, root = 't:root') {
  const isDone = (id: string) => done.split(' ').includes(id.replace('t:', ''))
  return Object.fromEntries(
    Array.from(visibilityUnder(loadedTreeFrom(words), root, isDone), ([id, each]) => [
      id.replace(/^t:/, ''),
      each.look === 'absent' ? `${each.reason} ${each.cause.slice(2)}` : each.look,
    ]),
  )
}

test('case 20: with only the root done, a chain shows two more steps and explains the third', () => {
  expect(seen('root a<root b<a c<b', 'root')).toEqual({
    root: 'done',
    a: 'notDone',
    b: 'notDone',
    c: 'tooFar b',
  })
})

test('a tab needs something done in it, and a root with a display', () => {
  expect(seen('root a<root', '')).toEqual({ root: 'noTab root', a: 'noTab root' })
  expect(seen('root hook<root:bare', 'hook').root).toBe('notDone')
  expect(seen('root:bare a<root', 'root a')).toEqual({
    root: 'noDisplay root',
    a: 'rootWithoutDisplay root',
  })
})

test('what is done shows its ancestors, and not their other children', () => {
  expect(seen('root a<root b<a side<root', 'b')).toEqual({
    root: 'notDone',
    a: 'notDone',
    b: 'done',
    side: 'tooFar root',
  })
})

test('a hidden advancement hides what follows until it is done', () => {
  const words = 'root a<root:hidden b<a c<b'
  expect(seen(words, 'root')).toMatchObject({ a: 'hidden a', b: 'hidden a', c: 'hidden a' })
  expect(seen(words, 'a')).toMatchObject({ a: 'done', b: 'notDone', c: 'notDone' })
  expect(seen(words, 'b')).toMatchObject({ a: 'linesOnly', b: 'done', c: 'notDone' })
})

test('one without a display reveals nothing, even when it is done', () => {
  const words = 'root a<root:bare b<a c<b'
  expect(seen(words, 'root a')).toMatchObject({ b: 'noDisplay a', c: 'noDisplay a' })
  expect(seen(words, 'b')).toMatchObject({ a: 'noDisplay a', b: 'done', c: 'notDone' })
})

test('what the game leaves out of its tree has no entry', () => {
  expect(seen('root a<root:broken b<a', 'root b')).toEqual({ root: 'done' })
  expect(seen('root<a a<root', 'root')).toEqual({})
  expect(seen('a<@story/nope', 'a', 'minecraft:story/nope')).toEqual({})
})

test('a parent from the game counts as any other', () => {
  const root = 'minecraft:story/root'
  expect(seen('a<@story/root', 'a', root)).toEqual({ [root]: 'notDone', a: 'done' })
})

test('a chain of 20,000 is walked without recursion', () => {
  const looks = seen(chainOf(20_000), '19996', 't:0')
  expect([looks[0], looks[19_998], looks[19_999]]).toEqual(['notDone', 'notDone', 'tooFar 19998'])
})

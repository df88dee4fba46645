import { expect, test } from 'vitest'
import { idFromName } from '../game/resourceId'
import { Draft } from './edit'
import { packOf, textsOf } from '../testing/packs'
import { deleteFunction } from './functionEdits'
import { LOAD_TAG, nestedTagListing, setInFunctionTag } from '../schedule/functionTags'

const LOAD = 'data/minecraft/tags/function/load.json'

function withTag(text: string) {
  return packOf('1.21.1', {
    [LOAD]: text,
    'data/demo/function/a.mcfunction': 'say a',
    'data/demo/function/ab.mcfunction': 'say ab',
    'data/demo/function/x/.mcfunction': 'say nameless',
    'data/demo/function/x/a.mcfunction': 'say x',
    'old/data/demo/functions/a.mcfunction': 'say old',
  })
}

test.each([
  ['{"values":["demo:b"]}', 'demo:a', true, '{"values":["demo:b", "demo:a"]}'],
  ['{"values":["a"]}', 'minecraft:a', true, '{"values":["a"]}'],
  ['{"values":["#demo:a"]}', 'demo:a', false, '{"values":["#demo:a"]}'],
  [
    '{"values":[{"id":"demo:a","required":false},"b","demo:a"]}',
    'demo:a',
    false,
    '{"values":["b"]}',
  ],
])('%s with %s set to %s', (before, id, isIn, after) => {
  const pack = withTag(before)
  const draft = new Draft(pack)
  setInFunctionTag(draft, LOAD_TAG, id, isIn)
  pack.apply(draft.toEdit('set').changes)
  expect(textsOf(pack)[LOAD]).toBe(after)
})

test('a function is found through nested tags, even in a loop', () => {
  const pack = packOf('1.21.1', {
    [LOAD]: { values: ['#demo:inner'] },
    'data/demo/tags/function/inner.json': { values: ['#load', 'demo:a'] },
  })
  expect(nestedTagListing(pack, LOAD_TAG, 'demo:a')).toBe('demo:inner')
  expect(nestedTagListing(pack, LOAD_TAG, 'demo:b')).toBeUndefined()
})

test('a deletion that would break a tag is refused', () => {
  const pack = withTag('{"values":["demo:a" "demo:b"]}')
  expect(() => deleteFunction(pack, 'demo:a')).toThrow('not valid JSON')
})

test('a bare name goes in the pack’s namespace', () => {
  expect(idFromName('a/b.mcfunction', 'demo')).toBe('demo:a/b')
  expect(idFromName('other:a', 'demo')).toBe('other:a')
})

import { expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { Advancements } from './advancements'
import { clipOf, formatClip, parseClip } from './clip'
import { paste } from './paste'
import { addHook, deleteAdvancements } from './treeEdits'

const HOME = { id: 'one', namespace: 'demo', game: gameData('26.3') }
const at = (name, namespace = 'demo') => `data/${namespace}/advancement/${name}.json`
const REWARD = `advancement revoke @a[tag=x] only demo:a
execute if entity @s[advancements={demo:b={a=true},demo:root=true,demo:a=false}] run function demo:a
say demo:a
`
const after = (id) => ({
  c: { conditions: { player: { type_specific: { advancements: { [id]: true } } } } },
})
const quests = () =>
  packOf('26.3', {
    [at('root')]: { display: { title: 'R', background: 'minecraft:block/mud' } },
    [at('a')]:
      '{"parent": "demo:root", "odd": 1.0,\r\n"display": {"title": "A"}, "rewards": {"function": "demo:a"}}',
    [at('b')]: { parent: 'demo:a', display: { title: 'B' }, criteria: after('demo:a') },
    'data/demo/function/a.mcfunction': REWARD,
  })
const copy = (pack, id) =>
  parseClip(formatClip(clipOf(pack, pack.view(Advancements).branchOf(id), 'one')))
const read = (pack, ...name) => JSON.parse(pack.files.get(at(...name)).text)

test('a pasted branch has free ids, refers to itself and leaves the original alone', () => {
  const pack = quests()
  const before = textsOf(pack)
  pack.apply(paste(pack, copy(pack, 'demo:a'), { under: 'demo:b' }, HOME).changes)
  expect(textsOf(pack)).toMatchObject(before)
  expect(textsOf(pack)[at('a_2')]).toBe(
    '{"parent": "demo:b", "odd": 1.0,\r\n"display": {"title": "A"}, "rewards": {"function": "demo:a_2"}}',
  )
  expect(read(pack, 'b_2')).toMatchObject({ parent: 'demo:a_2', criteria: after('demo:a_2') })
  expect(textsOf(pack)['data/demo/function/a_2.mcfunction'])
    .toBe(`advancement revoke @a[tag=x] only demo:a_2
execute if entity @s[advancements={demo:b_2={a=true},demo:root=true,demo:a_2=false}] run function demo:a_2
say demo:a
`)
})

test('a cut pasted back where it was gives the same pack', () => {
  const pack = quests()
  const [before, clip] = [textsOf(pack), copy(pack, 'demo:a')]
  pack.apply(deleteAdvancements(pack, ['demo:a'], 'delete').changes)
  pack.apply(paste(pack, clip, { under: 'demo:root' }, HOME).changes)
  expect(textsOf(pack)).toEqual(before)
})

test('another pack takes a branch into its own namespace and folders', () => {
  const pack = packOf('1.20.4', {})
  pack.apply(
    paste(
      pack,
      copy(quests(), 'demo:a'),
      { under: undefined },
      { ...HOME, id: 'two', namespace: 'old' },
    ).changes,
  )
  const top = JSON.parse(textsOf(pack)['data/old/advancements/a.json'])
  expect([top.parent, top.display.background, top.rewards.function]).toEqual([
    undefined,
    'minecraft:textures/block/stone.png',
    'old:a',
  ])
  expect(textsOf(pack)['data/old/functions/a.mcfunction']).toContain('only old:a\n')
})

test('a root loses its background under a parent, and keeps it as a tab', () => {
  const pack = quests()
  const clip = copy(pack, 'demo:root')
  pack.apply(paste(pack, clip, { under: 'demo:b' }, HOME).changes)
  pack.apply(paste(pack, clip, { under: 'demo:b', roots: 'stay' }, HOME).changes)
  expect(read(pack, 'root_2')).toEqual({ parent: 'demo:b', display: { title: 'R' } })
  expect(read(pack, 'root_3')).toEqual(read(pack, 'root'))
})

test('a copy does not take the id of a missing ancestor', () => {
  const pack = packOf('26.3', { [at('x')]: { parent: 'demo:b', display: {} } })
  expect([
    ...paste(pack, copy(quests(), 'demo:b'), { under: 'demo:x' }, HOME).ids.values(),
  ]).toEqual(['demo:b_2'])
})

test('a duplicated event hook revokes itself', () => {
  const pack = packOf('26.3', {})
  pack.apply(addHook(pack, 'demo:eat', 'demo').changes)
  pack.apply(paste(pack, copy(pack, 'demo:eat'), 'sameParent', HOME).changes)
  expect(pack.view(Advancements).hooks).toEqual(['demo:eat', 'demo:eat_2'])
  expect(textsOf(pack)['data/demo/function/rewards/eat_2.mcfunction']).toMatch(/only demo:eat_2\n$/)
})

test('refuses other text, a damaged clip and an id that leaves its folder, with the cause', () => {
  const good = JSON.parse(formatClip(copy(quests(), 'demo:b')))
  const pasting = (fields) => () =>
    paste(quests(), parseClip(JSON.stringify({ ...good, ...fields })), 'sameParent', HOME)
  expect(() => parseClip('hello')).toThrow('holds no advancements')
  expect(pasting({ version: '99' })).toThrow('game version')
  expect(pasting({ functions: { a: 1 } })).toThrow('damaged')
  expect(pasting({ advancements: { 'demo:../../x': '{}' } })).toThrow('cannot be pasted')
  expect(pasting({ advancements: { 'demo:x': '{' } })).toThrow('not valid JSON')
})

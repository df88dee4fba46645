import { expect, test } from 'vitest'
import { Advancements } from '../advancement/advancements'
import { toGameName } from '../game/resourceId'
import { jsonValueOf } from '../pack/jsonFile'
import { packOf } from '../testing/packs'
import { codesOf, fixAll, problemsOf } from '../testing/problems'
import { fixEdit } from './fixes'

const A = 'data/demo/advancement/a.json'
const criteria = { c: { trigger: 'minecraft:impossible' } }
const display = { title: 'T', description: 'D', icon: { id: 'minecraft:stone' } }
const body = '"criteria": {"c": {"trigger": "impossible"}}'
const QUIRKS = {
  'json-escape': `{"criteria": {"Miner\\'s Day": {"trigger": "impossible"}}}`,
  'json-comment': `{\n  // why\n  ${body}\n}`,
  'json-trailing-comma': `{${body},}`,
}

test.each([
  ['1.21.1', ['json-comment', 'json-trailing-comma']],
  ['1.21.4', ['json-trailing-comma']],
  ['1.21.6', ['json-escape', 'json-comment', 'json-trailing-comma']],
] as const)('case 9: %s refuses %j, and each has a fix', async (version, refused) => {
  for (const [code, text] of Object.entries(QUIRKS)) {
    const pack = packOf(version, { [A]: text })
    const isRefused = refused.some((each) => each === code)
    expect(await codesOf(pack)).toEqual(isRefused ? [`error ${code}`] : [])
    expect(await fixAll(pack)).toEqual([])
    if (isRefused) expect(JSON.parse(pack.files.get(A)!.text)).toHaveProperty('criteria')
  }
})

test.each([
  ['"pack_format": 94.1', '1.21.11', { min_format: [94, 1], max_format: [94, 1] }],
  ['"min_format": [107.1], "max_format": 107', '26.2', { min_format: [107, 1], max_format: 107 }],
])('case 13: %s is recognised, and the fix writes a pair', async (keys, version, fixed) => {
  const pack = packOf('26.3', { 'pack.mcmeta': `{"pack": {"description": "", ${keys}}}` })
  expect(pack.version).toBe(version)
  expect(await codesOf(pack)).toEqual(['warning format-fraction'])
  expect(await fixAll(pack)).toEqual([])
  expect(jsonValueOf(pack.files.get('pack.mcmeta')!)).toEqual({
    pack: { description: '', ...fixed },
  })
})

test('case 14: names that the game skips are flagged, with a rename', async () => {
  expect(toGameName('My Pack')).toBe('my_pack')
  const pack = packOf('26.3', {
    'data/demo/function/Boss Fight.mcfunction': 'say 1',
    'data/My Pack/function/a.mcfunction': 'say 2',
  })
  expect(await codesOf(pack)).toEqual(['error invalid-file-name', 'error invalid-file-name'])
  expect(await fixAll(pack)).toEqual([])
  expect(pack.files.get('data/demo/function/boss_fight.mcfunction')?.text).toBe('say 1')
  expect(pack.files.get('data/my_pack/function/a.mcfunction')?.text).toBe('say 2')
})

test.each([
  ['1.21.1', 'advancements', 'advancement'],
  ['1.20.4', 'advancement', 'advancements'],
] as const)('case 15: %s ignores %s/, and one fix moves it', async (version, wrong, right) => {
  const pack = packOf(version, {
    [`data/demo/${wrong}/a.json`]: { criteria },
    [`data/demo/${wrong}/deep/b.json`]: { criteria },
  })
  const { path, problem } = (await problemsOf(pack))[0]!
  expect(problem.message).toContain(`ignores the folder ${wrong}/`)
  pack.apply(fixEdit(pack, [{ path, fix: problem.fixes![0]! }]).changes)
  expect(await codesOf(pack)).toEqual([])
  expect(pack.files.has(`data/demo/${right}/deep/b.json`)).toBe(true)
})

test('case 15: silent where the range needs both spellings', async () => {
  const pack = packOf('1.21.1', {
    'pack.mcmeta': { pack: { description: '', pack_format: 48, supported_formats: [26, 48] } },
    'data/demo/advancements/a.json': { criteria },
    [A]: { criteria },
  })
  expect(await codesOf(pack)).toEqual([])
  pack.chooseVersion('1.21.4')
  expect(await codesOf(pack)).toEqual(['info ignored-folder'])
})

test.each([
  ['1.21.5', 'minecraft:textures/block/oak_planks.png', 'minecraft:block/oak_planks'],
  ['1.21.4', 'minecraft:block/oak_planks', 'minecraft:textures/block/oak_planks.png'],
] as const)(
  'case 16: %s wants the other form of background',
  async (version, background, right) => {
    const pack = packOf(version, { [A]: { display: { ...display, background }, criteria } })
    expect(await codesOf(pack)).toEqual(['warning background-form'])
    expect(await fixAll(pack)).toEqual([])
    expect(pack.files.get(A)?.text).toContain(`"${right}"`)
  },
)

test('case 17: an outdated key is ignored, so anything matches, and the fix is items', async () => {
  const c = { trigger: 'consume_item', conditions: { item: { item: 'minecraft:apple' } } }
  const pack = packOf('1.21.1', { [A]: { criteria: { c } } })
  expect(await codesOf(pack)).toEqual(['warning unknown-key'])
  expect((await problemsOf(pack))[0]?.problem.message).toMatch(/ignore.*match/)
  expect(await fixAll(pack)).toEqual([])
  expect(pack.files.get(A)?.text).toMatch(/"items": ?"minecraft:apple"/)
})

test('case 18: 26.2 refuses type in an entity predicate, and the fix is entity_type', async () => {
  const c = { trigger: 'player_killed_entity', conditions: { entity: { type: 'minecraft:pig' } } }
  const pack = packOf('26.2', { [A]: { criteria: { c } } })
  expect(await codesOf(pack)).toEqual(['error unknown-key'])
  expect(await fixAll(pack)).toEqual([])
  expect(pack.files.get(A)?.text).toMatch(/entity_type": ?"minecraft:pig"/)
})

test('case 19: a missing parent and a loop are reported on their causes, and all stay drawn', async () => {
  const parents = { b: 'gone', c: 'b', x: 'y', y: 'x', z: 'y' }
  const files = Object.entries(parents).map(([name, parent]) => [
    `data/demo/advancement/${name}.json`,
    { parent: `demo:${parent}`, display, criteria },
  ])
  const pack = packOf('26.3', Object.fromEntries(files))
  const marked = (await problemsOf(pack)).map(({ path, problem }) => [
    path.at(-6),
    problem.code,
    pack.files.get(path)?.text.slice(problem.start, problem.end),
  ])
  expect(marked).toEqual([
    ['b', 'missing-parent', 'demo:gone'],
    ['x', 'parent-loop', 'demo:y'],
    ['y', 'parent-loop', 'demo:x'],
  ])
  const drawn = pack.view(Advancements).tabs.flatMap(({ members }) => members)
  expect(drawn).toEqual(expect.arrayContaining(Object.keys(parents).map((name) => `demo:${name}`)))
})

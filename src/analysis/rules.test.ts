import { expect, test } from 'vitest'
import type { GameVersion } from '../game/versions'
import type { JsonValue } from '../syntax/value'
import { packOf } from '../testing/packs'
import { codesOf, fixAll, problemsOf } from '../testing/problems'

const A = 'data/demo/advancement/a.json'
const F = 'data/demo/function/a.mcfunction'
const TAG = 'data/demo/tags/function/a.json'
const c = { trigger: 'minecraft:impossible' }
const criteria = { c }
const display = { title: 'T', description: 'D', icon: { id: 'minecraft:stone' } }
const rootDisplay = { ...display, background: 'minecraft:block/stone' }
const body = '"criteria": {"c": {"trigger": "impossible"}}'
const parent = 'minecraft:story/root'

type Row = [GameVersion, string, JsonValue | Uint8Array, string]

test.each<Row>([
  ['1.21.4', A, `{${body}}}`, 'error json-trailing-text'],
  ['1.21.1', A, `{${body}}}`, ''],
  ['1.21.4', A, `\`\`\`json\n{${body}}\n\`\`\``, 'error json-syntax'],
  ['1.21.1', A, `{'criteria': {"c": {"trigger": "impossible"}}}`, 'error json-quotes'],
  ['1.21.1', TAG, `{values: [] /* none */}`, ''],
  ['26.3', TAG, `{values: []}`, 'error json-quotes'],
  ['1.21.4', TAG, `{"values": [{"id": "a:b", "required": false},]}`, 'error json-trailing-comma'],
  ['1.21.4', A, `{${body}, "requirements": [["c"],]}`, 'warning json-trailing-comma'],
  ['26.3', A, `{${body}, "sends_telemetry_event": TRUE}`, 'error json-keyword-case'],
  ['26.3', A, `{"criteria": {"a\nb": {"trigger": "impossible"}}}`, 'error json-control-character'],
  ['26.3', A, Buffer.from(`\uFEFF{${body}}`), ''],
  ['26.3', A, Buffer.from(`\uFEFF{${body}}`, 'utf16le'), 'error not-utf-8'],
  ['26.3', F, Buffer.from('\uFEFFsay hi'), 'error byte-order-mark'],
  ['26.3', F, Buffer.from('say café', 'latin1'), 'warning not-utf-8'],
  ['26.3', 'data/demo/function/a.mcfunction.txt', 'say hi', 'warning wrong-extension'],
  ['26.3', 'data/demo/advancement/a.JSON', { criteria }, 'warning wrong-extension'],
  ['26.3', 'data/demo/advancment/a.json', { criteria }, 'warning unknown-folder'],
  ['26.3', 'data/demo/funtion/a.mcfunction', 'say hi', 'warning unknown-folder'],
  ['26.3', 'data/demo/tag/function/a.json', { values: [] }, 'warning unknown-folder'],
  ['26.3', 'data/demo/tags/functions/a.json', { values: [] }, 'error ignored-folder'],
  ['26.3', 'Data/demo/function/a.mcfunction', 'say hi', 'error ignored-folder'],
  ['26.3', 'data/demo/some_mod/A B.json', '{', ''],
  ['26.3', 'data/demo/function/notes.txt', 'hi', ''],
  ['26.3', 'data/demo/function/.mcfunction', 'say hi', ''],
  ['26.3', A, { criteria: {} }, 'error no-criteria'],
  ['26.3', A, { criteria, requirements: [] }, 'error criterion-not-required'],
  ['26.3', A, { criteria: { c, d: c }, requirements: [['c']] }, 'error criterion-not-required'],
  ['26.3', A, { criteria: { kill: c }, requirements: [['kil']] }, 'error unknown-criterion'],
  ['26.3', A, { criteria, requirements: [['c'], ['other']] }, 'error unknown-criterion'],
  ['26.3', A, { criteria, requirements: [['c'], []] }, 'warning empty-requirement'],
  ['26.3', A, { criteria, display }, 'error missing-background'],
  ['26.2', A, { criteria, display }, 'warning missing-background'],
  ['26.3', A, { parent, criteria, display: rootDisplay }, 'error background-on-child'],
  ['26.2', A, { parent, criteria, display: rootDisplay }, ''],
  ['26.3', A, { criteria, parent: 'minecraft:story/rot' }, 'warning missing-parent'],
  ['26.3', A, { criteria, rewards: { function: 'demo:prize' } }, 'warning missing-resource'],
])('%s, %s, %j: %s, and its fix mends it', async (version, path, content, expected) => {
  const pack = packOf(version, { [path]: content })
  expect((await codesOf(pack)).join()).toBe(expected)
  expect(await fixAll(pack)).toEqual([])
})

test.each<Row>([
  ['26.3', A, '', 'error json-syntax'],
  ['26.3', A, '['.repeat(100_000), 'error json-syntax'],
  ['26.3', A, new Uint8Array([1, 0, 0, 2, 3]), 'error not-text'],
  ['26.3', 'data/function/a.mcfunction', 'say hi', 'warning misplaced-file'],
  ['26.3', `old/${F}`, 'say hi', 'warning unlisted-overlay'],
  ['1.21.4', 'data/demo/dialog/a.json', '{', 'warning ignored-folder'],
])('%s, %s (%#) has one problem', async (version, path, content, expected) => {
  expect(await codesOf(packOf(version, { [path]: content }))).toEqual([expected])
})

test.each([
  ['26.3', A, '26.3'],
  ['26.2', A, undefined],
  ['26.3', TAG, undefined],
  ['26.3', 'data/demo/advancement/A.json', undefined],
  ['1.21.1', 'data/demo/worldgen/biome/a.json', '1.21.1'],
] as const)('in %s a broken %s stops the world in: %s', async (version, path, stopsWorld) => {
  const [found] = await problemsOf(packOf(version, { [path]: '{' }))
  expect(found?.problem.severity).toBe('error')
  expect(found?.problem.stopsWorld).toBe(stopsWorld)
})

test('a root without display hides its tab, but event hooks need none', async () => {
  const below = (child: object) =>
    packOf('26.3', {
      [A]: { criteria },
      'data/demo/advancement/b.json': { parent: 'demo:a', criteria, ...child },
    })
  expect(await codesOf(below({ display }))).toEqual(['warning hidden-tab'])
  expect(await codesOf(below({}))).toEqual([])
})

test("the game's five tabs count toward the 26", async () => {
  const withTabs = (length: number) => {
    const paths = Array.from({ length }, (_, n) => `data/demo/advancement/${n}.json`)
    const root = { criteria, display: rootDisplay }
    return packOf('26.3', Object.fromEntries(paths.map((path) => [path, root])))
  }
  expect(await codesOf(withTabs(21))).toEqual([])
  expect(new Set(await codesOf(withTabs(22)))).toEqual(new Set(['warning too-many-tabs']))
})

test('each file is checked as the version that reads it', async () => {
  const icon = (key: string) => ({
    parent,
    criteria,
    display: { ...display, icon: { [key]: 'minecraft:stone' } },
  })
  const withIcons = (base: string, overlay: string) =>
    packOf('1.20.4', {
      'pack.mcmeta': {
        pack: { description: '', pack_format: 26, supported_formats: [26, 41] },
        overlays: { entries: [{ directory: 'new', formats: 41 }] },
      },
      'data/demo/advancements/a.json': icon(base),
      'new/data/demo/advancements/a.json': icon(overlay),
    })
  expect(await codesOf(withIcons('item', 'id'))).toEqual([])
  const paths = (await problemsOf(withIcons('id', 'item'))).map(({ path }) => path)
  expect(new Set(paths).size).toBe(2)
})

test('an overlay that only a mod loader lists is left alone', async () => {
  const pack = packOf('1.21.1', {
    'pack.mcmeta': {
      pack: { description: '', pack_format: 48 },
      'fabric:overlays': { entries: [{ directory: 'extra' }] },
    },
    [`extra/${F}`]: 'say hi',
  })
  expect(await codesOf(pack)).toEqual([])
})

test('no fix throws away the keys after a bracket that came too early', async () => {
  const pack = packOf('26.3', { [A]: `{${body}}, "rewards": {"experience": 5}}` })
  expect(await fixAll(pack)).toEqual(['error json-trailing-text'])
})

test('a rename never takes the place of another file', async () => {
  const pack = packOf('26.3', { [F]: 'say kept', 'data/demo/function/A.mcfunction': 'say moved' })
  expect(await fixAll(pack)).toEqual([])
  expect(pack.files.get(F)?.text).toBe('say kept')
  expect(pack.files.get('data/demo/function/a_2.mcfunction')?.text).toBe('say moved')
})

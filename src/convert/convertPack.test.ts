import { describe, expect, test } from 'vitest'
import { checkPack } from '../analysis/checker'
import { listProblems } from '../analysis/groups'
import { examplePack } from '../example/examplePack'
import { GAME_VERSIONS } from '../game/versions'
import { findResource } from '../pack/resources'
import { runTests, testIds } from '../simulator/tests/runTests'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { conversionEdit } from './conversionEdit'
import { convertPack } from './convertPack'
import { lineMap } from './lineMap'

async function convert(source, to) {
  const conversion = await convertPack(source, { to }, gameData)
  const pack = source.copy()
  pack.apply(conversionEdit(pack, conversion).changes)
  const texts = textsOf(pack)
  return {
    ...conversion,
    pack,
    texts,
    meta: JSON.parse(texts['pack.mcmeta']),
    places: [...new Set(conversion.tasks.map(({ path, line }) => `${path}:${line}`))],
    read: (id) => texts[findResource(pack, 'function', id)],
  }
}

const [OLD, NEW] = ['gamerule keepInventory true', 'gamerule keep_inventory true']

test.each(GAME_VERSIONS)('the example pack passes its tests and the check as %s', async (to) => {
  const { pack } = await convert(examplePack(), to)
  expect(pack.version).toBe(to)
  const problems = listProblems(await checkPack(pack, gameData))
  expect(problems.filter(({ problem }) => problem.severity !== 'info')).toEqual([])
  const results = [...runTests(pack, gameData(to))].filter((each) => each !== 'busy')
  expect(results).toHaveLength(testIds(examplePack()).length)
  expect(results.filter(({ status }) => status !== 'passed')).toEqual([])
})

describe('folders', () => {
  const plural = {
    'data/a/functions/f.mcfunction': 'say a',
    'data/a/tests/t.mcfunction': 'succeed',
    'data/a/tags/items/i.json': '{"values": []}',
    'data/a/some_mod/m.json': '{',
    'README.md': 'hi',
  }

  test('follow the version there and back, and nothing else is touched', async () => {
    const source = packOf('1.20.6', plural)
    const up = await convert(source, '1.21.1')
    expect(up.files.map(({ path }) => path)).toEqual([
      'pack.mcmeta',
      'data/a/function/f.mcfunction',
      'data/a/test/t.mcfunction',
      'data/a/tags/item/i.json',
    ])
    expect(up.tasks).toEqual([])
    expect((await convert(up.pack, '1.20.6')).texts).toEqual(textsOf(source))
  })

  test('equal copies become one, and differing ones are both kept and listed', async () => {
    const { texts, places } = await convert(
      packOf('1.20.6', {
        'data/a/functions/same.mcfunction': OLD,
        'data/a/function/same.mcfunction': OLD,
        'data/a/functions/clash.mcfunction': 'say old',
        'data/a/function/clash.mcfunction': 'say new',
      }),
      '26.1',
    )
    expect(texts).toEqual({
      'pack.mcmeta': expect.any(String),
      'data/a/function/same.mcfunction': NEW,
      'data/a/functions/clash.mcfunction': 'say old',
      'data/a/function/clash.mcfunction': 'say new',
    })
    expect(places).toEqual(['data/a/function/clash.mcfunction:1'])
  })
})

test('pack.mcmeta follows with its filter, experiments and description', async () => {
  const block = ['^advancements/story', 'recipes/', '(recipes|x)/a', 'stone'].map((path) => ({
    path,
  }))
  const description = { text: 'a', clickEvent: { action: 'open_url', value: 'https://a.example' } }
  const meta = {
    pack: { description, pack_format: 41, supported_formats: [26, 41] },
    features: { enabled: ['minecraft:bundle', 'minecraft:trade_rebalance'] },
    filter: { block },
  }
  const after = await convert(packOf('1.20.6', { 'pack.mcmeta': meta }), '26.1')
  expect(after.meta).toEqual({
    pack: {
      description: { text: 'a', click_event: { action: 'open_url', url: 'https://a.example' } },
      min_format: [101, 1],
      max_format: [101, 1],
    },
    features: { enabled: ['minecraft:trade_rebalance'] },
    filter: {
      block: ['^advancement/story', 'recipes?/', '(recipes|x)/a', 'stone'].map((path) => ({
        path,
      })),
    },
  })
  const lines = after.texts['pack.mcmeta'].split('\n')
  expect(after.tasks.map(({ line }) => lines[line - 1])).toEqual([
    expect.stringContaining('(recipes'),
  ])
})

test('lenient JSON is made strict only where it must be, and a lost comment is quoted', async () => {
  const path = 'data/a/tags/item/i.json'
  const source = packOf('1.21.4', { [path]: "{\r\n  // Mine\r\n  values: ['stone']\r\n}" })
  expect((await convert(source, '1.21.5')).texts[path]).toBe(source.files.get(path).text)
  const { texts, tasks } = await convert(source, '1.21.6')
  expect(texts[path]).toBe('{\r\n  "values": ["stone"]\r\n}')
  expect(tasks).toEqual([{ path, line: 2, message: expect.stringContaining('// Mine') }])
})

test.each(['utf8', 'utf16le'])('%s with a byte-order mark stays so', async (encoding) => {
  const path = 'data/a/function/f.mcfunction'
  const bytesOf = (text) => new Uint8Array(Buffer.from(`\uFEFF# é\r\n${text}\r\n`, encoding))
  const { pack } = await convert(packOf('1.21.10', { [path]: bytesOf(OLD) }), '1.21.11')
  expect(pack.files.get(path).bytes).toEqual(bytesOf(NEW))
})

describe('overlays', () => {
  const entry = (directory, min_format, max_format) => ({ directory, min_format, max_format })
  const source = () =>
    packOf('1.21.10', {
      'pack.mcmeta': {
        pack: { description: '', min_format: 88, max_format: 88 },
        overlays: { entries: [entry('old', 88, 88), entry('new', 101, 101)] },
      },
      'data/a/function/base.mcfunction': OLD,
      'data/a/function/f.mcfunction': 'say hidden',
      'old/data/a/function/f.mcfunction': OLD,
      'old/data/a/function/own.mcfunction': OLD,
      'new/data/a/function/own.mcfunction': 'say own',
    })

  test('the target reads what the source read, or the author’s own', async () => {
    const { read, texts, tasks } = await convert(source(), '26.1')
    expect(['a:base', 'a:f', 'a:own'].map(read)).toEqual([NEW, NEW, 'say own'])
    expect(texts).toMatchObject({
      'data/a/function/f.mcfunction': 'say hidden',
      'old/data/a/function/f.mcfunction': OLD,
    })
    expect(tasks).toEqual([])
  })

  test('converting again leaves no overlay of the first conversion behind', async () => {
    const { read, pack } = await convert((await convert(source(), '1.21.11')).pack, '26.2')
    expect(['a:f', 'a:own'].map(read)).toEqual([NEW, NEW])
    expect(pack.meta.overlays.map(({ directory }) => directory)).toEqual([
      'old',
      'new',
      'converted_26_2',
    ])
    expect([...pack.files.keys()].filter((path) => path.includes('1_21_11'))).toEqual([])
  })

  test('going back after an edit keeps the edit', async () => {
    const { pack } = await convert(source(), '1.21.11')
    const path = findResource(pack, 'function', 'a:f')
    pack.apply([{ path, file: pack.files.get(path).withText('say edited') }])
    const { read, texts } = await convert(pack, '1.21.10')
    expect(read('a:f')).toBe('say edited')
    expect(texts['old/data/a/function/f.mcfunction']).toBe(OLD)
  })
})

test('what cannot be seen is left and listed, once, and plain macros are not', async () => {
  const files = {
    'data/a/function/f.mcfunction': [
      'nonsense here',
      '$function a:$(name)',
      '$$(command)',
      '$tellraw @a $(text)',
      '$scoreboard players set $(who) a 1',
    ].join('\n'),
    'data/a/structure/s.nbt': new Uint8Array([31, 139, 0]),
    'data/a/worldgen/noise/n.json': '{"firstOctave": 1, "amplitudes": [1.0]}',
  }
  const source = packOf('1.21.1', files)
  const { files: changed, places, tasks } = await convert(source, '26.1')
  expect(changed.map(({ path }) => path)).toEqual(['pack.mcmeta'])
  expect(places).toEqual([
    ...[1, 3, 4].map((line) => `data/a/function/f.mcfunction:${line}`),
    'data/a/structure/s.nbt:1',
    'data/a/worldgen/noise/n.json:1',
  ])
  expect(tasks.filter(({ message }) => message.includes('not a command'))).toHaveLength(1)
})

test('what the target’s check newly finds is listed, and what was always wrong is not', async () => {
  const text = 'give @s nothing_at_all\ngive @s pale_oak_log'
  const { places } = await convert(
    packOf('1.21.5', { 'data/a/function/f.mcfunction': text }),
    '1.21.1',
  )
  expect(places).toContain('data/a/function/f.mcfunction:2')
  const missing = { 'data/a/function/f.mcfunction': 'function a:missing' }
  expect((await convert(packOf('1.21.5', missing), '1.21.1')).tasks).toEqual([])
})

test('a line is followed through lines that come, go and are nested deeper', () => {
  const moved = lineMap('a\nb\nc\nd', 'x\ny\n  a,\nc\nD', true)
  expect([1, 2, 3, 4].map(moved)).toEqual([3, 4, 4, 5])
})

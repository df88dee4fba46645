import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS } from '../game/versions'
import { packOf } from '../testing/packs'
import { hasShared } from '../testing/shared'
import { vanillaFiles } from '../testing/vanilla'
import { newPack } from './newPack'
import { Pack } from './pack'
import { PackFile } from './packFile'
import { locate, resourcePath } from './resourcePath'

const FORMATS = {
  '1.20.4': 26,
  '1.20.6': 41,
  '1.21.1': 48,
  '1.21.3': 57,
  '1.21.4': 61,
  '1.21.5': 71,
  '1.21.6': 80,
  '1.21.8': 81,
  '1.21.10': [88, 0],
  '1.21.11': [94, 1],
  '26.1': [101, 1],
  '26.2': [107, 1],
  '26.3': [121, 0],
}

describe.each(GAME_VERSIONS)('%s', (version) => {
  test('case 12: a new pack declares the format as the game demands, and reads back', () => {
    const pack = newPack('Hi', version)
    const format = FORMATS[version]
    const fields = Array.isArray(format)
      ? { min_format: format, max_format: format }
      : { pack_format: format }
    expect(JSON.parse(pack.files.get('pack.mcmeta').text)).toEqual({
      pack: { description: 'Hi', ...fields },
    })
    expect(pack.version).toBe(version)
  })

  test('folders are plural up to 1.20.6', () => {
    const s = version.startsWith('1.20') ? 's' : ''
    const kinds = ['function', 'predicate', 'structure', 'tag/function', 'tag/worldgen/biome']
    expect(kinds.map((kind) => resourcePath(kind, 'a:b', version))).toEqual([
      `data/a/function${s}/b.mcfunction`,
      `data/a/predicate${s}/b.json`,
      `data/a/structure${s}/b.nbt`,
      `data/a/tags/function${s}/b.json`,
      'data/a/tags/worldgen/biome/b.json',
    ])
  })

  test.skipIf(!hasShared)("the game's own pack has this version and these folders", async () => {
    const paths = []
    const meta = await vanillaFiles(version, (path) => {
      paths.push(path)
      return path === 'pack.mcmeta'
    })
    expect(Pack.fromBytes(meta).version).toBe(version)
    const resources = paths.filter((path) => /^data\/minecraft\/.*\/.*\.json$/.test(path))
    expect(resources.length).toBeGreaterThan(100)
    const misplaced = resources.filter((path) => {
      const { kind, id } = locate(path)
      return resourcePath(kind, id, version) !== path
    })
    expect(misplaced).toEqual([])
  })
})

test.each([
  [{ pack_format: 10 }, '1.20.4'],
  [{ pack_format: 45 }, '1.21.1'],
  [{ min_format: 200, max_format: 200 }, '26.3'],
  [{ pack_format: 48, supported_formats: [48, 71] }, '1.21.5'],
  [{ pack_format: 26, supported_formats: { min_inclusive: 18, max_inclusive: 45 } }, '1.20.6'],
  [{ pack_format: 48, supported_formats: [57, 71] }, '1.21.1'],
  [{ pack_format: 48, supported_formats: [48, 81], min_format: 48, max_format: 101 }, '26.1'],
  [{ min_format: 88, max_format: [94, 0] }, '1.21.10'],
  [{ pack_format: 94.1 }, '1.21.11'],
  [{ min_format: [107.1], max_format: [107.1] }, '26.2'],
])('%j is read as %s', (fields, version) => {
  expect(packOf('26.3', { 'pack.mcmeta': { pack: fields } }).version).toBe(version)
})

test('case 8: a byte-order mark before pack.mcmeta is fine', () => {
  const bytes = Buffer.from('\uFEFF{"pack":{"pack_format":57}}')
  expect(packOf('26.3', { 'pack.mcmeta': bytes }).version).toBe('1.21.3')
})

test.each([
  [['data/a/functions/b.mcfunction'], '1.20.6'],
  [['data/a/functions/b.mcfunction', 'data/a/function/b.mcfunction'], '26.3'],
  [[], '26.3'],
])('without pack.mcmeta, %j is read as %s', (paths, version) => {
  expect(new Pack(paths.map((path) => [path, PackFile.fromText('')])).version).toBe(version)
})

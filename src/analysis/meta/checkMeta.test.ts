import { expect, test } from 'vitest'
import type { GameVersion } from '../../game/versions'
import { Pack } from '../../pack/pack'
import { PackFile } from '../../pack/packFile'
import { codesOf, fixAll } from '../../testing/problems'

function packWith(meta: object | string, version?: GameVersion, path = 'pack.mcmeta') {
  const text = typeof meta === 'string' ? meta : JSON.stringify(meta, undefined, 2)
  return new Pack([[path, PackFile.fromText(text)]], version)
}

const section = (keys: object) => ({ pack: { description: 'A pack', ...keys } })
const MODERN = section({ min_format: 88, max_format: 101 })
const LEGACY = section({ pack_format: 61 })
const SPANNING = { pack_format: 48, supported_formats: [48, 94], min_format: 48, max_format: 94 }

test.each<[object, string, GameVersion?]>([
  [{ pack_format: 48 }, ''],
  [{ pack_format: 48 }, '', '26.1'],
  [{ pack_format: 48, supported_formats: { min_inclusive: 48, max_inclusive: 61 } }, ''],
  [{ pack_format: 48, supported_formats: [57, 61] }, 'warning'],
  [{ pack_format: 48, supported_formats: '48' }, 'warning'],
  [{ pack_format: '48' }, 'error'],
  [{ min_format: 61, max_format: 61 }, 'error'],
  [{}, 'warning'],
  [{ pack_format: 88 }, 'warning'],
  [{ min_format: 88 }, 'warning'],
  [{ min_format: [94, 1], max_format: [101] }, ''],
  [{ min_format: 101, max_format: 94 }, 'warning'],
  [{ min_format: 88, max_format: 94, pack_format: 88 }, ''],
  [{ min_format: 88, max_format: 94, pack_format: 48 }, 'warning'],
  [{ min_format: 88, max_format: 94, supported_formats: [88, 94] }, 'warning'],
  [SPANNING, ''],
  [{ ...SPANNING, supported_formats: [48, 81] }, ''],
  [{ ...SPANNING, supported_formats: [48, 88] }, 'warning'],
  [{ ...SPANNING, supported_formats: [41, 94] }, 'warning'],
  [{ ...SPANNING, supported_formats: undefined }, 'warning'],
  [{ ...SPANNING, pack_format: undefined }, 'warning'],
  [{ pack_format: 48, supported_formats: [48, 94] }, 'warning'],
  [{ pack_format: 10, supported_formats: [10, 48] }, 'warning', '26.1'],
])('the formats %j give: %s', async (keys, severity, version) => {
  const pack = packWith(section(keys), version)
  expect(await codesOf(pack)).toEqual(severity ? [`${severity} pack-format`] : [])
  expect(await fixAll(pack)).toEqual([])
})

const overlays = (...entries: object[]) => ({
  overlays: { entries: entries.map((entry) => ({ directory: 'a', ...entry })) },
})
const filter = (...block: object[]) => ({ ...MODERN, filter: { block } })
const features = (...enabled: string[]) => ({ ...MODERN, features: { enabled } })
const NEW = { min_format: 88, max_format: 94 }
const OLD = { min_format: 48, max_format: 81, formats: [48, 81] }

test.each<[object | string, string]>([
  [{ ...MODERN, ...overlays(NEW) }, ''],
  [{ ...MODERN, ...overlays({ ...NEW, formats: [88, 94] }) }, 'error overlay-format'],
  [{ ...MODERN, ...overlays(OLD, { ...NEW, formats: [88, 94] }) }, ''],
  [{ ...MODERN, ...overlays(OLD, NEW) }, 'error overlay-format'],
  [{ ...MODERN, ...overlays({ ...OLD, formats: [57, 81] }) }, 'error overlay-format'],
  [{ ...MODERN, ...overlays({ formats: [48, 94] }) }, 'error overlay-format'],
  [{ ...LEGACY, ...overlays({ formats: 61 }) }, ''],
  [{ ...LEGACY, ...overlays({ min_format: 61, max_format: 61 }) }, 'error overlay-format'],
  [{ pack: { pack_format: 61 } }, 'error invalid-meta'],
  [{ ...MODERN, overlay: { entries: [] }, 'fabric:overlays': {} }, 'warning unknown-key'],
  [features('minecraft:bundle'), 'warning unknown-feature'],
  [`${JSON.stringify(MODERN)} }`, ''],
  [`// mine\n${JSON.stringify(LEGACY)}`, 'error json-comment'],
  [
    filter({ namespace: 'minecraft', path: 'recipe/' }, { namespace: 'minecraft', path: '(?i)a' }),
    '',
  ],
])('%j gives: %s, and its fix mends it', async (meta, expected) => {
  const pack = packWith(meta)
  expect((await codesOf(pack)).join()).toBe(expected)
  expect(await fixAll(pack)).toEqual([])
})

test.each<[object, string]>([
  [{}, 'error invalid-meta'],
  [{ ...MODERN, overlays: [] }, 'error invalid-overlay'],
  [{ ...MODERN, ...overlays({ ...NEW, directory: 'a b' }) }, 'error invalid-overlay'],
  [{ ...MODERN, ...overlays({}) }, 'error overlay-format'],
  [filter({ path: '*.json' }), 'error invalid-filter'],
  [filter({ path: 'data/minecraft/recipe' }), 'warning filter-path'],
  [filter({ namespace: 'a', path: 'x' }, { namespace: 'b', path: 'y' }), 'warning filter-pooled'],
  [features('minecraft:trade_rebalance'), 'info needs-experiment'],
  [{ ...MODERN, features: ['bundle'] }, 'error invalid-features'],
])('%j gives: %s', async (meta, expected) => {
  expect(await codesOf(packWith(meta))).toEqual([expected])
})

test.each(['pack.mcmeta.txt', 'notes.txt'])(
  'with only %s, a fix gives a pack.mcmeta',
  async (path) => {
    const pack = packWith(MODERN, undefined, path)
    expect(await codesOf(pack)).toEqual(['error missing-meta'])
    expect(await fixAll(pack)).toEqual([])
    expect(pack.files.has(path)).toBe(path === 'notes.txt')
  },
)

import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../game/versions'
import { packOf, textsOf } from '../testing/packs'
import { changeVersion, setDescription } from './metaEdits'
import { Pack } from './pack'

function after(pack, edit, argument) {
  pack.apply(edit(pack, argument).changes)
  return textsOf(pack)
}
const metaAfter = (pack, version) => JSON.parse(after(pack, changeVersion, version)['pack.mcmeta'])
const withOverlays = (entries, files = {}) =>
  packOf('26.3', {
    'pack.mcmeta': { pack: { description: '', pack_format: 41 }, overlays: { entries } },
    ...files,
  })

test('a description is the only change to the text', () => {
  const text = '{\r\n\t"pack": {"pack_format": 48.0, "description": "a"}\r\n}'
  const pack = packOf('26.3', { 'pack.mcmeta': text })
  expect(after(pack, setDescription, 'b"')['pack.mcmeta']).toBe(text.replace('"a"', '"b\\""'))
})

test('a missing pack.mcmeta is created whole, and a broken one is refused', () => {
  expect(after(new Pack([]), setDescription, 'Test')).toEqual(textsOf(packOf('26.3', {})))
  expect(() => changeVersion(packOf('26.3', { 'pack.mcmeta': '{' }), '26.2')).toThrow(
    'not valid JSON',
  )
})

test.each(GAME_VERSIONS)('any pack changed to %s equals one made for it', (to) => {
  const madeFor = (version) => {
    const s = version.startsWith('1.20') ? 's' : ''
    return packOf(version, {
      [`data/a/function${s}/f.mcfunction`]: 'say f',
      [`data/a/tags/block${s}/t.json`]: '{}',
      'data/a/damage_type/d.json': '{}',
    })
  }
  for (const from of GAME_VERSIONS) {
    expect(after(madeFor(from), changeVersion, to)).toEqual(textsOf(madeFor(to)))
  }
})

test('a range is dropped, and a rich description keeps its text', () => {
  const text =
    '{"pack":{"description":[{"text":"a"}, 1.0],"pack_format":48,"supported_formats":[48,61]}}'
  expect(after(packOf('26.3', { 'pack.mcmeta': text }), changeVersion, '26.2')['pack.mcmeta']).toBe(
    '{"pack":{"description":[{"text":"a"}, 1.0],"min_format":[107, 1],"max_format":[107, 1]}}',
  )
})

test.each([
  [
    '1.21.8',
    [{ min_format: 88, max_format: [94, 1] }],
    [{ min_format: 88, max_format: [94, 1], formats: [88, 94] }],
  ],
  ['26.3', [{ formats: [88, 94] }], [{ min_format: 88, max_format: 94 }]],
  [
    '26.3',
    [{ formats: 48 }, { min_format: 88, max_format: 94 }],
    [
      { formats: 48, min_format: 48, max_format: 48 },
      { min_format: 88, max_format: 94, formats: [88, 94] },
    ],
  ],
  [
    '26.3',
    [{ formats: [48, 81], min_format: 48, max_format: 94 }],
    [{ formats: [48, 81], min_format: 48, max_format: 94 }],
  ],
])('for %s, overlays %j stay valid', (version, before, expected) => {
  const named = (entries) => entries.map((entry, index) => ({ directory: `o${index}`, ...entry }))
  expect(metaAfter(withOverlays(named(before)), version).overlays.entries).toEqual(named(expected))
})

test('only overlays that the version reads have their folders moved', () => {
  const pack = withOverlays(
    [
      { directory: 'old', formats: 41 },
      { directory: 'wide', formats: [41, 48] },
    ],
    {
      'old/data/a/functions/f.mcfunction': '',
      'wide/data/a/functions/f.mcfunction': '',
    },
  )
  expect(Object.keys(after(pack, changeVersion, '1.21.1'))).toEqual([
    'pack.mcmeta',
    'old/data/a/functions/f.mcfunction',
    'wide/data/a/function/f.mcfunction',
  ])
})

test('a pack with both spellings is left alone, and a stray clash is refused', () => {
  const both = { 'data/a/functions/f.mcfunction': 'old', 'data/a/function/f.mcfunction': 'new' }
  expect(after(packOf('1.20.6', both), changeVersion, '1.21.1')).toMatchObject(both)
  const stray = packOf('1.20.6', { ...both, 'data/a/functions/g.mcfunction': '' })
  expect(() => changeVersion(stray, '1.21.1')).toThrow(
    'would have to replace data/a/function/f.mcfunction',
  )
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { GAME_FILES, withLibraries } from '../testing/libraries'
import { packOf } from '../testing/packs'
import { bundleLibraries } from './bundle'
import { jsonValueOf } from './jsonFile'
import { mergedTag, tagMembers, winningFile } from './libraries'
import { Pack } from './pack'

const LOAD = 'data/minecraft/tags/function/load.json'
const F = 'data/a/function/f.mcfunction'
const of = (files: Parameters<typeof packOf>[1]) => packOf('1.21.4', files)
const loadIn = (pack: Pack, path = LOAD) => jsonValueOf(bundleLibraries(pack).files.get(path)!)
const withOverlay = {
  pack: { pack_format: 61, supported_formats: [57, 61], description: '' },
  overlays: { entries: [{ directory: 'new', formats: 61 }] },
}

test('tags merge lowest first, and a repeat keeps its place and is required if either is', () => {
  const pack = withLibraries(of({ [LOAD]: { values: ['a:own', 'a:x', 'y'] } }), {
    low: of({ [LOAD]: { values: [{ id: 'a:x', required: false }, 'minecraft:y'] } }),
    high: of({ [LOAD]: { values: ['#a:x'] } }),
  })
  expect(loadIn(pack)).toEqual({ values: ['a:x', 'minecraft:y', '#a:x', 'a:own'] })
  expect(bundleLibraries(pack).clashes).toEqual([])
})

test('a bundled tag lists what the stack of packs does', () => {
  const tag = fc.record({
    replace: fc.boolean(),
    values: fc.array(fc.constantFrom('a:a', 'a:b', 'a:c', { id: 'a:a', required: false })),
  })
  const meaning = (pack: Pack) => [
    tagMembers(pack, 'tag/function', 'minecraft:load'),
    new Set(
      mergedTag(pack, 'tag/function', 'minecraft:load')!.flatMap((each) =>
        each.isRequired ? each.id : [],
      ),
    ),
  ]
  fc.assert(
    fc.property(tag, tag, tag, (low, high, own) => {
      const pack = withLibraries(of({ [LOAD]: own }), {
        low: of({ [LOAD]: low }),
        high: of({ [LOAD]: high }),
      })
      expect(meaning(new Pack(bundleLibraries(pack).files))).toEqual(meaning(pack))
    }),
    { seed: 1 },
  )
})

test('replace and a differing file are clashes, and an equal file is none', () => {
  const pack = withLibraries(of({ [F]: 'say own', [LOAD]: { values: ['a:own'] } }), {
    low: of({ [F]: 'say low', [LOAD]: { values: ['a:low'] } }),
    high: of({ [F]: 'say own', [LOAD]: { replace: true, values: ['a:high'] } }),
  })
  expect(loadIn(pack)).toEqual({ replace: true, values: ['a:high', 'a:own'] })
  expect(bundleLibraries(pack).clashes).toEqual([
    { path: F, message: 'The file of this pack replaces that of low.' },
    { path: LOAD, message: '"replace" in high drops the entries of low.' },
  ])
})

test("the pack's overlays get the libraries' entries, and a library's overlay is flattened", () => {
  const own = { 'pack.mcmeta': withOverlay, [`new/${LOAD}`]: { values: ['a:own'] } }
  const lib = of({
    'pack.mcmeta': withOverlay,
    [F]: 'say old',
    [`new/${F}`]: 'say new',
    [LOAD]: { values: ['a:f'] },
  })
  const pack = withLibraries(of(own), { lib })
  const { files, notices } = bundleLibraries(pack)
  expect(loadIn(pack, `new/${LOAD}`)).toEqual({ values: ['a:f', 'a:own'] })
  expect(loadIn(pack)).toEqual({ values: ['a:f'] })
  expect(files.get(F)?.text).toBe('say new')
  expect(notices).toEqual([expect.stringContaining('Its overlays differ for 1.21.3')])
})

test('the game and filtered files stay out, and a licence goes in', () => {
  const meta = {
    pack: { pack_format: 61 },
    filter: { block: [{ namespace: 'a', path: 'function/f' }] },
  }
  const pack = withLibraries(of({ 'pack.mcmeta': meta }), {
    game: of(GAME_FILES),
    lib: of({ [F]: 'say hi', LICENSE: 'Terms', 'README.md': 'Hello' }),
  })
  expect([...bundleLibraries(pack).files.keys()]).toEqual(['pack.mcmeta', 'licenses/lib/LICENSE'])
  expect(winningFile(pack, 'function', 'a:f')).toBeUndefined()
})

test('a library that the version cannot read is said to be so', () => {
  const old = packOf('1.20.6', { 'data/a/functions/f.mcfunction': 'say hi' })
  expect(bundleLibraries(withLibraries(of({}), { old })).notices).toEqual([
    'old is made for Minecraft 1.20.6, and 1.21.4 reads none of its files.',
  ])
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { metaProblems } from '../analysis/meta/checkMeta'
import { GAME_VERSIONS } from '../game/versions'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { jsonOf } from './jsonFile'
import { addFilterRule, offeredFeatures, removeFilterRule, setFeature } from './metaEdits'
import { rangeOfVersions, withEnd } from './metaFormats'
import {
  addOverlay,
  removeOverlay,
  setOverlayRange,
  setVersionRange,
  swapOverlays,
} from './overlayEdits'
import { metaList, versionsIn } from './packMeta'

const metaOf = (pack) => pack.files.get('pack.mcmeta')

function editFor(pack, [action, version, end, at], step) {
  const { formats, overlays } = pack.meta
  const index = at % overlays.length
  if (action === 'range') return setVersionRange(pack, withEnd(formats, end, version))
  if (action === 'filter') {
    return metaList(metaOf(pack), 'filter').length > 1
      ? removeFilterRule(pack, 0)
      : addFilterRule(pack)
  }
  if (action === 'add' || overlays.length === 0)
    return addOverlay(pack, `o${step}`, rangeOfVersions(version))
  if (action === 'remove') return removeOverlay(pack, index)
  if (action === 'swap') return swapOverlays(pack, index, 0)
  return setOverlayRange(pack, index, withEnd(overlays[index].formats, end, version))
}

function expectClean(pack) {
  const file = metaOf(pack)
  const source = { text: file.text, root: jsonOf(file).root }
  expect(versionsIn(pack.meta.formats)).not.toEqual([])
  for (const version of versionsIn(pack.meta.formats)) {
    const problems = metaProblems(source, gameData(version))
    expect(
      problems.filter(({ severity }) => severity !== 'info'),
      file.text,
    ).toEqual([])
  }
}

test('whatever the form writes passes the check of every version in its range', () => {
  const version = fc.constantFrom(...GAME_VERSIONS)
  const action = fc.constantFrom('range', 'range', 'add', 'remove', 'swap', 'overlay', 'filter')
  const steps = fc.array(fc.tuple(action, version, fc.constantFrom('min', 'max'), fc.nat(9)))
  fc.assert(
    fc.property(version, steps, (first, chosen) => {
      const pack = packOf(first, {})
      for (const [step, choice] of chosen.entries()) {
        pack.apply(editFor(pack, choice, step).changes)
        expectClean(pack)
      }
      for (const flag of offeredFeatures(pack)) pack.apply(setFeature(pack, flag, true).changes)
      expectClean(pack)
    }),
    { seed: 1, numRuns: 300 },
  )
}, 30_000)

test('every range reads back as the versions that were chosen', () => {
  for (const [low, from] of GAME_VERSIONS.entries()) {
    for (const [span, to] of GAME_VERSIONS.slice(low).entries()) {
      const pack = packOf('26.3', {})
      pack.apply(setVersionRange(pack, rangeOfVersions(from, to)).changes)
      expect(versionsIn(pack.meta.formats)).toEqual(GAME_VERSIONS.slice(low, low + span + 1))
    }
  }
})

test('overlays change places with their own text, and a folder must be usable', () => {
  const [a, b] = ['{"directory":"a","formats":48,"x":1.0}', '{ "directory": "b", "formats": 48 }']
  const meta = (entries) => `{"pack":{"pack_format":48},"overlays":{"entries":[${entries}]}}`
  const pack = packOf('1.21.1', { 'pack.mcmeta': meta([a, b]) })
  pack.apply(swapOverlays(pack, 1, 0).changes)
  expect(metaOf(pack).text).toBe(meta([b, a]))
  for (const name of ['a', 'data', '..', 'a/b', '']) {
    expect(() => addOverlay(pack, name, rangeOfVersions('26.3'))).toThrow(/overlay|allows only/)
  }
})

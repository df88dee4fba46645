import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { atLeast, GAME_VERSIONS } from '../../game/versions'
import { parseJson } from '../../syntax/json'
import { Sampler } from '../../testing/formSamples'
import { gameData } from '../../testing/gameData'
import { packOf, textsOf } from '../../testing/packs'
import { schemaProblems } from '../../testing/schemaCheck'
import { hasShared } from '../../testing/shared'
import { checkWithSpyglass } from '../../testing/spyglass'
import { initialValue } from '../initialValue'
import { outlineOf } from '../outline'
import { rootPlace } from '../place'
import { casesOf } from '../resolve'
import { componentMap, componentPredicates, storedText, textComponent } from './itemsAndText'
import { predicateFile } from './lootCondition'
import { criterion } from './triggers'

/** Its value's schema follows the attribute, so each attribute needs a sample of its own. */
function attributeChecks(game) {
  if (!atLeast(game.version, '26.1')) return []
  const key = game.version === '26.3' ? 'type' : 'condition'
  return [...game.registry('environment_attribute').ids].flatMap((attribute) => {
    const check = { [key]: 'minecraft:environment_attribute_check', attribute }
    const text = JSON.stringify(check)
    const { parts } = outlineOf(rootPlace(text, parseJson(text).root, predicateFile, game))
    const { schema } = parts.find(({ name }) => name === 'value').place
    return schema.kind === 'any' ? [] : [{ ...check, value: initialValue(schema, game) }]
  })
}

const made = new Map()

function samplesOf(version) {
  if (!made.has(version)) {
    const game = gameData(version)
    const sampler = new Sampler(game, [
      componentMap,
      componentPredicates,
      textComponent,
      storedText,
    ])
    // Predicates come first and so get every condition, since a trigger has no use for some.
    const predicates = [...sampler.samples(predicateFile), ...attributeChecks(game)]
    made.set(version, { predicates, criteria: sampler.samples(criterion) })
  }
  return made.get(version)
}

test.each(GAME_VERSIONS)('in %s, what the form writes for every field passes', (version) => {
  const { predicates, criteria } = samplesOf(version)
  expect(new Set(criteria.map(({ trigger }) => trigger)).size).toBe(
    casesOf(criterion, version).length,
  )
  const faults = [
    ...predicates.flatMap((each) => schemaProblems(each, predicateFile, version)),
    ...criteria.flatMap((each) => schemaProblems(each, criterion, version)),
  ]
  expect([...new Set(faults.map(({ at, message }) => `${at}: ${message}`))]).toEqual([])
})

/** Spyglass has no schema for the 26.3 release. It is slow, so SPYGLASS=all asks for the rest. */
const PEER_VERSIONS =
  process.env.SPYGLASS === 'all' ? GAME_VERSIONS.slice(0, -1) : ['1.20.4', '1.21.4', '26.2']

const NOT_FAULTS = [
  // The samples name things that their pack does not create.
  /Cannot find (team|objective|predicate) “(namespace:)?name”/,
  // In the rest, Spyglass is stricter than the game. A condition may leave out its predicate.
  /Missing key “predicate”/,
  // Wherever a condition may stand, so may a list of them, which the game reads as `all_of`.
  /^\[ Expected a map-like/,
  // The bees in a nest may be a range.
  /^"num_bees_inside": \{ Expected an int/,
  // Any block or fluid state may be a range, whose ends are text.
  /^"(facing|lit|signal_fire|waterlogged)": \{ Expected “/,
  /^"(min|max)": "\w+",? Expected an int/,
]

/** An item's `count` is older than components. */
const COUNT_IN_1_20_4 = /Unknown key “count”/

describe.skipIf(!hasShared)('Spyglass', () => {
  test.each(PEER_VERSIONS)(
    'accepts those samples in %s',
    async (version) => {
      const { predicates, criteria } = samplesOf(version)
      const plural = atLeast(version, '1.21.1') ? '' : 's'
      const files = Object.fromEntries([
        ...predicates.map((each, index) => [`data/test/predicate${plural}/${index}.json`, each]),
        ...criteria.map((only, index) => [
          `data/test/advancement${plural}/${index}.json`,
          { criteria: { only } },
        ]),
      ])
      const texts = new Map(Object.entries(textsOf(packOf(version, files))))
      const folder = await mkdtemp(join(tmpdir(), 'samples-'))
      onTestFinished(() => rm(folder, { recursive: true }))
      const report = await checkWithSpyglass(texts, folder, version)
      expect(report.files).toBeGreaterThanOrEqual(Object.keys(files).length)
      const faults = report.problems
        .map(
          ({ file, line, message }) => `${texts.get(file).split('\n')[line - 1].trim()} ${message}`,
        )
        .filter((fault) => !NOT_FAULTS.some((known) => known.test(fault)))
        .filter((fault) => version !== '1.20.4' || !COUNT_IN_1_20_4.test(fault))
      expect([...new Set(faults)]).toEqual([])
    },
    240_000,
  )
})

import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { atLeast, GAME_VERSIONS } from '../../game/versions'
import { Sampler } from '../../testing/formSamples'
import { gameData } from '../../testing/gameData'
import { packOf, textsOf } from '../../testing/packs'
import { schemaProblems } from '../../testing/schemaCheck'
import { hasShared } from '../../testing/shared'
import { checkWithSpyglass } from '../../testing/spyglass'
import { vanillaReport } from '../../testing/vanilla'
import { schemaOfKind } from '.'
import { initialValue } from '../initialValue'
import { casesOf, optionOfKind } from '../resolve'
import { potionTest } from './components/predicates'
import { testEnvironment, testInstance } from './gameTest'
import { componentPatch, itemPredicate, textComponent } from './itemsAndText'
import { floats, ints, lootCondition } from './lootCondition'
import { lootEntry, lootFunction } from './lootTable'
import { recipe } from './recipe'
import { slotSource } from './slotSource'

/** Each has samples of its own elsewhere. */
const LEAVES = [componentPatch, textComponent, itemPredicate, lootCondition, potionTest]

function kindsIn(version) {
  const tests = atLeast(version, '1.21.5') ? ['test_environment', 'test_instance'] : []
  return ['item_modifier', 'loot_table', 'recipe', ...tests]
}

function samplesOf(version) {
  const game = gameData(version)
  return kindsIn(version).flatMap((kind) => {
    const nested = kind === 'loot_table' ? lootFunction : lootEntry
    const sampler = new Sampler(game, [...LEAVES, ints.provider, floats.provider, nested])
    const schema = schemaOfKind(kind)
    return [initialValue(schema, game), ...sampler.samples(schema)].map((value) => ({
      kind,
      value,
    }))
  })
}

describe.each(GAME_VERSIONS)('in %s', (version) => {
  test('what the form writes for every field passes', () => {
    const samples = samplesOf(version)
    const written = JSON.stringify(samples)
    for (const schema of [lootFunction, lootEntry, recipe]) {
      const names = casesOf(optionOfKind(schema, 'dispatch', version), version).map(
        ({ name }) => name,
      )
      expect(names.filter((name) => !written.includes(`"minecraft:${name}"`))).toEqual([])
    }
    const faults = samples.flatMap(({ kind, value }) =>
      schemaProblems(value, schemaOfKind(kind), version),
    )
    expect([...new Set(faults.map(({ at, message }) => `${at}: ${message}`))]).toEqual([])
  })

  test('a new file of every other kind passes', () => {
    const newest = ['context_int_provider', 'context_float_provider', 'slot_source']
    const kinds = [
      'predicate',
      ...(atLeast(version, '1.21.6') ? ['dialog'] : []),
      ...(version === '26.3' ? newest : []),
    ]
    for (const schema of kinds.map(schemaOfKind)) {
      const text = JSON.stringify(initialValue(schema, gameData(version)))
      expect(schemaProblems(text, schema, version)).toEqual([])
    }
  })

  test.skipIf(!hasShared).each([
    ['loot_function_type', lootFunction, '1.20.4'],
    ['loot_pool_entry_type', lootEntry, '1.20.4'],
    ['recipe_serializer', recipe, '1.20.4'],
    ['test_instance_type', testInstance, '1.21.5'],
    ['test_environment_definition_type', testEnvironment, '1.21.5'],
    ['slot_source_type', slotSource, '1.21.11'],
  ])('the types are those of the registry %s', async (registry, schema, since) => {
    const ids = (await vanillaReport(version, 'registries.json'))[registry]
    const names = casesOf(optionOfKind(schema, 'dispatch', version), version).map(
      ({ name }) => name,
    )
    expect(ids?.toSorted()).toEqual(atLeast(version, since) ? names.toSorted() : undefined)
  })
})

/** Spyglass has no schema for the 26.3 release. It is slow, so SPYGLASS=all asks for the rest. */
const PEER_VERSIONS =
  process.env.SPYGLASS === 'all' ? GAME_VERSIONS.slice(0, -1) : ['1.20.4', '26.2']

const NOT_FAULTS = [
  // The samples name things that their pack does not create.
  /Cannot find \w+ “(namespace:)?name”/,
  // In the rest, Spyglass is stricter than the game. A condition may leave out its predicate.
  /Missing key “predicate”/,
  // So may `set_name` its name, and a list of functions may hold a list.
  /^set_name \{ Missing key “name”/,
  /^(item|sequence) \[ Expected a map-like/,
  // Villages, swamp huts and jungle temples have had markers since 1.20.2.
  /"decoration": "(village_\w+|swamp_hut|jungle_temple)"/,
  // Smithing has a result like any other, and environments may be joined by id.
  /^smithing_transform "count": 1 Unknown key/,
  /^\w+ "minecraft:default" Expected a map-like/,
  // The game's own files have these.
  /^crafting_(special_\w+|decorated_pot) "category": "building" Unknown key/,
  /Cannot find structure “minecraft:empty”/,
]

describe.skipIf(!hasShared)('Spyglass', () => {
  test.each(PEER_VERSIONS)(
    'accepts those samples in %s',
    async (version) => {
      const plural = atLeast(version, '1.21.1') ? '' : 's'
      const files = Object.fromEntries(
        samplesOf(version).map(({ kind, value }, index) => [
          `data/test/${kind}${plural}/${index}.json`,
          value,
        ]),
      )
      const texts = new Map(Object.entries(textsOf(packOf(version, files))))
      const folder = await mkdtemp(join(tmpdir(), 'samples-'))
      onTestFinished(() => rm(folder, { recursive: true }))
      const report = await checkWithSpyglass(texts, folder, version)
      expect(report.files).toBeGreaterThanOrEqual(Object.keys(files).length)
      const faults = report.problems
        .map(({ file, line, message }) => {
          const text = texts.get(file)
          const type = /minecraft:(\w+)/.exec(text)?.[1]
          return `${type} ${text.split('\n')[line - 1].trim()} ${message}`
        })
        .filter((fault) => !NOT_FAULTS.some((known) => known.test(fault)))
      expect([...new Set(faults)]).toEqual([])
    },
    240_000,
  )
})

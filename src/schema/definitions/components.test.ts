import { describe, expect, test } from 'vitest'
import { shortId } from '../../game/resourceId'
import { atLeast, GAME_VERSIONS, inSpan } from '../../game/versions'
import { parseJson } from '../../syntax/json'
import { patchJson } from '../../syntax/jsonPatch'
import { Sampler } from '../../testing/formSamples'
import { gameData } from '../../testing/gameData'
import { schemaProblems } from '../../testing/schemaCheck'
import { hasShared } from '../../testing/shared'
import { vanillaFiles, vanillaReport } from '../../testing/vanilla'
import { initialValue } from '../initialValue'
import { describedKeys, outlineOf, placeAt } from '../outline'
import { rootPlace } from '../place'
import { advancement } from './advancement'
import { TRANSIENT_COMPONENTS } from './components/maps'
import {
  COMPONENT_PREDICATES,
  componentMap,
  componentPatch,
  componentPredicates,
  COMPONENTS,
  componentSchema,
  itemPredicate,
  itemStack,
  itemTemplate,
  textComponent,
} from './itemsAndText'

const keysIn = (fields, version) =>
  fields.filter((field) => inSpan(version, field)).map(({ key }) => key)
const faults = (value, schema, version) =>
  schemaProblems(JSON.stringify(value), schema, version).map(
    ({ severity, code, at }) => `${severity} ${code} ${at}`,
  )
const placeOf = (value, schema, version) => {
  const text = JSON.stringify(value)
  return rootPlace(text, parseJson(text).root, schema, gameData(version))
}

/** The trails at which a form would show JSON, other than free NBT. */
function rawHeads(place) {
  if (/(custom|entity)_data$/.test(place.trail)) return []
  const { head, parts } = outlineOf(place)
  const inner = parts.filter((part) => part.place.node).flatMap((part) => rawHeads(part.place))
  return head?.schema.kind === 'any' ? [head.trail, ...inner] : inner
}

/** Every value in one of the game's files that these schemas describe. */
function* valuesIn(path, json) {
  if (/\/advancements?\//.test(path)) yield [json, advancement]
  else if (/\/recipes?\//.test(path)) {
    if (json.result?.id) yield [json.result, itemTemplate]
    if (json.output?.id) yield [json.output, itemTemplate]
  } else yield* valuesInLoot(json)
}

function* valuesInLoot(json) {
  if (typeof json !== 'object' || json === null) return
  const kind = shortId(
    [json.function, json.condition, json.type].find((each) => typeof each === 'string') ?? '',
  )
  if (kind === 'set_components') yield [json.components, componentPatch]
  if (kind === 'set_name' && json.name) yield [json.name, textComponent]
  if (kind === 'match_tool') yield [json.predicate, itemPredicate]
  if (kind === 'entity_properties' && json.predicate?.components) {
    yield [json.predicate.components, componentMap]
  }
  for (const child of Object.values(json)) yield* valuesInLoot(child)
}

describe.each(GAME_VERSIONS)('%s', (version) => {
  const game = gameData(version)

  test.skipIf(!hasShared)('the components and their tests are the game’s', async () => {
    const report = await vanillaReport(version, 'registries.json')
    const idsOf = (ids = []) => ids.map(shortId).toSorted()
    const written = idsOf(report.data_component_type).filter(
      (id) => !TRANSIENT_COMPONENTS.includes(id),
    )
    expect(idsOf(keysIn(COMPONENTS, version))).toEqual(written)
    expect(idsOf(keysIn(COMPONENT_PREDICATES, version))).toEqual(
      idsOf(report.data_component_predicate_type ?? report.item_sub_predicate_type),
    )
  })

  test.skipIf(!hasShared)(
    'the game’s own files have no problem and need no JSON',
    async () => {
      const files = await vanillaFiles(version, (path) =>
        /^data\/minecraft\/(advancement|recipe|loot_table)s?\/.*\.json$/.test(path),
      )
      const values = [...files]
        .filter(([path]) => !/advancements?\/recipes\//.test(path))
        .flatMap(([path, bytes]) => [
          ...valuesIn(path, JSON.parse(new TextDecoder().decode(bytes))),
        ])
      expect(values.length).toBeGreaterThan(100)
      expect(values.flatMap(([value, schema]) => faults(value, schema, version))).toEqual([])
      expect(
        values.flatMap(([value, schema]) => rawHeads(placeOf(value, schema, version))),
      ).toEqual([])
    },
    60_000,
  )

  test.runIf(atLeast(version, '1.20.6'))('every component and test starts out valid', () => {
    const start = (fields) =>
      Object.fromEntries(
        fields
          .filter((field) => inSpan(version, field))
          .map(({ key, schema }) => [key, initialValue(schema, game)]),
      )
    expect(faults(start(COMPONENTS), componentMap, version)).toEqual([])
    expect(faults(start(COMPONENT_PREDICATES), componentPredicates, version)).toEqual([])
    expect(rawHeads(placeOf(start(COMPONENTS), componentMap, version))).toEqual([])
  })

  test('whichever field, case or shape a form adds, its first value is valid', () => {
    const schemas = [
      textComponent,
      itemStack,
      itemPredicate,
      ...keysIn(COMPONENTS, version).map((id) => componentSchema(id, game)),
      ...COMPONENT_PREDICATES.filter((field) => inSpan(version, field)).map(({ schema }) => schema),
    ]
    const sampler = new Sampler(game)
    const found = schemas.flatMap((schema) =>
      sampler
        .samples(schema)
        .flatMap((sample) => schemaProblems(JSON.stringify(sample), schema, version)),
    )
    // Filling in every field at once breaks the two rules that tie one field to another.
    const isClash = ({ message }) => /cannot both be on|unless "pause" is false/.test(message)
    expect(found.filter((problem) => !isClash(problem))).toEqual([])
  }, 60_000)
})

test.each([
  ['1.21.1', { '!food': {}, '!minecraft:tool': {} }, []],
  ['1.21.1', { '!fod': {} }, ['error unknown-id fod']],
  ['1.21.1', { glider: {} }, ['error unknown-id glider']],
  ['1.21.3', { fire_resistant: {} }, ['error unknown-id fire_resistant']],
  ['1.21.1', { creative_slot_lock: {} }, ['error invalid-value "creative_slot_lock"']],
  ['1.21.4', { custom_name: '{"text":"A","bold":true}', lore: ['"B"'] }, []],
  ['1.21.4', { custom_name: { text: 'A' } }, ['error wrong-type {']],
  ['1.21.4', { custom_name: '{"text":"A","color":"rouge"}' }, ['error unknown-value \\"rouge\\"']],
  ['1.21.5', { custom_name: { text: 'A' }, lore: ['B'] }, []],
  ['1.21.3', { custom_model_data: 7 }, []],
  ['1.21.4', { custom_model_data: 7 }, ['error wrong-type 7']],
  ['1.21.4', { enchantments: { levels: { sharpness: 5 }, show_in_tooltip: false } }, []],
  ['1.21.4', { enchantments: { sharpness: 256 } }, ['error out-of-range 256']],
  ['1.21.5', { enchantments: { levels: {} } }, ['error wrong-type {', 'error unknown-id levels']],
  [
    '1.21.5',
    { unbreakable: { show_in_tooltip: false } },
    ['warning unknown-key "show_in_tooltip"'],
  ],
  ['1.21.11', { damage_resistant: { types: 'lava' } }, ['error invalid-id "lava"']],
  ['26.1', { damage_resistant: { types: ['lava'] }, use_remainder: 'bowl' }, []],
  ['1.21.11', { use_remainder: 'bowl' }, ['error wrong-type "bowl"']],
  ['26.1', { use_remainder: { id: 'air' } }, ['error invalid-value "air"']],
  ['26.1', { use_cooldown: { seconds: 0 } }, ['error invalid-value 0']],
  ['26.1', { profile: 'Not a name' }, ['error invalid-value "Not a name"']],
  ['26.1', { entity_data: { NoAI: true } }, ['error missing-field {']],
  ['26.1', { entity_data: { id: 'pigg' } }, ['error unknown-id "pigg"']],
  ['26.1', { custom_data: { any: [{ thing: 1 }] }, item_model: 'demo:wand' }, []],
  ['26.1', { custom_data: 5 }, ['error wrong-type 5']],
  ['1.21.4', { can_break: { predicates: [{ blocks: 'stone' }] } }, []],
  [
    '1.21.5',
    { can_break: [{ components: { lock: { items: 'stik' } } }] },
    ['error unknown-id stik'],
  ],
  ['26.2', { pot_decorations: ['brick'] }, []],
  ['26.3', { pot_decorations: { front: 'brick' }, compostable: { layers: 1 } }, []],
])('in %s, the components %j give %j', (version, value, expected) => {
  expect(faults(value, componentPatch, version)).toEqual(expected)
})

test.each([
  [
    '1.20.4',
    { items: ['bow'], tag: 'logs', nbt: '{a:1}', enchantments: [{ enchantment: 'power' }] },
    [],
  ],
  ['1.20.4', { items: 'bow' }, ['error wrong-type "bow"']],
  ['1.20.6', { nbt: '{a:1}' }, ['warning unknown-key "nbt"']],
  ['1.21.1', { components: { '!food': {} } }, ['error invalid-id "!food"']],
  [
    '1.21.1',
    { predicates: { enchantments: [{ enchantment: 'power' }] } },
    ['warning unknown-key "enchantment"'],
  ],
  ['1.21.10', { predicates: { food: {} } }, ['error unknown-id food']],
  ['1.21.11', { predicates: { food: {} } }, []],
  ['1.21.11', { predicates: { food: { nutrition: 1 } } }, ['warning unknown-key "nutrition"']],
  ['26.2', { predicates: { potion_contents: 'luck' } }, []],
  ['26.3', { predicates: { potion_contents: 'luck' } }, ['error wrong-type "luck"']],
  [
    '26.3',
    { predicates: { potion_contents: { potions: 'luck', effects: { contains: [{ luck: {} }] } } } },
    [],
  ],
  [
    '26.1',
    { predicates: { container: { items: { contains: [{ items: 'dimond' }] } } } },
    ['error unknown-id dimond'],
  ],
])('in %s, the item test %j gives %j', (version, value, expected) => {
  expect(faults(value, itemPredicate, version)).toEqual(expected)
})

test('a position is written with all three of its numbers', () => {
  const tracker = placeOf(
    { target: { dimension: 'overworld' } },
    componentSchema('lodestone_tracker', gameData('26.1')),
    '26.1',
  )
  const [first] = outlineOf(placeAt(tracker, 'target', 'pos')).parts
  expect(JSON.parse(patchJson(tracker.text, first.place.write(7))).target.pos).toEqual([7, 1, 1])
})

test('a form offers the components of its version, and their removal only on a stack', () => {
  const offered = (schema) => describedKeys(schema, gameData('1.21.1')).map(({ value }) => value)
  expect(offered(componentPatch)).toEqual(
    expect.arrayContaining(['minecraft:food', '!minecraft:food']),
  )
  expect(offered(componentMap)).toHaveLength(keysIn(COMPONENTS, '1.21.1').length)
})

test('a form names each component in words, with its help', () => {
  const value = { 'minecraft:cat/variant': 'red', '!food': {}, enchantment_glint_override: true }
  const { parts } = outlineOf(placeOf(value, componentPatch, '26.1'))
  expect(parts.map(({ label }) => label)).toEqual(['Cat variant', 'Without: Food', 'Glint'])
  expect(parts[2].field.help).toContain('shimmer')
})

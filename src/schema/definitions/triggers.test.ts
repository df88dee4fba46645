import { describe, expect, test } from 'vitest'
import { shortId } from '../../game/resourceId'
import { atLeast, GAME_VERSIONS } from '../../game/versions'
import { parseJson } from '../../syntax/json'
import { patchJson } from '../../syntax/jsonPatch'
import { applyTextEdits } from '../../syntax/textEdit'
import { gameData } from '../../testing/gameData'
import { schemaProblems } from '../../testing/schemaCheck'
import { addChoice, boundAt, choicesAt, writeBound } from '../formWrites'
import { initialCase, initialValue } from '../initialValue'
import { picksOf } from '../outline'
import { rootPlace } from '../place'
import { casesOf, fieldsOf, optionsOf, resolve } from '../resolve'
import { entityPredicate } from './entityPredicate'
import { levelBasedValue } from './levelBasedValue'
import { floats, ints, lootCondition } from './lootCondition'
import { criterion } from './triggers'

function namesOf(schema, version) {
  const concrete = resolve(schema, version)
  if (concrete.kind === 'dispatch') return casesOf(concrete, version).map(({ name }) => name)
  if (concrete.kind !== 'union') return []
  return optionsOf(concrete, version).flatMap((option) => namesOf(option.schema, version))
}

describe.each(GAME_VERSIONS)('in %s', (version) => {
  const game = gameData(version)
  const expectRegistry = (names, registry) =>
    expect(names.toSorted()).toEqual([...game.registry(registry).ids].map(shortId).toSorted())

  test("the triggers, conditions and providers are the game's", () => {
    expectRegistry(namesOf(criterion, version), 'trigger_type')
    expectRegistry(namesOf(lootCondition, version), 'loot_condition_type')
    const kindOf = (kind) =>
      version === '26.3' ? `context_${kind}_provider_type` : 'loot_number_provider_type'
    expectRegistry(namesOf(ints.provider, version), kindOf('int'))
    expectRegistry(namesOf(floats.provider, version), kindOf('float'))
    if (atLeast(version, '1.21.1')) {
      expectRegistry(namesOf(levelBasedValue, version), 'enchantment_level_based_value_type')
    }
  })

  test.skipIf(version === '1.20.4')("the entity sub-predicates are the game's", () => {
    const fields = fieldsOf(resolve(entityPredicate, version), undefined, version)
    const byType = fields.find(({ key }) => key === 'type_specific')
    const names = byType ? namesOf(byType.schema, version) : fields.map(({ key }) => key)
    expectRegistry(names, 'entity_sub_predicate_type')
  })

  test('every pick is one control, and what it writes passes and reads back', () => {
    for (const chosen of casesOf(criterion, version)) {
      const start = JSON.stringify(initialCase(criterion, chosen, game))
      const picksIn = (text) => picksOf(rootPlace(text, parseJson(text).root, criterion, game))
      const labels = (chosen.picks ?? []).map(({ label }) => label)
      expect(
        picksIn(start).map(({ label }) => label),
        chosen.name,
      ).toEqual(labels)
      let text = start
      for (const index of labels.keys()) {
        const { place } = picksIn(text)[index]
        const { schema } = place
        if (schema.kind === 'range') {
          text = patchJson(text, writeBound(place, 'min', 5))
          expect(boundAt(picksIn(text)[index].place, 'min'), chosen.name).toBe(5)
        } else {
          const choice = initialValue(schema.kind === 'list' ? schema.item : schema, game)
          text = patchJson(text, addChoice(place, choice))
          expect(choicesAt(picksIn(text)[index].place), chosen.name).toEqual([choice])
        }
        expect(schemaProblems(text, criterion, version), text).toEqual([])
      }
    }
  })

  test('every trigger has a label of its own, a group and help', () => {
    const cases = casesOf(criterion, version)
    expect(new Set(cases.map(({ label }) => label)).size).toBe(cases.length)
    expect(cases.filter(({ group, help }) => !group || !help)).toEqual([])
  })
})

const verdicts = (value, schema, version) =>
  schemaProblems(value, schema, version).map(({ severity, at }) => `${severity} ${at}`)

test.each([
  ['26.2', 'player_killed_entity', '{"entity":{"type":"minecraft:pig"}}', 'error', 'entity_type'],
  ['26.3', 'enter_block', '{"block":"water"}', 'warning', 'blocks'],
  ['26.3', 'recipe_crafted', '{"recipe_id":"cake"}', 'error', 'recipes'],
  ['1.21.1', 'recipe_crafted', '{"recipe":"cake"}', 'error', 'recipe_id'],
  ['1.21.1', 'location', '{"player":{"location":{"biome":"desert"}}}', 'warning', 'biomes'],
])('case 18: in %s, %s with %s is offered the right key', (version, name, wrong, severity, key) => {
  const text = `{"trigger":"${name}","conditions":${wrong}}`
  const problems = schemaProblems(text, criterion, version)
  expect(problems.map((each) => each.severity)).toEqual([severity])
  const fixed = applyTextEdits(text, problems[0].fixes[0].edits)
  expect(fixed).toContain(`"${key}":`)
  expect(schemaProblems(fixed, criterion, version)).toEqual([])
})

describe('block states follow the block', () => {
  test.each([
    ['wheat', { age: '7' }, []],
    ['wheat', { age: { min: '3' } }, []],
    ['wheat', { age: '8' }, ['warning "8"']],
    ['wheat', { age: 7 }, ['error 7']],
    ['wheat', { lit: 'true' }, ['error "lit"']],
    ['somemod:crop', { ripe: 'yes' }, []],
  ])('%s with %j', (block, state, expected) => {
    const value = { trigger: 'enter_block', conditions: { block, state } }
    expect(verdicts(value, criterion, '1.21.8')).toEqual(expected)
  })

  test.each([
    [['wheat', 'furnace'], []],
    ['#campfires', []],
    ['wheat', ['warning "lit"']],
  ])('in a set, %j', (blocks, expected) => {
    const value = { type: 'match_block', blocks, state: { lit: 'true' } }
    expect(verdicts(value, lootCondition, '26.3')).toEqual(expected)
  })
})

test.each([
  ['tick', 'player', { condition: 'match_tool' }, ['warning "match_tool"']],
  ['placed_block', 'location', { condition: 'match_tool' }, []],
  ['default_block_use', 'location', { condition: 'match_tool' }, ['warning "match_tool"']],
  [
    'player_killed_entity',
    'entity',
    { condition: 'inverted', term: { condition: 'entity_properties', entity: 'attacker' } },
    ['warning "entity_properties"'],
  ],
])('%s warns of a test on %s only if it lacks what that needs', (trigger, key, term, expected) => {
  const value = { trigger, conditions: { [key]: [term] } }
  expect(verdicts(value, criterion, '1.21.8')).toEqual(expected)
})

test.each([
  ['26.2', { min: 1, max: 3 }, []],
  ['26.3', { min: 1, max: 3 }, ['error {']],
  ['26.3', { type: 'add', inputs: [1, 'compostable/low'] }, []],
  ['26.3', { type: 'add', inputs: [] }, ['error [']],
  ['26.3', { type: 'sqrt', input: 4 }, ['error "sqrt"']],
  ['26.3', { type: 'from_float', input: { type: 'sqrt', input: 2.5 } }, []],
  ['26.3', { type: 'score', target: 'this', score: 'a', scale: 2 }, ['warning "scale"']],
])('in %s, the whole number %j', (version, value, expected) => {
  expect(verdicts(value, ints.provider, version)).toEqual(expected)
})

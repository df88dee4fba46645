import { expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import { conditionKey } from '../../schema/resolve'
import type { JsonObject } from '../../syntax/value'
import { playing } from '../../testing/playing'
import { nodeOfJson } from '../items/canonical'
import { Blocks } from '../world/blocks'
import { mismatchOfDamage } from './damage'
import { mismatchOfEntity } from './entity'

function outcome(version: GameVersion, type: string, fields: JsonObject) {
  const { run, world } = playing(
    { 'predicate demo:p': { [conditionKey(version)]: type, ...fields } },
    version,
  )
  world.part(Blocks).set('minecraft:overworld', [0, 63, 0], 'minecraft:oak_slab', {
    type: 'top',
    waterlogged: 'true',
  })
  run('give @s iron_sword\nscoreboard objectives add n dummy\nscoreboard players set @s n 16777217')
  return run('execute if predicate demo:p')
}

test.each(GAME_VERSIONS)('%s reads only its own keys', (version) => {
  const place = (predicate: JsonObject) => outcome(version, 'location_check', { predicate })
  expect(place({ biome: 'desert' })).toBe(version === '1.20.4' ? 'failed' : 1)
  expect(place({ biomes: 'desert' })).toBe(version === '1.20.4' ? 1 : 'failed')
})

test.each([
  ['1.20.4', { equipment: { mainhand: { items: ['iron_sword'], durability: 250 } } }, 1],
  ['1.20.4', { type_specific: { type: 'player', gamemode: 'creative' } }, 'failed'],
  ['1.21.4', { type_specific: { type: 'minecraft:player', gamemode: ['survival'], level: 0 } }, 1],
  [
    '1.21.4',
    { slots: { 'hotbar.*': { predicates: { damage: { durability: { min: 250 } } } } } },
    1,
  ],
  ['1.21.4', { stepping_on: { block: { blocks: 'oak_slab', state: { type: 'top' } } } }, 1],
  ['1.21.4', { stepping_on: { fluid: { fluids: 'lava' } } }, 'failed'],
  ['1.21.4', { vehicle: {} }, 'failed'],
  ['1.21.4', { effects: { speed: {} } }, 'failed'],
  ['1.21.4', { location: { light: { light: 15 } } }, undefined],
  ['1.21.4', { location: { light: { light: 15 } }, type: 'pig' }, 'failed'],
  ['26.2', { 'minecraft:entity_type': 'pig' }, 'failed'],
  [
    '26.3',
    { 'type_specific/player': { input: { sneak: false } }, entity_tags: { none_of: ['a'] } },
    1,
  ],
  ['26.3', { 'type_specific/sheep': {} }, 'failed'],
] as const)('in %s, the player against %j gives %s', (version, predicate, result) => {
  expect(outcome(version, 'entity_properties', { entity: 'this', predicate })).toBe(result)
})

const score = { type: 'score', target: 'this', score: 'n' }

test.each([
  ['1.21.4', 'entity_scores', { entity: 'this', scores: { n: { min: 1 } } }, 1],
  ['1.21.4', 'entity_scores', { entity: 'this', scores: { unset: 0 } }, 'failed'],
  // Before 26.3 a score passes through a float.
  ['1.21.4', 'value_check', { value: score, range: 16_777_216 }, 1],
  ['26.3', 'int_value_check', { value: score, test: 16_777_217 }, 1],
  ['1.21.4', 'reference', { name: 'demo:p' }, 'failed'],
  ['1.21.4', 'weather_check', { raining: false }, 1],
  ['1.21.4', 'weather_check', { thundering: true }, 'failed'],
  ['1.21.4', 'random_chance', { chance: 0 }, 'failed'],
  ['1.21.4', 'inverted', { term: { condition: 'killed_by_player' } }, 1],
  [
    '1.21.4',
    'any_of',
    { terms: [{ condition: 'match_tool' }, { condition: 'survives_explosion' }] },
    1,
  ],
  [
    '1.21.4',
    'location_check',
    { offsetY: -1, predicate: { block: { state: { lit: 'true' } } } },
    'failed',
  ],
  ['26.1', 'time_check', { clock: 'overworld', value: { max: 23_999 }, period: 24_000 }, 1],
] as const)('in %s, %s %j gives %s', (version, type, fields, result) => {
  expect(outcome(version, type, fields)).toBe(result)
})

test('a mismatch names the part that failed', () => {
  const { world, player } = playing({}, '1.21.4')
  const context = { origin: player.position, dimension: player.dimension }
  const predicate = { flags: { is_baby: false }, type: 'zombie' }
  const mismatch = mismatchOfEntity(world, nodeOfJson(predicate), player, context)
  expect(mismatch?.reason).toBe('the entity is player, not zombie')
  expect(JSON.stringify(predicate).slice(mismatch?.node.start, mismatch?.node.end)).toBe('"zombie"')
  const damage = { source: { type: 'minecraft:fall' }, dealt: 3, taken: 2, isBlocked: false }
  expect(mismatchOfDamage(world, nodeOfJson({ taken: { min: 3 } }), damage, context)?.reason).toBe(
    'the damage taken is 2, not at least 3',
  )
})

test('a player looks at the nearest entity in view', () => {
  const { run } = playing({}, '1.21.4')
  const sees = (type: string) =>
    run(
      `execute if predicate {condition:"entity_properties",entity:"this",predicate:{type_specific:{type:"player",looking_at:{type:"${type}"}}}}`,
    )
  run('summon zombie ~ ~ ~8\nsummon pig ~ ~ ~2\nsummon husk ~ ~ ~-2')
  expect([sees('zombie'), sees('pig'), sees('husk')]).toEqual([1, 'failed', 'failed'])
  run('summon skeleton ~ ~ ~4')
  expect([sees('zombie'), sees('skeleton')]).toEqual(['failed', 1])
  run('setblock ~ ~1 ~3 glass')
  expect(sees('skeleton')).toBeUndefined()
})

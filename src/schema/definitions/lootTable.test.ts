import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { parseJson } from '../../syntax/json'
import { patchJson } from '../../syntax/jsonPatch'
import { gameData } from '../../testing/gameData'
import { schemaProblems } from '../../testing/schemaCheck'
import { outlineOf, placeAt } from '../outline'
import { rootPlace } from '../place'
import { criterion } from './triggers'
import { advancement } from './advancement'
import { itemModifierFile, lootEntry, lootFunction } from './lootTable'

const STONE = { type: 'minecraft:item', name: 'minecraft:stone' }

function rootOf(value, schema, version) {
  const text = JSON.stringify(value)
  return rootPlace(text, parseJson(text).root, schema, gameData(version))
}

function withRow(entry, label, value, version) {
  const root = rootOf(entry, lootEntry, version)
  const { place } = outlineOf(root).parts.find((part) => part.label === label)
  return JSON.parse(patchJson(root.text, outlineOf(place).head.write(value)))
}

describe('an item’s count and chance', () => {
  test.each(GAME_VERSIONS)('are rows of the entry in %s, and leave nothing behind', (version) => {
    const shown = outlineOf(rootOf(STONE, lootEntry, version)).parts.filter(
      ({ field }) => field.required || field.usual,
    )
    expect(shown.map(({ label }) => label)).toEqual(['Item', 'Count', 'Chance'])
    const full = withRow(withRow(STONE, 'Count', 3, version), 'Chance', 0.25, version)
    expect(full).toEqual(
      version === '26.3'
        ? {
            ...STONE,
            modifier: [{ type: 'minecraft:set_count', count: 3 }],
            condition: { type: 'minecraft:random_chance', chance: 0.25 },
          }
        : {
            ...STONE,
            functions: [{ function: 'minecraft:set_count', count: 3 }],
            conditions: [{ condition: 'minecraft:random_chance', chance: 0.25 }],
          },
    )
    const cleared = withRow(
      withRow(full, 'Count', undefined, version),
      'Chance',
      undefined,
      version,
    )
    expect(cleared).toEqual(STONE)
  })

  test('a new count goes before the functions that build on it, and a written one stays put', () => {
    const decay = { function: 'explosion_decay' }
    const count = (n) => ({ function: 'minecraft:set_count', count: n })
    const after = (functions) => withRow({ ...STONE, functions }, 'Count', 2, '1.21.4').functions
    expect(after([decay])).toEqual([count(2), decay])
    expect(after([decay, count(9)])).toEqual([decay, count(2)])
  })
})

test('another Fortune formula brings its own numbers', () => {
  const choose = (bonus, formula) => {
    const root = rootOf(bonus, lootFunction, '1.21.4')
    return JSON.parse(patchJson(root.text, placeAt(root, 'formula').write(formula)))
  }
  const ore = { function: 'apply_bonus', enchantment: 'fortune', formula: 'minecraft:ore_drops' }
  const uniform = choose(ore, 'minecraft:uniform_bonus_count')
  expect(uniform.parameters).toEqual({ bonusMultiplier: 1 })
  expect(choose(uniform, ore.formula)).toEqual(ore)
  const bare = { ...uniform, parameters: undefined }
  expect(schemaProblems(bare, lootFunction, '1.21.4')).toMatchObject([{ code: 'missing-field' }])
})

describe('26.3', () => {
  test('is said to ignore the old keys, with what comes of that', () => {
    const old = {
      ...STONE,
      conditions: [{ condition: 'killed_by_player' }],
      functions: [{ function: 'furnace_smelt' }],
    }
    expect(schemaProblems(old, lootEntry, '26.2')).toEqual([])
    const problems = schemaProblems(old, lootEntry, '26.3')
    expect(problems.map(({ severity, fixes }) => [severity, fixes])).toEqual([
      ['warning', undefined],
      ['warning', undefined],
    ])
    expect(problems[0].message).toMatch(/last read in 26.2.*ignored.*always applies.*"condition"/)
    expect(problems[1].message).toMatch(/last read in 26.2.*ignored.*unchanged.*"modifier"/)
  })

  test('refuses a list as a modifier file', () => {
    expect(schemaProblems([{ function: 'discard' }], itemModifierFile, '26.2')).toEqual([])
    expect(schemaProblems([{ type: 'discard' }], itemModifierFile, '26.3')).toMatchObject([
      { code: 'wrong-type' },
    ])
  })

  test('has tables written inside an advancement checked', () => {
    const table = { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'stnoe' }] }] }
    const opened = {
      trigger: 'player_generates_container_loot',
      conditions: { loot_tables: table },
    }
    const problems = schemaProblems(
      { criteria: { opened }, rewards: { loot: [table] } },
      advancement,
      '26.3',
    )
    expect(problems.map(({ at }) => at)).toEqual(['stnoe', 'stnoe'])
  })
})

test('a key is renamed by a fix only where its value fits the new one', () => {
  const fixesOf = (blocks) =>
    schemaProblems({ trigger: 'enter_block', conditions: { blocks } }, criterion, '26.2').map(
      ({ fixes }) => fixes?.[0].label,
    )
  expect(fixesOf('stone')).toEqual(['Change to "block"'])
  expect(fixesOf(['stone', 'dirt'])).toEqual([undefined])
  expect(fixesOf('#logs')).toEqual([undefined])
})

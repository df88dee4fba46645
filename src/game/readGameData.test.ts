import { describe, expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { readGameData } from './readGameData'
import { GAME_VERSIONS } from './versions'

describe('readGameData', () => {
  test.each([null, '<!doctype html>', {}, { version: '26.3' }])('refuses %j', (json) => {
    expect(() => readGameData(json)).toThrow('not a game data file')
  })

  test.each(['constructor', '__proto__', 'toString', 'nothing'])('knows no %s', (name) => {
    const data = gameData('26.3')
    expect(data.registry(name)).toBeUndefined()
    expect(data.translate(name)).toBeUndefined()
    expect(data.blockProperties(name)).toBeUndefined()
  })

  test('marks a list taken from another version as not exact', () => {
    expect(gameData('1.21.4').registry('recipe')?.exact).toBe(false)
    expect(gameData('26.2').registry('recipe')?.exact).toBe(true)
  })

  test('suggests no recipe for an item that came later', () => {
    expect(gameData('1.21.4').registry('recipe')?.ids.has('minecraft:iron_spear')).toBe(false)
    expect(gameData('1.21.11').registry('recipe')?.ids.has('minecraft:iron_spear')).toBe(true)
  })

  test.each([
    ['1.20.4', 'item', 'minecraft:tnt', 'TNT'],
    ['1.20.4', 'attribute', 'minecraft:generic.movement_speed', 'Speed'],
    ['1.21.4', 'mob_effect', 'minecraft:unluck', 'Bad Luck'],
    ['1.21.4', 'potion', 'minecraft:healing', 'Potion of Healing'],
    ['26.3', 'advancement', 'minecraft:husbandry/bred_all_animals', 'Two by Two'],
    ['26.3', 'item', 'minecraft:poplar_chest_boat', 'Poplar Boat with Chest'],
    ['26.3', 'entity_type', 'minecraft:sulfur_cube', 'Sulfur Cube'],
    ['26.3', 'item', 'mod:tnt', 'Tnt'],
  ] as const)('in %s the %s %s is called %s', (version, registry, id, name) => {
    expect(gameData(version).nameOf(registry, id)).toBe(name)
  })

  test.each(GAME_VERSIONS)('knows stack sizes in %s', (version) => {
    const items = ['minecraft:stone', 'minecraft:ender_pearl', 'minecraft:bow', 'mod:stone']
    expect(items.map((item) => gameData(version).maxStackSize(item))).toEqual([
      64,
      16,
      1,
      undefined,
    ])
  })
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { GameVersion } from '../game/versions'
import { parseJson } from '../syntax/json'
import { patchJson } from '../syntax/jsonPatch'
import { craftsAlike, gridPatches, isEmptyGrid, readGrid, simpleRecipe, type Grid } from './grid'

const [COAL, STICK] = [['minecraft:coal'], ['minecraft:stick']]
const TORCH =
  '{\r\n\t"type": "crafting_shaped", "x": 1.0,\r\n\t"key": {"#": "stick", "X": ["coal", "charcoal"]},\r\n\t"pattern": [" X", " #"],\r\n\t"result": "torch"\r\n}'

const read = (text: string, version: GameVersion) => readGrid(parseJson(text).root, version)
const write = (text: string, grid: Grid, version: GameVersion) =>
  patchJson(text, gridPatches(parseJson(text).root, grid, version))

describe('the crafting grid', () => {
  test('leaves the text alone when the shape only moves', () => {
    const { slots } = read(TORCH, '26.3')!
    const moved = [[], [], [], [], ...slots.slice(0, 5)]
    expect(write(TORCH, { isShaped: true, slots: moved }, '26.3')).toBe(TORCH)
  })

  test('keeps the letters and spelling of the ingredients that stay', () => {
    const { slots } = read(TORCH, '26.3')!
    const text = write(TORCH, { isShaped: true, slots: slots.with(7, STICK) }, '26.3')
    expect(text).toBe(TORCH.replace('[" X", " #"]', '["X", "#", "#"]'))
  })

  test.each([
    ['1.21.1', { C: { item: 'minecraft:coal' }, L: { tag: 'minecraft:logs' } }],
    ['1.21.3', { C: 'minecraft:coal', L: '#minecraft:logs' }],
  ] as const)('writes ingredients as %s does', (version, key) => {
    const start = JSON.stringify(simpleRecipe('minecraft:dirt', 'minecraft:torch', version))
    const slots = [[], [], [], COAL, [], ['#minecraft:logs'], [], [], []]
    const recipe = JSON.parse(write(start, { isShaped: true, slots }, version))
    expect([recipe.pattern, recipe.key]).toEqual([['C L'], key])
  })

  test.each([
    '{"type":"crafting_shaped","pattern":["AAAA"],"key":{"A":"stick"}}',
    '{"type":"crafting_shaped","pattern":["AB"],"key":{"A":"stick"}}',
    '{"type":"crafting_shapeless","ingredients":[{"item":"stick"}]}',
    '{"type":"smelting"}',
  ])('does not pretend to show %s', (text) => expect(read(text, '26.3')).toBeUndefined())

  test('reads back whatever it writes', () => {
    const slot = fc.constantFrom([], [], COAL, STICK, ['minecraft:clay', ...COAL], ['#a:1'])
    const grid = fc
      .record({ isShaped: fc.boolean(), slots: fc.array(slot, { minLength: 9, maxLength: 9 }) })
      .filter((each) => !isEmptyGrid(each))
    const versions = fc.constantFrom<GameVersion>('1.20.4', '26.3')
    const property = fc.property(versions, fc.array(grid, { maxLength: 4 }), (version, grids) => {
      let text = JSON.stringify(simpleRecipe('minecraft:dirt', 'minecraft:torch', version), null, 2)
      for (const each of grids) {
        text = write(text, each, version)
        expect(craftsAlike(read(text, version)!, each)).toBe(true)
        expect(Object.keys(JSON.parse(text))).toHaveLength(each.isShaped ? 4 : 3)
      }
    })
    fc.assert(property, { seed: 5 })
  })
})

import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../game/versions'
import {
  canDecorate,
  canSetGlint,
  hasGlint,
  headOf,
  iconFor,
  modelDataOf,
  parseHead,
  withGlint,
  withHead,
  withModelData,
} from './icon'

const texture = parseHead('http://textures.minecraft.net/texture/abc123')

test.each(GAME_VERSIONS)('%s reads back what it writes, and clears without a trace', (version) => {
  const bare = iconFor('minecraft:player_head', version)
  for (const head of ['Alex', texture]) {
    const icon = withHead(withModelData(withGlint(bare, true, version), 7, version), head, version)
    expect([hasGlint(icon), modelDataOf(icon), headOf(icon)]).toEqual([true, 7, head])
    const plain = withModelData(withGlint(icon, false, version), undefined, version)
    expect(withHead(plain, undefined, version)).toEqual(bare)
  }
})

test.each([
  ['1.20.4', { nbt: '{CustomModelData:7}' }],
  ['1.21.3', { components: { 'minecraft:custom_model_data': 7 } }],
  ['1.21.4', { components: { 'minecraft:custom_model_data': { floats: [7] } } }],
])('writes model data for %s', (version, written) => {
  expect(withModelData({}, 7, version)).toEqual(written)
})

test('keeps the rest of the model data, and the spelling of its key', () => {
  const icon = { id: 'stick', components: { custom_model_data: { floats: [1, 2], flags: [true] } } }
  expect(withModelData(icon, 5, '26.3').components).toEqual({
    custom_model_data: { floats: [5, 2], flags: [true] },
  })
})

test('leaves other NBT exactly as it is', () => {
  const rest = ` a : 1.0f, "b,}":'it\\'s {', c:{CustomModelData:1,d:[I;1,2]} `
  const icon = { item: 'stick', nbt: `{${rest}}` }
  expect(modelDataOf(icon)).toBeUndefined()
  expect(withModelData(icon, 3, '1.20.4').nbt).toBe(`{${rest.trimEnd()},CustomModelData:3 }`)
  expect(withGlint(withGlint(icon, true, '1.20.4'), false, '1.20.4')).toEqual(icon)
})

test.each(['{a:1', '{a:"x}', '{a:[1}}', '{a}', '{a:1}{b:2}', 'words'])(
  'never touches %s',
  (nbt) => {
    const icon = { item: 'stick', nbt }
    expect(canDecorate(icon, '1.20.4')).toBe(false)
    expect(withGlint(icon, true, '1.20.4')).toEqual(icon)
  },
)

test('an item that glints by nature needs an override to stop', () => {
  expect(hasGlint('nether_star')).toBe(true)
  expect(withGlint('nether_star', false, '26.1')).toEqual({
    id: 'nether_star',
    components: { 'minecraft:enchantment_glint_override': false },
  })
  expect(canSetGlint({ item: 'nether_star' }, '1.20.4')).toBe(false)
})

test('refuses a skin that is no name, texture or link', () => {
  expect(['two words', 'a_name_that_is_too_long'].map(parseHead)).toEqual([undefined, undefined])
})

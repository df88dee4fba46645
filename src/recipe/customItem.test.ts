import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import { Draft } from '../pack/edit'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { codesOf, fixAll } from '../testing/problems'
import { componentsOf, craftingOf, customItemAt, readGiveCommand } from './customItem'
import {
  createCustomItem,
  deleteCustomItem,
  editCustomItem,
  givePathOf,
  duplicateCustomItem,
  isRecipeStale,
  makeCraftable,
  removeCrafting,
  setItemComponents,
} from './customItemEdits'

const ID = 'demo:items/ruby'

function start(version: GameVersion) {
  const [pack, game] = [packOf(version, {}), gameData(version)]
  pack.apply(createCustomItem(pack, game, ID).changes)
  const text = (path?: string) => pack.files.get(path!)!.text
  const give = () => readGiveCommand(text(givePathOf(pack, ID)), game)!
  const result = () => JSON.parse(text(craftingOf(pack, ID).recipe)).result
  return { pack, game, text, give, result }
}

describe('a custom item', () => {
  test.each(GAME_VERSIONS)('checks clean, reads back and deletes whole in %s', async (version) => {
    const { pack, game, give } = start(version)
    const fields = {
      item: 'minecraft:redstone',
      count: '3',
      name: { text: 'Bob\'s "ruby" \\ $(x)', bold: true },
      lore: ['One', { text: 'Two', italic: false }],
      enchantments: [{ id: 'minecraft:sharpness', level: 2 }],
    }
    pack.apply(editCustomItem(pack, game, ID, fields).changes)
    expect(give().form.fields).toMatchObject(fields)
    expect(customItemAt(pack, givePathOf(pack, ID))).toBe(ID)
    expect(isRecipeStale(pack, game, ID)).toBe(false)
    expect((await codesOf(pack)).filter((code) => !code.startsWith('info'))).toEqual([])
    const before = textsOf(pack)
    pack.apply(removeCrafting(pack, ID).changes)
    expect(pack.files.size).toBe(2)
    pack.apply(makeCraftable(pack, game, ID).changes)
    expect(Object.keys(textsOf(pack)).toSorted()).toEqual(Object.keys(before).toSorted())
    pack.apply(deleteCustomItem(pack, ID).changes)
    expect([...pack.files.keys()]).toEqual(['pack.mcmeta'])
  })

  test('is crafted through a knowledge book in 1.20.4', () => {
    const { pack, text, result } = start('1.20.4')
    expect(result()).toEqual({ item: 'minecraft:knowledge_book' })
    expect(text(craftingOf(pack, ID).function).match(/^[^#\n].*/gm)).toEqual([
      `advancement revoke @s only ${ID}`,
      'clear @s minecraft:knowledge_book 1',
      `function ${ID}/give`,
    ])
  })

  test('keeps hand-written NBT types, and its mark', () => {
    const { pack, game, text, give, result } = start('26.3')
    const path = givePathOf(pack, ID)
    const data = `{custom_item:"${ID}",power:1b}`
    const item = `stick[custom_data=${data},enchantment_glint_override=1b,!food]`
    pack.apply(new Draft(pack).write(path, `say hi\r\ngive @s ${item}\r\n`).toEdit('').changes)
    expect(isRecipeStale(pack, game, ID)).toBe(true)
    const components = { ...componentsOf(give()), 'minecraft:rarity': 'epic' }
    pack.apply(setItemComponents(pack, game, ID, components).changes)
    expect(text(path)).toBe(`say hi\r\ngive @s ${item.replace(']', ',rarity="epic"]')}\r\n`)
    expect(result().components).toEqual({
      'minecraft:custom_data': data,
      'minecraft:enchantment_glint_override': true,
      '!minecraft:food': {},
      'minecraft:rarity': 'epic',
    })
    pack.apply(setItemComponents(pack, game, ID, {}).changes)
    expect(result().components).toEqual({ 'minecraft:custom_data': { custom_item: ID } })
  })

  test.each(['1.20.4', '26.3'] as const)(
    'has a copy that shares nothing with it in %s',
    (version) => {
      const { pack, game, text } = start(version)
      const crafted = craftingOf(pack, ID).function!
      pack.apply(new Draft(pack).write(crafted, `${text(crafted)}say mine\n`).toEdit('').changes)
      const { changes } = duplicateCustomItem(pack, game, ID, 'demo:items/opal')
      const texts = changes.map(({ path, file }) => path + file!.text)
      expect(texts).toHaveLength(4)
      expect(texts.join()).not.toContain(ID)
      expect(texts.join()).toContain('say mine')
    },
  )

  test('refuses a name that is taken', () => {
    const { pack, game } = start('26.3')
    expect(() => createCustomItem(pack, game, ID)).toThrow('already exists')
  })
})

test.each(['1.21.5', '26.3'] as const)('the create fix makes files that load in %s', async (v) => {
  const pack = packOf(v, {
    'data/demo/function/a.mcfunction':
      'recipe give @s demo:cake\nitem modify entity @s weapon.mainhand demo:polish\n',
  })
  expect(await fixAll(pack)).toEqual([])
  expect(pack.files.has('data/demo/recipe/cake.json')).toBe(true)
  expect(pack.files.has('data/demo/item_modifier/polish.json')).toBe(true)
})

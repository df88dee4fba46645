import type { Locator, Page } from '@playwright/test'
import { downloadZip, expect, expectSaved, importPack, test } from './support'
import { audit } from './support/audit'
import { createFunction, focusEditor, paste, textIn, treeItem } from './support/editor'
import { pick } from './support/inspector'
import { createPack, goTo } from './support/newPack'

const META = '{"pack":{"description":"","pack_format":48}}'

const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true })
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true })
const jsonIn = (files: Map<string, Uint8Array>, path: string) =>
  JSON.parse(textIn(files, `data/demo/${path}.json`)!)

async function create(page: Page, choice: string, name: string, kind?: string) {
  await button(page, 'New resource').click()
  await button(page.getByRole('dialog'), new RegExp(`^${choice} `)).click()
  if (kind) await page.getByRole('option', { name: new RegExp(`^${kind}`) }).click()
  await page.getByRole('dialog').getByLabel('Name').fill(name)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: new RegExp(`${name}$`) })).toBeVisible()
}

async function drag(page: Page, from: Locator, to: Locator) {
  await from.hover()
  await page.mouse.down()
  const box = (await to.boundingBox())!
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 })
  await page.mouse.up()
  // dnd-kit swallows clicks for a moment after a drop.
  await page.waitForTimeout(100)
}

test('makes a tag, a loot table and each other kind, then duplicates, renames and deletes', async ({
  page,
}) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Resources')
  await create(page, 'Tag', 'gems', 'Item tag')
  await pick(page, 'Add member', 'diamond')
  await pick(page, 'Add member', 'othermod:ruby')
  await page
    .getByRole('listitem', { name: 'othermod:ruby' })
    .getByText('Optional', { exact: true })
    .click()
  await group(page, 'Replace what other packs list').locator('label').click()
  await audit(page, 'Tag')

  await create(page, 'Loot table', 'chest')
  await page.getByRole('textbox', { name: 'Rolls', exact: true }).fill('3')
  await pick(page, /^Add entry$/, 'item')
  for (const name of ['Count', 'Chance'])
    await expect(page.getByRole('textbox', { name, exact: true }).last()).toHaveAttribute(
      'placeholder',
      '1',
    )
  await button(page, 'Move Entry 2 up').click()
  await button(page, 'Duplicate Pool').click()
  await audit(page, 'Loot table')
  await button(page, 'Duplicate loot table').click()
  await button(page, 'Rename loot table').click()
  await page.getByRole('dialog').getByRole('textbox').fill('demo:barrel')
  await button(page.getByRole('dialog'), 'Rename').click()
  await expect(page).toHaveURL(/loot_table\/barrel.json$/)
  await button(page, 'Delete loot table').click()
  await expect(treeItem(page, 'barrel')).toBeHidden()
  await button(page, 'Undo').last().click()

  await create(page, 'Predicate', 'lucky')
  await create(page, 'Item modifier', 'polish')
  await create(page, 'Test environment', 'sunny')
  await create(page, 'Test instance', 'works')
  await pick(page, /^Environment: /, 'demo:sunny')
  await button(page, 'Go to demo:sunny').click()
  await expect(page).toHaveURL(/test_environment\/sunny.json$/)

  const files = await downloadZip(page)
  expect(jsonIn(files, 'tags/item/gems')).toEqual({
    values: ['minecraft:diamond', { id: 'othermod:ruby', required: false }],
    replace: true,
  })
  const pool = { rolls: 3, entries: [{ name: 'minecraft:stone' }, { name: 'minecraft:diamond' }] }
  expect(jsonIn(files, 'loot_table/chest')).toMatchObject({ pools: [pool, pool] })
  expect(jsonIn(files, 'loot_table/barrel')).toEqual(jsonIn(files, 'loot_table/chest'))
  expect(jsonIn(files, 'predicate/lucky').type).toMatch(/^minecraft:/)
  expect(jsonIn(files, 'item_modifier/polish').type).toBe('minecraft:set_name')
  expect(jsonIn(files, 'test_environment/sunny').type).toBe('minecraft:weather')
  expect(jsonIn(files, 'test_instance/works').environment).toBe('demo:sunny')
})

test('edits a recipe by dragging, clicking and keys, and creates what a problem names', async ({
  page,
}) => {
  const untouched =
    '{ "type":"crafting_shaped", "pattern":[" #"], "key":{"#":{"item":"dirt"}}, "result":{"id":"clay"} }'
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': META,
    'data/demo/recipe/clay.json': untouched,
    'data/demo/recipe/gem.json':
      '{"type":"crafting_shapeless","ingredients":[{"tag":"demo:shards"}],"result":{"id":"diamond"}}',
  })
  await page.getByRole('navigation', { name: 'Screens' }).waitFor()
  await page.keyboard.press('Control+k')
  await page.keyboard.type('demo:clay')
  await page.getByRole('option', { name: 'demo:clay recipe' }).click()
  await drag(page, button(page, 'Top centre: Dirt'), button(page, 'Bottom left: empty'))
  await expect(button(page, 'Bottom left: Dirt')).toBeVisible()

  await create(page, 'Recipe', 'torch')
  const items = group(page, 'Items')
  await button(page, 'Top left: Dirt').press('Delete')
  await expect(page.getByText('refuses a recipe with no ingredient')).toBeVisible()
  await drag(page, button(items, 'Coal'), button(page, 'Top centre: empty'))
  await button(page, 'Top centre: Coal').click()
  await pick(page, 'Or another item', 'charcoal')
  await button(items, '#planks').press('Enter')
  await button(page, 'Middle centre: empty').press('Enter')
  await button(page, 'Bottom centre: empty').click()
  await page.getByLabel('Search items').fill('torch')
  await drag(page, button(items, 'Torch'), button(page, 'Makes: Diamond'))
  await page.getByRole('textbox', { name: 'Count' }).fill('4')

  await button(page, /^Problems/).click()
  await page
    .getByText(/demo:shards/)
    .first()
    .click()
  await expect(page).toHaveURL(/resources\/data\/demo\/recipe\/gem.json$/)
  await page.getByRole('radio', { name: 'In this shape' }).click()
  await button(page.getByRole('region', { name: 'Resource' }), 'Create demo:shards').click()
  await pick(page, 'Add member', 'amethyst shard')

  await goTo(page, 'Functions')
  await createFunction(page, 'learn')
  await paste(page, 'recipe give @s demo:torch')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('F12')
  await expect(button(page, 'Makes: Torch')).toBeVisible()

  const files = await downloadZip(page)
  expect(textIn(files, 'data/demo/recipe/clay.json')).toBe(untouched)
  expect(jsonIn(files, 'recipe/torch')).toEqual({
    type: 'minecraft:crafting_shaped',
    pattern: ['C', 'P', 'P'],
    key: {
      C: [{ item: 'minecraft:coal' }, { item: 'minecraft:charcoal' }],
      P: { tag: 'minecraft:planks' },
    },
    result: { id: 'minecraft:torch', count: 4 },
  })
  expect(jsonIn(files, 'recipe/gem')).toMatchObject({
    pattern: ['S'],
    key: { S: { tag: 'demo:shards' } },
  })
  expect(jsonIn(files, 'tags/item/shards').values).toEqual(['minecraft:amethyst_shard'])
})

test('makes a custom item, and reads it back after a reload', async ({ page }) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Resources')
  await create(page, 'Custom item', 'ruby')
  await pick(page, /^Based on/, 'redstone dust')
  await button(page, 'Add a line of lore').click()
  await page.getByRole('textbox', { name: 'Lore line 1' }).pressSequentially('It glows')
  await pick(page, 'Add component', 'unbreakable')
  await button(group(page, 'Items'), 'Diamond').click()
  await button(page, 'Top centre: empty').click()
  await focusEditor(page)
  await paste(page, 'say Made one')
  await expectSaved(page)
  await page.reload()
  await expect(page.getByRole('textbox', { name: 'Lore line 1' })).toHaveText('It glows')
  await audit(page, 'Custom item, with its recipe')

  const files = await downloadZip(page)
  expect(textIn(files, 'data/demo/function/items/ruby/give.mcfunction')).toContain(
    'give @s minecraft:redstone[custom_data={custom_item:"demo:items/ruby"},custom_name={text:"Ruby",italic:false},lore=["It glows"],unbreakable={}]\n',
  )
  expect(jsonIn(files, 'recipe/items/ruby')).toMatchObject({
    pattern: ['ED'],
    result: {
      id: 'minecraft:redstone',
      components: { 'minecraft:lore': ['It glows'], 'minecraft:unbreakable': {} },
    },
  })
  expect(jsonIn(files, 'advancement/items/ruby').rewards.function).toBe('demo:items/ruby/crafted')
  expect(textIn(files, 'data/demo/function/items/ruby/crafted.mcfunction')).toContain(
    'advancement revoke @s only demo:items/ruby\nsay Made one',
  )
})

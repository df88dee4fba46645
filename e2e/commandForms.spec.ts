import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { editorLines, focusEditor, textIn, treeItem } from './support/editor'
import { goTo } from './support/newPack'

const PATH = 'data/demo/function/main.mcfunction'
const SETUP = 'scoreboard objectives add coins dummy\n'

async function press(page: Page, name: string) {
  await page.getByRole('button', { name, exact: true }).click()
}

async function insert(page: Page, name: string) {
  await press(page, 'Insert…')
  await page.getByRole('menuitem', { name }).click()
}

async function type(page: Page, name: string, text: string) {
  await page.getByRole('textbox', { name, exact: true }).click()
  await page.keyboard.type(text)
}

test('commands are edited and inserted through forms', async ({ page }) => {
  const give = 'execute as @a run \\\n  give @s stick[custom_data={a:1.0f}]'
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': '{"pack":{"pack_format":71,"description":""}}',
    [PATH]: SETUP + give,
  })
  await goTo(page, 'Functions')
  await treeItem(page, 'main').click()
  await focusEditor(page)
  const preview = page.getByRole('figure', { name: 'Preview' })

  await press(page, 'Edit in a form')
  await type(page, 'Name', 'Wand')
  await press(page, 'Add a line of lore')
  await type(page, 'Lore line 1', 'Very old')
  await press(page, 'Add an enchantment')
  await page.keyboard.type('knockback')
  await page.getByRole('option', { name: 'Knockback' }).click()
  await page.getByLabel('Level of Knockback').fill('2')
  await expect(preview).toHaveText('WandKnockback IIVery old')
  await press(page, 'Apply')
  await expect(editorLines(page)).toContainText('Wand')
  await page.getByRole('button', { name: /^Undo/ }).click()
  expect(textIn(await downloadZip(page), PATH)).toBe(SETUP + give)
  await page.getByRole('button', { name: /^Redo/ }).click()

  await focusEditor(page)
  await insert(page, 'Chat message')
  await page.getByLabel('Selector or name').fill('@e')
  await expect(page.getByRole('button', { name: 'Insert', exact: true })).toBeDisabled()
  await page.getByLabel('Selector or name').fill('@a[tag=rich]')
  await type(page, 'Text', 'Coins: ')
  await press(page, 'Insert more')
  await page.getByRole('menuitem', { name: 'Score' }).click()
  await press(page, 'Choose from this pack')
  await page.getByRole('option', { name: 'coins' }).click()
  await press(page, 'Done')
  await expect(preview).toHaveText('Coins: ‹coins›')
  await press(page, 'Insert')

  await insert(page, 'Sign')
  await type(page, 'Line 2', 'Day')
  await page.getByLabel('Click command 2').fill('time set day')
  await page.getByText('Waxed', { exact: true }).click()
  await press(page, 'Insert')

  expect(
    textIn(await downloadZip(page), PATH)
      ?.split('\n')
      .slice(1),
  ).toEqual([
    'execute as @a run \\',
    '  give @s stick[custom_data={a:1.0f},custom_name="Wand",lore=["Very old"],enchantments={"minecraft:knockback":2}]',
    'tellraw @a[tag=rich] ["Coins: ",{score:{name:"@s",objective:"coins"}}]',
    'setblock ~ ~ ~ minecraft:oak_sign[rotation=0]{front_text:{messages:["",{text:"Day",click_event:{action:"run_command",command:"time set day"}},"",""]},is_waxed:true}',
  ])
})

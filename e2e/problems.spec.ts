import { expect } from '@playwright/test'
import { editorLines, focusEditor, textIn } from './support/editor'
import { inspector } from './support/inspector'
import { createPack } from './support/newPack'
import { downloadZip, expectSaved, importPack } from './support/packs'
import { test } from './support/test'

const CRITERIA = '"criteria": {"c": {"trigger": "minecraft:impossible"}}'
const DISPLAY = '"display": {"title": "Camp", "description": "", "icon": {"id": "minecraft:stone"}}'
const COMMENTED = 'data/demo/advancement/commented.json'
const FAULTY = {
  'pack.mcmeta': '{"pack": {"description": "", "min_format": 121, "max_format": 121}}',
  'data/demo/advancement/root.json': `{${DISPLAY}, ${CRITERIA}, "rewards": {"function": "demo:prize"}}`,
  [COMMENTED]: `{\r\n  // why\r\n  ${CRITERIA}\r\n}`,
  'data/demo/advancements/a.json': `{${CRITERIA}}`,
  'data/demo/advancements/b.json': `{${CRITERIA}}`,
  'data/demo/function/Boss Fight.mcfunction': 'say hi',
}

test('a faulty pack is warned of, listed, opened at the spot and mended', async ({ page }) => {
  await page.goto('./')
  await importPack(page, FAULTY)
  const panel = page.getByRole('region', { name: 'Problems' })
  const button = (name: string | RegExp) => panel.getByRole('button', { name })
  await expect(button('Problems (6)')).toBeVisible()

  expect((await downloadZip(page)).size).toBe(6)
  await expect(page.getByRole('alert').filter({ hasText: '5 errors' })).toContainText(
    'In Minecraft 26.3, the world will not open',
  )
  await page.getByRole('button', { name: 'Show problems' }).click()
  await expect(panel.getByRole('listitem')).toHaveCount(5)
  await button('Show 5 errors').click()
  await expect(panel.getByRole('listitem')).toHaveCount(1)
  await button('Show 5 errors').click()

  await button('Fix all: Move the folder to advancement/').click()
  await expect(button('Problems (4)')).toBeVisible()
  await page.keyboard.press('Control+z')
  await expect(button('Problems (6)')).toBeVisible()
  await button('Fix all: Move the folder to advancement/').click()
  await button('Rename to boss_fight.mcfunction').click()
  await button(/The function demo:prize/).click()
  await expect(inspector(page).getByText('The function demo:prize')).toBeInViewport()
  await button('Create demo:prize').click()
  await button(/This root has no background/).click()
  await expect(page).toHaveURL(/advancements\/demo:root$/)
  await button('Use stone').click()

  await button(/does not allow comments/).click()
  await expect(page.getByRole('textbox', { name: 'File text' })).toBeFocused()
  await expect(page.locator('.squiggly-error')).toHaveCount(1)
  await page.keyboard.press('Control+.')
  await page.locator('.action-widget').getByText('Remove the comment').waitFor()
  await page.keyboard.press('Enter')
  await expect(editorLines(page)).not.toContainText('why')
  await expect(button('Problems (0)')).toBeVisible()

  await focusEditor(page)
  await page.keyboard.type('x')
  await expect(button(/anything after the last bracket/)).toContainText(`${COMMENTED}:3:2`)
  await page.keyboard.press('Backspace')
  await expect(panel.getByText('No problems found')).toBeVisible()

  const files = await downloadZip(page)
  expect(textIn(files, COMMENTED)).toBe(`{\r\n  ${CRITERIA}\r\n}`)
  expect(files.has('data/demo/advancement/b.json')).toBe(true)
  await expect(page.getByText('was downloaded with')).toHaveCount(0)
})

test('the check comes back after its worker fails, and warns on the home page too', async ({
  page,
}) => {
  let failures = 1
  await page.route(/checkWorker/, (route) => (failures-- > 0 ? route.abort() : route.fallback()))
  await page.goto('./')
  await importPack(page, FAULTY)
  await expect(page.getByRole('button', { name: 'Problems (6)' })).toBeVisible()
  expect(failures).toBeLessThan(0)

  await expectSaved(page)
  await page.getByRole('link', { name: 'Packwright home' }).click()
  await page
    .getByRole('button', { name: /^Actions for|^More/ })
    .first()
    .click()
  await page.getByRole('menuitem', { name: /Download/ }).click()
  await expect(page.getByText('was downloaded with 5 errors')).toBeVisible()
})

test('case 14: the new-pack form suggests my_pack, and a new pack has no problems', async ({
  page,
}) => {
  await page.goto('./')
  await page.getByRole('button', { name: 'New pack' }).click()
  await page.getByLabel('Namespace').fill('My Pack')
  await expect(page.getByText('Try my_pack.')).toBeVisible()
  await page.keyboard.press('Escape')
  await createPack(page, { name: 'Clean' })
  await expect(page.getByText('Checked as 26.3')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Problems (0)' })).toBeVisible()
})

test('cases 26, 28 and 31: faults across files are listed, and mended in one click', async ({
  page,
}) => {
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': JSON.stringify({
      pack: { description: '', pack_format: 48, supported_formats: [48, 71] },
      overlays: { entries: [{ directory: 'old', formats: 48 }] },
    }),
    'data/demo/advancement/root.json': `{${DISPLAY.replace('{', '{"background": "block/stone", ')}, ${CRITERIA}, "rewards": {"function": "demo:tick"}}`,
    'data/demo/function/tick.mcfunction': 'scoreboard players add @a kills 1\n'.repeat(50),
    'data/demo/function/typo.mcfunction': 'sya hi',
    'old/data/demo/function/old.mcfunction': 'rotate @s 0 0',
    'data/minecraft/tags/function/tick.json': '{"values": ["demo:tick", "demo:typo"]}',
  })
  const panel = page.getByRole('region', { name: 'Problems' })
  const button = (name: string | RegExp) => panel.getByRole('button', { name })
  await button('Problems (53)').click()
  await expect(panel.getByRole('listitem')).toHaveCount(4)
  await expect(button(/drops all of #minecraft:tick/)).toContainText('stops demo:tick')
  await expect(button('Mark as external')).toBeVisible()
  await button('Create it on load').click()
  await button('Change to say').click()
  await expect(button('Problems (1)')).toBeVisible()
  await button(/“rotate” in 1.21.1/).click()
  await expect(panel.getByText('This file is checked as 1.21.1')).toBeVisible()

  await page.goto(page.url().replace(/files\/.*/, 'advancements/demo:root'))
  await inspector(page)
    .getByRole('button', { name: /^Function: / })
    .click()
  await page.getByRole('searchbox').fill('demo:prize')
  await page.getByRole('option', { name: /demo:prize/ }).click()
  await expect(inspector(page).getByText('The function demo:prize')).toBeVisible()
  await inspector(page).getByText('The function demo:prize').scrollIntoViewIfNeeded()
  await inspector(page).getByRole('note').getByRole('button', { name: 'Create demo:prize' }).click()
  await expect(page).toHaveURL(/functions\/demo:prize$/)
  const files = await downloadZip(page)
  expect(textIn(files, 'data/demo/function/prize.mcfunction')).toBe('')
  expect(textIn(files, 'data/demo/function/load.mcfunction')).toContain(
    'objectives add kills dummy',
  )
})

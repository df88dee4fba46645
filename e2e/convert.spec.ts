import type { Page } from '@playwright/test'
import { downloadZip, expect, expectSaved, importPack, test } from './support'
import { audit } from './support/audit'
import { editorLines, focusEditor, paste, textIn, treeItem } from './support/editor'
import { node, openQuests } from './support/tree'

const FILES = {
  'pack.mcmeta': '{"pack": {"description": "", "pack_format": 41}}',
  'data/demo/functions/a.mcfunction': '# Mine\r\ngamerule keepInventory true\r\n$$(command)\r\n',
}

const buttonsOf = (page: Page) => (name: string | RegExp) =>
  page.getByRole('button', { name, exact: true })

async function preview(page: Page): Promise<void> {
  await page.goto('./')
  await importPack(page, FILES)
  await buttonsOf(page)('Made for 1.20.6').click()
  await buttonsOf(page)('Preview conversion').click()
}

/** Keeps back the data of a version that only the converter needs. Gives a function that lets it go. */
async function holdGameData(page: Page): Promise<() => void> {
  let release = (): void => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.context().route('**/game/1.21.5.json', async (route) => {
    await released
    await route.continue()
  })
  return release
}

test('a conversion is previewed, applied, followed up and undone', async ({ page }) => {
  const button = buttonsOf(page)
  const downloaded = async () => {
    const files = await downloadZip(page)
    await page.keyboard.press('Escape')
    return Object.fromEntries(
      [...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]),
    )
  }
  await page.goto('./')
  await importPack(page, FILES)
  await button('Made for 1.20.6').click()
  await page.getByRole('button', { name: 'Minecraft version' }).click()
  await page.getByRole('option', { name: '26.3' }).click()
  await button('Preview conversion').click()
  const diff = page.getByRole('group', { name: 'Changes in the file' })
  await expect(diff).toContainText('A macro variable hides', { timeout: 30_000 })
  await expect(diff.locator('mark')).toHaveText(['keepInventory', 'keep_inventory'])
  await page.getByRole('radio', { name: 'Changes (2)' }).click()
  await button('pack.mcmeta').click()
  await expect(diff).toContainText('min_format')

  await button('Back').click()
  await expect(page.getByRole('dialog')).toContainText('from 1.20.6 to 26.3')
  await button('Preview conversion').click()
  await button('Convert').click()
  expect(await downloaded()).toEqual({
    'pack.mcmeta': expect.stringContaining('"min_format": [121, 0]'),
    'data/demo/function/a.mcfunction': '# Mine\r\ngamerule keep_inventory true\r\n$$(command)\r\n',
  })

  await button('1 to check').click()
  await button(/^a.mcfunction:3/).click()
  await expect(editorLines(page)).toContainText('keep_inventory')

  await button('Undo convert to 26.3').click()
  await expect(button('1 to check')).toBeHidden()
  expect(await downloaded()).toEqual(FILES)
})

test('Cancel ends the converter and changes nothing', async ({ page }) => {
  const button = buttonsOf(page)
  const converters = () => page.workers().filter((each) => each.url().includes('convertWorker'))
  const release = await holdGameData(page)
  await preview(page)
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect.poll(converters).toHaveLength(1)
  await button('Cancel').click()
  await expect.poll(converters).toHaveLength(0)
  release()
  await button('Preview conversion').click()
  await expect(button('Convert')).toBeVisible({ timeout: 30_000 })
  await button('Close').click()
  await expect(button('Made for 1.20.6')).toBeVisible()
  await expect(button('Undo')).toBeDisabled()
})

test('the list keeps its ticks through undo and reload, and goes with a restore', async ({
  page,
}) => {
  const button = buttonsOf(page)
  const done = page.getByRole('checkbox', { name: 'Done: data/demo/function/a.mcfunction:3' })
  await preview(page)
  await button('Convert').click()
  await button('Show list').click()
  await done.press('Space')
  await button('Done').click()
  await expect(button('1 to check')).toBeHidden()
  await button('Pack').click()
  await button('Undo convert to 26.3').click()
  await expect(button('Conversion list')).toBeHidden()
  await button('Redo convert to 26.3').click()
  await expectSaved(page)

  await page.reload()
  await button('Conversion list').click()
  await expect(done).toBeChecked()
  await done.press('Space')
  await button('Done').click()
  await expectSaved(page)
  await page.reload()
  await button('1 to check').click()
  await button(/^a.mcfunction:3/).click()
  await expect(editorLines(page)).toContainText('keep_inventory')

  await button('Pack').click()
  await button(/^Restore/).click()
  await expect(button('Made for 1.20.6')).toBeVisible()
  await expect(button('1 to check')).toBeHidden()
})

test('the preview and the list pass axe, light and dark', async ({ page }) => {
  await preview(page)
  await expect(buttonsOf(page)('Convert')).toBeVisible({ timeout: 30_000 })
  await audit(page, 'what there is to check')
  await page.getByRole('radio', { name: 'Changes (2)' }).click()
  await audit(page, 'the changes')
  await buttonsOf(page)('Convert').click()
  await buttonsOf(page)('1 to check').click()
  await page.getByRole('checkbox').press('Space')
  await audit(page, 'the list')
})

const OLD_ADVANCEMENT = {
  display: { icon: { item: 'minecraft:apple' }, title: 'Hunter', description: '' },
  parent: 'demo:root',
  criteria: { kill: { trigger: 'player_killed_entity', conditions: { entity: { type: 'pig' } } } },
}

function expectConverted(text = ''): void {
  const { display, criteria } = JSON.parse(text)
  expect(display.icon).toEqual({ id: 'minecraft:apple' })
  expect(criteria.kill.conditions.entity.predicate).toEqual({ entity_type: 'pig' })
}

test('advancements from another version are converted as they are pasted', async ({ page }) => {
  const button = buttonsOf(page)
  await openQuests(page)
  await node(page, 'Gamma').click()
  const hunter = { ...OLD_ADVANCEMENT, rewards: { function: 'old:prize' } }
  const clip = {
    format: 'packwright-advancements-1',
    version: '1.20.4',
    source: 'another',
    advancements: { 'old:hunter': JSON.stringify(hunter) },
    functions: { 'old:prize': 'gamerule keepInventory true\n$$(command)\n' },
  }
  await paste(page, JSON.stringify(clip))
  await expect(page.getByText('Converted from 1.20.4 to 26.3. 1 thing to check')).toBeVisible({
    timeout: 30_000,
  })
  const files = await downloadZip(page)
  expectConverted(textIn(files, 'data/demo/advancement/hunter.json'))
  await button('1 to check').click()
  await button(/^prize.mcfunction:2 data.demo.function/).click()
  await expect(editorLines(page)).toContainText('keep_inventory')
  await button('Undo paste advancement').click()
  await expect(button('1 to check')).toBeHidden()
})

test('an old tutorial’s problems show at once, and get their fixes later', async ({ page }) => {
  const button = buttonsOf(page)
  const release = await holdGameData(page)
  await openQuests(page, { 'data/demo/function/kit.mcfunction': '' })
  await button('Functions').click()
  await treeItem(page, 'kit').click()
  await focusEditor(page)
  await paste(page, 'give @p diamond_sword{Enchantments:[{id:"minecraft:sharpness",lvl:5}]}')
  await button(/^Problems \(1\)/).click()
  const fix = button(/Convert from 1.20.4/).first()
  await expect(fix).toBeHidden()
  release()
  await fix.click()
  await expect(editorLines(page)).toContainText(
    'diamond_sword[enchantments={"minecraft:sharpness":5}]',
  )

  await page.goto(page.url().replace(/functions.*/, 'files/data/demo/advancement/c.json'))
  await expect(editorLines(page)).toContainText('Gamma')
  await focusEditor(page)
  await page.keyboard.press('Control+a')
  await paste(page, JSON.stringify(OLD_ADVANCEMENT))
  await button(/Convert the file from 1.20.4/)
    .first()
    .click()
  await expect(button(/^Problems \(0\)/)).toBeVisible()
  expectConverted(textIn(await downloadZip(page), 'data/demo/advancement/c.json'))
})

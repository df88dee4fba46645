import type { Page } from '@playwright/test'
import { GAME_FILES } from '../src/testing/libraries'
import type { Files } from '../src/testing/zips'
import { downloadZip, expect, expectSaved, importPack, test, zipOf } from './support'
import { editorLines, focusEditor, textIn } from './support/editor'
import { goTo } from './support/newPack'

const LOAD = 'data/minecraft/tags/function/load.json'
const META = '{"pack": {"pack_format": 61, "description": ""}}'
const advancement = (title: string, parent?: string) =>
  JSON.stringify({
    parent,
    display: { icon: { id: 'emerald' }, title, description: '' },
    criteria: { done: { trigger: 'impossible' } },
  })
const PACK = {
  'pack.mcmeta': META,
  [LOAD]: '{"values": ["demo:load"]}',
  'data/demo/function/load.mcfunction': 'scoreboard players set @a mana 1\n',
  'data/demo/advancement/master.json': advancement('Master', 'magic:novice'),
  'data/magic/function/tune.mcfunction': 'say ours',
}
const MAGIC = {
  'pack.mcmeta': META,
  [LOAD]: '{"values": ["magic:load"]}',
  'data/magic/function/load.mcfunction': 'scoreboard objectives add mana dummy',
  'data/magic/function/tune.mcfunction': 'a broken line',
  'data/magic/function/inner/cast.mcfunction': '# Spends one mana.\nsay abracadabra',
  'data/magic/tags/function/cast.json':
    '{"about": {"authors": ["Merlin"]}, "values": ["magic:inner/cast"]}',
  'data/magic/advancement/root.json': advancement('Wizardry'),
  'data/magic/advancement/novice.json': advancement('Novice', 'magic:root'),
}

async function attach(page: Page, name: string, files: Files) {
  const file = { name, mimeType: 'application/zip', buffer: await zipOf(files) }
  await page.getByLabel('Library zip or jar').setInputFiles(file)
  await expect(page.getByRole('button', { name: `Detach ${name.slice(0, -4)}` })).toBeVisible()
}

const attached = (page: Page) =>
  page.getByRole('list', { name: 'Attached libraries' }).locator('strong')

test.beforeEach(async ({ page }) => {
  await page.goto('./')
  await importPack(page, PACK)
  await goTo(page, 'Pack')
})

test('a library resolves, completes, explains itself, opens read-only and shows in the tree', async ({
  page,
}) => {
  await attach(page, 'magic.zip', MAGIC)
  await goTo(page, 'Advancements')
  await expect(page.getByRole('tab', { name: 'Wizardry' })).toBeVisible()
  await expect(page.locator('[data-advancement="magic:novice"]')).toHaveAttribute(
    'aria-description',
    'Outside this pack.',
  )
  await page.goto(page.url().replace(/\/advancements.*/, '/functions/demo:load'))
  await focusEditor(page)
  await page.keyboard.type('function #magic:ca')
  await expect(page.locator('.suggest-widget .monaco-list-row').first()).toContainText(
    '#magic:cast',
  )
  await page.keyboard.press('Tab')
  await expect(editorLines(page)).toContainText('#magic:cast')
  await page.keyboard.press('Escape')
  await editorLines(page).getByText('magic:cast').hover()
  await expect(page.locator('.monaco-hover:visible')).toContainText(/By Merlin.*Spends one mana/s)
  await expect(page.locator('.squiggly-warning, .squiggly-info, .squiggly-error')).toHaveCount(0)
  await editorLines(page).getByText('magic:cast').click()
  await page.keyboard.press('F12')
  const viewer = page.getByRole('dialog', { name: 'magic (read-only)' })
  await viewer.getByText('magic:inner/cast').click()
  await page.keyboard.press('F12')
  await expect(viewer).toContainText('abracadabra')
  await page.keyboard.type('zzz')
  await expect(viewer).not.toContainText('zzz')
  await viewer.getByRole('button', { name: 'Close' }).click()
  const zip = await downloadZip(page)
  expect([...zip.keys()].sort()).toEqual(Object.keys(PACK).sort())
  expect(textIn(zip, 'data/demo/function/load.mcfunction')).toContain('function #magic:cast')
})

test('libraries are ordered, saved, followed by a second tab and bundled without the game', async ({
  page,
  context,
}) => {
  await attach(page, 'magic.zip', MAGIC)
  await attach(page, 'extra.zip', {
    'pack.mcmeta': META,
    [LOAD]: '{"values": [{"id": "extra:load", "required": false}]}',
  })
  await attach(page, 'game.jar', { ...GAME_FILES, 'a.class': 'code' })
  await page.getByRole('button', { name: 'Move magic up' }).click()
  await page.getByText('Bundle libraries into the download').click()
  await expect(page.getByRole('list', { name: 'Clashes' })).toContainText('tune.mcfunction')
  await expectSaved(page)
  await page.reload()
  await expect(attached(page)).toHaveText(['magic', 'extra', 'game'])

  const second = await context.newPage()
  await second.goto(page.url())
  await expect(second.getByRole('button', { name: 'Detach magic' })).toBeDisabled()
  await page.getByRole('button', { name: 'Detach magic' }).click()
  await expect(attached(second)).toHaveText(['extra', 'game'])
  await page.getByRole('button', { name: 'Undo', exact: true }).last().click()
  await expect(attached(second)).toHaveText(['magic', 'extra', 'game'])

  const zip = await downloadZip(page)
  expect([...zip.keys()].sort()).toEqual(Object.keys({ ...PACK, ...MAGIC }).sort())
  expect(JSON.parse(textIn(zip, LOAD)!).values).toEqual([
    { id: 'extra:load', required: false },
    'magic:load',
    'demo:load',
  ])
  expect(textIn(zip, 'data/magic/function/tune.mcfunction')).toBe('say ours')
})

import type { Page } from '@playwright/test'
import { PNG } from 'pngjs'
import type { Files } from '../src/testing/zips'
import { downloadZip, expect, expectSaved, importPack, test } from './support'
import { editorLines, focusEditor } from './support/editor'
import { createPack, goTo } from './support/newPack'

async function openSettings(page: Page, files: Files) {
  await page.goto('./')
  await importPack(page, files)
  await goTo(page, 'Pack')
}

async function downloaded(page: Page, path: string) {
  const files = await downloadZip(page)
  await page.keyboard.press('Escape')
  return Buffer.from(files.get(path)!)
}

async function pickIcon(page: Page, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: /Choose an icon|Change icon/ }).click()
  await (await chooser).setFiles({ name: 'icon.png', mimeType: 'image/png', buffer })
}

test('name and namespace are checked, and survive a reload', async ({ page }) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Pack')
  await page.getByLabel('Name', { exact: true }).fill('Quests')
  const namespace = page.getByLabel('Namespace', { exact: true })
  await namespace.fill('My Quests')
  await namespace.press('Enter')
  await expect(page.getByText('Try my_quests')).toBeVisible()
  await namespace.fill('quests')
  await namespace.press('Enter')
  await expectSaved(page)
  await page.reload()
  await expect(namespace).toHaveValue('quests')
  await expect(page.getByRole('figure')).toContainText('Quests')
})

test('description and version change their own parts of pack.mcmeta, and folders follow', async ({
  page,
}) => {
  await openSettings(page, {
    'pack.mcmeta': '{"pack": {"description": "Old", "pack_format": 48}, "x": 1.0}',
    'data/demo/function/a.mcfunction': 'say a',
  })
  await page.getByRole('textbox', { name: 'Description' }).fill('New "one"')
  await page.getByRole('button', { name: 'Change version…' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Minecraft version' }).click()
  await page.getByRole('option', { name: '1.20.4' }).click()
  await expect(page.getByRole('dialog')).toContainText('not converted')
  await page.getByRole('button', { name: 'Only change the number' }).click()
  const files = await downloadZip(page)
  expect([...files.keys()].toSorted()).toEqual(['data/demo/functions/a.mcfunction', 'pack.mcmeta'])
  expect(Buffer.from(files.get('pack.mcmeta')!).toString()).toBe(
    '{"pack": {"description": "New \\"one\\"", "pack_format": 26}, "x": 1.0}',
  )
})

test('an icon is made square, a fitting one is kept, and a non-picture is refused', async ({
  page,
}) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Pack')
  await pickIcon(page, Buffer.from('not a picture'))
  await expect(page.getByText('icon.png is not a picture')).toBeVisible()

  await pickIcon(page, PNG.sync.write(new PNG({ width: 300, height: 200 })))
  await expect(page.getByAltText('Pack icon')).toBeVisible()
  expect(PNG.sync.read(await downloaded(page, 'pack.png'))).toMatchObject({
    width: 128,
    height: 128,
  })

  await page.getByRole('button', { name: 'Remove icon' }).click()
  const fitting = PNG.sync.write(new PNG({ width: 64, height: 64 }))
  await pickIcon(page, fitting)
  await expect(page.getByAltText('Pack icon')).toBeVisible()
  expect(await downloaded(page, 'pack.png')).toEqual(fitting)
})

test('a rich description and a range stay as they are while another version is viewed', async ({
  page,
}) => {
  const meta =
    '{"pack":{"description":{"text":"Gold","color":"gold"},"pack_format":48,"supported_formats":[48,61]}}'
  await openSettings(page, { 'pack.mcmeta': meta, 'data/demo/function/a.mcfunction': '' })
  await expect(page.getByRole('figure').getByText('Gold')).toHaveCSS('color', 'rgb(255, 170, 0)')
  await expect(page.getByText('Made for Minecraft 1.21 to 1.21.4')).toBeVisible()
  const viewAs = page.getByRole('button', { name: 'View and check as' })
  await viewAs.click()
  await page.getByRole('option', { name: '1.21.3' }).click()
  await expect(viewAs).toContainText('1.21.3')
  expect((await downloaded(page, 'pack.mcmeta')).toString()).toBe(meta)
})

test('a broken pack.mcmeta says so and leads to its text', async ({ page }) => {
  await openSettings(page, { 'pack.mcmeta': '{"pack": {', 'data/demo/function/a.mcfunction': '' })
  await page.getByRole('button', { name: 'Open the JSON' }).click()
  await expect(editorLines(page)).toContainText('"pack"')
})

test('range, overlays, filter and features are written for every version in the range', async ({
  page,
}) => {
  await openSettings(page, {
    'pack.mcmeta':
      '{"pack": {"description": "A", "pack_format": 61}, "features": {"enabled": ["bundle"]}}',
    'data/demo/function/a.mcfunction': '',
  })
  const section = (name: string) => page.getByRole('region', { name, exact: true })
  const pick = async (within, label: string, version: string) => {
    await within.getByRole('button', { name: label }).click()
    await page.getByRole('option', { name: `${version} format` }).click()
  }
  await pick(section('Game version'), 'To version', '26.2')
  for (const name of ['a', 'b']) {
    await page.getByRole('button', { name: 'Add overlay', exact: true }).click()
    await page.getByRole('textbox', { name: 'Folder' }).fill(name)
    await page.keyboard.press('Enter')
  }
  const overlay = page.getByRole('group', { name: 'Overlay b' })
  await pick(overlay, 'From version', '1.21.5')
  await overlay.getByRole('button', { name: 'Move up' }).click()

  await page.getByRole('button', { name: 'Add rule' }).click()
  const path = page.getByLabel('Paths that match')
  await path.fill('(')
  await path.press('Enter')
  await expect(section('Filter')).toContainText('not a regular expression')
  await path.fill('^advancement/')
  await path.press('Enter')
  const features = section('Experimental features')
  await expect(features).toContainText('no experiment called bundle')
  await features.getByRole('button', { name: 'Remove it' }).click()
  await features.getByText('Trade rebalance').click()

  expect(JSON.parse((await downloaded(page, 'pack.mcmeta')).toString())).toEqual({
    pack: {
      description: 'A',
      pack_format: 61,
      supported_formats: [61, 107],
      min_format: 61,
      max_format: 107,
    },
    overlays: {
      entries: [
        { directory: 'b', formats: [71, 107], min_format: 71, max_format: 107 },
        { directory: 'a', formats: [107, 107], min_format: [107, 1], max_format: 107 },
      ],
    },
    filter: { block: [{ namespace: 'minecraft', path: '^advancement/' }] },
    features: { enabled: ['minecraft:trade_rebalance'] },
  })

  await page.getByRole('radio', { name: 'JSON' }).click()
  await focusEditor(page)
  await page.keyboard.press('Control+a')
  await page.keyboard.press('Delete')
  await page.keyboard.type('{"')
  await expect(page.locator('.suggest-widget')).toContainText('overlays')
})

import { downloadZip, expect, importPack, test } from './support'
import { editorLines } from './support/editor'

const FILES = {
  'pack.mcmeta': '{"pack": {"description": "", "pack_format": 41}}',
  'data/demo/functions/a.mcfunction': '# Mine\r\ngamerule keepInventory true\r\n$$(command)\r\n',
}

test('a conversion is previewed, applied, followed up and undone', async ({ page }) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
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

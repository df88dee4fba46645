import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { PNG } from 'pngjs'
import { downloadZip, expect, importPack, test } from './support'
import { editorLines, textIn, treeItem } from './support/editor'
import { goTo } from './support/newPack'

const FILES = {
  'pack.mcmeta': Buffer.from('{"pack":{"pack_format":48,"description":""}}'),
  'pack.png': PNG.sync.write(new PNG({ width: 16, height: 16 })),
  'wide.txt': Buffer.from('\uFEFFCafé\r\nmenu\n', 'utf16le'),
  'old.txt': Buffer.from('Café', 'latin1'),
  'data/demo/structure/hut.nbt': Buffer.from([0x1f, 0x8b, 8, 0, 0, 1]),
}

async function choose(page: Page, button: string, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: button }).click(),
  ])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer })
}

test.beforeEach(async ({ page }) => {
  await page.goto('./')
  await importPack(page, FILES)
  await goTo(page, 'Files')
})

test('every kind of file shows, and opening changes none', async ({ page }) => {
  for (const [name, encoding] of [
    ['wide.txt', 'UTF-16'],
    ['old.txt', 'Windows-1252'],
  ] as const) {
    await treeItem(page, name).click()
    await expect(page.getByText(`saved as ${encoding}`)).toBeVisible()
    await expect(editorLines(page)).toContainText('Café')
  }
  await treeItem(page, 'pack.png').click()
  await expect(page.getByText('16 × 16 pixels')).toBeVisible()
  await treeItem(page, 'hut.nbt').click()
  await expect(page.getByText('6 bytes')).toBeVisible()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download file' }).click(),
  ])
  expect(await readFile(await download.path())).toEqual(FILES['data/demo/structure/hut.nbt'])

  const files = Array.from(await downloadZip(page), ([path, bytes]) => [path, Buffer.from(bytes)])
  expect(Object.fromEntries(files)).toEqual(FILES)
})

test('files are created, uploaded, replaced, moved and deleted', async ({ page }) => {
  const dialog = page.getByRole('dialog')
  await page.getByRole('button', { name: 'New file' }).click()
  await dialog.getByLabel('Path').fill('../notes.txt')
  await expect(dialog).toContainText('leaves the pack')
  await dialog.getByLabel('Path').fill('docs/notes.txt')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('textbox', { name: 'File text' })).toBeFocused()
  await page.keyboard.type('hello')

  await choose(page, 'Upload files', 'more.txt', Buffer.from('first'))
  await expect(editorLines(page)).toHaveText('first')
  await choose(page, 'Replace file', 'other.txt', Buffer.from('second'))
  await expect(editorLines(page)).toHaveText('second')

  await treeItem(page, 'docs').getByRole('button').click()
  await page.getByRole('menuitem', { name: 'Rename or move' }).click()
  await dialog.getByLabel('Path').fill('guide')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'guide/more.txt' })).toBeVisible()
  await treeItem(page, 'old.txt').click()
  await page.getByRole('button', { name: 'Delete file' }).click()

  const files = await downloadZip(page)
  expect(textIn(files, 'guide/notes.txt')).toBe('hello')
  expect(textIn(files, 'guide/more.txt')).toBe('second')
  expect([...files.keys()].filter((path) => /^docs|^old/.test(path))).toEqual([])
})

test('a large tree draws few rows, filters, and reveals the open file', async ({ page }) => {
  const many = Array.from({ length: 2000 }, (_, index) => [`many/${index}.txt`, `file ${index}`])
  await page.goto('./')
  await importPack(page, { ...FILES, ...Object.fromEntries(many) })
  await goTo(page, 'Files')
  await page.getByLabel('Filter files').fill('1777')
  await treeItem(page, '1777.txt').click()
  await page.reload()
  await expect(treeItem(page, '1777.txt')).toBeInViewport()
  expect(await page.getByRole('treeitem').count()).toBeLessThan(100)
})

import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Page } from '@playwright/test'
import { downloadZip, expect, expectSaved, importPack, test, zipOf } from './support'
import { createPack, goTo } from './support/newPack'

const encode = (text: string): Uint8Array => new TextEncoder().encode(text)
const meta = (format: number): Uint8Array =>
  encode(`{"pack":{"pack_format":${format},"description":"Demo"}}`)

const FILES = {
  'pack.mcmeta': meta(48),
  'pack.png': Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0xff),
  'data/demo/structure/hut.nbt': Uint8Array.from({ length: 256 }, (_, byte) => byte),
  'data/demo/function/hi.mcfunction': encode('say hi\r\n'),
  'NOTES.txt': encode('\uFEFFnotes'),
}

function renamed(rename: (path: string) => string): Record<string, Uint8Array> {
  return Object.fromEntries(Object.entries(FILES).map(([path, bytes]) => [rename(path), bytes]))
}

async function expectCleanPack(page: Page): Promise<void> {
  await expectSaved(page)
  await page.reload()
  expect(Object.fromEntries(await downloadZip(page))).toEqual(FILES)
}

async function writeFolder(folder: string): Promise<string> {
  for (const [path, bytes] of Object.entries(FILES)) {
    await mkdir(dirname(join(folder, path)), { recursive: true })
    await writeFile(join(folder, path), bytes)
  }
  return folder
}

/** Goes through the browser's own drag and drop, since a script cannot put a folder in a drop. */
async function drop(page: Page, path: string): Promise<void> {
  const browser = await page.context().newCDPSession(page)
  const data = { items: [], files: [path], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', { type, x: 640, y: 20, data })
  }
}

test.beforeEach(async ({ page }) => {
  await page.goto('./')
  await expect(page.getByRole('button', { name: 'New pack' })).toBeVisible()
})

test('case 5: every file comes back byte for byte', async ({ page }) => {
  await importPack(page, FILES)
  await expectCleanPack(page)
  await expect(
    page.getByRole('region', { name: 'Where to put the zip' }).getByRole('listitem'),
  ).toHaveCount(3)
  await goTo(page, 'Pack')
  await expect(page.getByRole('textbox', { name: 'Namespace' })).toHaveValue('demo')
})

for (const [kind, files] of Object.entries({
  'a wrapping folder and __MACOSX': {
    ...renamed((path) => `Demo/${path}`),
    '__MACOSX/Demo/._pack.mcmeta': 'x',
  },
  backslashes: renamed((path) => path.replaceAll('/', '\\')),
  './ before its names': renamed((path) => `./${path}`),
})) {
  test(`case 6: a zip with ${kind} imports like a clean one`, async ({ page }) => {
    await importPack(page, files)
    await expectCleanPack(page)
  })
}

test('case 6: a zip with several packs asks which', async ({ page }) => {
  await importPack(page, {
    'first/pack.mcmeta': meta(61),
    'first/data/a/function/a.mcfunction': '',
    ...renamed((path) => `second/${path}`),
  })
  await page.getByRole('dialog').getByRole('button', { name: 'second' }).click()
  await expectCleanPack(page)
})

test('case 6: a picked folder imports', async ({ page }, info) => {
  await page.getByLabel('Import folder').setInputFiles(await writeFolder(info.outputPath('Demo')))
  await expectCleanPack(page)
  await expect(page).toHaveTitle(/^Demo/)
})

test('case 6: a dropped folder imports', async ({ page }, info) => {
  await drop(page, await writeFolder(info.outputPath('Demo')))
  await expectCleanPack(page)
})

test('case 6: a zip dropped on an open pack opens beside it', async ({ page }, info) => {
  await createPack(page, { name: 'Mine' })
  await writeFile(info.outputPath('Theirs.zip'), await zipOf(FILES))
  await drop(page, info.outputPath('Theirs.zip'))
  await expect(page).toHaveTitle(/^Theirs/)
  await expectCleanPack(page)
  await page.goBack()
  await expect(page).toHaveTitle(/^Mine/)
})

test('case 7: what is no datapack is refused with the cause, and leaves nothing', async ({
  page,
}) => {
  const whole = await zipOf(FILES)
  const manifest = '{"format_version":2,"header":{"uuid":"0"},"modules":[{"type":"data"}]}'
  for (const [buffer, cause] of [
    [whole.subarray(0, whole.length / 2), /cut off/i],
    [
      await zipOf({ 'pack.mcmeta': meta(34), 'assets/minecraft/lang/en_us.json': '{}' }),
      /resource pack/i,
    ],
    [await zipOf({ 'manifest.json': manifest, 'functions/a.mcfunction': '' }), /Bedrock/],
  ] as const) {
    await page
      .getByLabel('Import pack')
      .setInputFiles({ name: 'bad.zip', mimeType: 'application/zip', buffer })
    await expect(page.getByRole('alert')).toContainText(cause)
    await page.getByRole('button', { name: 'OK' }).click()
  }
  await page.reload()
  await expect(page.getByText('Packs that you make or import')).toBeVisible()
})

for (const [version, formats] of [
  ['1.20.4', { pack_format: 26 }],
  ['26.3', { min_format: [121, 0], max_format: [121, 0] }],
] as const) {
  test(`case 12: a new ${version} pack downloads at once with a valid pack.mcmeta`, async ({
    page,
  }) => {
    await createPack(page, { name: 'My Pack', version })
    const download = page.waitForEvent('download')
    const files = await downloadZip(page)
    expect((await download).suggestedFilename()).toBe('my_pack.zip')
    expect(JSON.parse(new TextDecoder().decode(files.get('pack.mcmeta')))).toEqual({
      pack: { description: 'My Pack', ...formats },
    })
    expect(await downloadZip(page)).toEqual(files)
  })
}

test('a pack older than every supported version opens with a notice', async ({ page }) => {
  await importPack(page, { ...FILES, 'pack.mcmeta': meta(15) })
  await expect(page.getByText('older than 1.20.4 (pack format 15)')).toBeVisible()
})

test('the example opens as a pack of the user’s own', async ({ page }) => {
  await page.getByRole('button', { name: 'Open the example' }).click()
  await expectSaved(page)
  expect([...(await downloadZip(page)).keys()]).toContain('data/minecraft/tags/function/tick.json')
})

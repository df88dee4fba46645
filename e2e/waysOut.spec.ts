import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { unzip } from '../src/testing/zips'
import { downloadZip, expect, expectSaved, importPack, test } from './support'
import { textIn } from './support/editor'
import { goTo } from './support/newPack'

const FUNCTION = 'data/demo/function/a.mcfunction'
const FILES = {
  'pack.mcmeta':
    '{"pack":{"description":"Say \\"hi\\"","pack_format":61,"supported_formats":[57,61]}}',
  LICENSE: '# Mine',
  [FUNCTION]: '# note\nsay a\n',
  'data/demo/test/t.mcfunction': 'succeed',
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

async function wayOut(page: Page, name: string) {
  await button(page, 'More ways out').click()
  await page.getByRole('menuitem', { name }).click()
}

async function zipFrom(page: Page, act: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()])
  return unzip(await readFile(await download.path()))
}

/** Reads a file of the browser's private file system, after writing it if a text is given. */
function onDisk(page: Page, path: string, text?: string) {
  return page.evaluate(
    async ([path, text]) => {
      const create = text !== undefined
      const parts = path!.split('/')
      try {
        let folder = await navigator.storage.getDirectory()
        for (const part of parts.slice(0, -1))
          folder = await folder.getDirectoryHandle(part, { create })
        const file = await folder.getFileHandle(parts.at(-1)!, { create })
        if (create) {
          const stream = await file.createWritable()
          await stream.write(text)
          await stream.close()
        }
        return await (await file.getFile()).text()
      } catch (error) {
        return (error as Error).name
      }
    },
    [path, text],
  )
}

test('a release zip and a Paper project, and a browser that cannot write folders', async ({
  page,
}) => {
  await page.addInitScript(() => Object.assign(window, { showDirectoryPicker: undefined }))
  await page.goto('./')
  await importPack(page, FILES, 'demo.zip')
  const release = await zipFrom(page, () => wayOut(page, 'Download release zip'))
  expect([...release.keys()]).toEqual(['LICENSE', FUNCTION, 'pack.mcmeta'])
  expect([textIn(release, FUNCTION), textIn(release, 'LICENSE')]).toEqual(['say a\n', '# Mine'])
  expect(textIn(await downloadZip(page), FUNCTION)).toBe(FILES[FUNCTION])

  await page.keyboard.press('Control+k')
  await page.keyboard.type('paper plugin')
  await page
    .getByRole('option', { name: 'Download Paper plugin' })
    .or(page.getByRole('menuitem', { name: 'Download Paper plugin' }))
    .click()
  await page.getByRole('button', { name: 'Server version' }).click()
  await page.getByRole('option', { name: '1.21.3' }).click()
  await expect(page.getByText('has no datapack discovery event')).toBeVisible()
  await expect(button(page, 'Download project')).toBeDisabled()
  await page.getByRole('button', { name: 'Server version' }).click()
  await page.getByRole('option', { name: '1.21.4' }).click()
  const project = await zipFrom(page, () => button(page, 'Download project').click())
  expect(textIn(project, `src/main/resources/pack/${FUNCTION}`)).toBe('say a\n')
  expect(textIn(project, 'build.gradle.kts')).toContain('paper-api:1.21.4-R0.1-SNAPSHOT')
  expect(textIn(project, 'src/main/resources/paper-plugin.yml')).toContain('"Say \\"hi\\""')

  await wayOut(page, 'Save into a world')
  await expect(page.getByText('This browser cannot write to folders')).toBeVisible()
})

test('a world is kept current, and nothing of anyone else’s is lost', async ({ page }) => {
  await page.addInitScript(() => {
    const showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('World', { create: true })
    Object.assign(window, { showDirectoryPicker })
  })
  const inWorld = (path: string, text?: string) =>
    onDisk(page, `World/datapacks/demo/${path}`, text)
  const choose = (path: string, name: string) =>
    page.getByRole('region', { name: path }).getByRole('button', { name }).click()
  await page.goto('./')
  await importPack(page, FILES, 'demo.zip')
  await wayOut(page, 'Save into a world')
  await button(page, 'Choose world…').click()
  await expect(page.getByText('“World” is not a world')).toBeVisible()

  await inWorld('notes.txt', 'not ours')
  await inWorld('LICENSE', 'older')
  await inWorld(FUNCTION, 'say theirs')
  await button(page, 'Choose world…').click()
  await choose('LICENSE', 'Keep theirs')
  await choose(FUNCTION, 'Take theirs into the pack')
  await expect(page.getByRole('dialog')).toContainText('Up to date. Run /reload')
  expect(await inWorld('pack.mcmeta')).toBe(FILES['pack.mcmeta'])
  await button(page, 'Done').click()
  expect(textIn(await downloadZip(page), FUNCTION)).toBe('say theirs')

  await goTo(page, 'Pack')
  const description = page.getByRole('textbox', { name: 'Description' })
  await description.fill('Second')
  await expect.poll(() => inWorld('pack.mcmeta')).toContain('Second')
  await inWorld('pack.mcmeta', 'changed outside')
  await description.fill('Third')
  await button(page, 'World: 1 file to decide').click()
  expect(await inWorld('pack.mcmeta')).toBe('changed outside')
  await choose('pack.mcmeta', 'Overwrite theirs')
  await expect.poll(() => inWorld('pack.mcmeta')).toContain('Third')
  await button(page, 'Done').click()

  // A private folder needs no permission, so this stands in for the browser's asking again.
  await page.addInitScript(() => {
    let state = 'prompt'
    Object.assign(FileSystemHandle.prototype, {
      queryPermission: async () => state,
      requestPermission: async () => (state = 'granted'),
    })
  })
  await expectSaved(page)
  await page.reload()
  await button(page, 'Rename demo').click()
  await page.getByRole('dialog').getByRole('textbox').first().fill('quests')
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Rename/ })
    .click()
  await expect(button(page, 'Rename quests')).toBeVisible()
  expect(await inWorld(FUNCTION)).toBe('say theirs')
  await button(page, 'Reconnect world').click()
  await expect(button(page, 'World is current')).toBeVisible()
  const paths = [FUNCTION, FUNCTION.replace('demo', 'quests'), 'LICENSE', 'notes.txt']
  expect(await Promise.all(paths.map((path) => inWorld(path)))).toEqual([
    'NotFoundError',
    'say theirs',
    'older',
    'not ours',
  ])

  await page.evaluate(async () =>
    (await navigator.storage.getDirectory()).removeEntry('World', { recursive: true }),
  )
  await description.fill('Fourth')
  await button(page, 'World is behind').click()
  await expect(page.getByText('The folder has been moved or deleted.')).toBeVisible()
  await button(page, 'Stop saving here').click()
  await expect(button(page, 'Choose world…')).toBeVisible()
})

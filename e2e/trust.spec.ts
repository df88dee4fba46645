import { readFile } from 'node:fs/promises'
import { test as allowingErrors, type Page } from '@playwright/test'
import { unzip } from '../src/testing/zips'
import { downloadZip, expect, expectSaved, importPack, test } from './support'
import { editorLines, focusEditor, textIn, treeItem } from './support/editor'
import { inspector } from './support/inspector'
import { goTo } from './support/newPack'

const META = '{"pack":{"min_format":121,"max_format":121,"description":""}}'
const MAIN = 'data/demo/function/main.mcfunction'
const FILES = {
  'pack.mcmeta': META,
  [MAIN]: 'say hello',
  'data/minecraft/tags/function/load.json': '{"values": ["demo:main"]}',
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const chat = (page: Page) => page.getByRole('log', { name: 'Chat' })
const points = (page: Page) =>
  page.getByRole('list', { name: 'Restore points' }).getByRole('listitem')
const textsOf = (files: Map<string, Uint8Array>) =>
  Object.fromEntries([...files.keys()].map((path) => [path, textIn(files, path)]))

async function open(page: Page, files: Record<string, string>, name?: string) {
  await page.goto('./')
  await importPack(page, files, name)
  await expectSaved(page)
}

const downloaded = async (page: Page) => textsOf(await downloadZip(page))

async function run(page: Page, command: string) {
  await editorLines(page).click()
  await page.keyboard.insertText(command)
  await page.keyboard.press('Enter')
}

async function editMain(page: Page, text: string) {
  await goTo(page, 'Functions')
  await treeItem(page, 'main').click()
  await focusEditor(page)
  await page.keyboard.insertText(text)
}

async function deleteFolder(page: Page, name: string) {
  await goTo(page, 'Files')
  await treeItem(page, name).getByRole('button').click()
  await page.getByRole('menuitem', { name: 'Delete' }).click()
  await expect(treeItem(page, name)).toBeHidden()
}

/** Ends a worker with an uncaught error: at once, or in place of its next answer. */
async function crash(page: Page, script: string, when: 'now' | 'in a call') {
  const worker = page.workers().findLast((each) => each.url().includes(script))!
  const closed = worker.waitForEvent('close')
  await worker.evaluate((isNow) => {
    const die = () => {
      reportError(new Error('Crashed by the test'))
      close()
    }
    if (isNow) setTimeout(die, 50)
    else Object.assign(globalThis, { postMessage: die })
  }, when === 'now')
  if (when === 'now') await closed
}

test('restore points are kept, outlast a reload, and restore or download', async ({ page }) => {
  test.slow()
  const notes = Array.from({ length: 10 }, (_, at) => [`notes/${at}.txt`, `note ${at}\r\n`])
  const old = {
    'pack.mcmeta': '{"pack": {"description": "", "pack_format": 41}}',
    'data/demo/functions/a.mcfunction': 'gamerule keepInventory true',
    'readme.txt': 'first',
  }
  const all = { ...old, ...Object.fromEntries(notes) }
  await open(page, all)
  await deleteFolder(page, 'notes')
  await treeItem(page, 'readme.txt').click()
  const choosing = page.waitForEvent('filechooser')
  await button(page, 'Replace file').click()
  const upload = { name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('second') }
  await (await choosing).setFiles(upload)
  await expect(editorLines(page)).toHaveText('second')
  await button(page, 'Made for 1.20.6').click()
  await page.getByRole('button', { name: 'Minecraft version' }).click()
  await page.getByRole('option', { name: '26.3' }).click()
  await button(page, 'Preview conversion').click()
  await button(page, 'Convert').click()
  await goTo(page, 'Pack')
  await expectSaved(page)
  await page.reload()
  await expect(points(page)).toHaveText([
    /Before “convert to 26.3”.*\d:\d\d.*3 files/,
    /Before “replace readme.txt”.*3 files/,
    /Before “delete notes”.*13 files/,
  ])
  const converted = await downloaded(page)

  const downloading = page.waitForEvent('download')
  await points(page).nth(1).getByRole('button', { name: 'Download' }).click()
  expect(textsOf(await unzip(await readFile(await (await downloading).path())))).toEqual(old)
  const steps = page.getByRole('region', { name: 'Where to put the zip' })
  await steps.getByRole('button', { name: 'Dismiss' }).click()

  await points(page).last().getByRole('button', { name: 'Restore', exact: true }).click()
  await expect(points(page).first()).toContainText('Before “restore”')
  expect(await downloaded(page)).toEqual(all)
  await button(page, 'Undo restore').click()
  expect(await downloaded(page)).toEqual(converted)
  await steps.getByRole('button', { name: 'Dismiss' }).click()

  await points(page).first().getByRole('button', { name: 'Delete' }).click()
  await button(page, 'Delete').click()
  await expect(points(page)).toHaveCount(3)
})

test('a restore point that does not fit is said, and the edit is saved', async ({ page }) => {
  const notes = Array.from({ length: 10 }, (_, at) => [`notes/${at}.txt`, 'x'.repeat(1000)])
  await open(page, { ...FILES, ...Object.fromEntries(notes) })
  await page.evaluate(() => {
    const put = Object.getOwnPropertyDescriptor(IDBObjectStore.prototype, 'put')!.value
    IDBObjectStore.prototype.put = function (value, key) {
      if (value.bytes?.length > 5000) throw new DOMException('', 'QuotaExceededError')
      return put.call(this, value, key)
    }
  })
  await deleteFolder(page, 'notes')
  await expect(page.getByText(/No restore point was kept.*storage is full/)).toBeVisible()
  await goTo(page, 'Pack')
  await expectSaved(page)
  await page.reload()
  await expect(page.getByText('There are none yet.')).toBeVisible()
  expect(await downloaded(page)).toEqual(FILES)
})

test('killing the page in mid-edit keeps all that was shown as saved', async ({
  page,
  context,
}) => {
  await open(page, FILES)
  await editMain(page, '\nsay kept')
  await expect(editorLines(page)).toContainText('say kept')
  await expectSaved(page)
  const url = page.url()
  const session = await context.newCDPSession(page)
  await page.keyboard.insertText('\nsay perhaps')
  const crashed = page.waitForEvent('crash')
  // No handler of the page runs, and the call is never answered.
  session.send('Page.crash').catch(() => {})
  await crashed

  const next = await context.newPage()
  await next.goto(url)
  await expectSaved(next)
  expect(await downloaded(next)).toEqual({
    ...FILES,
    [MAIN]: expect.stringMatching(/^say hello\nsay kept(\nsay perhaps)?$/),
  })
})

allowingErrors('crashed workers restart: archive, check and play', async ({ page }) => {
  const errors = new Set<string>()
  page.on('pageerror', ({ message }) => errors.add(message))
  let zipWorkers = 0
  const body = 'onmessage = () => { throw new Error("Crashed by the test") }'
  await page.route(/archiveWorker/, (route) =>
    zipWorkers++ % 2 ? route.fallback() : route.fulfill({ contentType: 'text/javascript', body }),
  )
  await open(page, FILES)
  expect(await downloaded(page)).toEqual(FILES)
  expect(zipWorkers).toBe(4)

  await expect(button(page, 'Problems (0)')).toBeVisible()
  await crash(page, 'checkWorker', 'now')
  await editMain(page, '\nfunction demo:missing')
  await expect(button(page, 'Problems (1)')).toBeVisible()
  await crash(page, 'checkWorker', 'in a call')
  await page.getByRole('button', { name: /^Undo / }).click()
  await expect(button(page, 'Problems (0)')).toBeVisible()

  await goTo(page, 'Play')
  await expect(chat(page)).toContainText('hello')
  await crash(page, 'playWorker', 'now')
  await expect(page.getByText('The simulator crashed, so the world was reset.')).toBeVisible()
  await expect(chat(page)).toContainText('hello')
  await run(page, 'tellraw @a ["back ", "again"]')
  await expect(chat(page)).toContainText('back again')
  expect([...errors].filter((message) => !message.includes('Crashed by the test'))).toEqual([])
})

test('a screen or dialog that throws leaves the download reachable', async ({ page }) => {
  await page.route(/(ScheduleScreen|VersionDialogs)[^/]*\.js/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken")' }),
  )
  await open(page, FILES)
  await editMain(page, ' there')
  const edited = { ...FILES, [MAIN]: 'say hello there' }
  await goTo(page, 'Schedule')
  await expect(page.getByText('This screen could not be shown')).toBeVisible()
  expect(await downloaded(page)).toEqual(edited)
  await page.getByRole('button', { name: /^Made for/ }).click()
  await expect(page.getByText('A dialog could not be shown')).toBeVisible()
  expect(await downloaded(page)).toEqual(edited)
  await goTo(page, 'Functions')
  await expect(editorLines(page)).toContainText('hello there')
})

test('markup and javascript: links stay text', async ({ page, context }) => {
  const markup = '<img src=x data-injected onerror=alert(1)>'
  const script = 'javascript:alert(1)'
  const comment = `${markup} [go](${script}) <a href="${script}">go</a>`
  const link = (text: string, url: string) => ({ text, click_event: { action: 'open_url', url } })
  const message = [
    { text: markup },
    link('[script]', script),
    link('[site]', 'https://example.com/'),
  ]
  const raised: string[] = []
  page.on('dialog', (dialog) => void (raised.push(dialog.message()), dialog.dismiss()))
  const expectInert = () =>
    expect(
      page.locator('[data-injected], [href^="javascript:"], [data-href^="javascript:"]'),
    ).toHaveCount(0)
  await open(
    page,
    {
      ...FILES,
      'pack.mcmeta': META.replace('""', JSON.stringify(`About ${markup}`)),
      [`${markup}.txt`]: markup,
      [MAIN]: 'function demo:talk',
      'data/demo/function/talk.mcfunction': `#> demo:talk\n# ${comment}\n#\n# Documentation: ${script}\n$say $(line)`,
      'data/demo/advancement/root.json': JSON.stringify({
        display: { icon: { id: 'apple' }, title: markup, description: comment, background: 'a' },
        criteria: { never: { trigger: 'minecraft:impossible' } },
      }),
    },
    `${markup}.zip`,
  )
  await page
    .getByRole('tabpanel', { name: 'Advancement tree' })
    .getByRole('button', { name: markup })
    .first()
    .click()
  await expect(inspector(page)).toContainText(comment)
  await expectInert()

  await goTo(page, 'Files')
  await treeItem(page, `${markup}.txt`).click()
  await expect(page.getByRole('heading', { name: `${markup}.txt` })).toBeVisible()
  await expectInert()

  await editMain(page, '')
  await editorLines(page).getByText('demo:talk').hover()
  const hover = page.locator('.monaco-hover:visible')
  await expect(hover).toContainText(comment)
  await expect(hover).toContainText(`Documentation: ${script}`)
  await expectInert()

  await goTo(page, 'Play')
  await expect(chat(page)).toBeAttached()
  await run(page, `tellraw @a ${JSON.stringify(message)}`)
  await expect(chat(page)).toContainText('An address starts with https://')
  // Text from storage gets past the command's own check.
  await run(page, `data modify storage demo:s text set value ${JSON.stringify(message)}`)
  await run(page, 'tellraw @a {storage:"demo:s",nbt:"text",interpret:true}')
  await expect(chat(page)).toContainText(`${markup}[script][site]`)
  await expect(chat(page).getByRole('link')).toHaveText(['[site]'])
  await expectInert()
  await chat(page).getByRole('link', { name: '[site]' }).click()
  await expect(page.getByRole('dialog')).toContainText('https://example.com/')
  await page.keyboard.press('Escape')

  await page.getByRole('link', { name: 'Packwright home' }).click()
  await expect(page.getByRole('list', { name: 'Your packs' })).toContainText(`About ${markup}`)
  await expectInert()
  expect(raised).toEqual([])
  expect(context.pages()).toHaveLength(1)
})

import type { Locator, Page } from '@playwright/test'
import { downloadZip, expect, expectSaved, test } from './support'
import { createPack, goTo } from './support/newPack'

function description(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Description' })
}

function packLinks(page: Page): Locator {
  return page.getByRole('list', { name: 'Your packs' }).getByRole('link')
}

async function start(page: Page): Promise<void> {
  await createPack(page, { name: 'Quests' })
  await goTo(page, 'Pack')
  await expectSaved(page)
}

async function secondTab(page: Page): Promise<Page> {
  const tab = await page.context().newPage()
  await tab.goto(page.url())
  await expect(tab.getByRole('status').filter({ hasText: 'Read-only' })).toBeVisible()
  return tab
}

async function goHome(page: Page): Promise<void> {
  await page.getByRole('link', { name: 'Packwright home' }).click()
}

async function act(page: Page, pack: string, action: string): Promise<void> {
  await page.getByRole('button', { name: `Actions for ${pack}`, exact: true }).click()
  await page.getByRole('menuitem', { name: action }).click()
}

async function downloadedMeta(page: Page): Promise<string> {
  return new TextDecoder().decode((await downloadZip(page)).get('pack.mcmeta'))
}

/** Makes every write fail as a full disk does, until the returned function is called. */
async function fillStorage(page: Page): Promise<() => Promise<void>> {
  const original = await page.evaluateHandle(() => {
    const { put } = Object.getOwnPropertyDescriptors(IDBObjectStore.prototype)
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError')
    }
    return put
  })
  return () =>
    original.evaluate((put) => void Object.defineProperty(IDBObjectStore.prototype, 'put', put))
}

test('case 1: one tab writes, and the other follows and can take over', async ({ page }) => {
  await start(page)
  const other = await secondTab(page)
  await description(page).fill('from the first')
  await expect(description(other)).toHaveText('from the first')
  await description(other).press('x')
  await expect(other.getByRole('alert')).toContainText('Take over')

  await description(page).fill('last words')
  await other.getByRole('button', { name: 'Take over' }).click()
  await expectSaved(other)
  await expect(description(other)).toHaveText('last words')
  await expect(page.getByRole('button', { name: 'Take over' })).toBeVisible()
  await description(other).fill('from the second')
  await expectSaved(other)

  for (const tab of [page, other]) {
    await tab.reload()
    await expect(description(tab)).toHaveText('from the second')
  }
  await other.close()
  await page.getByRole('button', { name: 'Take over' }).click()
  await expectSaved(page)
})

test('case 1: a writer that does not answer is taken over, and both tabs keep their work', async ({
  page,
}) => {
  await page.addInitScript(() => (BroadcastChannel.prototype.addEventListener = () => {}))
  await start(page)
  const other = await secondTab(page)
  const freeStorage = await fillStorage(page)
  await description(page).fill('stuck')
  await other.getByRole('button', { name: 'Take over' }).click()
  await expectSaved(other)
  await description(other).fill('moved on')
  await expectSaved(other)

  await freeStorage()
  await expect(page.getByRole('button', { name: 'Quests (recovered)' })).toBeVisible()
  await expectSaved(page)
  expect(await downloadedMeta(page)).toContain('stuck')
  await other.reload()
  await expect(description(other)).toHaveText('moved on')
})

test('case 1: a failed load is not saved as an empty pack', async ({ page }) => {
  await start(page)
  const other = await page.context().newPage()
  await other.addInitScript(() => {
    IDBObjectStore.prototype.getAll = () => {
      throw new DOMException('The disk is unreadable', 'UnknownError')
    }
  })
  await other.goto(page.url())
  await page.goto('about:blank')
  await other.getByRole('button', { name: 'Try again' }).click()
  await expect(other.getByRole('alert')).toContainText('The disk is unreadable')
  await page.goto(other.url())
  await expectSaved(page)
  await expect(description(page)).toHaveText('Quests')
})

test('case 4: with full storage, edits stay in memory and are saved once there is room', async ({
  page,
}) => {
  await start(page)
  const freeStorage = await fillStorage(page)
  await description(page).fill('precious')
  await expect(page.getByRole('alert')).toContainText('storage is full')
  await goHome(page)
  await packLinks(page).click()
  expect(await downloadedMeta(page)).toContain('precious')
  await freeStorage()
  await expectSaved(page)
  await page.reload()
  expect(await downloadedMeta(page)).toContain('precious')
})

test('case 4: without IndexedDB a pack can be made and downloaded, and leaving warns', async ({
  page,
}) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }))
  await createPack(page, { name: 'No Disk' })
  await expect(page.getByRole('alert')).toContainText('blocking storage')
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download a copy' }).click()
  expect((await download).suggestedFilename()).toBe('no_disk.zip')
  const dialog = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  expect((await dialog).type()).toBe('beforeunload')
  await (await dialog).accept()
})

test('packs are listed, duplicated, renamed and deleted', async ({ page }) => {
  await start(page)
  const address = page.url()
  await description(page).fill('in both')
  await goHome(page)
  await act(page, 'Quests', 'Duplicate')
  await act(page, 'Quests copy', 'Rename')
  await page.getByRole('textbox', { name: 'Name' }).fill('Sequel')
  await page.keyboard.press('Enter')
  await expect(packLinks(page)).toHaveText(['Sequel', 'Quests'])
  await act(page, 'Quests', 'Delete')
  await page.getByRole('button', { name: 'Delete pack' }).click()
  await expect(packLinks(page)).toHaveText(['Sequel'])
  await page.reload()
  await packLinks(page).click()
  await expect(page).toHaveTitle(/^Sequel/)
  expect(await downloadedMeta(page)).toContain('in both')
  await page.goto(address)
  await expect(page.getByText('That pack is not in this browser')).toBeVisible()
})

test('the undo keys reach the pack’s history, except in a dialog', async ({ page }) => {
  await start(page)
  await description(page).fill('changed')
  await page.keyboard.press('Control+z')
  await expect(description(page)).toHaveText('Quests')
  await page.keyboard.press('Control+y')
  await expect(description(page)).toHaveText('changed')
  await page.getByRole('button', { name: 'Quests', exact: true }).click()
  await page.getByRole('menuitem', { name: 'Rename' }).click()
  await page.getByRole('dialog').getByRole('textbox').press('Control+z')
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(description(page)).toHaveText('changed')
})

test('packs stored in a newer format are refused and left as they are', async ({ page }) => {
  await start(page)
  const countAsNewer = (): Promise<number> =>
    page.evaluate(
      () =>
        new Promise<number>((resolve) => {
          const opening = indexedDB.open('packwright', 99)
          opening.onsuccess = () => {
            const count = opening.result.transaction('packs').objectStore('packs').count()
            count.onsuccess = () => resolve(count.result)
            opening.result.close()
          }
        }),
    )
  expect(await countAsNewer()).toBe(1)
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('newer Packwright')
  await createPack(page, { name: 'Another' })
  await expect(page.getByRole('alert')).toContainText('newer Packwright')
  expect(await countAsNewer()).toBe(1)
})

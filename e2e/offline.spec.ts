import type { Page } from '@playwright/test'
import { GAME_VERSIONS } from '../src/game/versions'
import { test as base, downloadZip, expect, expectSaved, importPack } from './support'
import { createFunction, editorLines } from './support/editor'
import { hostSite, type HostedSite } from './support/hostedSite'
import { createPack, goTo } from './support/newPack'

const test = base.extend<{ site: HostedSite }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, provide, info) => {
    const site = await hostSite(info.outputPath('host'))
    await provide(site)
    await site.stop()
  },
  baseURL: ({ site }, provide) => provide(site.url),
  serviceWorkers: 'allow',
})

const STORING = { timeout: 60_000 }
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const offer = (page: Page) => page.getByText('A new version of Packwright is ready.')
const entryScript = (page: Page) => page.locator('script[type=module]')
const expectStored = (page: Page) =>
  expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), STORING).toBe(true)
const countOldChunks = (page: Page) =>
  page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0])
    return (await cache.keys()).filter(({ url }) => url.includes('/assets/')).length
  })

test('after one visit to the home page, everything works with the host gone', async ({
  page,
  context,
  site,
  faults,
}) => {
  test.slow()
  // A worker's violations reach only the browser's own log.
  const devtools = await context.newCDPSession(page)
  devtools.on('Log.entryAdded', ({ entry }) => {
    if (/Content.Security.Policy/i.test(entry.text)) faults.push(entry.text)
  })
  await devtools.send('Log.enable')
  await page.goto('./')
  await expectStored(page)
  await site.stop()
  await page.goto('./?from=bookmark')
  await expect(offer(page)).toBeHidden()

  const { url, errors, data } = await devtools.send('Page.getAppManifest')
  expect(errors).toEqual([])
  const manifest = JSON.parse(data!)
  expect(manifest).toMatchObject({ name: 'Packwright', display: 'standalone' })
  expect(new URL(manifest.start_url, url).href).toBe(site.url)
  expect(new URL(manifest.scope, url).href).toBe(site.url)
  const iconSizes = await page.evaluate(
    (icons: { src: string }[]) =>
      Promise.all(
        icons.map(async ({ src }) => {
          const { width, height } = await createImageBitmap(await (await fetch(src)).blob())
          return `${width}x${height}`
        }),
      ),
    manifest.icons,
  )
  expect(iconSizes).toEqual(['192x192', '512x512', '512x512'])
  for (const version of GAME_VERSIONS) {
    expect(await page.evaluate(async (id) => (await fetch(`game/${id}.json`)).ok, version)).toBe(
      true,
    )
  }

  await button(page, 'Open the example').click()
  const [picture] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /PNG/ }).click(),
  ])
  expect(await picture.failure()).toBeNull()
  for (const screen of ['Scoreboards', 'Schedule', 'Resources', 'Files', 'Pack'] as const) {
    const chunk = page.waitForResponse(new RegExp(`${screen}Screen.*js`))
    await goTo(page, screen)
    expect((await chunk).fromServiceWorker()).toBe(true)
  }
  await goTo(page, 'Play')
  await expect(page.getByRole('log', { name: 'Chat' })).toContainText('Welcome to Camp Creeper!')
  await page.keyboard.press('Control+Shift+F')
  await page.getByRole('searchbox', { name: 'Find' }).fill('Camp Creeper')
  await expect(page.getByText(/\d+ match(es)? in \d+ file/)).toBeVisible()
  await goTo(page, 'Functions')
  await createFunction(page, 'offline')
  await page.keyboard.insertText('give @s minecraft:no_such_item')
  await expect(page.locator('.squiggly-error, .squiggly-warning').first()).toBeVisible()
  await expectSaved(page)

  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': '{"pack": {"description": "", "pack_format": 41}}',
    'data/demo/functions/a.mcfunction': 'gamerule keepInventory true\n',
  })
  await button(page, 'Made for 1.20.6').click()
  await page.getByRole('button', { name: 'Minecraft version' }).click()
  await page.getByRole('option', { name: '26.3' }).click()
  await button(page, 'Preview conversion').click()
  await button(page, 'Convert').click()
  expect([...(await downloadZip(page)).keys()]).toContain('data/demo/function/a.mcfunction')
})

test('an update waits to be asked, spares unsaved work, and leaves other tabs working', async ({
  page,
  context,
  site,
}) => {
  test.slow()
  await createPack(page, { name: 'Mine' })
  await expectStored(page)
  await goTo(page, 'Functions')
  await createFunction(page, 'kept')
  await expectSaved(page)
  const other = await context.newPage()
  await other.goto('./')

  await site.publishUpdate()
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update()
  })
  await expect(offer(page)).toBeVisible(STORING)
  await expect(offer(other)).toBeVisible()
  await site.stop()

  await page.bringToFront()
  const put = await page.evaluateHandle(() => {
    const original = Object.getOwnPropertyDescriptor(IDBObjectStore.prototype, 'put')!
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError')
    }
    return original
  })
  await page.keyboard.insertText('say precious')
  await button(page, 'Save and reload').click()
  await expect(page.getByText('Not reloaded, because “Mine” has unsaved edits.')).toBeVisible()
  await expect(entryScript(page)).toHaveAttribute('src', /assets\//)

  await put.evaluate((it) => void Object.defineProperty(IDBObjectStore.prototype, 'put', it))
  await button(page, 'Save and reload').click()
  await expect(entryScript(page)).toHaveAttribute('src', /next\//)
  await expect(editorLines(page)).toContainText('say precious')
  await expect(offer(page)).toBeHidden()

  await other.bringToFront()
  await button(other, 'Update later').click()
  await button(other, 'Open the example').click()
  await goTo(other, 'Play')
  await expect(other.getByRole('log', { name: 'Chat' })).toContainText('Welcome to Camp Creeper!')
  await expect(entryScript(other)).toHaveAttribute('src', /assets\//)
  expect(await countOldChunks(page)).toBeGreaterThan(0)

  await other.close()
  await expect(async () => {
    await page.reload()
    await expect.poll(() => countOldChunks(page), { timeout: 5000 }).toBe(0)
  }).toPass(STORING)
  await expect(editorLines(page)).toContainText('say precious')
})

test.describe('on a host that sets no headers', () => {
  test.use({ serviceWorkers: 'block' })

  test('the page refuses inline script and eval', async ({ page, site, faults }) => {
    await page.route(site.url, async (route) => {
      const response = await route.fetch()
      expect(response.headers()['content-security-policy']).toContain("default-src 'none'")
      await route.fulfill({ contentType: 'text/html', body: await response.body() })
    })
    await page.goto('./')
    await expect(button(page, 'New pack')).toBeVisible()
    const evaluated = await page.evaluate(async () => {
      const script = document.createElement('script')
      script.textContent = 'document.title = "ran"'
      document.head.append(script)
      // Playwright lifts the ban on eval until the first wait.
      await new Promise((resolve) => setTimeout(resolve))
      try {
        // oxlint-disable-next-line no-eval -- it must be refused
        return globalThis.eval('"ran"')
      } catch (error) {
        return (error as Error).name
      }
    })
    expect(evaluated).toBe('EvalError')
    await expect(page).toHaveTitle(/Packwright/)
    await expect.poll(() => faults).toEqual([expect.stringContaining('inline script')])
    faults.length = 0
  })
})

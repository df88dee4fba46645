import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { chromium, type Page } from '@playwright/test'
import { findChromium } from '../../e2e/support/chromium'
import { freePort } from '../../e2e/support/freePort'
import { LOOPBACK, serveSite } from '../../src/cli/siteServer'

const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url))
const PATIENCE_MS = 600_000

/** Gives `work` a blank page in a browser of its own. `./` is the built site, or else `BASE_URL`. */
export async function withPage<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const port = await freePort()
  const server = process.env.BASE_URL ? undefined : await serveSite(SITE, port)
  const browser = await chromium.launch({
    executablePath: (process.env.CHROMIUM ||= await findChromium()),
    args: ['--disable-background-networking', '--disable-component-update'],
  })
  try {
    const page = await browser.newPage({
      baseURL: process.env.BASE_URL || `http://${LOOPBACK}:${port}/`,
      viewport: { width: 1280, height: 720 },
      // Filling the offline cache would run beside what is measured.
      serviceWorkers: 'block',
    })
    page.setDefaultTimeout(PATIENCE_MS)
    // tsx wraps named functions in this helper, even those that are sent to the page.
    await page.addInitScript('globalThis.__name = (value) => value')
    await page.goto('about:blank')
    return await work(page)
  } finally {
    await browser.close()
    if (server) await once(server.close(), 'close')
  }
}

/** Takes `runs` figures of each side in turn, so that other load falls on both. */
export async function inTurns<T>(
  runs: number,
  ours: () => Promise<T>,
  theirs: () => Promise<T>,
): Promise<{ ours: T[]; theirs: T[] }> {
  const taken = { ours: [] as T[], theirs: [] as T[] }
  for (let run = 0; run < runs; run++) {
    taken.ours.push(await ours())
    taken.theirs.push(await theirs())
  }
  return taken
}

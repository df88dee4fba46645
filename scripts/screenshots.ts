// Remakes the pictures in docs/images from the built site.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chromium, type Page } from '@playwright/test'
import { findChromium } from '../e2e/support/chromium'
import { focusEditor, treeItem } from '../e2e/support/editor'
import { freePort } from '../e2e/support/freePort'
import { goTo } from '../e2e/support/newPack'

/** Each starts where the one before it ended, and the first on the example pack's tree. */
const PICTURES: Record<string, (page: Page) => Promise<void>> = {
  advancements: async (page) => {
    const node = page
      .getByRole('tabpanel')
      .getByRole('button', { name: 'Night Watch', exact: true })
    await node.click()
    await page.getByRole('complementary', { name: 'Inspector' }).waitFor()
    await page.getByRole('button', { name: /^Fit/ }).click()
    await page.mouse.move(0, 0)
  },
  play: async (page) => {
    await goTo(page, 'Play')
    await page.getByRole('button', { name: /^Night Watch/ }).click()
    await page.getByRole('button', { name: /^Try it/ }).click()
  },
  scoreboards: async (page) => {
    await goTo(page, 'Scoreboards')
    await page.getByRole('row', { name: 'camp.badges' }).getByText('camp.badges').first().click()
  },
  functions: async (page) => {
    await goTo(page, 'Functions')
    await treeItem(page, 'welcome').click()
    await focusEditor(page)
    await page.keyboard.type('give @s diam', { delay: 50 })
  },
}

const SETTLE_MS = 1000

const port = String(await freePort())
const server = spawn(process.execPath, ['dist/cli/packwright.js', 'serve', '--port', port])
try {
  await once(server.stdout, 'data')
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? (await findChromium()),
    args: ['--disable-background-networking'],
  })
  const page = await browser.newPage({
    viewport: { width: 1440, height: 860 },
    serviceWorkers: 'block',
  })
  await page.goto(`http://127.0.0.1:${port}/`)
  await page.getByRole('button', { name: 'Open the example' }).click()
  for (const [name, arrange] of Object.entries(PICTURES)) {
    await arrange(page)
    await page.waitForTimeout(SETTLE_MS)
    await page.screenshot({ path: `docs/images/${name}.png` })
  }
  await browser.close()
} finally {
  server.kill()
}

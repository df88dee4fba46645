import { defineConfig } from '@playwright/test'
import { findChromium } from './e2e/support/chromium'
import { freePort } from './e2e/support/freePort'

// Workers load this file again, so what is chosen once reaches them through the environment.
process.env.CHROMIUM ||= await findChromium()
process.env.E2E_PORT ||= String(await freePort())

const ownCopy = `http://127.0.0.1:${process.env.E2E_PORT}`

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: process.env.BASE_URL || ownCopy,
    viewport: { width: 1280, height: 720 },
    // Storing the whole site would slow each test, and hide requests from `route`.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-domain-reliability',
        '--no-pings',
      ],
    },
  },
  // BASE_URL names a copy that is already running.
  webServer: process.env.BASE_URL
    ? undefined
    : { command: `node dist/cli/packwright.js serve --port ${process.env.E2E_PORT}`, url: ownCopy },
})

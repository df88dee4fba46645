import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

// The headless shell comes first because it opens a page several times as fast.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]
const require = createRequire(import.meta.url)

/** One on PATH, else Playwright's, else on x64 Linux the one from npm, else a fresh download. */
export async function findChromium(): Promise<string> {
  const folders = (process.env.PATH ?? '').split(delimiter)
  // Running it weeds out stubs, such as Ubuntu's that only says to install a snap.
  const installed = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    (path) => existsSync(path) && spawnSync(path, ['--version']).status === 0,
  )
  if (installed) return installed
  if (existsSync(chromium.executablePath())) return chromium.executablePath()
  if (process.platform === 'linux' && process.arch === 'x64') return unpackFromNpm()
  const install = [require.resolve('@playwright/test/cli'), 'install', 'chromium']
  execFileSync(process.execPath, install, { stdio: 'inherit' })
  return chromium.executablePath()
}

/** Also unpacks the libraries and fonts that a bare machine lacks, and points the browser at them. */
async function unpackFromNpm(): Promise<string> {
  // The package does that only when it believes, as it loads, that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x'
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}

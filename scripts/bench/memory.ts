import { execFile } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import type { Page } from '@playwright/test'
import { BenchError } from './benchmark'

const SAMPLE_MS = 200

/**
 * Watches the resident memory of the page's process, which holds its workers too. Gives a function
 * that runs some work and tells its peak in megabytes, over what the process holds now.
 */
export async function memoryGauge(
  page: Page,
): Promise<(work: () => Promise<unknown>) => Promise<number>> {
  const session = await page.context().browser()?.newBrowserCDPSession()
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {}
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id)
  if (ids.length === 0) throw new BenchError('Chromium did not name the page’s process.')
  const sample = async (): Promise<number> => {
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', ids.join()])
    return stdout.split('\n').reduce((sum, kilobytes) => sum + Number(kilobytes), 0) / 1024
  }
  const idle = await sample()
  return async (work) => {
    const done = work().then(() => true)
    let peak = 0
    for (let isDone = false; !isDone;) {
      isDone = await Promise.race([done, sleep(SAMPLE_MS, false)])
      peak = Math.max(peak, await sample())
    }
    return peak - idle
  }
}

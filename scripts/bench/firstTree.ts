import { gzipSync } from 'node:zlib'
import type { Page } from '@playwright/test'
import { BenchError, type Benchmark } from './benchmark'
import { withPage } from './site'
import { ANY_NODE } from './steps'

const MOST_KILOBYTES = 350
/** Part of Monaco's public interface, so it survives minifying. */
const MONACO_MARK = 'onDidChangeModelContent'

/** The addresses of the scripts, workers' included, that were asked for before the example's tree. */
async function scriptsBeforeTree(page: Page): Promise<string[]> {
  await page.addInitScript(() => {
    globalThis.Worker = class extends Worker {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options)
        performance.mark(String(url))
      }
    }
  })
  await page.goto('./')
  const asked = await page.evaluateHandle(
    (selector) => ({
      until: new Promise<number>((resolve) => {
        new MutationObserver(() => {
          if (document.querySelector(selector)) resolve(performance.now())
        }).observe(document, { subtree: true, childList: true })
      }),
    }),
    ANY_NODE,
  )
  await page.getByRole('button', { name: 'Open the example' }).click()
  await page.locator(ANY_NODE).first().waitFor()
  // A script is listed only once it has arrived.
  await page.waitForTimeout(2000)
  return asked.evaluate(async ({ until }) => {
    const shown = await until
    return performance
      .getEntries()
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < shown)
      .map(({ name }) => name)
  })
}

export const firstTreeBenchmark: Benchmark = {
  summary: 'the script that is loaded before the first tree shows, gzipped',
  run: () =>
    withPage(async (page) => {
      let kilobytes = 0
      for (const url of new Set(await scriptsBeforeTree(page))) {
        const script = await (await page.request.get(url)).body()
        kilobytes += gzipSync(script).length / 1000
        if (script.includes(MONACO_MARK)) throw new BenchError(`Monaco is loaded first, in ${url}.`)
      }
      return [{ what: 'Script', unit: 'KB', ours: [kilobytes], theirs: [MOST_KILOBYTES], limit: 1 }]
    }),
}

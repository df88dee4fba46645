import { gzipSync } from 'node:zlib'
import type { Page } from '@playwright/test'
import { BenchError, type Benchmark } from './benchmark'
import { withPage } from './site'
import { ANY_NODE } from './steps'

const MOST_KILOBYTES = 350
/** Part of Monaco's public interface, so it survives minifying. */
const MONACO_MARK = 'onDidChangeModelContent'

/** The addresses of the scripts that the page had asked for when the example's tree appeared. */
async function scriptsBeforeTree(page: Page): Promise<string[]> {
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
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < shown)
      .map(({ name }) => name)
  })
}

export const firstTreeBenchmark: Benchmark = {
  summary: 'the script that is loaded before the first tree shows, gzipped',
  run: () =>
    withPage(async (page) => {
      const urls = new Set(await scriptsBeforeTree(page))
      const workers = new Set(page.workers().map((worker) => worker.url()))
      const size = { page: 0, workers: 0 }
      for (const url of new Set([...urls, ...workers])) {
        const script = await (await page.request.get(url)).body()
        const kilobytes = gzipSync(script).length / 1000
        size[workers.has(url) ? 'workers' : 'page'] += kilobytes
        if (script.includes(MONACO_MARK)) throw new BenchError(`Monaco is loaded first, in ${url}.`)
      }
      const against = { unit: 'KB', theirs: [MOST_KILOBYTES] }
      return [
        { what: 'The page', ours: [size.page], ...against, limit: 1 },
        { what: 'With the workers that it starts', ours: [size.page + size.workers], ...against },
      ]
    }),
}

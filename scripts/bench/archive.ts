import { createRequire } from 'node:module'
import type { Page } from '@playwright/test'
import type JSZip from 'jszip'
import { BenchError, type Benchmark, type Comparison } from './benchmark'
import { generatePack, LARGE } from './generatedPack'
import { againstStall, watch, type Watched } from './probes'
import { inTurns, withPage } from './site'
import { exportZip, importZip, settle } from './steps'
import { zipFile } from './zipFile'

const JSZIP = createRequire(import.meta.url).resolve('jszip/dist/jszip.min.js')
const STEPS = ['Import', 'Export'] as const
type Times = Record<(typeof STEPS)[number], Watched<number>>

async function inEditor(page: Page, zip: string): Promise<Times> {
  await page.goto('./')
  // The first save and check count toward the import's longest task, though not toward its time.
  const imported = await watch(page, async () => {
    const time = await importZip(page, zip)
    await settle(page)
    return time
  })
  return { Import: imported, Export: await watch(page, () => exportZip(page)) }
}

/** Unpacks every file, then deflates them all into a new zip. */
async function inBareJsZip(page: Page, zip: string): Promise<Times> {
  await page.setContent('<input type="file">')
  await page.addScriptTag({ path: JSZIP })
  await page.locator('input').setInputFiles(zip)
  const Zip = await page.evaluateHandle<typeof JSZip>('(() => JSZip)()')
  const files = await page.evaluateHandle(() => new Map<string, Uint8Array>())
  const read = (): Promise<number> =>
    Zip.evaluate(async (Library, into) => {
      const start = performance.now()
      const bytes = await document.querySelector('input')?.files?.[0]?.arrayBuffer()
      const entries = Object.values((await Library.loadAsync(bytes ?? '')).files)
      await Promise.all(
        entries
          .filter(({ dir }) => !dir)
          .map(async (entry) => into.set(entry.name, await entry.async('uint8array'))),
      )
      return performance.now() - start
    }, files)
  const write = (): Promise<number> =>
    Zip.evaluate(async (Library, from) => {
      const start = performance.now()
      const made = new Library()
      for (const [path, bytes] of from) made.file(path, bytes, { createFolders: false })
      await made.generateAsync({ type: 'blob', compression: 'DEFLATE' })
      return performance.now() - start
    }, files)
  return { Import: await watch(page, read), Export: await watch(page, write) }
}

export const archiveBenchmark: Benchmark = {
  summary: 'import to a drawn tree, and export, against bare JSZip on the same zip',
  async run({ runs, zip: given }) {
    const zip = given ?? (await zipFile(generatePack(LARGE)))
    const { ours, theirs } = await inTurns(
      runs,
      () => withPage((page) => inEditor(page, zip)),
      () => withPage((page) => inBareJsZip(page, zip)),
    )
    return STEPS.flatMap((what): Comparison[] => {
      const watched = ours.map((times) => times[what])
      if (watched.some(({ progressSteps }) => progressSteps === 0))
        throw new BenchError(`${what} showed no progress.`)
      const seconds = (times: Times): number => times[what].result / 1000
      return [
        { what, unit: 's', ours: ours.map(seconds), theirs: theirs.map(seconds), limit: 2 },
        againstStall(what, watched),
      ]
    })
  },
}

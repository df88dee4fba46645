import type { Page } from '@playwright/test'
import type { Benchmark, Comparison } from './benchmark'
import { generatePack, type PackShape } from './generatedPack'
import { memoryGauge } from './memory'
import { inTurns, withPage } from './site'
import { checked, exportZip, importZip, settle } from './steps'
import { zipFile } from './zipFile'

const STEPS = ['Import', 'Check', 'Export'] as const
interface Cost {
  readonly seconds: number
  readonly megabytes: number
}
type Costs = Record<(typeof STEPS)[number], Cost>

async function costsIn(page: Page, zip: string): Promise<Costs> {
  await page.goto('./', { waitUntil: 'networkidle' })
  const peakOf = await memoryGauge(page)
  const costOf = async (step: () => Promise<number>): Promise<Cost> => {
    let seconds = 0
    const megabytes = await peakOf(async () => (seconds = (await step()) / 1000))
    return { seconds, megabytes }
  }
  const imported = await costOf(() => importZip(page, zip))
  const check = await costOf(async () => {
    const start = performance.now()
    await checked(page)
    return performance.now() - start
  })
  await settle(page)
  return { Import: imported, Check: check, Export: await costOf(() => exportZip(page)) }
}

async function costsOf(shape: PackShape): Promise<() => Promise<Costs>> {
  const zip = await zipFile(generatePack(shape))
  return () => withPage((page) => costsIn(page, zip))
}

export function scaleBenchmark(name: string, shape: PackShape): Benchmark {
  const tenth = {
    ...shape,
    advancements: shape.advancements / 10,
    functions: Math.ceil(shape.functions / 10),
  }
  return {
    summary: `import, check and export of ${name}, against a tenth of it`,
    async run({ runs }) {
      const { ours, theirs } = await inTurns(runs, await costsOf(shape), await costsOf(tenth))
      return STEPS.flatMap((step) => {
        const compare = (what: string, unit: string, key: keyof Cost): Comparison => {
          const figure = (costs: Costs): number => costs[step][key]
          return { what, unit, ours: ours.map(figure), theirs: theirs.map(figure), limit: 12 }
        }
        return [
          compare(`${step} time`, 's', 'seconds'),
          compare(`${step} memory`, 'MB', 'megabytes'),
        ]
      })
    },
  }
}

import type { Page } from '@playwright/test'
import { median, type Benchmark } from './benchmark'
import { advancementId, generatePack, LARGE, SMALL } from './generatedPack'
import { timeToPaint } from './probes'
import { inTurns, withPage } from './site'
import { frameButton, nodeAt, openZip, settle, show } from './steps'
import { zipFile } from './zipFile'

const ROUNDS = 7
/** In both packs it has children, and moving it under the root changes its column. */
const EDITED = 4
const STEPS = ['Form edit', 'Undo', 'Re-parent'] as const
type Times = Record<(typeof STEPS)[number], number>

async function editOnce(page: Page): Promise<Times> {
  const node = nodeAt(EDITED)
  const timed = async (act: () => Promise<void>): Promise<number> => {
    const time = await timeToPaint(page, node, act)
    await settle(page)
    return time
  }
  const undo = (): Promise<void> => page.keyboard.press('Control+z')
  const edited = await timed(() => page.locator(frameButton('Goal')).click())
  const undone = await timed(undo)
  await page.locator(node).press('m')
  await page.locator('[role=dialog] input').fill(advancementId(0))
  const root = page.locator('[role=dialog] [role=option]', { hasText: advancementId(0) })
  await root.hover()
  const moved = await timed(() => root.click())
  await timed(undo)
  return { 'Form edit': edited, Undo: undone, 'Re-parent': moved }
}

async function editRounds(page: Page): Promise<Times[]> {
  await show(page, 'advancements', advancementId(EDITED))
  await page.locator(frameButton('Goal')).waitFor()
  const rounds: Times[] = []
  for (let round = 0; round <= ROUNDS; round++) rounds.push(await editOnce(page))
  // The first round loads and compiles code.
  return rounds.slice(1)
}

function editsOf(zip: string): () => Promise<Times[]> {
  return () =>
    withPage(async (page) => {
      await openZip(page, zip)
      return editRounds(page)
    })
}

export const editBenchmark: Benchmark = {
  summary: 'an edit to the next paint, in the large pack against one of 100 files',
  async run({ runs }) {
    const [large, small] = [await zipFile(generatePack(LARGE)), await zipFile(generatePack(SMALL))]
    const { ours, theirs } = await inTurns(runs, editsOf(large), editsOf(small))
    return STEPS.map((what) => {
      const middle = (rounds: Times[]): number => median(rounds.map((times) => times[what]))
      return { what, unit: 'ms', ours: ours.map(middle), theirs: theirs.map(middle), limit: 1.5 }
    })
  },
}

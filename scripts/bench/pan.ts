import type { Page } from '@playwright/test'
import { BenchError, type Benchmark } from './benchmark'
import { generatePack, oneTab } from './generatedPack'
import { inTurns, withPage } from './site'
import { nodeAt, openZip } from './steps'
import { zipFile } from './zipFile'

const FRAMES = 300
/** Screen pixels in each frame, and the frames before the drag turns back. */
const [SPEED, SWEEP] = [12, 50]

/** Drags the canvas one step in every frame. Gives the 95th percentile of the time between frames. */
export async function pan(page: Page): Promise<number> {
  const gaps = await page.locator(nodeAt(0)).evaluate(
    async (root, { frames, speed, sweep }) => {
      const world = root.parentElement
      const send = (type: string, clientY: number): unknown =>
        world?.parentElement?.dispatchEvent(
          new MouseEvent(type, { clientX: 600, clientY, bubbles: true, view: window }),
        )
      const places = new Set<string | undefined>()
      const times: number[] = []
      send('mousedown', 650)
      for (let frame = 0; frame <= frames; frame++) {
        await new Promise(requestAnimationFrame)
        times.push(performance.now())
        send('mousemove', 650 - speed * (sweep - Math.abs((frame % (sweep * 2)) - sweep)))
        places.add(world?.style.transform)
      }
      send('mouseup', 650)
      return places.size < sweep ? [] : times.slice(1).map((time, at) => time - (times[at] ?? 0))
    },
    { frames: FRAMES, speed: SPEED, sweep: SWEEP },
  )
  const slow = gaps.toSorted((a, b) => a - b)[Math.floor(FRAMES * 0.95)]
  if (slow === undefined) throw new BenchError('The drag did not move the tree.')
  return slow
}

async function panOf(nodes: number): Promise<() => Promise<number>> {
  const zip = await zipFile(generatePack(oneTab(nodes)))
  return () =>
    withPage(async (page) => {
      await openZip(page, zip)
      return pan(page)
    })
}

export const panBenchmark: Benchmark = {
  summary: 'panning a tab of 2,000 advancements against one of 20',
  async run({ runs }) {
    const times = await inTurns(runs, await panOf(2000), await panOf(20))
    return [{ what: 'Frame time, 95th percentile', unit: 'ms', ...times, limit: 1.5 }]
  },
}

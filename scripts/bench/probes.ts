// Clocks that run in the page, so that the trip to the browser is not counted.
import type { Page } from '@playwright/test'
import type { Comparison } from './benchmark'

const STALL_MS = 200
/** The browser reports no shorter task. */
const LONG_TASK_MS = 50

/** Milliseconds from the last press that `act` makes to the end of the first frame in which `selector` has changed. */
export async function timeToPaint(
  page: Page,
  selector: string,
  act: () => Promise<void>,
  reading: 'outerHTML' | 'textContent' = 'outerHTML',
): Promise<number> {
  const probe = await page.evaluateHandle(
    ([watched, key]) => {
      const read = (): string | undefined => document.querySelector(watched)?.[key]
      const before = read()
      const painted = new Promise<number>((resolve) => {
        const listening = new AbortController()
        const { port1, port2 } = new MessageChannel()
        // A message sent from an animation frame arrives once that frame is painted.
        const nextFrame = (): number => requestAnimationFrame(() => port2.postMessage(0))
        let start: number | undefined
        const onPress = ({ timeStamp }: Event): void => {
          if (start === undefined) nextFrame()
          start = timeStamp
        }
        for (const type of ['keydown', 'pointerdown'])
          addEventListener(type, onPress, { capture: true, signal: listening.signal })
        port1.onmessage = () => {
          const end = performance.now()
          if (read() === before) return void nextFrame()
          listening.abort()
          resolve(end - (start ?? Number.NaN))
        }
      })
      return { painted }
    },
    [selector, reading] as const,
  )
  await act()
  return probe.evaluate(({ painted }) => painted)
}

export interface Watched<T> {
  readonly result: T
  readonly longestTask: number
  /** How often a progress bar moved. */
  readonly progressSteps: number
}

/** Watches the main thread while `work` runs. */
export async function watch<T>(page: Page, work: () => Promise<T>): Promise<Watched<T>> {
  const probe = await page.evaluateHandle((least) => {
    const seen = { longestTask: least, progressSteps: 0 }
    const note = (tasks: PerformanceEntryList): void => {
      for (const { duration } of tasks) seen.longestTask = Math.max(seen.longestTask, duration)
    }
    const tasks = new PerformanceObserver((list) => note(list.getEntries()))
    tasks.observe({ type: 'longtask' })
    const bars = new MutationObserver((changes) => {
      if (changes.some(({ target }) => target instanceof HTMLProgressElement)) seen.progressSteps++
    })
    bars.observe(document, { subtree: true, attributeFilter: ['value'] })
    return () => {
      note(tasks.takeRecords())
      tasks.disconnect()
      bars.disconnect()
      return seen
    }
  }, LONG_TASK_MS)
  const result = await work()
  return { result, ...(await probe.evaluate((stop) => stop())) }
}

export function againstStall(what: string, runs: readonly Watched<unknown>[]): Comparison {
  const ours = runs.map(({ longestTask }) => longestTask)
  return { what: `${what}, longest task`, unit: 'ms', ours, theirs: [STALL_MS], limit: 1 }
}

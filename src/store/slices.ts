import { use } from 'react'
import type { Work } from '../pack/work'
import { nextTask } from '../workers/nextTask'

export const SLICE_MS = 25

/** Leaves the page time to draw. Aborting rejects with the signal's reason. */
export async function inSlices<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    await nextTask()
    signal?.throwIfAborted()
    const step = runSlice(work)
    if (step.done) return step.value
  }
}

function runSlice<Result>(work: Work<Result>): IteratorResult<void, Result> {
  const end = performance.now() + SLICE_MS
  let step = work.next()
  while (!step.done && performance.now() < end) step = work.next()
  return step
}

/** By reader and what it reads. Undefined where the first slice was enough. */
const readings = new WeakMap<object, WeakMap<object, Promise<void> | undefined>>()

/** Suspends, the first time for each `source`, until `read` has filled the caches that a screen draws from. */
export function useReadAhead<Source extends object, Rest extends unknown[]>(
  read: (source: Source, ...rest: Rest) => Work,
  source: Source,
  ...rest: Rest
): void {
  const bySource = readings.get(read) ?? new WeakMap<object, Promise<void> | undefined>()
  readings.set(read, bySource)
  if (!bySource.has(source)) {
    const work = read(source, ...rest)
    // What fails here fails again when the screen reads it, unless an edit has cured it by then.
    bySource.set(source, runSlice(work).done ? undefined : inSlices(work).catch(() => {}))
  }
  const reading = bySource.get(source)
  if (reading) use(reading)
}

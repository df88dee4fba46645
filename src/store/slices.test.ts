import { expect, test, vi } from 'vitest'
import type { Work } from '../pack/work'
import { inSlices, SLICE_MS } from './slices'

/** Each step takes more than a slice, by a clock of the test's own. */
function* slowly(steps: number, onStep: (step: number) => void): Work<string> {
  for (let step = 1; step <= steps; step++) {
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + SLICE_MS + 1)
    onStep(step)
    yield
  }
  return 'done'
}

test('gives the result of work that takes many slices', async () => {
  const seen: number[] = []
  expect(await inSlices(slowly(3, (step) => seen.push(step)))).toBe('done')
  expect(seen).toEqual([1, 2, 3])
})

test('takes no further slice once aborted', async () => {
  const job = new AbortController()
  const onStep = vi.fn((step: number) => step === 2 && job.abort(new Error('closed')))
  await expect(inSlices(slowly(5, onStep), job.signal)).rejects.toThrow('closed')
  expect(onStep).toHaveBeenCalledTimes(2)
})

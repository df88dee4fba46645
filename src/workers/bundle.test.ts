import { expect, it } from 'vitest'
import { toBundles, unbundle } from './bundle'

it('carries many files in few buffers, and gives each its own buffer again', () => {
  const files = new Map(
    Array.from({ length: 4500 }, (_, index) => [
      `f${index}`,
      new Uint8Array(index % 5).fill(index),
    ]),
  )
  const bundles = [...toBundles(files, (bytes) => bytes)]
  const received = new Map<string, Uint8Array>()
  for (const bundle of bundles) unbundle(bundle, received)
  expect(bundles).toHaveLength(3)
  expect([...received]).toEqual([...files])
  expect(received.get('f3')!.buffer.byteLength).toBe(3)
})

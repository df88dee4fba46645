import { expect, test } from 'vitest'
import { pictureSizeOf } from './pictureSize'

const sizeOf = (right: number, bottom: number) => pictureSizeOf({ left: 0, top: 0, right, bottom })

test('a small tab is drawn large, with a margin', () => {
  expect(sizeOf(100, 50)).toMatchObject({ scale: 4, width: 528, height: 328 })
})

test('the scale drops until both the longer side and the area fit a canvas', () => {
  expect(sizeOf(100, 10_000)?.scale).toBe(1)
  expect(sizeOf(5000, 5000)?.scale).toBe(0.5)
  expect(sizeOf(100, 70_000)).toBeUndefined()
})

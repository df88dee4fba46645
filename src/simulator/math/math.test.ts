import { expect, test } from 'vitest'
import { Random } from '../world/random'
import { decompose } from './decompose'
import { arcTangent, sineAndCosine, wrapDegrees } from './trigonometry'

test('a sine comes from a table, so it moves in steps', () => {
  expect(sineAndCosine(0.005, '1.21.3')).toEqual([0, 1])
  expect(sineAndCosine(0.006, '1.21.3')[0]).toBe(Math.fround(Math.sin((2 * Math.PI) / 65_536)))
  expect(sineAndCosine(90, '1.21.3')[0]).toBe(1)
})

test('the arc tangent is near the true one in every octant, and not equal to it', () => {
  const errors = Array.from({ length: 359 }, (_, step) => {
    const angle = ((step - 179) * Math.PI) / 180
    return Math.abs(arcTangent(7 * Math.sin(angle), 7 * Math.cos(angle)) - angle)
  })
  expect(Math.max(...errors)).toBeLessThan(1e-5)
  expect(Math.max(...errors)).toBeGreaterThan(1e-7)
  expect(arcTangent(0, 0)).toBe(0)
})

test('angles wrap to below 180', () => {
  expect([180, -180, 540, -190].map(wrapDegrees)).toEqual([-180, -180, -180, 170])
})

function rotated([x = 0, y = 0, z = 0, w = 0]: readonly number[], [a = 0, b = 0, c = 0]: number[]) {
  const [i, j, k] = [2 * (y * c - z * b), 2 * (z * a - x * c), 2 * (x * b - y * a)]
  return [a + w * i + y * k - z * j, b + w * j + z * i - x * k, c + w * k + x * j - y * i]
}

test('the parts of a matrix multiply back to it', () => {
  const random = new Random(1)
  for (let round = 0; round < 100; round++) {
    const cells = Array.from({ length: 9 }, () => Math.fround(random.fraction() * 8 - 4))
    const { left, scale, right } = decompose((row, column) => cells[row * 3 + column] ?? 0)
    for (const column of [0, 1, 2]) {
      const unit = [0, 1, 2].map((axis) => Number(axis === column))
      const image = rotated(
        left,
        rotated(right, unit).map((part, axis) => part * (scale[axis] ?? 0)),
      )
      for (const row of [0, 1, 2]) expect(image[row]).toBeCloseTo(cells[row * 3 + column] ?? 0, 1)
    }
  }
})

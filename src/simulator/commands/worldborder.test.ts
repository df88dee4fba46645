import { expect, test } from 'vitest'
import { simulate } from '../../testing/simulator'

test('the border has a width, which changes at once or not at all', () => {
  const { run } = simulate()
  expect(run('worldborder get')).toBe(59_999_968)
  expect(run('worldborder set 100\nworldborder add -10.5')).toBe(-10)
  expect(run('worldborder get')).toBe(90)
  expect(['set 89.5', 'add -89', 'add 59999968'].map((rest) => run(`worldborder ${rest}`))).toEqual(
    ['failed', 'failed', 'failed'],
  )
  expect(run('worldborder set 5 10')).toBeUndefined()
  expect(run('worldborder center 1 1')).toBeUndefined()
})

test.each([
  ['1.21.8', 100],
  ['1.21.10', 59_999_968],
] as const)('the Nether’s border in %s', (version, width) => {
  expect(
    simulate({}, version).run('worldborder set 100\nexecute in the_nether run worldborder get'),
  ).toBe(width)
})

import { expect, test } from 'vitest'
import { populated } from '../../testing/worlds'

test('setblock fills in default states, and fails where nothing changes', () => {
  const { run } = populated()
  expect(run('setblock 0 0 0 oak_log\nexecute if block 0 0 0 oak_log[axis=y]')).toBe(1)
  for (const command of ['0 0 0 oak_log[axis=y]', '0 0 0 stone keep', '0 320 0 stone'])
    expect(run(`setblock ${command}`)).toBe('failed')
})

test('fill counts what it changes, within the limit', () => {
  const { run } = populated()
  expect(run('fill 0 0 0 2 2 2 stone outline')).toBe(26)
  expect(run('fill 0 0 0 2 2 2 dirt replace air')).toBe(1)
  expect(run('fill 0 0 0 2 2 2 stone hollow')).toBe(1)
  expect(run('fill 0 0 0 32 31 31 stone')).toBe('failed')
})

test('clone carries block entities, and if blocks compares them', () => {
  const { run } = populated()
  run('setblock 0 0 0 chest{Items:[{Slot:3b,id:"stone",count:5}]}')
  expect(run('clone 0 0 0 1 0 0 1 0 0')).toBe('failed')
  expect(run('clone 0 0 0 1 0 0 5 0 0 masked')).toBe(1)
  expect(run('execute if blocks 0 0 0 1 0 0 5 0 0 all')).toBe(2)
  expect(run('data remove block 5 0 0 Items[0]\nexecute if blocks 0 0 0 1 0 0 5 0 0 all')).toBe(
    'failed',
  )
  run('clone 0 0 0 0 0 0 to the_end 0 0 0 replace move')
  expect(run('execute if block 0 0 0 air in the_end run data get block 0 0 0 Items[0].count')).toBe(
    5,
  )
})

test('biomes are set in cells of four', () => {
  const { run } = populated()
  expect(run('fillbiome 1 0 1 5 0 1 desert')).toBe(2)
  expect(run('execute if biome 7 3 3 desert if biome 8 3 3 plains if dimension overworld')).toBe(1)
})

test('forceload counts chunks', () => {
  const { run } = populated()
  expect(run('forceload add -1 0 16 0')).toBe(3)
  expect(run('forceload add 0 0')).toBe('failed')
  expect(run('forceload remove 0 0\nforceload query')).toBe(2)
})

import { expect, test } from 'vitest'
import { appendCommands } from './lineEdits'

test.each([
  ['say a\nreturn 1\n', 'say a\nsay b\nreturn 1\n'],
  ['say a\n$return $(n)\n', 'say a\nsay b\n$return $(n)\n'],
  ['execute if entity @s run return 1\n', 'execute if entity @s run return 1\nsay b\n'],
  ['# return 1\n', '# return 1\nsay b\n'],
])('a command added to %j stands where it runs', (before, after) => {
  expect(appendCommands(before, ['say b'])).toBe(after)
})

import { expect, test } from 'vitest'
import { simulate } from '../../testing/simulator'

test.each([
  ['1.21.3', `'{"storage":"a:b","nbt":"x"}'`, '"{k:\\"v\\"}"'],
  ['26.2', '{score:{name:"a",objective:"n"}}', '7'],
] as const)('a text display fills in its text once, in %s', (version, text, expected) => {
  const { run, world } = simulate({}, version)
  run(`
    scoreboard objectives add n dummy
    scoreboard players set a n 7
    data modify storage a:b x set value {k:"v"}
    summon text_display
    data modify entity @n text set value ${text}
    scoreboard players set a n 8
    data modify storage a:b x set from entity @n text`)
  expect(world.storage.get('a:b')?.get('x')).toBe(expected)
})

test('a selector leaves its entity’s UUID in the text', () => {
  const { run } = simulate({}, '26.2')
  run(
    'summon text_display ~ ~ ~ {UUID:[I;1,0,0,2]}\ndata modify entity @n text set value {selector:"@n"}',
  )
  expect(
    run('execute if data entity @n text{insertion:"00000001-0000-0000-0000-000000000002"}'),
  ).toBe(1)
})

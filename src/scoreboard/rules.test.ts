import { expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { setDisplayName } from './objectiveEdits'
import { addRule, removeRule } from './ruleEdits'
import { rulesOf } from './rules'
import { findObjective } from './scoreboard'

const game = gameData('26.1')
const TICK = 'data/demo/function/tick.mcfunction'
const ticking = (text, more = {}) =>
  packOf('26.1', {
    [TICK]: text,
    'data/minecraft/tags/function/tick.json': { values: ['demo:tick'] },
    ...more,
  })
const ruleFor = (id, afterwards) => ({
  objective: 'x',
  atLeast: 3,
  action: { type: 'function', id },
  afterwards,
})

test.each(['reset', 'wait', 'repeat'])(
  'a %s rule reads back as it was written, and leaves no line behind',
  (afterwards) => {
    const pack = ticking('say a\r\n')
    const rule = ruleFor('demo:f', afterwards)
    pack.apply(addRule(pack, game, 'demo', rule).changes)
    expect(rulesOf(pack, game, 'x')).toMatchObject([rule])
    pack.apply(removeRule(pack, game, rulesOf(pack, game, 'x')[0]).changes)
    expect(textsOf(pack)[TICK]).toBe('say a\r\n')
  },
)

test('two rules at one number share a reset, which comes after both', () => {
  const pack = ticking('')
  for (const id of ['demo:a', 'demo:b'])
    pack.apply(addRule(pack, game, 'demo', ruleFor(id, 'reset')).changes)
  expect(textsOf(pack)[TICK]).toMatch(/^(execute.*\n){2}scoreboard.*\n$/)
  pack.apply(removeRule(pack, game, rulesOf(pack, game, 'x')[0]).changes)
  expect(rulesOf(pack, game, 'x')).toMatchObject([ruleFor('demo:a', 'reset')])
})

test('finds rules written by hand, but none with a condition that the form would lose', () => {
  const pack = ticking(
    'execute as @a if score @s x matches 1.. run function demo:a\nexecute as @a[scores={x=2..},gamemode=survival] run function demo:b\nexecute as @a at @s run function demo:each',
    {
      'data/demo/function/each.mcfunction':
        'execute if score @s x matches 3.. run advancement grant @s only demo:c',
    },
  )
  expect(rulesOf(pack, game, 'x').map(({ atLeast }) => atLeast)).toEqual([1, 3])
})

test('an overlay for an older version gets its text as JSON', () => {
  const [base, old] = ['data/demo/function/a.mcfunction', 'old/data/demo/function/a.mcfunction']
  const add = 'scoreboard objectives add x dummy'
  const pack = packOf('26.1', {
    'pack.mcmeta': {
      pack: {
        description: '',
        pack_format: 48,
        supported_formats: [48, 101],
        min_format: 48,
        max_format: 101,
      },
      overlays: { entries: [{ directory: 'old', formats: 48, min_format: 48, max_format: 48 }] },
    },
    [base]: add,
    [old]: add,
  })
  pack.apply(setDisplayName(pack, findObjective(pack, game, 'x'), { text: 'X' }).changes)
  expect(textsOf(pack)).toMatchObject({ [base]: `${add} {text:"X"}`, [old]: `${add} {"text":"X"}` })
})

test.each([
  ['demo:a', 1],
  ['demo:other', 0],
])('a grant of demo:a to those without %s is %d rules', (id, count) => {
  const pack = ticking(
    `advancement grant @a[scores={x=5..},advancements={${id}=false}] only demo:a`,
  )
  expect(rulesOf(pack, game, 'x')).toHaveLength(count)
})

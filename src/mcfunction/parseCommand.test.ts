import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { CommandNode } from '../game/commandTree'
import { GAME_VERSIONS } from '../game/versions'
import { clickText, everyCommand } from '../testing/commandSamples'
import { faultsIn } from '../testing/functions'
import { gameData } from '../testing/gameData'
import { ARGUMENT_TYPES } from './arguments'
import { checkFunction } from './checkFunction'
import { commandTreeFor } from './packTest'
import { parseCommand } from './parseCommand'

const game = gameData('26.3')
const RICH = [
  'execute as @e[type=!pig,scores={a=1..},nbt={a:[I;1]},advancements={a:b={c=true}}] at @s run tp @s ^ ^ ^1',
  'give @s stick[custom_name={text:"a\\n"},!food,enchantments={sharpness:2}] 3',
  'clear @s *[count~{min:2}|!damage,custom_data~{a:0x1f}]',
  'data modify storage a:b c[{d:1b}]."e f"[-1] set value [uuid("1-2-3-4-5"),1.5f]',
  'particle dust{color:[1,0,0],scale:1} ~ ~ ~',
  `tellraw @a ${clickText('/function a:b {c:"d"}', '26.3')}`,
]
const OLD = ['execute @a[r=5,c=1] ~ ~1 ~ detect ~ ~ ~ 1 0 give @p 264 1 0', 'effect @p 1 5']
const VALID = [...RICH, ...everyCommand(commandTreeFor(game, true))]

test.each(GAME_VERSIONS)(
  'every argument type of %s has a parser that refuses something',
  (version) => {
    const types = new Map<string, CommandNode>()
    const nodes = [gameData(version).commands]
    for (const node of nodes) {
      if (node.parser && node.properties?.type !== 'greedy') types.set(node.parser, node)
      nodes.push(...Object.values(node.children ?? {}))
    }
    expect(types.size).toBeGreaterThan(40)
    const lax = [...types].filter(([parser, { properties }]) => {
      const value: CommandNode = { type: 'argument', parser, properties, executable: true }
      const root: CommandNode = { type: 'root', children: { value } }
      return (
        !ARGUMENT_TYPES[parser] ||
        parseCommand('@e[', gameData(version), { root }).problems.length === 0
      )
    })
    expect(lax).toEqual([])
  },
)

describe('properties', () => {
  const piece = fc.constantFrom(
    ...Array.from(' "\'\\[]{}(),:=!~^.@#$_-0é\n'),
    '$(x)',
    ' run ',
    '..',
    '',
  )
  const mutated = fc
    .tuple(
      fc.oneof(fc.constantFrom(...RICH, ...OLD), fc.constantFrom(...VALID)),
      fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { maxLength: 4 }),
      fc.constantFrom('', '', '$'),
    )
    .map(
      ([text, cuts, lead]) =>
        lead +
        cuts.reduce((now, [seed, length, put]) => {
          const at = seed % (now.length + 1)
          return now.slice(0, at) + put + now.slice(at + length)
        }, text),
    )

  test('no text throws, and every range lies in the text', () => {
    const texts = fc.oneof(
      { weight: 9, arbitrary: mutated },
      { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
    )
    fc.assert(
      fc.property(texts, fc.constantFrom('1.20.4', '1.21.4', '26.3'), (text, version) => {
        parseCommand(text, gameData(version), { withOffers: true, withTokens: true })
        const { problems, uses, calls } = checkFunction(text, gameData(version), { isTest: true })
        const stray = [...problems, ...uses, ...calls].filter(
          ({ start, end }) => !(start >= 0 && start <= end && end <= text.length),
        )
        expect(stray).toEqual([])
      }),
      { seed: 4, numRuns: 4000 },
    )
  })

  test('every prefix of a valid command has offers or a ranged error, or is whole', () => {
    const options = { withOffers: true, asOperator: true, root: commandTreeFor(game, true) }
    const sampled = fc.sample(fc.constantFrom(...VALID), { seed: 4, numRuns: 200 })
    const silent = [...RICH, ...sampled].flatMap((text) => {
      expect(parseCommand(text, game, options).problems).toEqual([])
      return Array.from({ length: text.length }, (_, length) => text.slice(0, length)).filter(
        (prefix) => {
          const { offers, problems, isWhole } = parseCommand(prefix, game, options)
          return (
            !isWhole &&
            offers.length === 0 &&
            !problems.some(({ start, end }) => start <= end && end <= prefix.length)
          )
        },
      )
    })
    expect(silent).toEqual([])
  })

  test('a variable in place of any stretch of a valid command gives no error', () => {
    const allowed = VALID.filter((text) => faultsIn(text, '26.3', true).length === 0)
    const texts = fc.oneof(fc.constantFrom(...RICH), fc.constantFrom(...allowed))
    fc.assert(
      fc.property(texts, fc.nat(), fc.nat(30), (text, seed, length) => {
        const at = seed % text.length
        const line = `$${text.slice(0, at)}$(x)${text.slice(at + length)}`
        expect(
          faultsIn(line, '26.3', true).filter((fault) => fault.startsWith('error')),
          line,
        ).toEqual([])
      }),
      { seed: 4, numRuns: 4000 },
    )
  })
})

describe('size', () => {
  test.each([
    ['data merge storage a:b ', '{a:', '26.3', 'invalid-snbt'],
    ['data modify storage a:b c set value ', 'bool(', '26.3', 'invalid-snbt'],
    ['tellraw @a ', '[', '26.3', 'invalid-snbt'],
    ['tellraw @a ', '[', '1.20.4', 'invalid-json'],
  ] as const)('%s%s nested past the limit is a problem in %s', (head, open, version, code) => {
    expect(faultsIn(head + open.repeat(50_000), version).join()).toContain(`error ${code}`)
  })

  test('text nested up to the limit is checked', () => {
    expect(faultsIn(`tellraw @a ${'['.repeat(500)}{text:"a",color:"x"}${']'.repeat(500)}`)).toEqual(
      ['error unknown-value ‹"x"›'],
    )
  })

  test('an execute of 10,000 clauses', () => {
    expect(faultsIn(`execute ${'as @s \\\n'.repeat(10_000)}run sya`)).toEqual([
      'error unknown-command ‹sya›',
    ])
    expect(faultsIn(`${'execute run '.repeat(10_000)}say a`)).toEqual([])
    expect(faultsIn(`${'execute @s ~ ~ ~ '.repeat(10_000)}say a`)).toEqual([
      'error old-syntax ‹execute›',
    ])
  })

  // Anything quadratic would run for minutes here.
  test.each([
    ['data merge storage a:b {a:[', '{b:"c"},', ']}'],
    ['kill @e[', 'type=!pig,', ']'],
    ['data get storage a:b ', 'a[0].', 'a'],
    ['tellraw @a [', '{selector:"@s"},', ']'],
    ['$data merge storage a:b {a:[', '"$(x)",', ']}'],
  ])('%s… of 300,000 characters', (head, part, tail) => {
    expect(faultsIn(head + part.repeat(300_000 / part.length) + tail)).toEqual([])
  })

  test('a line has at most 2,000,000 characters from 1.20.5', () => {
    const line = `data merge storage a:b {a:"${'a'.repeat(1_999_972)}"}`
    expect(faultsIn(line, '1.20.6')).toEqual(['error line-too-long ‹}›'])
    expect(faultsIn(line.replace('aa', 'a'), '1.20.6')).toEqual([])
    expect(faultsIn(line, '1.20.4')).toEqual([])
  })
})

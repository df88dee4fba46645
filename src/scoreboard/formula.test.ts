import fc from 'fast-check'
import { expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { compileFormula } from './formula'
import { insertFormula } from './formulaEdits'

const floored = (a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n)
const MATH = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': floored,
  '%': (a, b) => a - floored(a, b) * b,
  '<': (a, b) => (a < b ? a : b),
  '>': (a, b) => (a > b ? a : b),
  '=': (_, b) => b,
}
const apply = (sign, a, b) => BigInt.asIntN(32, MATH[sign](a, b))

/** Steve runs the commands, so `@s` is another name for him. */
function run(commands, scores) {
  for (const command of commands.filter((each) => each.includes(' players '))) {
    const [, , verb, holder, objective, fourth, ...source] = command
      .replaceAll('@s', 'Steve')
      .split(' ')
    const key = `${holder} ${objective}`
    const [sign, value] =
      verb === 'operation'
        ? [fourth[0], scores[source.join(' ')] ?? 0n]
        : [{ set: '=', add: '+', remove: '-' }[verb], BigInt(fourth)]
    if (verb === 'add' || verb === 'remove') expect(value >= 0n && value < 2n ** 31n).toBe(true)
    scores[key] = apply(sign, scores[key] ?? 0n, value)
  }
  return scores
}

test('the commands compute the formula in 32 bits, whichever scores are unset or also the target', () => {
  const int = fc
    .oneof(fc.integer({ min: -9, max: 9 }), fc.integer(), fc.constant(-(2 ** 31)))
    .map(BigInt)
  const names = {
    t: 'Steve t',
    't[Steve]': 'Steve t',
    a: 'Steve a',
    't[$g]': '$g t',
    unset: 'none',
  }
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      int.map((value) => [String(value), () => value]),
      fc
        .constantFrom(...Object.keys(names))
        .map((name) => [name, (scores) => scores[names[name]] ?? 0n]),
      tie('term')
        .map(([text, value]) => [`-${text}`, (scores) => apply('-', 0n, value(scores))])
        .filter(([text]) => !/^-\d/.test(text)),
      {
        weight: 4,
        arbitrary: fc
          .tuple(fc.constantFrom('+', '-', '*', '/', '%', '<', '>'), tie('term'), tie('term'))
          .map(([sign, a, b]) => [
            { '<': `min(${a[0]}, ${b[0]})`, '>': `max(${a[0]},${b[0]})` }[sign] ??
              `(${a[0]} ${sign} ${b[0]})`,
            (scores) => apply(sign, a[1](scores), b[1](scores)),
          ]),
      },
    ),
  }))
  fc.assert(
    fc.property(term, int, int, int, ([text, value], t, a, g) => {
      const scores = { 'Steve t': t, 'Steve a': a, '$g t': g }
      let expected
      try {
        expected = value(scores)
      } catch {
        fc.pre(false)
      }
      const { setup, commands } = compileFormula(`t = ${text}`, 'math')
      expect(run([...setup, ...commands], { ...scores })).toMatchObject({
        ...scores,
        'Steve t': expected,
      })
    }),
    { seed: 5, numRuns: 1000 },
  )
})

test.each([
  ['t = 2 + 3 * 4 - 1 - 1', 12n],
  ['t = -7 / 2', -4n],
  ['t = -7 % 2', 1n],
  ['t -= 2 - 5', 3n],
])('%s gives %d', (formula, value) => {
  expect(run(compileFormula(formula, 'math').commands, {})['Steve t']).toBe(value)
})

const LOAD = 'data/demo/function/load.mcfunction'
const packWith = (load) =>
  packOf('26.1', {
    [LOAD]: load,
    'data/minecraft/tags/function/load.json': { values: ['demo:load'] },
  })

test.each([
  ['t = (a', 'Expected )'],
  ['t = a b', '“b” at character 7'],
  ['t = a / (2 - 2)', 'divides by 0'],
  ['t = a * 1.5', 'whole numbers'],
  ['t = 2147483648', 'does not fit'],
  ['t = sqrt(a)', 'no function sqrt'],
  ['t = a[@a]', 'not one score holder'],
  ['hp = 1', 'only the game'],
])('%s is refused', (formula, reason) => {
  const pack = packWith('scoreboard objectives add hp health')
  expect(() => insertFormula(pack, gameData('26.1'), 'demo', formula, { path: LOAD })).toThrow(
    reason,
  )
})

test('in the load function, the constants come before the formula', () => {
  const pack = packWith('say a\nsay b\n')
  pack.apply(
    insertFormula(pack, gameData('26.1'), 'demo', 't[$g] *= 2', { path: LOAD, offset: 2 }).changes,
  )
  expect(textsOf(pack)[LOAD]).toMatch(
    /^say a\n[^]*set #2 demo.math 2\n# t.*\n.* \$g t \*= #2 demo.math\nsay b\n$/,
  )
})

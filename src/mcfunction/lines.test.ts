import fc from 'fast-check'
import { expect, test } from 'vitest'
import { gameData } from '../testing/gameData'
import { checkFunction } from './checkFunction'
import { lineProblem } from './lineProblem'
import { fileOffset, fileRange, macroVariables, readLines, type Line } from './lines'

const faultOf = (line: Line) => lineProblem(line, '26.3')

test.each([
  ['a\nb\r\nc\rd', ['1 command a', '2 command b', '3 command c', '4 command d']],
  ['\n \t\n\t say hi \n', ['3 command say hi']],
  ['\u00a0say hi', ['1 command \u00a0say hi']],
  ['say a \\\n   b\\\r\n\tc\nsay d', ['1 command say a bc', '4 command say d']],
  ['# note \\\nsay swallowed', ['1 comment # note say swallowed']],
  ['say hi # no comment', ['1 command say hi # no comment']],
  ['\\\n$say $(x)', ['1 macro $say $(x)']],
])('reads %j', (text, expected) => {
  expect(readLines(text).map((line) => `${line.number} ${line.kind} ${line.text}`)).toEqual(
    expected,
  )
})

test.each([
  ['say a \\\nb', undefined],
  ['say a \\\n\n', undefined],
  ['say a \\', 'cut-off-line'],
  ['# a \\\n', 'cut-off-line'],
])('case 24: %j gives %s', (text, code) => {
  expect(faultOf(readLines(text)[0])?.code).toBe(code)
})

test.each([
  ['/say hi', 'leading-slash', '/'],
  ['// note', 'leading-slash', '//'],
  ['$say hi', 'macro-without-variable', '$'],
  ['$(x)', 'macro-without-variable', '$'],
  ['$say $(a) $(b', 'unclosed-variable', '$(b'],
  ['$say $(a b)', 'invalid-variable', '$(a b)'],
])('%j is refused as %s', (text, code, marked) => {
  const fault = faultOf(readLines(text)[0])
  expect([fault.code, text.slice(fault.start, fault.end)]).toEqual([code, marked])
})

test('variables count on macro lines only', () => {
  const [macro, plain] = readLines('$give @s $(größe_1) $(n)\nsay $(x')
  expect(macroVariables(macro).map(({ name }) => name)).toEqual(['größe_1', 'n'])
  expect([faultOf(macro), faultOf(plain), macroVariables(plain)]).toEqual([
    undefined,
    undefined,
    [],
  ])
})

test('a variable on a line without $ is a warning, whose fix makes it a macro line', () => {
  const check = (text) => checkFunction(text, gameData('26.3'))
  const text = '# Says $(name)\n  say Hi $(name), $(5 each)\n'
  const { problems, failsToLoad } = check(text)
  expect(failsToLoad).toBe(false)
  expect(problems).toMatchObject([{ code: 'variable-outside-macro', severity: 'warning' }])
  expect(text.slice(problems[0].start, problems[0].end)).toBe('$(name)')
  expect(problems[0].fixes).toMatchObject([{ edits: [{ start: 17, end: 17, text: '$' }] }])
  expect(check('say $(5 each) or $()\n$say $(name)').problems).toEqual([])
  expect(check('give @s $(item)').problems.map(({ code }) => code)).toContain(
    'variable-outside-macro',
  )
})

test.each([
  ['tellraw @a "Hi $(name)"', false],
  ['data modify storage a:b template set value {run:"say $(name)"}', false],
  ['$say $(other)\ntellraw @a "Hi $(name)"', false],
  ['tellraw @a "Hi $(name)"\n$say $(name)', true],
  ['say "Hi $(name)"', true],
  ['scoreboard players set $(name) kills 1', true],
  ['tellraw @a {text:"Hi",color:$(name)}', true],
])('text in quotes may hold a variable that no macro line takes: %j warns: %s', (text, warns) => {
  const codes = checkFunction(text, gameData('26.3')).problems.map(({ code }) => code)
  expect(codes.includes('variable-outside-macro')).toBe(warns)
})

test('a range before a continuation stops short of the backslash', () => {
  const [line] = readLines(' say\\\n   hi')
  expect(fileRange(line, { start: 0, end: 3 })).toEqual({ start: 1, end: 4 })
  expect(fileRange(line, { start: 3, end: 5 })).toEqual({ start: 9, end: 11 })
})

test('agrees with a plain reading of the rules, and maps every character back', () => {
  const plainReading = (file) => {
    const rest = file.split(/\r\n|\n|\r/)
    if (rest.at(-1) === '') rest.pop()
    const texts = []
    while (rest.length > 0) {
      let text = rest.shift().trim()
      while (text.endsWith('\\') && rest.length > 0) text = text.slice(0, -1) + rest.shift().trim()
      if (text) texts.push(text)
    }
    return texts
  }
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'ab \t\\\\\n\n\r#$'.split('')), maxLength: 24 }),
      (file) => {
        const lines = readLines(file)
        expect(lines.map(({ text }) => text)).toEqual(plainReading(file))
        for (const line of lines) {
          const mapped = Array.from(line.text, (_, offset) => file[fileOffset(line, offset)])
          expect(mapped.join('')).toBe(line.text)
        }
      },
    ),
    { seed: 1, numRuns: 3000 },
  )
})

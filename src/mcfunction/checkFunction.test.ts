import { describe, expect, test } from 'vitest'
import type { GameVersion } from '../game/versions'
import { clickText } from '../testing/commandSamples'
import { afterFix, faultsIn } from '../testing/functions'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { codesOf, problemsOf } from '../testing/problems'
import { checkFunction } from './checkFunction'

const check = (text: string, version: GameVersion = '26.3', isTest = false) =>
  checkFunction(text, gameData(version), { isTest })

/** The pack's own names, each with the text at its range. */
function namesIn(text: string, version?: GameVersion, isTest?: boolean) {
  return check(text, version, isTest)
    .uses.filter(({ id }) => !id.startsWith('minecraft:'))
    .map(({ kind, role, start, end }) =>
      [kind, role, text.slice(start, end)].filter(Boolean).join(' '),
    )
}

describe('lines', () => {
  test('case 23: hexadecimal NBT is fine from 1.21.5', () => {
    expect(faultsIn('summon area_effect_cloud ~ ~ ~ {Duration:0x40}', '1.21.5')).toEqual([])
  })

  test('case 24: a continued command is fine, and a \\ on the last line is not', () => {
    expect(faultsIn('execute as @a \\\n  run say hi')).toEqual([])
    expect(faultsIn('say hi \\')).toEqual(['error cut-off-line ‹\\›'])
  })

  test('case 25: an @ in a message is text unless it starts a selector', () => {
    expect(faultsIn('say meet me @home')).toEqual([])
    expect(faultsIn('say @e[type=')).toEqual([expect.stringMatching(/^error/)])
  })

  test.each([
    ['/say a', 'say a'],
    ['// note', '# note'],
    ['$say a', 'say a'],
    ['kill @s # why\r\nsay a', '# why\r\nkill @s\r\nsay a'],
    ['give @s stone // why', '# why\ngive @s stone'],
    ['tp @s ~ ~ ~ #why', '#why\ntp @s ~ ~ ~'],
  ])('%j is fixed as %j', (text, fixed) => expect(afterFix(text)).toBe(fixed))

  test('SNBT text before 1.21.5 is one error, whose fix writes JSON', () => {
    expect(afterFix("tellraw @a {text:'a',bold:true}", '1.21.4')).toBe(
      'tellraw @a {"text":"a","bold":true}',
    )
  })

  test('an error says what fails', () => {
    expect(check('sya a')).toMatchObject({
      failsToLoad: true,
      problems: [{ message: expect.stringContaining('whole function will fail to load') }],
    })
    expect(check('$sya $(a)')).toMatchObject({
      failsToLoad: false,
      problems: [{ message: expect.stringContaining('Every call') }],
    })
  })

  test('a byte-order mark is reported once', async () => {
    const bytes = new TextEncoder().encode('\ufeffsay a')
    expect(await codesOf(packOf('26.3', { 'data/demo/function/a.mcfunction': bytes }))).toEqual([
      'error byte-order-mark',
    ])
  })

  test.each([
    ['1.20.4', 'functions', 'execute if predicate demo:b', 'warning', 'never work'],
    ['1.20.6', 'functions', 'execute if predicate demo:b', 'error', 'whole function'],
    ['1.21.8', 'function', 'loot give @s loot demo:b', 'error', 'whole function'],
    ['1.21.8', 'function', 'kill @s[predicate=demo:b]', 'warning', 'never work'],
    ['1.21.8', 'function', 'give @s stik', 'error', 'whole function'],
  ] as const)('a missing id in %s %s: %s', async (version, folder, text, severity, words) => {
    const problems = await problemsOf(
      packOf(version, { [`data/demo/${folder}/a.mcfunction`]: text }),
    )
    expect(problems).toMatchObject([
      { problem: { severity, message: expect.stringContaining(words) } },
    ])
  })
})

describe('macro lines', () => {
  test.each([
    '$$(command)',
    '$function demo:a wit$(rest)',
    '$data merge storage a:b {a:"b$(rest)',
    '$data get entity @e$(filter)',
    '$tellraw @a {"$(key)":"a"}',
    '$execute if block $(pos) #logs run say a',
    '$scoreboard players operation $(score) = a b',
    '$effect $(verb) @s speed',
  ])('%s has no problem', (text) => expect(faultsIn(text)).toEqual([]))

  test('a fault before the variables is an error, and one after them a warning', () => {
    expect(faultsIn('$kill @e[limit=0] $(a)')).toEqual(['error out-of-range ‹0›'])
    expect(faultsIn('$execute as $(a) run sya b')).toEqual(['warning unknown-command ‹sya›'])
  })

  test('reading picks up again at run', () => {
    expect(namesIn('$execute $(a) run execute if $(b) run function demo:a')).toEqual([
      'function call demo:a',
    ])
    expect(namesIn('$execute store result score $(a) run function demo:a')).toEqual([
      'score_holder $(a)',
      'function call demo:a',
    ])
    expect(faultsIn('$execute $(a) run sya b')).toEqual(['warning unknown-command ‹sya›'])
  })

  test('a name that a variable builds is a pattern, in a click too', () => {
    const { uses, problems } = check(`$tellraw @a ${clickText('function demo:$(a) $(b)', '26.3')}`)
    expect(uses).toMatchObject([{ kind: 'function', pattern: 'demo:$(a)' }])
    expect(problems).toEqual([])
  })
})

test.each([
  ['function demo:a', 'function', { type: 'none' }],
  [
    'function #demo:a {b:1,"c":2}',
    'function',
    { type: 'literal', keys: ['b', 'c'], start: 17, end: 28 },
  ],
  ['function demo:a with storage a:b', 'function', { type: 'unknown' }],
  ['$function demo:a {b:$(b)}', 'function', { type: 'literal', keys: ['b'] }],
  ['$function demo:a {$(b):1}', 'function', { type: 'unknown' }],
  ['$function demo:a $(b)', 'function', { type: 'unknown' }],
  ['schedule function demo:a 1t\nschedule clear demo:a', 'schedule', { type: 'none' }],
  ['execute unless function demo:a run say a', 'condition', { type: 'none' }],
])('the call in %s', (text, via, given) => {
  const start = text.indexOf('demo:a')
  expect(check(text).calls).toMatchObject([
    { id: 'demo:a', start, end: start + 6, via, arguments: given },
  ])
})

describe('inside strings', () => {
  test.each(['1.21.4', '26.3'] as const)(
    'a click in a click keeps its ranges and fixes in %s',
    (version) => {
      const nested = (command: string) =>
        `tellraw @a ${clickText(`/tellraw @s ${clickText(command, version)}`, version)}`
      expect(namesIn(nested('/function demo:a'), version)).toEqual(['function call demo:a'])
      expect(faultsIn(nested('/sya "a"'), version)).toEqual(['warning unknown-command ‹sya›'])
      expect(afterFix(nested('/blockdata 1 2 3 {a:"b"}'), version)).toBe(
        nested('/data merge block 1 2 3 {a:"b"}'),
      )
    },
  )

  test('a click may need an operator, and a suggestion may be half a command', () => {
    expect(faultsIn(`tellraw @a ${clickText('op Steve', '26.3')}`)).toEqual([])
    const text = `tellraw @a ${clickText('/trigger vote set ', '26.3', 'suggest_command')}`
    expect(faultsIn(text)).toEqual([])
    expect(namesIn(text)).toEqual(['objective write vote'])
  })

  test('a bad selector in text is an error from 1.21.2', () => {
    expect(faultsIn('tellraw @a {"selector":"@x"}', '1.21.1')).toEqual([
      'warning invalid-selector ‹@x›',
    ])
    expect(faultsIn('tellraw @a {"selector":"@x"}', '1.21.3')).toEqual([
      'error invalid-selector ‹@x›',
    ])
  })

  test.each([
    [
      'tellraw @a {score:{name:"@s[tag=a]",objective:"b"}}',
      ['entity_tag read a', 'objective read b'],
    ],
    ['tellraw @a {nbt:"a",storage:"demo:a"}', ['storage read demo:a']],
    [
      'summon pig ~ ~ ~ {Team:"a",Passengers:[{Tags:[b]}],DeathLootTable:"demo:c"}',
      ['team a', 'entity_tag define b', 'loot_table demo:c'],
    ],
    ['kill @e[nbt={Tags:["a"]}]', ['entity_tag read a']],
    ['data modify entity @s Tags append value "a"', ['entity_tag define a']],
    ['give @s pig_spawn_egg[entity_data={id:"pig",Tags:["a"]}]', ['entity_tag define a']],
    ['setblock ~ ~ ~ command_block{Command:"function demo:a oops"}', ['function call demo:a']],
    [
      `setblock ~ ~ ~ oak_sign{front_text:{messages:[${clickText('function demo:a', '26.3')}]}}`,
      ['function call demo:a'],
    ],
    [
      'summon item ~ ~ ~ {Item:{components:{damage:"x",lore:[{selector:"@a[team=a]"}]}}}',
      ['team a'],
    ],
    [
      'dialog show @s {type:"notice",title:"",action:{label:"",action:{type:"dynamic/run_command",template:"trigger a set $(b)"}}}',
      ['objective write a'],
    ],
  ])('the names in %s', (text, names) => {
    expect(namesIn(text)).toEqual(names)
    expect(faultsIn(text)).toEqual([])
  })

  test('a sign before 1.21.5 holds JSON in a string', () => {
    const text = `setblock ~ ~ ~ oak_sign{front_text:{messages:[${JSON.stringify(clickText('function demo:a', '1.20.4'))}]}}`
    expect(namesIn(text, '1.20.4')).toEqual(['function call demo:a'])
  })
})

describe('PackTest', () => {
  test.each([
    'assert not entity @e[type=pig] inside',
    'await score @s a matches 1..',
    'assert chat "a.*" @a',
    'execute as @a run succeed',
    'dummy Alex use block ~ ~ ~ up',
  ])('%s is a command only in a test', (text) => {
    expect(faultsIn(text, '1.21.3', true)).toEqual([])
    expect(faultsIn(text, '1.21.3')).toEqual([expect.stringContaining('unknown-command')])
  })

  test.each([
    ['assert block ~ ~ ~ stone run say a', 'error command-syntax ‹ run say a›'],
    ['# @timeout soon', 'error test-directive ‹@timeout›'],
    ['# @tempalte demo:a', 'warning test-directive ‹@tempalte›'],
    ['# @batch a', 'warning test-directive ‹@batch›'],
    ['# @author me\n\n# @dummy', 'warning test-directive ‹@dummy›'],
  ])('%j', (text, fault) => expect(faultsIn(text, '26.2', true)).toEqual([fault]))

  test('directives name structures and run commands', () => {
    const text = '# @template demo:a\n#@beforebatch function demo:b\n# @dummy ~1 ~ ~1\n# @optional'
    expect(namesIn(text, '1.21.3', true)).toEqual(['structure demo:a', 'function call demo:b'])
    expect(faultsIn(text, '1.21.3', true)).toEqual([])
  })
})

import { NbtFile, NbtTag } from 'deepslate/nbt'
import { describe, expect, test } from 'vitest'
import type { GameVersion } from '../../game/versions'
import { Pack } from '../../pack/pack'
import type { JsonValue } from '../../syntax/value'
import { gameData } from '../../testing/gameData'
import { simulate } from '../../testing/simulator'
import { runTests, testIds, type TestOptions } from './runTests'

type Files = Record<string, JsonValue>

const packWith = (files: Files, version?: GameVersion) => simulate(files, version).world.data.pack
const resultsOf = (pack: Pack, options?: TestOptions) =>
  [...runTests(pack, gameData(pack.version), options)].filter((each) => each !== 'busy')

/** As `status line: message`. */
function outcome(text: string, files: Files = {}, version?: GameVersion) {
  const [result] = resultsOf(packWith({ 'test demo:t': text, ...files }, version), {
    filter: 'demo:t',
  })
  return result?.at ? `${result.status} ${result.at.line}: ${result.message}` : result?.status
}

const N = 'scoreboard objectives add n dummy\n'
const UNKNOWN = 'locate biome plains'
const loading = (text: string) => ({
  'demo:load': N + text,
  'tag/function minecraft:load': { values: ['demo:load'] },
})
const ticking = (text: string) => ({
  ...loading(''),
  'demo:tick': text,
  'tag/function minecraft:tick': { values: ['demo:tick'] },
})

describe('a failure says what was expected and what was found', () => {
  test.each([
    [
      'scoreboard players set a n 3\nassert score a n matches 5',
      'failed 3: Expected score a n matches 5, but found 3',
    ],
    [
      'scoreboard players set a n 3\nassert score a n < b n',
      'failed 3: Expected score a n < b n, but found 3 and no score',
    ],
    [
      'scoreboard players set a n 3\nassert not score a n matches 3',
      'failed 3: Did not expect score a n matches 3, but found 3',
    ],
    ['assert block ~ ~ ~ stone', 'failed 2: Expected block ~ ~ ~ stone, but found minecraft:air'],
    ['assert entity @e[type=pig]', 'failed 2: Expected entity @e[type=pig], but found none'],
    [
      'summon marker\nassert not entity @e',
      'failed 3: Did not expect entity @e, but found minecraft:marker',
    ],
    [
      'data modify storage a:b x set value {y:1b,z:2}\nassert data storage a:b x{y:1}',
      'failed 3: Expected data storage a:b x{y:1}, but found {y:1b}',
    ],
    [
      'dummy Al spawn\ngive Al apple 2\nassert items entity Al hotbar.* stick',
      'failed 4: Expected items entity Al hotbar.* stick, but found 2 minecraft:apple',
    ],
    ['scoreboard players set a n 3\nfail ["n=",{score:{name:"a",objective:"n"}}]', 'failed 3: n=3'],
  ])('%s', (text, expected) => expect(outcome(N + text)).toBe(expected))
})

test('an error fails assert not too, and an ordinary command may fail', () => {
  expect(outcome('assert not score a missing matches 1')).toMatch(/^failed 1: .*missing/)
  expect(outcome('scoreboard players get a missing')).toBe('passed')
})

test('succeed ends the test, and return only its line', () => {
  expect(outcome('succeed\nfail "late"')).toBe('passed')
  expect(outcome('return 1\nfail "late"')).toBe('failed 2: late')
  expect(outcome('execute as @e run fail "nobody"')).toBe('passed')
})

test.each(['sya hi', 'say a \\', '$say $(a)', '/say a', 'stop'])(
  'every line is parsed before the first runs: %s',
  (line) => {
    expect(outcome(`succeed\r\n\r\n${line}`)).toMatch(/^failed 3: The line does not parse/)
  },
)

test('a failure names the call that failed before it', () => {
  expect(
    outcome(`${N}function demo:f\nassert score a n matches 1`, { 'demo:f': 'function demo:gone' }),
  ).toMatch(/line 1 of demo:f: .*demo:gone/)
})

describe('waiting', () => {
  const files = { 'demo:set': 'scoreboard players set a n 1' }
  const after = (ticks: number) => `${N}schedule function demo:set ${ticks}t\n`

  test('a delay lasts exactly its ticks', () => {
    expect(outcome(`${after(20)}await delay 1s\nassert score a n matches 1`, files)).toBe('passed')
    expect(outcome(`${after(21)}await delay 1s\nassert score a n matches 1`, files)).toMatch(
      /^failed 4/,
    )
  })

  test('await tries for the last time in the tick after the timeout', () => {
    expect(outcome(`${after(101)}await score a n matches 1`, files)).toBe('passed')
    expect(outcome(`${after(102)}await score a n matches 1`, files)).toBe(
      'failed 3: Timed out after 100 ticks. Expected score a n matches 1, but found no score',
    )
    expect(outcome(`# @timeout 200\n${after(150)}await score a n matches 1`, files)).toBe('passed')
    expect(outcome('# @timeout 5\nawait delay 7t')).toMatch(/^failed 2: Timed out after 5/)
    expect(outcome('\n# @timeout 5\nawait delay 7t')).toBe('passed')
    expect(outcome('# @timeout soon')).toMatch(/^failed 1: @timeout/)
  })

  test('after execute it does not wait', () => {
    expect(outcome(`${after(1)}execute run await score a n matches 1`, files)).toMatch(
      /^failed 3: Expected/,
    )
    expect(outcome('execute run await delay 1t')).toMatch(/^failed 1: await delay/)
  })

  test('a long wait can be stopped', () => {
    const pack = packWith({ 'test demo:t': '# @timeout 999999999\nawait entity @e' })
    expect(runTests(pack, gameData('26.3')).next().value).toBe('busy')
  })
})

test('chat holds this tick’s messages, by receiver', () => {
  const start = '# @dummy\ndummy Al spawn\ntellraw Al "Hello 42"\n'
  expect(
    outcome(
      `${start}assert chat "(?i)hello \\\\d+"\nassert chat 42 Al\nassert not chat 42 @s\nawait delay 1t\nassert not chat 42`,
    ),
  ).toBe('passed')
  expect(outcome(`${start}assert chat hello`)).toBe(
    'failed 4: Expected chat hello, but found "Hello 42"',
  )
  expect(outcome(`${start}assert not chat "a*+"`)).toMatch(/^unsupported 4/)
  expect(
    outcome('# @dummy\nschedule function demo:f 5t\nawait chat late', {
      'demo:f': 'tellraw @a "late"',
    }),
  ).toBe('passed')
})

test('inside reaches one block past the template', () => {
  expect(outcome('summon marker ~1.9 ~ ~-1\nassert entity @e inside')).toBe('passed')
  expect(outcome('summon marker ~2 ~ ~\nassert entity @e\nassert not entity @e inside')).toBe(
    'passed',
  )
})

test('barriers and the floor follow the version', () => {
  const walled =
    'assert block ~1 ~ ~ barrier\nassert block ~ ~1 ~ barrier\nassert block ~ ~ ~ air\n'
  expect(outcome(`${walled}assert block ~ ~-1 ~ barrier`)).toBe('passed')
  expect(outcome(`${walled}assert block ~ ~-1 ~ structure_block`, {}, '1.21.3')).toBe('passed')
  expect(outcome('# @skyaccess\nassert block ~ ~1 ~ air\nassert block ~ ~ ~-1 barrier')).toBe(
    'passed',
  )
  expect(outcome('assert block ~1 ~ ~ air', {}, '1.20.4')).toBe('passed')
})

test('a template brings its size, blocks and entities', () => {
  const file = NbtFile.create({ compression: 'gzip' })
  const root = NbtTag.fromString(
    '{size:[3,1,1],palette:[{Name:"minecraft:air"},{Name:"minecraft:furnace",Properties:{lit:"true"}}],blocks:[{pos:[0,0,0],state:0},{pos:[2,0,0],state:1}],entities:[{pos:[1.5d,0.0d,0.5d],nbt:{id:"minecraft:marker",Tags:["a b"]}}]}',
  )
  if (root.isCompound()) file.root = root
  const text =
    '# @template demo:room\nassert block ~2 ~ ~ furnace[lit=true]\nassert block ~3 ~ ~ barrier\nassert entity @e[nbt={Tags:["a b"]},distance=1.5..1.6] inside'
  const run = (bytes: Uint8Array) =>
    resultsOf(
      Pack.fromBytes(
        new Map([
          ['data/demo/test/t.mcfunction', new TextEncoder().encode(text)],
          ['data/demo/structure/room.nbt', bytes],
        ]),
        '26.3',
      ),
    )
  expect(run(file.write())).toMatchObject([{ status: 'passed' }])
  expect(run(file.write().slice(0, 30))).toMatchObject([
    { status: 'failed', message: expect.stringContaining('not a structure file') },
  ])
  expect(outcome(text)).toBe('failed 1: The template demo:room is missing')
})

test('a dummy stands in the middle of its block, and acts', () => {
  expect(
    outcome(
      '# @dummy ~2 ~ ~\nexecute positioned ~2.5 ~ ~.5 run assert entity @s[distance=0,gamemode=survival]',
    ),
  ).toBe('passed')
  const lines = [
    '# @dummy',
    'scoreboard objectives add jumps minecraft.custom:minecraft.jump',
    'dummy @s jump',
    'assert score @s jumps matches 1',
    'dummy @s selectslot 3',
    'item replace entity @s hotbar.2 with apple 3',
    'dummy @s drop',
    'assert entity @e[type=item]',
    'dummy @s swap',
    'assert items entity @s weapon.offhand apple[count=2]',
    'dummy @s sneak true',
    'assert predicate {type:"entity_properties",entity:"this",predicate:{flags:{is_sneaking:true}}}',
    'dummy @s leave',
    'assert not entity @a',
  ]
  expect(outcome(lines.join('\n'))).toBe('passed')
})

test('a dead dummy stays dead until it respawns where it began', () => {
  const dead = '# @dummy\nkill @s\nawait delay 2s\n'
  expect(
    outcome(
      `${dead}assert not entity @e[type=player]\ndummy @a[limit=1] respawn\nassert entity @e[type=player] inside`,
    ),
  ).toBe('passed')
})

test('a batch’s command and an environment run first', () => {
  const boot = { 'test demo:boot': '# @batch b\n# @beforebatch setblock 0 0 0 stone' }
  expect(outcome('# @batch b\nassert block 0 0 0 stone', boot, '1.21.3')).toBe('passed')
  expect(outcome('assert block 0 0 0 air', boot, '1.21.3')).toBe('passed')
  expect(outcome('# @batch b\nassert block 0 0 0 air', boot)).toBe('passed')
  const files = {
    'demo:setup': 'setblock 0 0 0 stone',
    'test_environment demo:inner': { type: 'function', setup: 'demo:setup' },
    'test_environment demo:e': {
      type: 'all_of',
      definitions: ['demo:inner', { type: 'game_rules', rules: { keep_inventory: true } }],
    },
  }
  expect(
    outcome(
      `# @environment demo:e\n${N}execute store result score a n run gamerule keep_inventory\nassert score a n matches 1\nassert block 0 0 0 stone`,
      files,
    ),
  ).toBe('passed')
  expect(outcome('# @environment demo:gone')).toMatch(/^failed 1: The environment demo:gone/)
})

test('tests leave nothing for each other, and the seed decides their luck', () => {
  const text =
    'scoreboard players add a n 1\nassert score a n matches 1\nexecute store result score b n run random value 1..1000000\nfail {score:{name:"b",objective:"n"}}'
  const pack = packWith({ ...loading(''), 'test demo:a': text, 'test demo:b': text })
  const [a, b] = resultsOf(pack).map(({ message }) => message)
  expect(a).toMatch(/^\d+$/)
  expect(b).toBe(a)
  expect(resultsOf(pack, { seed: 1 })[0]?.message).not.toBe(a)
})

test('a filter matches whole ids, across folders', () => {
  const pack = packWith({ 'test a.b:x': '', 'test a.b:y/x': '', 'test axb:xx': '' })
  expect(testIds(pack, 'a.b:*')).toEqual(['a.b:x', 'a.b:y/x'])
  expect(testIds(pack, '*/x')).toEqual(['a.b:y/x'])
  expect(testIds(pack, 'a.b:{x,z}')).toEqual(['a.b:x'])
  expect(testIds(pack, 'x')).toEqual([])
})

describe('what is not simulated', () => {
  test('makes a test unsupported at any depth, whatever follows', () => {
    const files = { 'demo:a': 'function demo:b', 'demo:b': `\n${UNKNOWN}` }
    expect(outcome('function demo:a\nfail "no"', files)).toMatch(
      /^unsupported 2: Not simulated: .*locate.*, reached from line 1 of demo:t/,
    )
    expect(outcome('schedule function demo:a 1t\nawait delay 1t', files)).toMatch(/^unsupported 2/)
    expect(outcome('function demo:a', { 'demo:a': 'execute run fail "no"' })).toMatch(
      /^unsupported 1: .*fail outside a test/,
    )
  })

  test('an unmet precondition is unsupported where the test needs an optional pack that is not there', () => {
    const listed = {
      'tag/function minecraft:load': { values: [{ id: '#lib:load', required: false }] },
    }
    const files = { ...listed, 'demo:f': 'function #lib:work' }
    const waits = 'assert entity @e[type=marker]\n'
    expect(outcome(`${waits}function demo:f`, files)).toMatch(
      /^unsupported 1: .*#lib:work.*Without it: Expected/,
    )
    expect(outcome('function demo:f', files)).toBe('passed')
    expect(outcome(`function demo:f\n${waits}`, files)).toMatch(/^failed/)
    expect(outcome(waits, files)).toMatch(/^failed/)
    expect(outcome(`${waits}function dmeo:f`, files)).toMatch(/^failed/)
    expect(outcome(`${waits}function demo:f`, { ...files, 'lib:other': '' })).toMatch(/^failed/)
  })

  test.each([
    ['summon pig ~ ~6 ~', 'await entity @e[distance=..2]', 'unsupported'],
    ['summon pig ~ ~6 ~', 'assert not entity @e inside', 'unsupported'],
    ['summon pig ~ ~6 ~', 'execute at @n run say here', 'unsupported'],
    ['summon pig ~ ~6 ~', 'data get entity @n Pos[1]', 'unsupported'],
    ['summon pig ~ ~ ~ {Motion:[1d,0d,0d]}', 'assert entity @e inside', 'unsupported'],
    ['summon pig ~ ~6 ~', 'assert entity @e[type=pig]\ndata get entity @n Health', 'passed'],
    ['summon pig ~ ~6 ~ {NoGravity:1b}', 'assert not entity @e inside', 'passed'],
    ['summon marker ~ ~6 ~', 'assert not entity @e inside', 'passed'],
    ['summon pig ~ ~ ~', 'assert entity @e inside', 'passed'],
  ])('a tick after %s, %j is %s', (summon, text, status) => {
    expect(outcome(`${summon}\nawait delay 1t\n${text}`)?.split(' ')[0]).toBe(status)
  })

  const DOUBTFUL = 'block 0 0 0 #logs'
  const STORE = `execute store result score a n run ${UNKNOWN}`
  test.each([
    [STORE, 'assert not score b n matches 1', 'passed'],
    [STORE, 'assert not score a n matches 1', 'unsupported 2'],
    [STORE, 'scoreboard players set a n 1\nassert score a n matches 1', 'passed'],
    [STORE, 'scoreboard players add a n 1', 'unsupported 2'],
    [STORE, 'assert not predicate demo:outer', 'unsupported 2'],
    [STORE, 'assert predicate demo:sure\ntellraw @a "hi"', 'passed'],
    [STORE, 'fail {score:{name:"a",objective:"n"}}', 'unsupported 2'],
    [STORE, 'function demo:read', 'unsupported 2'],
    [
      `${STORE}\nscoreboard players operation b n = a n`,
      'assert score b n matches 0',
      'unsupported 2',
    ],
    [
      `${STORE}\nexecute if score a n matches 1 run function demo:write`,
      'assert not data storage a:b x',
      'unsupported 2',
    ],
    [
      `${STORE}\nexecute if score a n matches 1 run function demo:write`,
      'assert not data storage a:b y',
      'passed',
    ],
    [
      `${STORE}\nexecute if score a n matches 1 run return 0\nfunction demo:write`,
      'assert data storage a:b x',
      'unsupported 2',
    ],
    ['place feature oak', 'assert block ~ ~ ~ air', 'unsupported 2'],
    ['place feature oak', 'assert not score a n matches 1', 'passed'],
    [`execute if ${DOUBTFUL} run weather rain`, 'assert predicate demo:rain', 'unsupported 2'],
    [`execute if ${DOUBTFUL} run weather rain`, 'assert predicate demo:sure', 'passed'],
    [`execute if ${DOUBTFUL} run forceload add 0 0`, 'forceload query 0 0', 'unsupported 2'],
  ])('in #load: %j, then %j', (load, text, expected) => {
    const files = {
      'predicate demo:outer': { type: 'inverted', term: 'demo:inner' },
      'predicate demo:inner': { type: 'entity_scores', entity: 'this', scores: { n: 1 } },
      'predicate demo:sure': { type: 'random_chance', chance: 1 },
      'predicate demo:rain': { type: 'weather_check', raining: true },
      'demo:read': 'scoreboard players get a n',
      'demo:write': 'data modify storage a:b x set value 1',
    }
    expect(outcome(text, { ...files, ...loading(load) })?.split(':')[0]).toBe(expected)
  })

  test('in #tick, it comes back each tick', () => {
    expect(outcome('await delay 3t', ticking(STORE))).toBe('passed')
    expect(
      outcome(
        'scoreboard players set a n 1\nawait delay 1t\nassert score a n matches 1',
        ticking(STORE),
      ),
    ).toMatch(/^unsupported 1: .*may change the n score of a/)
  })
})

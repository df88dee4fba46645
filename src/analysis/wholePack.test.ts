import { expect, test } from 'vitest'
import { couldBuild } from '../mcfunction/macroHoles'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { versionOfFile } from '../pack/resources'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { codesOf, fixAll, problemsOf } from '../testing/problems'
import { Checker } from './checker'
import { fixEdit } from './fixes'
import { groupProblems } from './groups'
import { placesByName, placesOf } from './symbols'
import { usesIn } from './uses'

const fn = (name: string) => `data/demo/function/${name}.mcfunction`
const tag = (name: string) => `data/demo/tags/function/${name}.json`
const [LOAD, TICK] = ['load', 'tick'].map((name) => `data/minecraft/tags/function/${name}.json`)
const ADVANCEMENT = 'data/demo/advancement/a.json'
const criteria = { first: { trigger: 'minecraft:impossible' } }
const pack = (files) => packOf('1.21.8', files)
const messagesOf = async (of: Pack) => (await problemsOf(of)).map(({ problem }) => problem.message)

/** Applies the fix with that label wherever it is offered, as "Fix all" does. */
async function choose(of: Pack, label: string) {
  const fixes = (await problemsOf(of)).flatMap(({ path, problem }) =>
    (problem.fixes ?? []).filter((fix) => fix.label === label).map((fix) => ({ path, fix })),
  )
  of.apply(fixEdit(of, fixes).changes)
}

test.each([
  ['a byte-order mark', Buffer.from('\uFEFFsay hi')],
  ['UTF-16', Buffer.from('\uFEFFsay hi', 'utf16le')],
])(
  'case 8: a function with %s takes its tag with it, until it is saved as UTF-8',
  async (_, bytes) => {
    const marked = pack({ [fn('a')]: bytes, [TICK]: { values: ['demo:a'] } })
    expect(await codesOf(marked)).toEqual([
      expect.stringMatching(/^error (byte|not-utf)/),
      'error dropped-tag',
    ])
    expect(await fixAll(marked)).toEqual([])
  },
)

test.each([
  ['Create it on load', 'scoreboard objectives add kills dummy\nfunction demo:0\n'],
  ['Mark as external', 'function demo:0\n#declare objective kills\n'],
])(
  'case 26: 50 uses of an objective that nothing creates are one group: %s',
  async (label, load) => {
    const users = Array.from({ length: 50 }, (_, n) => [
      fn(`${n}`),
      'scoreboard players add @s kills 1',
    ])
    const files = { [fn('start')]: 'function demo:0\n', [LOAD]: { values: ['demo:start'] } }
    const scored = pack({ ...Object.fromEntries(users), ...files })
    expect(groupProblems(await problemsOf(scored)).map(({ members }) => members.length)).toEqual([
      50,
    ])
    await choose(scored, label)
    expect(textsOf(scored)[fn('start')]).toBe(load)
    expect(await codesOf(scored)).toEqual([])
  },
)

test('teams, boss bars and triggers are created as what they are', async () => {
  const text = 'team join red @s\nbossbar set demo:bar value 1\nscoreboard players enable @a menu'
  const named = pack({ [fn('a')]: text })
  expect(await fixAll(named)).toEqual([])
  expect(textsOf(named)[fn('load')]).toContain(
    'team add red\nbossbar add demo:bar "bar"\nscoreboard objectives add menu trigger\n',
  )
})

test('a declaration, a macro that could build the name, or a removal is no fault', async () => {
  const text = [
    '  #define objective a The first',
    '#declare function lib:api',
    '$scoreboard objectives add kills.$(team) dummy',
    'execute if score @s a = @s kills.red run function lib:api',
    '$function demo:step/$(n)',
    'scoreboard objectives remove old',
    'scoreboard players reset @s deaths.red',
  ].join('\n')
  expect(await messagesOf(pack({ [fn('a')]: text }))).toEqual([
    expect.stringContaining('deaths.red'),
  ])
  expect(['aba', 'abba', 'ab.ba', 'abbc'].map((name) => couldBuild('ab$(x)ba', name))).toEqual([
    false,
    true,
    true,
    false,
  ])
})

test('case 27: a call is flagged for the variable that it lacks', async () => {
  const calls = [
    'function demo:give {item:"apple"}',
    'function demo:give {item:"apple",n:1,extra:1}',
    'function demo:give with storage demo:s',
    'function #demo:all {n:1}',
  ]
  const files = { [fn('give')]: '$give @s $(item) $(n)', [tag('all')]: { values: ['demo:give'] } }
  expect(await messagesOf(pack({ ...files, [fn('a')]: calls.join('\n') }))).toEqual([
    'demo:give needs $(n), which this call does not pass, so none of its lines run.',
    'demo:give, in #demo:all, needs $(item), which this call does not pass, so none of its lines run.',
  ])
})

test.each([
  [LOAD, { values: ['demo:m'] }],
  [TICK, { values: ['#demo:inner'] }],
  [ADVANCEMENT, { criteria, rewards: { function: 'demo:m' } }],
  [fn('a'), 'schedule function demo:m 1t'],
  [fn('a'), 'execute if function demo:m run say hi'],
  [fn('a'), 'function demo:m'],
  [fn('a'), 'tellraw @a {text:"x",click_event:{action:"run_command",command:"/function demo:m"}}'],
])('no arguments can reach a macro function from %s: %j', async (path, content) => {
  const files = { [fn('m')]: '$say $(x)', [tag('inner')]: { values: ['demo:m'] }, [path]: content }
  expect(await codesOf(pack(files))).toEqual(['warning macro-without-arguments'])
})

test('case 28: a base and its overlay are each checked as the version that reads them', async () => {
  const path = 'data/demo/functions/a.mcfunction'
  const layered = (formats: object, overlay: string) =>
    new Pack(
      Object.entries({
        'pack.mcmeta': JSON.stringify({
          pack: { description: '', pack_format: 26, ...formats },
          overlays: { entries: [{ directory: 'new', formats: 41 }] },
        }),
        [path]: 'give @s stick{a:1b}',
        [`new/${path}`]: overlay,
      }).map(([name, text]) => [name, PackFile.fromText(text)]),
    )
  for (const formats of [{ supported_formats: [26, 41] }, {}]) {
    const fine = layered(formats, 'give @s stick[custom_data={a:1b}]')
    expect(await codesOf(fine)).toEqual([])
    expect([path, `new/${path}`].map((each) => versionOfFile(fine, each).version)).toEqual([
      '1.20.4',
      '1.20.6',
    ])
    const stale = await problemsOf(layered(formats, 'give @s stick{a:1b}'))
    expect(stale.map((each) => each.path)).toEqual([`new/${path}`])
  }
})

test('case 29: among 7,500 functions a typo is found, and an edit goes ahead of the rest', async () => {
  const files = Array.from({ length: 7500 }, (_, n) => [
    fn(`${n}`),
    n === 7000 ? 'sya hi' : 'say hi',
  ])
  const large = pack(Object.fromEntries(files))
  const checker = new Checker(large, gameData)
  await checker.work(() => true)
  large.apply([{ path: fn('7400'), file: PackFile.fromText('say') }])
  checker.changed([fn('7400')], true)
  expect([...(await checker.work(() => true)).keys()]).toEqual([fn('7400')])
  expect(checker.waiting).toBeGreaterThan(7000)
  expect((await checker.work()).get(fn('7000'))).toMatchObject([{ code: 'unknown-command' }])
})

test.each(['sya hi', 'give @s stik'])(
  '"%s" drops each tag above it, which says what stops',
  async (line) => {
    const files = {
      [fn('bad')]: line,
      [fn('good')]: 'say hi',
      [tag('inner')]: { values: ['demo:bad'] },
      [tag('lenient')]: {
        values: [
          { id: '#demo:inner', required: false },
          { id: 'demo:gone', required: false },
        ],
      },
      [TICK]: { values: ['demo:good', '#demo:inner'] },
    }
    expect((await messagesOf(pack(files))).slice(1)).toEqual([
      'demo:bad fails to load, so the game drops all of #demo:inner.',
      '#demo:inner is dropped, as demo:bad fails to load, so the game drops all of #minecraft:tick, which stops demo:good and what other packs list there.',
    ])
  },
)

test('a fault on a macro line does not keep its function from loading', async () => {
  const files = { [fn('m')]: '$sya $(x)\n$give @s stik $(x)', [tag('t')]: { values: ['demo:m'] } }
  expect(await codesOf(pack(files))).toEqual(['error unknown-command', 'warning unknown-id'])
})

test('tags of any kind: unknown members, loops, and a chain 5,000 deep', async () => {
  const item = (name: string) => `data/demo/tags/item/${name}.json`
  const chain = Array.from({ length: 5000 }, (_, n) => [
    item(`${n}`),
    { values: [`#demo:${(n + 1) % 5000}`] },
  ])
  expect(new Set(await codesOf(pack(Object.fromEntries(chain))))).toEqual(
    new Set(['error tag-loop']),
  )
  const tags = pack({ [item('a')]: { values: ['stik', '#logs', '#mod:gems'] }, [item('b')]: {} })
  expect(await codesOf(tags)).toEqual([
    'error unknown-id',
    'info missing-resource',
    'error missing-field',
  ])
  await choose(tags, 'Make it optional')
  expect(JSON.parse(textsOf(tags)[item('a')]).values).toEqual([
    { id: 'stik', required: false },
    '#logs',
    { id: '#mod:gems', required: false },
  ])
})

test('what a command names and the pack lacks can be created, and a criterion corrected', async () => {
  const text = [
    'function #demo:event',
    'execute if predicate demo:sneaking if block ~ ~ ~ #demo:soft run loot give @s loot demo:prize',
    'item modify entity @s weapon demo:polish',
    'advancement grant @s only demo:later',
    'advancement grant @s only demo:a frist',
  ].join('\n')
  const lacking = pack({ [fn('a')]: text, [ADVANCEMENT]: { criteria } })
  expect(await codesOf(lacking)).toEqual([
    // The game looks up a predicate, a loot table and an item modifier as it loads the function.
    ...['warning', 'error', 'warning', 'error', 'error', 'warning'].map(
      (severity) => `${severity} missing-resource`,
    ),
    'warning missing-criterion',
  ])
  expect(await fixAll(lacking)).toEqual([])
})

test('the index gives the places of a name, in commands and JSON', async () => {
  const dialog = 'data/demo/dialog/d.json'
  const enchantment = 'data/demo/enchantment/e.json'
  const indexed = pack({
    [fn('a')]:
      'scoreboard objectives add k dummy\nadvancement grant @s[scores={k=1}] only demo:a first\ngive @s stone',
    [ADVANCEMENT]: { criteria, requirements: [['first']], rewards: { function: 'demo:a' } },
    [dialog]: {
      type: 'notice',
      title: 'Hi',
      action: { label: 'Go', action: { type: 'run_command', command: 'function demo:a' } },
    },
    [enchantment]: { effects: [{ type: 'minecraft:run_function', function: 'demo:a' }] },
  })
  const checker = new Checker(indexed, gameData)
  await checker.work()
  const written = (places) =>
    places.map(({ path, start, end, role }) => [
      path,
      textsOf(indexed)[path].slice(start, end),
      role === 'define',
    ])
  const places = (kind: string, id: string) => written(placesOf(indexed, checker.index, kind, id))
  expect(places('function', 'demo:a')).toEqual([
    [ADVANCEMENT, 'demo:a', false],
    [dialog, 'demo:a', false],
    [enchantment, 'demo:a', false],
    [fn('a'), '', true],
  ])
  expect(places('criterion', 'demo:a first')).toEqual([
    [ADVANCEMENT, 'first', true],
    [ADVANCEMENT, 'first', false],
    [fn('a'), 'first', false],
  ])
  expect(
    placesByName(checker.index, 'objective')
      .get('k')
      .map(({ role }) => role),
  ).toEqual(['define', 'read'])
  expect(checker.index.namesOf('item')).toEqual([])
  expect(usesIn(indexed, fn('a'), gameData('1.21.8')).at(-1)).toMatchObject({
    id: 'minecraft:stone',
  })
})

test('of two files that would get one name, the second is left for another go', async () => {
  const named = pack({ [fn('My Quest')]: 'say a', [fn('my Quest')]: 'say b' })
  await choose(named, 'Rename to my_quest.mcfunction')
  await choose(named, 'Rename to my_quest_2.mcfunction')
  expect(textsOf(named)).toMatchObject({ [fn('my_quest')]: 'say a', [fn('my_quest_2')]: 'say b' })
  expect(await codesOf(named)).toEqual([])
})

test('a name is never created in the files that Lantern Load packs share', async () => {
  const shared = 'data/load/function/_private/init.mcfunction'
  const named = pack({
    [shared]: 'say shared\n',
    [LOAD]: { values: ['load:_private/init'] },
    'data/minecraft/function/a.mcfunction': 'team join red @s',
    'data/quest/function/a.mcfunction': '',
  })
  await choose(named, 'Create it on load')
  expect(textsOf(named)).toMatchObject({
    [shared]: 'say shared\n',
    'data/quest/function/load.mcfunction': expect.stringContaining('team add red'),
  })
})

test('an id that a function and a JSON file both miss costs each its own file', async () => {
  const icon = { id: 'minecraft:no_such_item' }
  const recipe = { type: 'stonecutting', ingredient: 'stone', result: icon }
  const broken = pack({
    [LOAD]: { values: ['demo:a'] },
    [fn('a')]: `give @s bundle[bundle_contents=[${JSON.stringify(icon)}]]`,
    'data/demo/recipe/a.json': recipe,
  })
  const problems = await problemsOf(broken)
  expect(problems.find(({ path }) => path.includes('recipe'))?.problem.message).toContain(
    'the game refuses this file',
  )
})

test('a declaration may have a tab after its #', async () => {
  expect(await codesOf(pack({ [fn('a')]: '#\tdeclare team red\nteam join red @s' }))).toEqual([])
})

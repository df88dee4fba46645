import { expect, test } from 'vitest'
import { examplePack } from '../../example/examplePack'
import { History } from '../../pack/history'
import { gameData } from '../../testing/gameData'
import { packOf, textsOf } from '../../testing/packs'
import { renameRefusal, renameWarning } from './refusal'
import { finish } from '../../pack/work'
import { renameEdit } from './renameEdit'
import { surveyRename } from './survey'
import { idForName } from './target'

const fn = (name, namespace = 'demo') => `data/${namespace}/function/${name}.mcfunction`
const quest = (name) => `data/demo/advancement/${name}.json`
const LOAD = 'data/minecraft/tags/function/load.json'
const TICK = { trigger: 'minecraft:tick' }
const bytesOf = (pack) => new Map(Array.from(pack.files, ([path, { bytes }]) => [path, [...bytes]]))

async function plan(pack, kind, id, name) {
  const context = { pack, loadGame: async (version) => gameData(version) }
  const survey = await surveyRename(context, { kind, id })
  const to = idForName(survey.target, name)
  const linesOf = (part) =>
    survey.files.flatMap((each) =>
      each[part].map(({ start, end }) => each.file.text.slice(start, end)),
    )
  const refusal = await renameRefusal(context, survey, to)
  return { survey, to, refusal, unsure: linesOf('unsure'), mentions: linesOf('mentions') }
}

async function rename(pack, kind, id, name, history = new History(pack)) {
  const planned = await plan(pack, kind, id, name)
  expect(planned.refusal).toBeUndefined()
  history.apply(finish(renameEdit(pack, planned.survey, planned.to)), 0)
  return { ...planned, texts: textsOf(pack) }
}

test('case 30: a call, a schedule, a tag and a reward change, demo:ab does not, and one undo reverts it', async () => {
  const files = (id) => ({
    [fn(id)]: 'say demo:a',
    [fn('ab')]:
      `function demo:${id}\r\nfunction demo:ab\r\nschedule function demo:${id} 1t\r\n# demo:a`,
    [LOAD]: `{"values":["demo:${id}", {"id":"demo:${id}","required":false}, "demo:ab", "#demo:a"]}`,
    [quest('a')]: { parent: 'demo:a', criteria: { c: TICK }, rewards: { function: `demo:${id}` } },
  })
  const pack = packOf('26.3', files('a'))
  const [before, history] = [bytesOf(pack), new History(pack)]
  const { texts, mentions } = await rename(pack, 'function', 'demo:a', 'x/b', history)
  expect(texts).toEqual(textsOf(packOf('26.3', files('x/b'))))
  expect(mentions).toEqual(['demo:a', 'demo:a'])
  history.undo()
  expect(bytesOf(pack)).toEqual(before)
})

// `§` marks where the name is a use. The old name, written out, has to stay.
test.each([
  [
    'function',
    'demo:a',
    'other:b',
    'tellraw @a {text:"demo:a",click_event:{action:"run_command",command:"/function §"}}',
  ],
  [
    'function',
    'demo:a',
    'demo:b',
    'execute if function § run schedule clear §\nadvancement grant @s only demo:a',
  ],
  ['tag/function', 'demo:a', 'demo:b', 'function #§\nfunction demo:a'],
  ['advancement', 'demo:a', 'demo:b', 'advancement revoke @a[advancements={§={c=true}}] only § c'],
  [
    'criterion',
    'demo:a c',
    'd',
    'advancement grant @a[advancements={demo:a={§=true},demo:z={c=true}}] only demo:a §',
  ],
  [
    'objective',
    'n',
    'count',
    'scoreboard objectives add § dummy\nscoreboard players set @a[scores={§=1},tag=n] § 1\nscoreboard players get n §',
  ],
  [
    'objective',
    'n',
    'm',
    'tellraw @a [{score:{name:"n",objective:"§"}},{selector:"@a[scores={§=1}]"},"n"]',
  ],
  ['entity_tag', 'n', 'boss', 'tag @e[tag=!§,team=n] add §\nsummon pig ~ ~ ~ {Tags:["§","nn"]}'],
  ['team', 'n', 'red', 'team add §\nteam join § @a[team=§,tag=n]'],
  [
    'storage',
    'demo:a',
    'demo:b',
    'data modify storage § x set from storage § y\ntellraw @a {storage:"§",nbt:"x"}\nfunction demo:a with storage §',
  ],
  ['objective', 'n', 'm', '$scoreboard players set $(who) § $(n)'],
  [
    'objective',
    'n',
    'm',
    'loot give @s loot {pools:[{rolls:{type:"score",target:"this",score:"§"},entries:[]}]}',
  ],
  [
    'team',
    'n',
    'm',
    'execute if predicate {type:"entity_properties",entity:"this",predicate:{team:"§"}}',
  ],
])('%s %s to %s in %s', async (kind, id, name, commands) => {
  const pack = packOf('26.3', {
    [fn('a')]: '',
    [fn('main')]: commands.replaceAll('§', id.split(' ').at(-1)),
    [quest('a')]: { criteria: { c: TICK } },
    'data/demo/tags/function/a.json': { values: [] },
  })
  const { texts } = await rename(pack, kind, id, name)
  expect(texts[fn('main')]).toBe(commands.replaceAll('§', name))
})

test('a criterion changes in its requirements and in other advancements’ predicates', async () => {
  const player = (name) => [
    {
      condition: 'entity_properties',
      entity: 'this',
      predicate: {
        type_specific: { type: 'player', advancements: { 'demo:a': { [name]: true } } },
      },
    },
  ]
  const files = (name) => ({
    [quest('a')]: { criteria: { [name]: TICK, e: TICK }, requirements: [['e', name]] },
    [quest('b')]: {
      parent: 'demo:a',
      criteria: { c: { ...TICK, conditions: { player: player(name) } } },
    },
  })
  const { texts } = await rename(
    packOf('1.21.1', files('c')),
    'criterion',
    'demo:a c',
    'minecraft:d',
  )
  expect(texts).toEqual(textsOf(packOf('1.21.1', files('minecraft:d'))))
})

test('conditions in predicates and loot tables follow', async () => {
  const files = (team) => {
    const condition = { condition: 'entity_properties', entity: 'this', predicate: { team } }
    return {
      [fn('a')]: `team add ${team}`,
      'data/demo/predicate/p.json': [condition],
      'data/demo/loot_table/t.json': { pools: [{ name: 'red', conditions: [condition] }] },
    }
  }
  const { texts, mentions } = await rename(packOf('1.21.1', files('red')), 'team', 'red', 'blue')
  expect(texts).toEqual(textsOf(packOf('1.21.1', files('blue'))))
  expect(mentions).toEqual(['red'])
})

test('a bare name gains quotes where the new one would read as a number', async () => {
  const pack = packOf('26.3', {
    [fn('a')]: 'tellraw @a[scores={n=1}] {score:{name:x,objective:n}}',
  })
  const { texts } = await rename(pack, 'objective', 'n', '1b')
  expect(texts[fn('a')]).toBe('tellraw @a[scores={1b=1}] {score:{name:x,objective:"1b"}}')
})

test('a bare word gains quotes where the new name needs them, also inside a click event', async () => {
  const inner = (id) =>
    `tellraw @a {text:"x",click_event:{action:"run_command",command:"tellraw @a {nbt:x,storage:${id}}"}}`
  const pack = packOf('26.3', {
    [fn('a')]: `data get storage old\ntellraw @a {nbt:x,storage:old}\n${inner('old')}`,
  })
  const { texts } = await rename(pack, 'storage', 'minecraft:old', 'demo:new')
  expect(texts[fn('a')]).toBe(
    `data get storage demo:new\ntellraw @a {nbt:x,storage:"demo:new"}\n${inner('\\"demo:new\\"')}`,
  )
})

test('names split over lines or spelt with escapes are found', async () => {
  const pack = packOf('26.3', {
    [fn('abc')]: 'function demo:a\\\n  bc',
    [LOAD]: '{"values":["demo:\\u0061bc"]}',
  })
  const { texts } = await rename(pack, 'function', 'demo:abc', 'z')
  expect([texts[fn('z')], texts[LOAD]]).toEqual(['function demo:z', '{"values":["demo:z"]}'])
})

test('every overlay follows, each read as its own version and in its own encoding', async () => {
  const old = 'old/data/demo/functions'
  const utf16 = (id) =>
    Buffer.from(`\uFEFFgive @s stick{a:1b}\r\nexecute if entity @s run function ${id}`, 'utf16le')
  const pack = packOf('1.21.1', {
    'pack.mcmeta': {
      pack: { description: '', pack_format: 48, supported_formats: [26, 48] },
      overlays: { entries: [{ directory: 'old', formats: 26 }] },
    },
    [fn('a')]: 'say new',
    [`${old}/a.mcfunction`]: utf16('demo:a'),
    [`${old}/taken.mcfunction`]: '',
  })
  expect((await plan(pack, 'function', 'demo:a', 'taken')).refusal).toBe(
    'demo:taken already exists.',
  )
  await rename(pack, 'function', 'demo:a', 'b')
  expect([...pack.files.get(`${old}/b.mcfunction`).bytes]).toEqual([...utf16('demo:b')])
})

test('macro-built names are listed where they could be the one, and follow a folder that they are surely in', async () => {
  const macros = (folder) =>
    `$function demo:${folder}/$(n)\n$function demo:$(n)\n$function demo:y/$(n)\n$function other:$(n)`
  const pack = packOf('26.3', {
    [fn('x/a')]: '',
    [fn('x/')]: 'say nameless',
    [fn('x/x/a')]: 'say deep',
    [fn('xy')]: macros('x'),
  })
  expect((await plan(pack, 'function', 'demo:x/a', 'b')).unsure).toEqual([
    'demo:x/$(n)',
    'demo:$(n)',
  ])
  const { texts, unsure } = await rename(pack, 'folder', 'demo:x/', 'x/x')
  expect(unsure).toEqual(['demo:$(n)'])
  expect(texts).toMatchObject({
    [fn('xy')]: macros('x/x'),
    [fn('x/x/')]: 'say nameless',
    [fn('x/x/a')]: '',
    [fn('x/x/x/a')]: 'say deep',
  })
})

test('a namespace takes its files and ids along, and leaves sounds', async () => {
  const commands = (name) =>
    `function ${name}:a\ndata get storage ${name}:s\nplaysound demo:horn master @a\nfunction demo2:a`
  const pack = packOf('26.3', { [fn('a')]: commands('demo'), 'data/demo/notes.txt': 'hi' })
  const { texts, mentions } = await rename(pack, 'namespace', 'demo', 'quest')
  expect(texts).toMatchObject({
    [fn('a', 'quest')]: commands('quest'),
    'data/quest/notes.txt': 'hi',
  })
  expect(mentions).toEqual(['demo:'])
})

test.each([
  ['namespace', 'camp', 'camp', 'trip'],
  ['objective', 'camp.badges', 'camp.badges', 'x'],
  ['advancement', 'camp:root', 'camp:root', 'camp:x/y'],
])('renaming the example’s %s there and back restores its bytes', async (kind, id, back, name) => {
  const pack = examplePack()
  const before = bytesOf(pack)
  await rename(pack, kind, id, name)
  expect(bytesOf(pack)).not.toEqual(before)
  await rename(pack, kind, name, back)
  expect(bytesOf(pack)).toEqual(before)
})

test.each([
  ['function', 'demo:a', 'b', 'demo:b already exists'],
  ['function', 'demo:a', 'Big Boss', 'Try demo:big_boss'],
  ['function', 'demo:gone', 'c', 'does not define'],
  ['folder', 'demo:x/', 'demo:', 'demo:a already exists'],
  ['folder', 'demo:x/', '../y', 'dots-only'],
  ['advancement', 'demo:a', 'b', 'demo:b already exists'],
  ['criterion', 'demo:a c', 'd', 'd already exists'],
  ['criterion', 'demo:a c', 'x:y', 'A selector'],
  ['objective', 'n', 'm', 'm already exists'],
  ['objective', 'n', 'two words', 'no spaces'],
  ['namespace', 'demo', 'other', 'other already exists'],
  ['namespace', 'demo', 'My Pack', 'Try my_pack'],
  ['namespace', 'minecraft', 'x', 'the game’s own'],
])('case 3: %s %s cannot become %s', async (kind, id, name, reason) => {
  const pack = packOf('26.3', {
    [fn('a')]: 'kill @a[scores={n=1,m=1},advancements={demo:a={c=true}}]\nfunction demo:gone',
    [fn('b')]: '',
    [fn('x/a')]: '',
    [fn('a', 'other')]: '',
    [quest('a')]: { criteria: { c: TICK, d: TICK } },
    [quest('b')]: { criteria: { c: TICK } },
  })
  expect((await plan(pack, kind, id, name)).refusal).toContain(reason)
})

test('case 21: what players or worlds lose is said', () => {
  expect(renameWarning({ kind: 'advancement', id: 'demo:a' })).toContain('lose their progress')
  expect(renameWarning({ kind: 'criterion', id: 'demo:a c' })).toContain('lose their progress')
  expect(renameWarning({ kind: 'storage', id: 'demo:a' })).toContain('worlds keep the old storage')
  expect(renameWarning({ kind: 'function', id: 'demo:a' })).toBeUndefined()
})

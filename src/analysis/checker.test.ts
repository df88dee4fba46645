import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import type { Problem } from '../syntax/problem'
import { applyTextEdits } from '../syntax/textEdit'
import { gameData } from '../testing/gameData'
import { packOf } from '../testing/packs'
import { problemsOf } from '../testing/problems'
import { checkFile } from './checkFile'
import { Checker, checkPack } from './checker'
import { groupProblems } from './groups'
import { shiftProblems } from './shiftProblems'

vi.mock(import('./checkFile'), { spy: true })

const criteria = { c: { trigger: 'minecraft:impossible' } }
const display = { title: 'T', description: 'D', icon: { id: 'minecraft:stone' } }
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 3 })
const id = fc.constantFrom('demo:aaa', 'demo:aab', 'demo:c', 'lib:aaa')
const pathIn = (folders: string[], extension: string) =>
  fc
    .tuple(fc.constantFrom('', '', 'new/'), fc.constantFrom(...folders), id)
    .map(([layer, folder, name]) => `${layer}data/${name.replace(':', `/${folder}/`)}${extension}`)
const advancement = fc.record({
  parent: maybe(id),
  display: maybe(fc.constant(display)),
  criteria: fc.constantFrom(criteria, { d: criteria.c }),
  rewards: fc.record({ function: maybe(id) }),
})
const meta = fc.record({
  pack: fc.constantFrom(
    { description: '', pack_format: 48 },
    { description: '', pack_format: 41, supported_formats: [41, 57] },
  ),
  overlays: maybe(fc.constant({ entries: [{ directory: 'new', formats: [48, 57] }] })),
})
const command = fc.oneof(
  ...[
    'function ID',
    'function ID {a:1}',
    'function #ID',
    'function #ID {a:1}',
    'schedule function ID 1t',
    'advancement grant @s only ID c',
    'advancement grant @s only ID d',
    '#declare function ID',
  ].map((text) => id.map((name) => text.replace('ID', name))),
  fc.constantFrom('$say $(a)', '$say $(b)'),
  fc.constant('$say $(b)'),
  fc.constantFrom(
    'sya hi',
    'give @s stik',
    'scoreboard players add @s kills 1',
    'scoreboard players add @s kilts 1',
    'scoreboard objectives add kills dummy',
    '$scoreboard objectives add k$(a) dummy',
    '#declare objective kilts',
  ),
)
const commands = fc.array(command, { maxLength: 3 }).map((lines) => lines.join('\n'))
const tagPath = fc.oneof(
  pathIn(['tags/function'], '.json'),
  pathIn(['tags/function'], '.json'),
  fc.constant('data/minecraft/tags/function/tick.json'),
)
const member = fc.tuple(fc.constantFrom('', '#'), id).map((parts) => parts.join(''))
const tag = fc.record({
  values: fc.array(fc.oneof(member, fc.record({ id: member, required: fc.boolean() })), {
    maxLength: 3,
  }),
})
const change = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(
      pathIn(['advancement', 'advancement', 'advancements'], '.json'),
      maybe(advancement),
    ),
  },
  {
    weight: 10,
    arbitrary: fc.tuple(pathIn(['function'], '.mcfunction'), maybe(commands)),
  },
  { weight: 6, arbitrary: fc.tuple(tagPath, maybe(tag)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('pack.mcmeta'), maybe(meta)) },
)

function write(pack: Pack, checker: Checker, path: string, content: unknown): void {
  const text = typeof content === 'string' ? content : JSON.stringify(content)
  const file = content === undefined ? undefined : PackFile.fromText(text)
  pack.apply([{ path, file }])
  checker.changed([path], true)
}

test('after any edits, however the work is cut up, the problems equal a fresh check', async () => {
  const steps = fc.array(fc.tuple(change, fc.nat(6)), { maxLength: 50, size: 'max' })
  const codes = new Set<string>()
  const property = fc.asyncProperty(steps, async (edits) => {
    const pack = packOf('1.21.1', {})
    const checker = new Checker(pack, gameData)
    const known = new Map<string, readonly Problem[]>()
    const slice = async () => {
      for (const [path, problems] of await checker.work(() => true)) {
        if (problems.length > 0) known.set(path, problems)
        else known.delete(path)
      }
    }
    for (const [[path, content], slices] of edits) {
      write(pack, checker, path, content)
      for (let count = 0; count < slices; count++) await slice()
    }
    while (checker.waiting > 0) await slice()
    expect(known).toEqual(await checkPack(pack, gameData))
    for (const { code } of [...known.values()].flat()) codes.add(code)
  })
  await fc.assert(property, { seed: 3, numRuns: 250 })
  expect([...codes]).toEqual(
    expect.arrayContaining([
      'dropped-tag',
      'tag-loop',
      'never-created',
      'missing-criterion',
      'macro-without-arguments',
      'missing-macro-argument',
    ]),
  )
})

test('a new function mends its users without any other file being read again', async () => {
  const user = { criteria, rewards: { function: 'demo:prize' } }
  const paths = Array.from({ length: 50 }, (_, n) => `data/demo/advancement/${n}.json`)
  const pack = packOf('26.3', Object.fromEntries(paths.map((path) => [path, user])))
  expect(groupProblems(await problemsOf(pack)).map(({ members }) => members.length)).toEqual([50])
  const checker = new Checker(pack, gameData)
  await checker.work()
  vi.mocked(checkFile).mockClear()
  write(pack, checker, 'data/demo/function/prize.mcfunction', '')
  expect(await checker.work()).toEqual(new Map(paths.map((path) => [path, []])))
  expect(checkFile).toHaveBeenCalledTimes(1)
})

test('a file that trips the checker is named, and the others are still checked', async () => {
  vi.mocked(checkFile).mockImplementationOnce(() => {
    throw new Error('A bug')
  })
  const found = await problemsOf(packOf('26.3', { 'data/demo/advancement/a.json': '{' }))
  expect(found.map(({ problem }) => problem.code)).toEqual(['json-syntax', 'check-failed'])
})

test('until the next check, problems follow their text, and a fix is kept only where it is safe', () => {
  const at = (start: number, end: number): Problem => {
    const fixes = [{ label: 'Fix', edits: [{ start, end, text: '_' }] }]
    return { start, end, code: 'a', severity: 'error', message: '', fixes }
  }
  const after = 'one twXXo three'
  const shifted = shiftProblems([at(0, 3), at(4, 7), at(8, 13)], 'one two three', after)
  expect(shifted.map(({ start, end }) => after.slice(start, end))).toEqual([
    'one',
    'twXXo',
    'three',
  ])
  const edits = shifted.flatMap(({ fixes = [] }) =>
    fixes.flatMap((fix) => ('edits' in fix ? fix.edits : [])),
  )
  expect(applyTextEdits(after, edits)).toBe('_ twXXo _')
})

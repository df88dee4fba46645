import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import { componentOf } from '../../syntax/richText'
import { withClick, withHover } from '../../syntax/textEvents'
import type { JsonValue } from '../../syntax/value'
import { applyTextEdits } from '../../syntax/textEdit'
import { gameData } from '../../testing/gameData'
import { checkFunction } from '../checkFunction'
import { commandAt, editedFile, newCommandAt } from './commandSite'
import { formOf, STARTERS } from './forms'
import type { GiveFields } from './give'
import { itemStackEdits } from './itemStack'
import type { MessageFields } from './message'
import { SIGN_MOUNTS, signWoods, type SignFields } from './sign'

type Fields = Partial<GiveFields & MessageFields & SignFields>

function fieldsOf(file: string, version: GameVersion) {
  const site = commandAt(file, 0, gameData(version))
  return (site && formOf(site)?.fields) as Fields | undefined
}

function edit(file: string, version: GameVersion, changes: Fields) {
  const site = commandAt(file, 0, gameData(version))!
  const form = formOf(site)!
  return editedFile(site, form.editsFor({ ...form.fields, ...changes } as never)).file
}

function sideWith(text: JsonValue, argument?: string) {
  const first = argument ? { text, click: { action: 'run_command', argument } } : { text }
  return { lines: [first, { text: '' }, { text: '' }, { text: '' }], color: 'black', glows: false }
}

const PIECES = [
  '"',
  "'",
  '\\',
  '\n',
  '\r',
  '\t',
  '$(',
  '$(x)',
  '😀',
  '\ud83d',
  ' ',
  '}',
  ']',
  ',',
  '#',
  'é',
  '\\n',
  '1b',
  'true',
  'a',
]
const words = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((all) => all.join(''))

function arbitraries(version: GameVersion): Record<keyof typeof STARTERS, fc.Arbitrary<Fields>> {
  const textOf = (style: fc.Arbitrary<Record<string, JsonValue | undefined>>) =>
    fc
      .array(
        fc.oneof(
          fc.record({ text: words, style }),
          fc.record({
            chip: fc.constantFrom<JsonValue>(
              { selector: '@s' },
              { score: { name: '@s', objective: 'coins' } },
            ),
            style,
          }),
        ),
        { minLength: 1, maxLength: 3 },
      )
      .map((spans) => componentOf(spans))
  const look = fc.constantFrom(
    {},
    { color: 'gold' },
    { bold: true, color: '#12ab34' },
    { italic: false },
  )
  const text = textOf(look)
  const lively = textOf(
    fc.oneof(
      look,
      words.map((argument) => withClick({}, { action: 'copy_to_clipboard', argument }, version)),
      text.map((shown) => withHover({}, { action: 'show_text', text: shown }, version)),
    ),
  )
  const targets = fc.constantFrom('@a', '@s', 'Alex', '@a[name="a b",tag=x]')
  const click = fc
    .constantFrom('/say "hi" \\ o\'clock', '/time set day')
    .map((argument) => ({ action: 'run_command', argument }))
  const side = fc.record({
    lines: fc.array(
      fc.record({ text: fc.oneof(fc.constant(''), text), click }, { requiredKeys: ['text'] }),
      { minLength: 4, maxLength: 4 },
    ),
    color: fc.constantFrom('black', 'lime'),
    glows: fc.boolean(),
  })
  return {
    tellraw: fc.record({ targets, text: lively }),
    title: fc.record({
      targets,
      text,
      slot: fc.constantFrom('chat', 'title', 'subtitle', 'actionbar'),
    }),
    give: fc.record({
      targets,
      item: fc.constantFrom('stick', 'minecraft:enchanted_book'),
      count: fc.constantFrom('', '5'),
      name: fc.oneof(fc.constant(''), text),
      lore: fc.array(text, { maxLength: 3 }),
      enchantments: fc
        .tuple(
          fc.subarray(['minecraft:sharpness', 'mending', 'minecraft:lure']),
          fc.integer({ min: 1, max: 255 }),
        )
        .map(([ids, level]) => ids.map((id) => ({ id, level }))),
    }),
    setblock: fc.record({
      position: fc.constantFrom('~ ~1 ~', '1 2 3'),
      wood: fc.constantFrom(...signWoods(gameData(version))),
      mount: fc.constantFrom(...SIGN_MOUNTS),
      rotation: fc.constantFrom(0, 4, 8, 12),
      front: side,
      back: side,
      isWaxed: fc.boolean(),
    }),
  }
}

/** A map of enchantments has no order. */
function sorted(fields: Fields) {
  return {
    ...fields,
    enchantments: fields.enchantments?.toSorted((a, b) => a.id.localeCompare(b.id)),
  }
}

describe.each(GAME_VERSIONS)('%s', (version) => {
  test.each(Object.entries(STARTERS))(
    '%s parses and reads back after each edit',
    (name, starter) => {
      const arbitrary = arbitraries(version)[name as keyof typeof STARTERS]
      const property = fc.property(fc.array(arbitrary, { minLength: 3, maxLength: 3 }), (steps) => {
        let file = `execute as @a run \\\n  ${starter}\n`
        for (const changes of steps) {
          const wanted = { ...fieldsOf(file, version), ...changes }
          file = edit(file, version, changes)
          expect(checkFunction(file, gameData(version)).problems, file).toEqual([])
          expect(sorted(fieldsOf(file, version)!), file).toEqual(sorted(wanted))
          expect(file).toMatch(/^execute as @a run \\\n {2}[^\r\n]+\n$/)
          expect(edit(file, version, {})).toBe(file)
        }
      })
      fc.assert(property, { seed: 4, numRuns: 15 })
    },
  )
})

test.each([
  [
    '1.20.4',
    `stick{display:{Name:'"A"',Lore:['{"text":"B","bold":true}']},Enchantments:[{id:"lure",lvl:2s}]}`,
  ],
  [
    '1.21.4',
    `stick[custom_name='"A"',lore=['{"text":"B","bold":true}'],enchantments={levels:{lure:2}}]`,
  ],
  ['1.21.5', 'stick[custom_name="A",lore=[{text:"B",bold:true}],enchantments={lure:2}]'],
] as const)('an item is written as %s has it', (version, written) => {
  const fields = {
    item: 'stick',
    name: 'A',
    lore: [{ text: 'B', bold: true }],
    enchantments: [{ id: 'lure', level: 2 }],
  }
  const item = { kind: 'id', id: 'stick', isTag: false, start: 0, end: 5 }
  const plain = { item: 'stick', name: '', lore: [], enchantments: [] }
  const source = { text: 'stick', game: gameData(version) }
  const edits = itemStackEdits(
    source,
    { kind: 'itemStack', item, components: [] },
    5,
    plain,
    fields,
  )
  expect(applyTextEdits('stick', edits)).toBe(written)
})

test.each([
  [
    '1.20.4',
    `{front_text:{messages:['{"text":"A","clickEvent":{"action":"run_command","value":"/say a"}}','""','""','""']}}`,
  ],
  [
    '26.2',
    '{front_text:{messages:[{text:"A",click_event:{action:"run_command",command:"say a"}},"","",""]}}',
  ],
  [
    '26.3',
    '{front_text:{messages:[{text:"A",click_event:{action:"run_command",command:"say a"}},"","",""]},allow_op_features:true}',
  ],
] as const)('a sign with a click is written as %s has it', (version, nbt) => {
  expect(edit(STARTERS.setblock, version, { front: sideWith('A', 'say a') })).toBe(
    STARTERS.setblock + nbt,
  )
})

test.each<[GameVersion, string, Fields, string]>([
  [
    '26.3',
    "give @s stick[ custom_data={a:1.0f}, minecraft:custom_name = 'A' ] 2",
    { name: 'B' },
    "give @s stick[ custom_data={a:1.0f}, minecraft:custom_name = 'B' ] 2",
  ],
  ['26.3', 'give @s stick[!lore,damage=1]', { lore: ['a'] }, 'give @s stick[damage=1,lore=["a"]]'],
  ['26.3', 'give @s stick[custom_name="A"] 2', { name: '', count: '' }, 'give @s stick'],
  [
    '1.21.1',
    'give @s stick[enchantments={levels:{lure:1},show_in_tooltip:false}]',
    { enchantments: [] },
    'give @s stick[enchantments={levels:{},show_in_tooltip:false}]',
  ],
  [
    '1.21.1',
    'give @s stick[enchantments={lure:1}]',
    { enchantments: [{ id: 'lure', level: 3 }] },
    'give @s stick[enchantments={lure:3}]',
  ],
  [
    '1.20.4',
    `give @s stick{a:1b, display:{color:5, Name:'{"text": "A"}'}}`,
    { name: { text: 'B' } },
    `give @s stick{a:1b, display:{color:5, Name:'{"text": "B"}'}}`,
  ],
  [
    '26.3',
    'tellraw @a [\\\r\n  {text:"a"},\\\r\n  {text:"b"}\\\r\n]\r\nsay c',
    { text: [{ text: 'a' }, { text: 'x' }] },
    'tellraw @a [\\\r\n  {text:"a"},\\\r\n  {text:"x"}\\\r\n]\r\nsay c',
  ],
  [
    '26.3',
    'tellraw @a {text:"a",bold:1b}',
    { text: ['x', { text: 'a', bold: 1 }] },
    'tellraw @a ["x",{text:"a",bold:1b}]',
  ],
  ['26.3', 'give @s stick \\\n  2\nsay c', { count: '' }, 'give @s stick\nsay c'],
  [
    '26.3',
    '$give $(who) $(item)[custom_name="$(name)"] $(n)',
    { lore: ['a'] },
    '$give $(who) $(item)[custom_name="$(name)",lore=["a"]] $(n)',
  ],
  [
    '1.20.4',
    '$tellraw @a {"text":"Hi $(name)"}',
    { text: { text: 'Bye $(name)' } },
    '$tellraw @a {"text":"Bye $(name)"}',
  ],
  ['26.3', '$tellraw @a "$(name)"', { text: 'a' }, 'tellraw @a "a"'],
  [
    '26.3',
    'setblock ~ ~ ~ oak_hanging_sign[attached=true,rotation=5,waterlogged=true]{x:1} keep',
    { mount: 'wall_sign' },
    'setblock ~ ~ ~ oak_wall_sign[facing=west,waterlogged=true]{x:1} keep',
  ],
])('an edit keeps the rest: %s %s', (version, before, changes, after) => {
  expect(edit(before, version, changes)).toBe(after)
})

test.each([
  '$tellraw @a {"text":"a","color":$(color)}',
  '$tellraw @a $(text)',
  'tellraw @a {"text":',
  'title @a clear',
  'setblock ~ ~ ~ stone',
  '# give @s stick',
])('no form for %s', (line) => {
  expect([fieldsOf(line, '1.20.4'), fieldsOf(line, '26.3')]).toEqual([undefined, undefined])
})

test.each([
  ['|', 'say new'],
  ['say |a\r\nsay b', 'say a\r\nsay new\r\nsay b'],
  ['say a\n|\nsay b', 'say a\nsay new\nsay b'],
  ['execute as @a run|', 'execute as @a run say new'],
  ['execute nonsense run|', 'execute nonsense run\nsay new'],
  ['say |\\\n a', 'say \\\n a\nsay new'],
  ['say a \\\n|', 'say new\nsay a \\\n'],
])('a command is inserted in %j', (marked, after) => {
  const site = newCommandAt(
    marked.replace('|', ''),
    marked.indexOf('|'),
    'say new',
    gameData('26.3'),
  )
  expect(site?.file).toBe(after)
})

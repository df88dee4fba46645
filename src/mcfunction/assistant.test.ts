import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { CommandNode } from '../game/commandTree'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import { gameData } from '../testing/gameData'
import { parseIn, type CommandContext } from './assistant'
import { colourLine, NO_CARRY } from './colours'
import { nodeAfter } from './commandTree'
import { complete } from './complete'
import { explain } from './describe'
import { docCommentOf } from './docComment'
import { usageAt } from './usage'

const GIVE =
  '#> demo:give\n# Hands out a *prize*.\n# @param item What to give\n$give @s $(item) $(n)'
const OWN: Record<string, string[]> = {
  function: ['demo:give'],
  objective: ['kills'],
  team: ['red'],
  entity_tag: ['boss'],
  storage: ['demo:main'],
  advancement: ['demo:root'],
  'criterion demo:root': ['start'],
}

function contextOf(version: GameVersion = '26.3', isTest = false): CommandContext {
  const game = gameData(version)
  return {
    game,
    isTest,
    docOf: (id) => (id === 'demo:give' ? docCommentOf(GIVE) : undefined),
    idsOf: ({ registry = '' }) =>
      [...(OWN[registry] ?? []), ...(game.registry(registry)?.ids ?? [])].map((value) => ({
        value,
        label: game.nameOf(registry, value),
      })),
  }
}

const split = (marked: string) => [marked.replace('¦', ''), marked.indexOf('¦')] as const

function namesAt(marked: string, context = contextOf()) {
  return complete(...split(marked), context).flatMap(({ items }) => items.map(({ name }) => name))
}

function accept(marked: string, wanted: string, context = contextOf()) {
  const [text, at] = split(marked)
  for (const { items, range } of complete(text, at, context)) {
    const item = items.find(({ name }) => name.replace('minecraft:', '') === wanted)
    if (!item) continue
    const written = item.write().snippet.replace(/\\(.)|\$\{\d+:([^}]*)\}|\$\d+/g, '$1$2')
    return text.slice(0, range.start) + written + text.slice(range.end)
  }
  return `${wanted} is not offered`
}

describe('completion', () => {
  test.each([
    ['gi¦', 'give', 'give '],
    ['say a\n  gi¦ve @s apple', 'give', 'say a\n  give @s apple'],
    ['give @s app¦ 3', 'apple', 'give @s apple 3'],
    ['give @s minecraft:app¦', 'apple', 'give @s minecraft:apple'],
    [
      'execute as @a \\\n  run function ¦\nsay b',
      'demo:give',
      'execute as @a \\\n  run function demo:give\nsay b',
    ],
    ['kill @e[ta¦]', 'tag', 'kill @e[tag=]'],
    ['kill @e[ty¦=pig]', 'tag', 'kill @e[tag=pig]'],
    ['kill @e[tag=!¦]', 'boss', 'kill @e[tag=!boss]'],
    ['kill @e[scores={¦}]', 'kills', 'kill @e[scores={kills=}]'],
    ['team join ¦', 'red', 'team join red'],
    ['data get storage ¦', 'demo:main', 'data get storage demo:main'],
    ['advancement grant @s only demo:root ¦', 'start', 'advancement grant @s only demo:root start'],
    ['setblock ~ ~ ~ oak_log[axis=¦]', 'y', 'setblock ~ ~ ~ oak_log[axis=y]'],
    ['give @s stick[rarity=¦]', 'epic', 'give @s stick[rarity="epic"]'],
    ['tellraw @a {text:"a",col¦}', 'color', 'tellraw @a {text:"a",color:""}'],
    ['tellraw @a {text:"a",color:"r¦"}', 'red', 'tellraw @a {text:"a",color:"red"}'],
    ['tellraw @a [{text:"a",color:"r¦}]', 'red', 'tellraw @a [{text:"a",color:"red"}]'],
    [
      'tellraw @a {score:{name:"@s",objective:"¦"}}',
      'kills',
      'tellraw @a {score:{name:"@s",objective:"kills"}}',
    ],
    [
      'tellraw @a {text:"a",click_event:{action:"run_command",command:"/trigger ¦"}}',
      'kills',
      'tellraw @a {text:"a",click_event:{action:"run_command",command:"/trigger kills"}}',
    ],
    ['function demo:give ¦', '{item, n}', 'function demo:give {item:,n:}'],
    ['function demo:give {item:"a",¦}', 'n', 'function demo:give {item:"a",n:}'],
  ])('%s takes %s', (marked, name, result) => expect(accept(marked, name)).toBe(result))

  test('JSON, also inside a string, is written with the quotes and escapes that it needs', () => {
    const old = contextOf('1.21.1')
    expect(accept('tellraw @a {"text":"a",¦}', 'bold', old)).toBe(
      'tellraw @a {"text":"a","bold":true}',
    )
    expect(accept(`give @s stick[custom_name='{"text":"a","color":"¦"}']`, 'red', old)).toBe(
      `give @s stick[custom_name='{"text":"a","color":"red"}']`,
    )
    expect(accept(String.raw`give @s stick[custom_name="{\"text\":\"a\",¦}"]`, 'bold', old)).toBe(
      String.raw`give @s stick[custom_name="{\"text\":\"a\",\"bold\":true}"]`,
    )
    expect(accept('give @s stick[custom_name=¦]', '"…"', old)).toBe(
      `give @s stick[custom_name='{"text":""}']`,
    )
  })

  test('case 27: a macro line is completed, with the variables of its function', () => {
    expect(namesAt('$give ¦ $(item) $(n)')).toContain('@s')
    expect(namesAt('$give $(who) ¦')).toContain('minecraft:apple')
    expect(namesAt('$execute $(how) run gi¦')).toContain('give')
    expect(namesAt('$tellraw @a {text:"$(a)",¦}')).toContain('color')
    expect(namesAt(`${GIVE}\n$say $(¦`)).toEqual(['item', 'n'])
    expect(accept(`${GIVE}\n$say $(i¦)!`, 'item')).toBe(`${GIVE}\n$say $(item)!`)
    expect(namesAt(`${GIVE}\nsay $(¦`)).toEqual([])
  })

  test('PackTest’s words are offered only in tests', () => {
    expect(namesAt('¦')).not.toContain('assert')
    expect(namesAt('# @¦')).toEqual([])
    expect(namesAt('¦', contextOf('26.3', true))).toContain('assert')
    expect(namesAt('# @¦', contextOf('26.3', true))).toContain('@dummy')
  })

  test('nothing opens after a finished word, where Enter must end the line', () => {
    for (const text of ['kill @s¦', 'time add 20¦', 'tellraw @a {text:"a"}¦', 'say hi ¦', '# gi¦'])
      expect(namesAt(text), text).toEqual([])
  })

  const SAMPLES: Record<string, [written: string, offered?: string]> = {
    bool: ['false', 'false'],
    block_pos: ['~ ~ ~', '~ ~ ~'],
    vec3: ['~ ~ ~', '~ ~ ~'],
    block_state: ['stone', 'minecraft:stone'],
    block_predicate: ['stone', 'minecraft:stone'],
    item_stack: ['apple', 'minecraft:apple'],
    entity: ['@s', '@s'],
    score_holder: ['@s', '@s'],
    objective: ['kills', 'kills'],
    objective_criteria: ['dummy', 'dummy'],
    team: ['red', 'red'],
    gamemode: ['creative', 'creative'],
    operation: ['+=', '+='],
    entity_anchor: ['eyes', 'eyes'],
    function: ['demo:give', 'demo:give'],
    integer: ['1'],
    float: ['1'],
    double: ['1'],
    int_range: ['1..2'],
    nbt_path: ['a.b'],
    component: ['"a"'],
  }

  test('at every position of a valid command, the next word is offered if it is from a list', () => {
    let checked = 0
    const picks = fc.array(fc.noBias(fc.nat()), { minLength: 14, maxLength: 14 })
    const check = (version: GameVersion, choices: number[]) => {
      const context = { ...contextOf(version), asOperator: true }
      const root = context.game.commands
      let [text, node]: [string, CommandNode] = ['', root]
      for (const choice of choices) {
        const children = Object.entries(node.children ?? {})
        const [name, child] = children[choice % children.length] ?? []
        if (!name || !child) break
        const [word, offered] = child.parser
          ? (SAMPLES[child.parser.split(':')[1]!] ?? [])
          : [name, name]
        if (!word || parseIn(text + word, context).steps.at(-1)?.end !== (text + word).length) break
        for (
          let cut = 0;
          offered && cut < (word.includes(' ') ? 1 : word.length);
          cut++, checked++
        ) {
          for (const rest of ['', word.slice(cut)]) {
            const marked = `${text}${word.slice(0, cut)}¦${rest}`
            expect(namesAt(marked, context), marked).toContain(offered)
          }
        }
        text += `${word} `
        node = nodeAfter(child, root)
      }
    }
    fc.assert(fc.property(fc.constantFrom(...GAME_VERSIONS), picks, check), {
      seed: 4,
      numRuns: 120,
    })
    expect(checked).toBeGreaterThan(800)
  })

  test('no cursor position in half-typed text throws or gives a range that misses the cursor', () => {
    const whole = String.raw`$execute as @e[scores={a=1},nbt={b:[1]}] \
 run tellraw @a ["$(x)",{text:'a\'',click_event:{action:"run_command",command:"give @s stick[lore=[\"b\"]]"}}]`
    const context = contextOf()
    for (let at = 0; at <= whole.length; at++) {
      for (const text of [whole, whole.slice(0, at), whole.slice(0, at) + whole.slice(at + 3)]) {
        explain(text, at, context)
        usageAt(text, at, context)
        for (const { range } of complete(text, at, context))
          expect(range.start <= at && at <= range.end, `${at} in ${text}`).toBe(true)
      }
    }
  })
})

test.each([
  ['give @s ¦', 'give <targets>', '<item>', '[<count>]'],
  ['execute as @a run give @¦s apple', 'give', '<targets>', '<item> [<count>]'],
  ['weather ¦', 'weather', '(clear|rain|thunder)', ''],
  ['give @s apple 1 ¦', 'give <targets> <item> <count>', '', ''],
])('the usage at %s', (marked, before, current, after) => {
  expect(usageAt(...split(marked), contextOf())).toMatchObject({ before, current, after })
})

describe('hover', () => {
  const at = (marked: string, version?: GameVersion) =>
    explain(...split(marked), contextOf(version))

  test('gives a function’s doc comment and variables', () => {
    expect(at('say a\nfunction demo:g¦ive').description).toEqual({
      range: { start: 15, end: 24 },
      title: 'Function demo:give',
      paragraphs: ['Hands out a *prize*.', 'Needs $(item): What to give', 'Needs $(n)'],
    })
  })

  test('names ids, options, keys and commands', () => {
    expect(at('give @s golden_a¦pple').description?.title).toBe('Golden Apple')
    expect(at('kill @e[li¦mit=1]').description?.paragraphs).toEqual(['At most this many'])
    expect(at('tellraw @a {text:"a",bo¦ld:true}').description?.title).toBe('Bold')
    expect(at('gi¦ve @s apple').description?.title).toBe('give <targets> <item> [<count>]')
  })

  test('previews the whole text component, also inside a string', () => {
    const runs = [
      { text: 'a', style: {} },
      { text: 'b', style: { color: 'red' } },
    ]
    expect(at('tellraw @a ["a",{text:"¦b",color:"red"}]').preview?.runs).toEqual(runs)
    expect(
      at(`give @s stick[lore=['["¦a",{"text":"b","color":"red"}]']]`, '1.21.1').preview?.runs,
    ).toEqual(runs)
  })
})

test('a doc comment is not the licence above it, nor a comment among the commands', () => {
  expect(
    docCommentOf('# Copyright Ann\n\n# -----\n# Heals.\n#\n# Fully.\nsay a\n# Later').lines,
  ).toEqual(['Heals.', '', 'Fully.'])
  expect(docCommentOf('say a\n# Later').lines).toEqual([])
})

describe('colours', () => {
  function coloured(...lines: string[]) {
    let carry = NO_CARRY
    return lines.map((line) => {
      const { runs, carry: next } = colourLine(line, carry, contextOf())
      carry = next
      return runs
        .map(({ start, colour }, index) => [
          line.slice(start, runs[index + 1]?.start).trim(),
          colour,
        ])
        .flatMap(([text, colour]) => (text ? `${text}=${colour}` : []))
        .join(' ')
    })
  }

  test('go by the parse, over continuations and macro variables', () => {
    expect(coloured('tag @s \\', '  add run', '$give @s a$(b) 2')).toEqual([
      'tag=command @s=selector \\=macro',
      'add=literal run=name',
      '$=macro give=command @s=selector a=resource $(b)=macro 2=number',
    ])
  })

  test('tell doc comments from others, and a comment swallows its continuation', () => {
    expect(coloured('#> demo:a', '# @param x', '', '# a \\', 'say b')).toEqual([
      '#>=doc demo:a=resource',
      '#=doc @param=literal x=doc',
      '',
      '# a=comment \\=macro',
      'say b=comment',
    ])
  })

  test('stop depending on earlier lines once a command is very long', () => {
    const first = colourLine(`tellraw @a [${'"a",'.repeat(75_000)}\\`, NO_CARRY, contextOf())
    const second = colourLine('"b",\\', first.carry, contextOf())
    expect(second.carry).toEqual(first.carry)
    expect(second.runs[0]).toEqual({ start: 0, colour: 'string' })
  })
})

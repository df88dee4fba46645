import { describe, expect, test } from 'vitest'
import { PackFile } from '../pack/packFile'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { criterionRefusal, describeCriterion } from '../mcfunction/criteria'
import { addObjective, removeObjective } from './objectiveEdits'
import { findObjective, scoreboardOf } from './scoreboard'

const game = gameData('26.1')
const SETUP = 'data/demo/function/setup.mcfunction'
const TAG = 'data/minecraft/tags/function/load.json'
const ADD = 'scoreboard objectives add'

describe('finding objectives', () => {
  test.each([
    [`  ${ADD} a.B-1+ dummy`, ['a.B-1+']],
    [`execute unless score run run matches 1 run return run ${ADD} a dummy`, ['a']],
    [`execute if entity @s[name="x run y"] run execute run ${ADD} a dummy`, ['a']],
    ['scoreboard \\\n objectives add \\\n a dummy', ['a']],
    [`$${ADD} a $(criterion)\n$${ADD} b$(n) dummy`, ['a']],
    [`# ${ADD} a dummy\n# \\\n${ADD} b dummy`, []],
    [`execute run say run ${ADD} a dummy`, []],
    [`${ADD} a\nexecute objectives`, []],
  ])('%j creates %j', (text, names) => {
    const all = scoreboardOf(packOf('26.1', { [SETUP]: text }), game).objectives
    expect(all.map(({ name }) => name)).toEqual(names)
  })

  test('reads display names in JSON and SNBT, and keeps every definition', () => {
    const pack = packOf('26.1', {
      [SETUP]: `${ADD} a dummy {"text":"A b"}\n\n${ADD} a xp {text:'C'}`,
    })
    const { displayName, definitions } = findObjective(pack, game, 'a')
    expect([displayName, definitions.map(({ line }) => line.number)]).toEqual([
      { text: 'A b' },
      [1, 3],
    ])
  })

  test('an edit elsewhere parses nothing again', () => {
    const pack = packOf('26.1', { [SETUP]: `${ADD} a dummy` })
    const [first] = findObjective(pack, game, 'a').definitions
    pack.apply([{ path: 'data/demo/function/b.mcfunction', file: PackFile.fromText('say b') }])
    expect(findObjective(pack, game, 'a').definitions[0]).toBe(first)
  })
})

describe('adding', () => {
  function added(files, objective = {}) {
    const pack = packOf('26.1', files)
    pack.apply(
      addObjective(pack, game, 'demo', { name: 'n', criterion: 'dummy', ...objective }).changes,
    )
    return textsOf(pack)
  }

  test.each([
    ['say a\r\nsay b', `say a\r\nsay b\r\n${ADD} n dummy\r\n`],
    ['', `${ADD} n dummy\n`],
    ['say a\nreturn 1\n', `say a\n${ADD} n dummy\nreturn 1\n`],
    ['# a \\', `# a \\\n\n${ADD} n dummy\n`],
  ])('to the load function %j, found through nested tags', (before, after) => {
    const texts = added({
      [TAG]: { values: ['other:load', 'demo:missing', '#load:load'] },
      'data/load/tags/function/load.json': { values: ['#minecraft:load', { id: 'demo:setup' }] },
      'data/other/function/load.mcfunction': '',
      [SETUP]: before,
    })
    expect(texts[SETUP]).toBe(after)
  })

  test('makes and tags a load function, without starting an untagged one', () => {
    expect(JSON.parse(added({})[TAG]).values).toEqual(['demo:load'])
    const texts = added({ 'data/demo/function/load.mcfunction': 'kill @a' })
    expect(JSON.parse(texts[TAG]).values).toEqual(['demo:load_2'])
  })

  test('a display name stays text', () => {
    const displayName = 'a"\nkill @a\\'
    const texts = added({}, { displayName })
    expect(findObjective(packOf('26.1', texts), game, 'n').displayName).toBe(displayName)
  })

  test.each([
    [{ name: 'taken' }, 'demo:setup creates it'],
    [{ name: 'a b' }, 'no spaces'],
    [{ name: '' }, 'a name'],
    [{ criterion: 'dummy\nkill @a' }, 'no such criterion'],
  ])('case 3: %j is refused', (objective, reason) => {
    expect(() => added({ [SETUP]: `${ADD} taken dummy` }, objective)).toThrow(reason)
  })
})

test('removing deletes only its own lines, and counts the rest', () => {
  const kept = [
    `${ADD} a.b2 dummy`,
    '# score a.b',
    'scoreboard players set @s a.b 1',
    'kill @a[scores={a.b=1}]',
    'say a.b',
  ]
  const gone = [
    `  ${ADD} a.b \\\r\n dummy `,
    'scoreboard objectives setdisplay list a.b',
    'scoreboard objectives modify a.b rendertype hearts',
  ]
  const pack = packOf('26.1', { [SETUP]: [gone[0], gone[1], ...kept, gone[2]].join('\r\n') })
  const edit = removeObjective(pack, game, 'a.b')
  pack.apply(edit.changes)
  expect([textsOf(pack)[SETUP], edit.mentions]).toEqual([`${kept.join('\r\n')}\r\n`, 2])
})

test.each([
  ['deathCount', 'Deaths', false],
  ['teamkill.dark_red', 'Kills of the dark red team', false],
  ['minecraft.mined:minecraft.stone', 'Mined: Stone', false],
  ['killed:mod.big_bird', 'Killed: Big bird', false],
  ['killed:stone', 'Killed: Stone', true],
  ['teamkill.pink', undefined, true],
  ['stat.jump', undefined, true],
])('the criterion %s is "%s"; refused: %s', (criterion, words, isRefused) => {
  expect(describeCriterion(criterion, game)).toBe(words)
  expect(criterionRefusal(criterion, game) !== undefined).toBe(isRefused)
})

test('a new objective can go straight on the sidebar', () => {
  const pack = packOf('26.1', {})
  pack.apply(
    addObjective(pack, game, 'demo', {
      name: 'kills',
      criterion: 'totalKillCount',
      isOnSidebar: true,
    }).changes,
  )
  expect(textsOf(pack)['data/demo/function/load.mcfunction']).toContain(
    `${ADD} kills totalKillCount\nscoreboard objectives setdisplay sidebar kills\n`,
  )
})

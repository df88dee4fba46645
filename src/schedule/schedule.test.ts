import { describe, expect, test } from 'vitest'
import { Draft, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { faultsIn } from '../testing/functions'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { fireEventFrom } from './events'
import { functionText } from './functionText'
import { disableLantern, enableLantern } from './lanternLoad'
import { missingMessage, readStatus, requirePack, stopRequiring } from './lanternStatus'
import { appendToLoadFunction, appendToTickFunction } from './loadFunction'
import { finish } from '../pack/work'
import { findRemovals } from './removals'
import { addToList, entriesOf, functionsRunBy, reorderList } from './tagLists'
import { addTask, fixTaskLine, removeTask, setDelay } from './taskEdits'
import { readTasks } from './tasks'
import { planUninstall, writeUninstall } from './uninstall'

const game = gameData('26.3')
const LOAD = 'data/minecraft/tags/function/load.json'
const TICK = 'data/minecraft/tags/function/tick.json'
const fn = (name: string) => `data/demo/function/${name}.mcfunction`
const apply = (pack: Pack, edit: Edit) => pack.apply(edit.changes)
const pathsOf = (pack: Pack) => [...pack.files.keys()]
const tasksOf = (pack: Pack) => readTasks(pack, game, pathsOf(pack))
const commandsOf = (draft: Draft, id: string) =>
  functionText(draft, id)!
    .split(/\r?\n/)
    .filter((line) => /^[^#]/.test(line))
const valuesOf = (pack: Pack) =>
  Object.fromEntries(
    Object.entries(textsOf(pack)).map(([path, text]) => [
      path,
      path.endsWith('.json') ? JSON.parse(text) : text,
    ]),
  )
const NEED = { holder: 'lib', min: 2, message: 'Get "lib" \\ {now}' }

function plainPack() {
  return packOf('26.3', {
    [LOAD]: { values: ['demo:a', { id: '#lib:load', required: false }] },
    [TICK]: { values: [{ id: 'lib:t', required: false }, 'demo:b'] },
    [fn('a')]: 'say a\n',
    [fn('b')]: 'say b\n',
  })
}

describe('lists', () => {
  test('reordering keeps the layout and each entry as written', () => {
    const pack = packOf('26.3', { [LOAD]: '{"values":[ "a",\r\n {"id":"b", "x":1.0} ,"c"]}' })
    apply(pack, reorderList(pack, 'minecraft:load', 0, 2))
    expect(textsOf(pack)[LOAD]).toBe('{"values":[ {"id":"b", "x":1.0},\r\n "c" ,"a"]}')
  })

  test('loops are refused', () => {
    const pack = packOf('26.3', {
      [LOAD]: { values: ['#demo:e'] },
      'data/demo/tags/function/e.json': { values: ['demo:a'] },
    })
    expect(() => addToList(pack, 'demo:e', '#minecraft:load')).toThrow('contain itself')
    expect(() => fireEventFrom(pack, 'demo:e', 'demo:a')).toThrow('never end')
  })
})

describe('Lantern Load', () => {
  test('on and off again gives back the same pack', () => {
    const pack = plainPack()
    const before = valuesOf(pack)
    apply(pack, enableLantern(pack, 'demo', 1))
    apply(pack, requirePack(pack, 'demo', NEED))
    expect([...functionsRunBy(new Draft(pack), 'minecraft:load')]).toEqual([
      'load:_private/init',
      'demo:a',
      'demo:lantern/version',
      'demo:lantern/start',
    ])
    expect(pack.files.has(TICK)).toBe(false)
    apply(pack, disableLantern(pack, 'other'))
    expect(valuesOf(pack)).toEqual(before)
  })

  test('lines added to a generated function still run once it is off', () => {
    const pack = plainPack()
    apply(pack, enableLantern(pack, 'demo', 1))
    const path = fn('lantern/tick')
    apply(pack, new Draft(pack).write(path, `${textsOf(pack)[path]}say mine\n`).toEdit(''))
    apply(pack, disableLantern(pack, 'demo', true))
    const draft = new Draft(pack)
    expect(textsOf(pack)[path]).toBe('say mine\n')
    expect(functionsRunBy(draft, 'minecraft:tick')).toContain('demo:lantern/tick')
    expect(commandsOf(draft, entriesOf(draft, 'minecraft:load')[0]!.id)).toEqual([
      'scoreboard objectives add load.status dummy',
    ])
  })

  test.each(['{"values":["a" "b"]}', '{"values":["a",5]}'])('%s is not moved', (text) => {
    expect(() => enableLantern(packOf('26.3', { [TICK]: text }), 'demo')).toThrow('fix its text')
  })

  test.each(['1.20.4', '1.21.5', '26.3'] as const)('a requirement is valid in %s', (version) => {
    const pack = packOf(version, {})
    apply(pack, enableLantern(pack, 'demo', 3))
    apply(pack, requirePack(pack, 'demo', { ...NEED, min: 1 }))
    apply(pack, requirePack(pack, 'demo', NEED))
    for (const [path, text] of Object.entries(textsOf(pack))) {
      if (path.endsWith('.mcfunction')) expect(faultsIn(text, version)).toEqual([])
    }
    const status = () => readStatus(pack, gameData(version), pathsOf(pack))
    expect(status()).toMatchObject({
      versions: [{ holder: 'demo', value: '3' }],
      required: [{ holder: 'lib', value: '2..' }],
      isUsedByHand: false,
    })
    expect(missingMessage(pack, 'demo', 'lib')).toBe(NEED.message)
    apply(pack, stopRequiring(pack, 'demo', 'lib'))
    expect(status().required).toEqual([])
  })

  test('new load and tick functions go in its lists', () => {
    const pack = packOf('26.3', {})
    apply(pack, enableLantern(pack, 'demo', 1))
    const draft = new Draft(pack)
    expect(appendToLoadFunction(draft, 'demo', ['say l'])).toBe('demo:load')
    appendToTickFunction(draft, 'demo', ['say 1'])
    appendToTickFunction(draft, 'demo', ['say 2'])
    expect(commandsOf(draft, 'demo:tick')).toEqual(['say 1', 'say 2'])
    expect(functionsRunBy(draft, 'load:load')).toContain('demo:load')
    expect([...functionsRunBy(draft, 'demo:lantern/tick')]).toEqual(['demo:tick'])
    expect(draft.file(TICK)).toBeUndefined()
  })

  test('a function that ticks by scheduling itself is the tick function', () => {
    const again = 'schedule function demo:loop 1t\n'
    const pack = packOf('26.3', {
      [LOAD]: { values: ['demo:a'] },
      [fn('a')]: again,
      [fn('loop')]: again,
    })
    expect(appendToTickFunction(new Draft(pack), 'demo', ['say t'])).toBe('demo:loop')
  })
})

describe('tasks', () => {
  test('a repeat goes above any return, and removal leaves the files as they were', () => {
    const pack = plainPack()
    apply(pack, new Draft(pack).write(fn('b'), '# b\r\nreturn 1\r\n').toEdit(''))
    const before = textsOf(pack)
    apply(pack, addTask(pack, 'demo', { id: 'demo:b', delay: '5s', repeats: true }))
    apply(pack, setDelay(pack, tasksOf(pack)[0]!.lines[1]!, '1d'))
    expect(textsOf(pack)[fn('b')]).toBe(
      '# b\r\nschedule function demo:b 1d replace\r\nreturn 1\r\n',
    )
    expect(textsOf(pack)[fn('a')]).toBe('say a\nschedule function demo:b 5s replace\n')
    apply(pack, removeTask(pack, tasksOf(pack)[0]!))
    expect(textsOf(pack)).toEqual(before)
  })

  test.each([
    ['demo:b', '0.01s', 'less than one tick'],
    ['demo:b', '5m', 'such as 10t'],
    ['demo:B', '1s', 'allows only'],
    ['demo:m', '1s', 'macro'],
  ])('%s after %s is refused', (id, delay, reason) => {
    const pack = packOf('26.3', { [fn('m')]: '$say $(x)' })
    expect(() => addTask(pack, 'demo', { id, delay, repeats: false })).toThrow(reason)
  })

  test('faults are found in commands, and not in text', () => {
    const pack = packOf('26.3', {
      [LOAD]: { values: ['demo:a'] },
      [fn('a')]:
        'say schedule function demo:no 1t\nschedule function x \\\n  2s append\nschedule clear x',
      'data/minecraft/function/x.mcfunction': 'return 0\nschedule function x 2s',
    })
    const [task, ...others] = tasksOf(pack)
    expect(others).toEqual([])
    expect(task!.lines.map(({ fault }) => fault?.message)).toEqual(
      ['append', 'never repeats', 'namespace'].map((word) => expect.stringContaining(word)),
    )
    for (const at of [0, 2]) apply(pack, fixTaskLine(pack, tasksOf(pack)[0]!.lines[at]!))
    expect(textsOf(pack)[fn('a')]).toContain('\\\n  2s replace\nschedule clear minecraft:x')
  })
})

describe('uninstall', () => {
  const plan = (pack: Pack) =>
    planUninstall(pack, 'demo', finish(findRemovals(pack, game, pathsOf(pack))))

  test('removes what the pack creates, and not what it shares', () => {
    const pack = packOf('26.3', {
      [fn('a')]: [
        'scoreboard objectives add load.status dummy',
        'scoreboard players set demo load.status 1',
        'execute if entity @a run scoreboard objectives add kills dummy',
        'scoreboard players set @s theirs 1',
        'team add red',
        'bossbar add demo:bar "x"',
        'schedule function demo:a 1t',
        'data modify storage demo:s a.b[0] set from storage demo:read c',
        'data merge storage demo:s {"odd key":1}',
        'execute store result storage demo:s n int 1 run time query gametime',
        'data remove storage demo:s never',
        'data modify storage lib:in x set value 1',
        '$data modify storage demo:s $(key) set value 1',
        '$data modify storage demo:s m.$(key) set value 1',
        '$scoreboard objectives add k.$(key) dummy',
        'tag @s add demo.seen',
        'tag @s add demolished',
      ].join('\n'),
    })
    expect(plan(pack).map(({ command, isOn }) => (isOn ? command : `? ${command}`))).toEqual([
      'schedule clear demo:a',
      'scoreboard players reset demo load.status',
      'scoreboard objectives remove kills',
      'team remove red',
      'bossbar remove demo:bar',
      'data remove storage demo:s "odd key"',
      'data remove storage demo:s a',
      'data remove storage demo:s m',
      'data remove storage demo:s n',
      '? data remove storage lib:in x',
      'tag @e remove demo.seen',
      '? tag @e remove demolished',
    ])
    apply(pack, writeUninstall(pack, 'demo', plan(pack)))
    const once = textsOf(pack)[fn('uninstall')]!
    expect(faultsIn(once)).toEqual([])
    apply(pack, writeUninstall(pack, 'demo', plan(pack)))
    expect(textsOf(pack)[fn('uninstall')]).toBe(once)
  })

  test('writing it again keeps choices and the user’s lines, even inside the block', () => {
    const pack = packOf('26.3', {
      [fn('a')]: 'team add a\nteam add b\nteam add c',
      [fn('uninstall')]: 'team remove a\n',
    })
    apply(
      pack,
      writeUninstall(
        pack,
        'demo',
        plan(pack).map((step) => ({ ...step, isOn: step.command.endsWith('c') })),
      ),
    )
    const edited = `${textsOf(pack)[fn('uninstall')]!.replace('# End', 'say inside\n# End')}say after\n`
    apply(
      pack,
      new Draft(pack)
        .write(fn('uninstall'), edited)
        .write(fn('a'), 'team add b\nteam add d')
        .toEdit(''),
    )
    apply(pack, writeUninstall(pack, 'demo', plan(pack)))
    expect(commandsOf(new Draft(pack), 'demo:uninstall')).toEqual([
      'team remove a',
      'say inside',
      'team remove d',
      'team remove c',
      'say after',
    ])
  })
})

import { describe, expect, test } from 'vitest'
import { simulate } from '../../testing/simulator'

const set = (holder, value) => `scoreboard players set ${holder} a ${value}`
const add = (holder) => `scoreboard players add ${holder} a 1`
const note = (word) => `data modify storage t:s log append value "${word}"`
const tag = (...values) => ({ values })

function start(files = {}, version = '26.3') {
  const sim = simulate(files, version)
  sim.run('scoreboard objectives add a dummy')
  const notes = () => sim.world.storage.get('t:s')?.get('log') ?? []
  const summon = (count) => {
    for (let x = 0; x < count; x++) sim.run(`summon marker ${x}.0 0 0.0`)
  }
  return { ...sim, notes, summon, get: (holder) => sim.score(holder, 'a') }
}

describe('a tick', () => {
  const files = {
    'tag/function minecraft:load': tag('t:load'),
    'tag/function minecraft:tick': tag('t:b', 't:a'),
    't:load': `${note('load')}\nschedule function t:due 1t`,
    't:a': note('a'),
    't:b': note('b'),
    't:due': note('due'),
  }

  test('runs load once, then tick in tag order, then what is due, all in the same tick', () => {
    const sim = start(files)
    sim.tick(2)
    expect(sim.notes()).toEqual(['load', 'b', 'a', 'due', 'b', 'a'])
  })

  test('runs load again after a reload, which keeps the world and its schedules', () => {
    const sim = start(files)
    sim.tick()
    sim.run('schedule function t:a 1t')
    sim.simulation.reload()
    sim.tick()
    expect(sim.notes().slice(4)).toEqual(['load', 'b', 'a', 'a', 'due'])
  })

  test('skips a macro function, and drops a whole tag for a member that does not load', () => {
    const sim = start({
      'tag/function minecraft:load': tag('t:macro', 't:a'),
      'tag/function minecraft:tick': tag('t:a', 't:broken'),
      't:macro': `${note('macro')}\n$say $(x)`,
      't:a': note('a'),
      't:broken': 'give @s no_such_item',
    })
    sim.tick(2)
    expect(sim.notes()).toEqual(['a'])
    expect(sim.logged('warning').map(({ at }) => at?.functionId)).toContain('t:broken')
  })
})

describe('schedule', () => {
  const files = {
    't:a': note('a'),
    't:b': note('b'),
    'minecraft:c': note('c'),
    't:who': `execute if entity @s run ${note('someone')}`,
  }

  test('gives the due time in ticks, seconds or days, and refuses no delay', () => {
    const sim = start(files)
    sim.tick(3)
    expect(
      ['5t', '2s', '1d', '0t'].map((delay) => sim.run(`schedule function t:a ${delay}`)),
    ).toEqual([8, 43, 24003, 'failed'])
  })

  test('replaces by default, appends once for each due time, and keeps ties in order', () => {
    const sim = start(files)
    sim.run(
      'schedule function t:b 1t\nschedule function t:b 2t\nschedule function t:a 2t append\nschedule function t:a 2t append\nschedule function t:a 3t append',
    )
    sim.tick(3)
    expect(sim.notes()).toEqual(['b', 'a', 'a'])
  })

  test('loses the executor', () => {
    const sim = start(files)
    sim.summon(1)
    sim.run('execute as @e run schedule function t:who 1t')
    sim.tick()
    expect(sim.notes()).toEqual([])
  })

  test.each([
    ['26.2', 'failed'],
    ['26.3', 1],
  ])('in %s, clear without the namespace gives %s', (version, result) => {
    const sim = start(files, version)
    sim.run('schedule function c 5t\nschedule function t:a 5t\nschedule function t:a 6t append')
    expect(sim.run('schedule clear c')).toBe(result)
    expect([sim.run('schedule clear t:a'), sim.run('schedule clear t:a')]).toEqual([2, 'failed'])
  })
})

describe('execute', () => {
  test('tests every context before it runs the command for any', () => {
    const sim = start()
    sim.summon(3)
    sim.run(`${set('#n', 0)}\nexecute as @e if score #n a matches 0 run ${add('#n')}`)
    expect(sim.get('#n')).toBe(3)
  })

  test('finishes each call before the next, and a failed command stops nothing', () => {
    const sim = start({ 't:f': `${note('in')}\nscoreboard players get #unset a\n${note('out')}` })
    sim.summon(2)
    sim.run('execute as @e run function t:f')
    expect(sim.notes()).toEqual(['in', 'out', 'in', 'out'])
  })

  test('as changes only the executor, and at only the place', () => {
    const sim = start()
    sim.run('summon marker 50.0 0 0.0')
    expect(sim.run('execute as @e if entity @s[distance=..1]')).toBe('failed')
    expect(sim.run('execute at @e if entity @s')).toBe('failed')
    expect(sim.run('execute as @e at @s if entity @s[distance=..1]')).toBe(1)
  })

  test('store: the last write wins, a failure writes 0, and a dropped context writes nothing', () => {
    const sim = start()
    sim.summon(3)
    sim.run(`execute as @e store result score #last a run ${add('#n')}`)
    sim.run(
      `${set('#failed', 7)}\nexecute store result score #failed a run scoreboard players get #unset a`,
    )
    sim.run(`${set('#kept', 7)}\nexecute store result score #kept a if entity @p run ${add('#n')}`)
    expect(['#last', '#failed', '#kept'].map(sim.get)).toEqual([3, 0, 7])
  })

  test('store finds its target where it stands', () => {
    const sim = start()
    sim.run('summon marker 0 0 0 {Tags:[one]}\nsummon marker 0 0 0 {Tags:[two]}')
    sim.run(`execute as @e[tag=one] store result score @s a as @e[tag=two] run ${set('#x', 4)}`)
    expect(
      sim.run('execute if entity @e[tag=one,scores={a=4}] unless entity @e[tag=two,scores={a=4}]'),
    ).toBe(1)
  })

  test('a final test gives its count, 1, or a failure', () => {
    const sim = start()
    sim.summon(3)
    expect(
      ['if entity @e', 'unless entity @p', 'unless entity @e'].map((end) =>
        sim.run(`execute ${end}`),
      ),
    ).toEqual([3, 1, 'failed'])
  })
})

describe('return', () => {
  const files = {
    't:zero': `return 0\n${note('after')}`,
    't:five': 'return 5',
    't:fails': 'return fail',
    't:none': note('none'),
    'tag/function t:all': tag('t:none', 't:five', 't:fails', 't:seven'),
    't:seven': 'return 7',
  }

  test.each([
    ['return 0', 0],
    ['return fail', 'failed'],
    [`return run ${set('#x', 9)}`, 9],
    ['return run scoreboard players get #unset a', 'failed'],
    ['return run execute if entity @p run return 1', 'failed'],
    ['return run function t:none', 'failed'],
    ['return run function t:missing', 'failed'],
    ['return run function t:five', 5],
    ['return run function #t:all', 5],
    [`return run execute as @e run ${add('#x')}`, 1],
    ['execute if entity @p run return run return 1', 99],
    ['function t:five', 99],
  ])('%s gives %s', (line, result) => {
    const sim = start({ ...files, 't:f': `${line}\nreturn 99` })
    sim.summon(2)
    expect(sim.run('function t:f')).toBe(result)
  })

  test('a function that never returns stores nothing, and a tag stores the sum', () => {
    const sim = start(files)
    sim.run(
      `${set('#x', 3)}\nexecute store result score #x a run function t:none\nexecute store result score #sum a run function #t:all`,
    )
    expect([sim.get('#x'), sim.get('#sum')]).toEqual([3, 12])
  })

  test.each([
    ['t:five', true],
    ['#t:all', true],
    ['t:zero', false],
    ['t:fails', false],
    ['t:none', false],
  ])('if function %s passes: %s', (id, passes) => {
    const sim = start(files)
    sim.run(
      `execute if function ${id} run ${add('#if')}\nexecute unless function ${id} run ${add('#unless')}`,
    )
    expect([sim.get('#if'), sim.get('#unless')]).toEqual(passes ? [1, undefined] : [undefined, 1])
    expect(sim.notes()).not.toContain('after')
  })
})

describe('macros', () => {
  const files = { 't:m': `${note('ran')}\n$return $(n)`, 't:plain': 'return 1' }

  test.each(['', ' {other:1}', ' {n:"x y"}'])('no line runs for the arguments "%s"', (values) => {
    const sim = start(files)
    expect([sim.run(`function t:m${values}`), sim.notes()]).toEqual(['failed', []])
  })

  test('extra keys are fine, as are arguments to a plain function', () => {
    const sim = start(files)
    expect([sim.run('function t:m {n:4,other:1}'), sim.run('function t:plain {n:4}')]).toEqual([
      4, 1,
    ])
  })

  test('the 8 most recently used sets are cached, by the text inserted', () => {
    const sim = start(files)
    for (const n of ['1', '1b', '"1"', 2, 3, 4, 5, 6, 7, 8, 1, 9, 1, 2])
      sim.run(`function t:m {n:${n}}`)
    const [, line] = sim.simulation.machine.execution.functions.get('t:m').instructions
    expect(line.profile).toMatchObject({ expansions: 14, cacheMisses: 10 })
  })
})

describe('limits', () => {
  test('endless recursion stops at the limit, with a message', () => {
    const sim = start({ 't:loop': `${add('#n')}\nfunction t:loop` })
    sim.run('function t:loop')
    expect(sim.get('#n')).toBe(32768)
    expect(sim.logged('warning')).toMatchObject([
      { message: expect.stringContaining('65,536'), at: { functionId: 't:loop' } },
    ])
  })

  test('a clause costs one however many contexts it has, and a command one for each', () => {
    const sim = start({ 't:f': `execute as @e at @s run ${add('#n')}` })
    sim.summon(5)
    sim.world.limits.commands = 6
    sim.run('function t:f')
    expect(sim.get('#n')).toBe(3)
  })

  test('each member of the tick tag has a limit of its own', () => {
    const loop = (id) => `${add('#n')}\nfunction ${id}`
    const sim = start({
      'tag/function minecraft:tick': tag('t:a', 't:b'),
      't:a': loop('t:a'),
      't:b': loop('t:b'),
    })
    sim.world.limits.commands = 10
    sim.tick()
    expect(sim.get('#n')).toBe(10)
  })

  test('reaching the fork limit drops that command alone', () => {
    const sim = start({
      't:f': `execute as @e as @e run ${add('#n')}\nexecute as @e run ${add('#m')}`,
    })
    sim.summon(3)
    sim.world.limits.forks = 9
    sim.run('function t:f')
    expect([sim.get('#n'), sim.get('#m')]).toEqual([undefined, 3])
  })
})

describe('what is not simulated', () => {
  const unknown = 'locate structure minecraft:igloo'

  test('is reported with its line, stores nothing, and lets the function go on', () => {
    const sim = start({
      't:f': `# A comment\nexecute store result score #x a run ${unknown}\n${add('#after')}`,
    })
    sim.run('function t:f')
    expect([sim.get('#x'), sim.get('#after')]).toEqual([undefined, 1])
    expect(sim.logged('notSimulated')).toMatchObject([
      { at: { address: 'data/t/function/f.mcfunction', line: 2 } },
    ])
  })

  test('makes a return unknown, so that neither if nor unless passes', () => {
    const sim = start({ 't:f': `return run ${unknown}` })
    sim.run(
      `execute if function t:f run ${add('#x')}\nexecute unless function t:f run ${add('#x')}`,
    )
    expect(sim.get('#x')).toBeUndefined()
  })

  test('is not reported where it is never reached', () => {
    const sim = start()
    sim.run(`execute if entity @p run ${unknown}`)
    expect(sim.logged('notSimulated')).toEqual([])
  })
})

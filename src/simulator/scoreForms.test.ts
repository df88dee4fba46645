// What the Scoreboards screen writes, run as the game would run it.
import { describe, expect, test } from 'vitest'
import { insertFormula } from '../scoreboard/formulaEdits'
import { addObjective } from '../scoreboard/objectiveEdits'
import { addRule, changeRule } from '../scoreboard/ruleEdits'
import { rulesOf } from '../scoreboard/rules'
import { addScoreGoal } from '../scoreboard/scoreGoal'
import { keepTriggerEnabled, setStartingValue } from '../scoreboard/scores'
import { resourcePath } from '../pack/resourcePath'
import { FORM_VERSIONS, play } from '../testing/play'

describe.each(FORM_VERSIONS)('in %s', (version) => {
  /** `demo:a`, `demo:b` and `demo:c` each count their runs in the objective of that name. */
  function start(criterion = 'dummy', files = {}) {
    const counters = ['a', 'b', 'c'].map((name) => [
      `demo:${name}`,
      `scoreboard players add @s ${name} 1`,
    ])
    const sim = play({ ...Object.fromEntries(counters), ...files }, version)
    const { pack, game } = sim
    for (const name of ['a', 'b', 'c'])
      sim.edit(addObjective(pack, game, 'demo', { name, criterion: 'dummy' }))
    sim.edit(addObjective(pack, game, 'demo', { name: 'x', criterion }))
    const ruleFor = (name, atLeast, afterwards) => ({
      objective: 'x',
      atLeast,
      action: { type: 'function', id: `demo:${name}` },
      afterwards,
    })
    return {
      ...sim,
      rule: (...rule) => sim.edit(addRule(pack, game, 'demo', ruleFor(...rule))),
      change(name, ...rest) {
        const old = rulesOf(pack, game, 'x').find(({ action }) => action.id === `demo:${name}`)
        sim.edit(changeRule(pack, game, old, ruleFor(name, ...rest)))
      },
      /** Holds each score for two ticks. */
      scores(...values) {
        for (const value of values) {
          sim.run(`scoreboard players set Alex x ${value}`)
          sim.tick(2)
        }
      },
      runs: () => ['a', 'b', 'c'].map((name) => sim.score('Alex', name) ?? 0),
    }
  }

  test.each([
    ['reset', 3, 0],
    ['wait', 2, 3],
    ['repeat', 6, 3],
  ])('a %s rule acts %d times, for that player alone', (afterwards, runs, left) => {
    const sim = start()
    sim.join('Sam')
    sim.rule('a', 3, afterwards)
    sim.scores(2, 3, 4, 1, 3)
    expect([sim.score('Alex', 'a'), sim.score('Alex', 'x')]).toEqual([runs, left])
    expect(sim.score('Sam', 'a')).toBeUndefined()
  })

  test.each(['abc', 'acb', 'bac', 'bca', 'cab', 'cba'])(
    'rules added as %s all see the score before its reset',
    (order) => {
      const sim = start()
      const rules = { a: [3, 'reset'], b: [3, 'reset'], c: [2, 'wait'] }
      for (const name of order) sim.rule(name, ...rules[name])
      sim.scores(3)
      expect([...sim.runs(), sim.score('Alex', 'x')]).toEqual([1, 1, 1, 0])
    },
  )

  test('a rule that is changed to reset still lets the others see the score', () => {
    const sim = start()
    sim.rule('a', 3, 'wait')
    sim.rule('b', 3, 'wait')
    sim.change('a', 3, 'reset')
    sim.scores(3)
    expect([...sim.runs(), sim.score('Alex', 'x')]).toEqual([1, 1, 0, 0])
  })

  test('a rule that stops resetting sees the score before the others reset it', () => {
    const sim = start()
    sim.rule('a', 5, 'reset')
    sim.rule('b', 3, 'reset')
    sim.change('b', 3, 'wait')
    sim.scores(5)
    expect(sim.runs()).toEqual([1, 1, 0])
  })

  test('the highest rule that resets is the one to act, also after a change', () => {
    const sim = start()
    sim.rule('a', 3, 'reset')
    sim.rule('b', 5, 'reset')
    sim.scores(5)
    expect(sim.runs()).toEqual([0, 1, 0])
    sim.change('a', 7, 'reset')
    sim.scores(7)
    expect(sim.runs()).toEqual([1, 1, 0])
  })

  test.each([
    [false, 4],
    [true, 1],
  ])('a score goal on a statistic is earned at its number; resets: %s', (resets, left) => {
    const sim = start('dummy', {
      'advancement demo:goal': { criteria: { manual: { trigger: 'impossible' } } },
    })
    const objective = { name: 'stones', criterion: 'minecraft.mined:minecraft.stone' }
    sim.edit(
      addScoreGoal(sim.pack, sim.game, 'demo', {
        advancement: 'demo:goal',
        objective,
        atLeast: 3,
        resets,
      }),
    )
    const done = ['stone', 'dirt', 'stone', 'stone', 'stone'].map((block) => {
      sim.act({ type: 'mine', block })
      sim.tick()
      return sim.isDone('demo:goal')
    })
    expect(done).toEqual([false, false, false, true, true])
    expect(sim.score('Alex', 'stones')).toBe(left)
  })

  test.each([
    ['x = a * 3 + b', 23],
    ['x = (a + b) * (a - b)', 45],
    ['x = -a / b', -4],
    ['x = -a % b', 1],
    ['x = 100 - x * x', 75],
    ['x *= max(a, 10) - min(b, c)', 50],
    ['x = a * 2147483647', 2147483641],
  ])('the formula %s gives %d', (formula, value) => {
    const sim = start()
    const path = resourcePath('function', 'demo:formula', version)
    sim.edit(insertFormula(sim.pack, sim.game, 'demo', formula, { path }))
    for (const each of ['a 7', 'b 2', 'x 5']) sim.run(`scoreboard players set Alex ${each}`)
    sim.type('function demo:formula')
    expect(['x', 'a', 'b'].map((name) => sim.score('Alex', name))).toEqual([value, 7, 2])
  })

  test('a kept starting value outlives a reload, and another is set again', () => {
    const sim = start()
    for (const [holder, isKept] of [
      ['$kept', true],
      ['$fresh', false],
      ['@a', true],
    ])
      sim.edit(setStartingValue(sim.pack, sim.game, 'demo', 'x', { holder, value: 5, isKept }))
    sim.tick()
    sim.run('scoreboard players add * x 1')
    sim.reload()
    sim.join('Sam')
    sim.tick()
    expect(['$kept', '$fresh', 'Alex', 'Sam'].map((holder) => sim.score(holder, 'x'))).toEqual([
      6, 5, 6, 5,
    ])
  })

  test('players get their starting value although the trigger was enabled first', () => {
    const sim = start('trigger')
    sim.edit(keepTriggerEnabled(sim.pack, sim.game, 'demo', 'x', true))
    sim.edit(
      setStartingValue(sim.pack, sim.game, 'demo', 'x', { holder: '@a', value: 5, isKept: true }),
    )
    sim.tick()
    expect(sim.score('Alex', 'x')).toBe(5)
  })

  test('a trigger that is kept enabled runs its rule once for each use', () => {
    const sim = start('trigger')
    sim.rule('a', 1, 'reset')
    sim.tick()
    expect(sim.type('trigger x')).toBe('failed')
    sim.edit(keepTriggerEnabled(sim.pack, sim.game, 'demo', 'x', true))
    for (let uses = 0; uses < 3; uses++) {
      sim.tick(2)
      expect(sim.type('trigger x')).toBe(1)
    }
    sim.tick(2)
    expect(sim.runs()).toEqual([3, 0, 0])
  })
})

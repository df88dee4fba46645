import { finish } from '../../src/simulator/simulation'
import { simulate } from '../../src/testing/simulator'
import { BenchError, type Benchmark } from './benchmark'

/** Each round is 8 commands and 2 for the loop's test and call, so this is all but the whole command limit. */
const ROUNDS = 6553
const TICK_MS = 50
const REPEATS = 20

const LOOP = `
scoreboard players operation #x a *= #k a
scoreboard players add #x a 12345
scoreboard players operation #y a = #x a
scoreboard players operation #y a /= #m a
scoreboard players operation #y a %= #m a
scoreboard players operation #sum a += #y a
scoreboard players operation #best a > #y a
scoreboard players add #i a 1
execute if score #i a matches ..${ROUNDS - 1} run function bench:loop`
const START = { '#x': 1, '#k': 1103515245, '#m': 1009, '#y': 0, '#sum': 0, '#best': 0, '#i': 0 }

function onMaps(): number {
  const objectives = new Map([['a', new Map(Object.entries(START))]])
  const scores = objectives.get('a') ?? new Map<string, number>()
  const get = (holder: string): number => scores.get(holder) ?? 0
  do {
    scores.set('#x', Math.imul(get('#x'), get('#k')))
    scores.set('#x', (get('#x') + 12345) | 0)
    scores.set('#y', get('#x'))
    scores.set('#y', Math.floor(get('#y') / get('#m')))
    scores.set('#y', get('#y') - Math.floor(get('#y') / get('#m')) * get('#m'))
    scores.set('#sum', (get('#sum') + get('#y')) | 0)
    scores.set('#best', Math.max(get('#best'), get('#y')))
    scores.set('#i', get('#i') + 1)
  } while (get('#i') < ROUNDS)
  return get('#sum')
}

function timed(work: () => void): number {
  const start = performance.now()
  for (let count = 0; count < REPEATS; count++) work()
  return (performance.now() - start) / REPEATS
}

export const simulatorBenchmark: Benchmark = {
  summary: `a loop of ${(ROUNDS * 10).toLocaleString('en')} score commands against the same arithmetic on Maps`,
  run({ runs }) {
    const start = Object.entries(START).map(
      ([holder, value]) => `scoreboard players set ${holder} a ${value}`,
    )
    const { simulation, run, score } = simulate({
      'bench:loop': LOOP,
      'bench:start': start.join('\n'),
    })
    run('scoreboard objectives add a dummy')
    const simulated = (): void => {
      finish(simulation.command('function bench:start'))
      finish(simulation.command('function bench:loop'))
    }
    const rounds = Array.from(
      { length: runs + 1 },
      () => [timed(simulated), timed(onMaps)] as const,
    ).slice(1)
    if (score('#sum', 'a') !== onMaps()) throw new BenchError('The two loops gave different sums.')
    const ours = rounds.map(([time]) => time)
    return Promise.resolve([
      { what: 'Against Maps', unit: 'ms', ours, theirs: rounds.map(([, time]) => time), limit: 25 },
      { what: 'Against a tick', unit: 'ms', ours, theirs: [TICK_MS] },
    ])
  },
}

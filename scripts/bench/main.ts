// npm run bench -- [NAME…] [--pack FOLDER] [--game VERSION] [--peer COMMAND] [--zip FILE] [--runs N]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { archiveBenchmark } from './archive'
import { BenchError, describe, isMet } from './benchmark'
import { checkBenchmark } from './check'
import { editBenchmark } from './edit'
import { extremesBenchmark } from './extremes'
import { firstTreeBenchmark } from './firstTree'
import { LARGE, oneTab } from './generatedPack'
import { panBenchmark } from './pan'
import { scaleBenchmark } from './scale'
import { simulatorBenchmark } from './simulator'
import { typingBenchmark } from './typing'

const BENCHMARKS = new Map([
  ['check', checkBenchmark],
  ['simulator', simulatorBenchmark],
  ['edit', editBenchmark],
  ['typing', typingBenchmark],
  ['pan', panBenchmark],
  ['archive', archiveBenchmark],
  ['scale', scaleBenchmark('the large pack', LARGE)],
  ['chain', scaleBenchmark('a chain of 20,000 parents', oneTab(20_000, 1))],
  ['first-tree', firstTreeBenchmark],
  ['extremes', extremesBenchmark],
])

async function runAll(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      pack: { type: 'string' },
      game: { type: 'string' },
      peer: { type: 'string', default: '' },
      zip: { type: 'string' },
      runs: { type: 'string', default: '3' },
    },
  })
  const { pack, game, zip } = values
  const runs = Number(values.runs)
  if (!Number.isInteger(runs) || runs < 1)
    throw new BenchError('--runs takes a whole number from 1.')
  const peer = values.peer.split(' ').filter(Boolean)
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Medians of ${runs}.`,
  )
  let areAllMet = true
  // With no names given, those that need a peer run only if there is one.
  const usual = [...BENCHMARKS.keys()].filter((name) => name !== 'check' || pack || peer.length > 0)
  for (const name of positionals.length > 0 ? positionals : usual) {
    const benchmark = BENCHMARKS.get(name)
    if (!benchmark) {
      throw new BenchError(
        `There is no benchmark "${name}". Try ${[...BENCHMARKS.keys()].join(', ')}.`,
      )
    }
    console.log(`\n${name}: ${benchmark.summary}`)
    for (const comparison of await benchmark.run({ pack, game, peer, zip, runs })) {
      console.log(`  ${describe(comparison)}`)
      areAllMet &&= isMet(comparison)
    }
  }
  return areAllMet
}

try {
  process.exitCode = (await runAll()) ? 0 : 1
} catch (error) {
  if (!(error instanceof BenchError)) throw error
  console.error(error.message)
  process.exitCode = 2
}

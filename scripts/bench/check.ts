import { fileURLToPath } from 'node:url'
import { BenchError, type Benchmark, type Comparison } from './benchmark'
import { timeProcess, type ProcessCost } from './timeProcess'

const CLI = fileURLToPath(new URL('../../dist/cli/packwright.js', import.meta.url))

export const checkBenchmark: Benchmark = {
  summary: 'packwright check against a peer, as whole processes',
  run({ pack, game, peer, runs }) {
    if (!pack || !game || peer.length === 0) {
      throw new BenchError('Give --pack FOLDER, --game VERSION and --peer COMMAND.')
    }
    const commands = [
      [process.execPath, CLI, 'check', pack, '--game', game, '--json'],
      [...peer, pack, game],
    ]
    // Taking turns spreads other load over both. The first round fills caches and lets a peer install itself.
    const rounds = Array.from({ length: runs + 1 }, () => commands.map(timeProcess)).slice(1)
    const compare = (
      what: string,
      unit: string,
      key: keyof ProcessCost,
      limit?: number,
    ): Comparison => {
      const figures = (side: number): number[] =>
        rounds.flatMap((round) => round[side]?.[key] ?? [])
      return { what, unit, ours: figures(0), theirs: figures(1), limit }
    }
    return Promise.resolve([
      compare('Wall time', 's', 'seconds', 1 / 20),
      compare('CPU time', 's', 'cpuSeconds'),
      compare('Peak memory', 'MB', 'peakMegabytes', 1 / 2),
    ])
  },
}

import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { BenchError } from './benchmark'

export interface ProcessCost {
  readonly seconds: number
  readonly cpuSeconds: number
  readonly peakMegabytes: number
}

/** Node cannot ask for a child's peak memory. macOS has GNU time as `gtime`, from Homebrew. */
const GNU_TIME = process.platform === 'darwin' ? 'gtime' : '/usr/bin/time'

/** From start to exit. Status 1 counts as a finished run where it printed something, as a checker that found errors does. */
export function timeProcess(command: readonly string[]): ProcessCost {
  const folder = mkdtempSync(join(tmpdir(), 'packwright-bench-'))
  try {
    const report = join(folder, 'time')
    const start = performance.now()
    const { status, stdout, stderr } = spawnSync(
      GNU_TIME,
      ['-q', '-o', report, '-f', '%U %S %M', ...command],
      {
        maxBuffer: Infinity,
        stdio: ['ignore', 'pipe', 'pipe'],
      },
    )
    const seconds = (performance.now() - start) / 1000
    if (!existsSync(report)) throw new BenchError(`The benchmark needs GNU time, as ${GNU_TIME}.`)
    if (status !== 0 && (status !== 1 || stdout.length === 0)) {
      throw new BenchError(`${command.join(' ')} failed with status ${status}.\n${String(stderr)}`)
    }
    const [user = 0, system = 0, kilobytes = 0] = readFileSync(report, 'utf8')
      .split(' ')
      .map(Number)
    return { seconds, cpuSeconds: user + system, peakMegabytes: kilobytes / 1024 }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

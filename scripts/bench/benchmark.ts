/** What `npm run bench` was given. */
export interface BenchOptions {
  readonly pack: string | undefined
  readonly game: string | undefined
  /** A command and its own arguments. */
  readonly peer: readonly string[]
  /** A zip to import and export in place of the generated one. */
  readonly zip: string | undefined
  readonly runs: number
}

/** A figure of ours against one taken in the same run, so that the machine cancels out. */
export interface Comparison {
  readonly what: string
  readonly unit: string
  readonly ours: readonly number[]
  readonly theirs: readonly number[]
  /** The most that our median may be, as a share of theirs. */
  readonly limit?: number
}

export interface Benchmark {
  readonly summary: string
  run(options: BenchOptions): Promise<Comparison[]>
}

/** A call that cannot be measured. The message says why. */
export class BenchError extends Error {}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (
    ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2
  )
}

export function isMet({ ours, theirs, limit = Infinity }: Comparison): boolean {
  return median(ours) / median(theirs) <= limit
}

export function describe(comparison: Comparison): string {
  const { what, unit, ours, theirs, limit } = comparison
  const figure = (values: readonly number[]): string => {
    const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
      (value) => value.toPrecision(3),
    )
    return `${middle} ${unit} (${least} to ${most})`
  }
  const target = limit ? `, target ${share(limit)}: ${isMet(comparison) ? 'met' : 'MISSED'}` : ''
  return `${what}: ${figure(ours)} against ${figure(theirs)}, ${share(median(ours) / median(theirs))}${target}`
}

function share(ratio: number): string {
  return ratio < 1 ? `1/${(1 / ratio).toFixed(1)}` : `${ratio.toFixed(2)} times`
}

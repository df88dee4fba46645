/** A data pack format as the game compares it: major, then minor. */
export type PackFormat = readonly [major: number, minor: number]

/** Oldest first. Each row stands for every release that shares its pack format. */
const TABLE = [
  { id: '1.20.4', releases: '1.20.3 – 1.20.4', format: [26, 0] },
  { id: '1.20.6', releases: '1.20.5 – 1.20.6', format: [41, 0] },
  { id: '1.21.1', releases: '1.21 – 1.21.1', format: [48, 0] },
  { id: '1.21.3', releases: '1.21.2 – 1.21.3', format: [57, 0] },
  { id: '1.21.4', releases: '1.21.4', format: [61, 0] },
  { id: '1.21.5', releases: '1.21.5', format: [71, 0] },
  { id: '1.21.6', releases: '1.21.6', format: [80, 0] },
  { id: '1.21.8', releases: '1.21.7 – 1.21.8', format: [81, 0] },
  { id: '1.21.10', releases: '1.21.9 – 1.21.10', format: [88, 0] },
  { id: '1.21.11', releases: '1.21.11', format: [94, 1] },
  { id: '26.1', releases: '26.1 – 26.1.2', format: [101, 1] },
  { id: '26.2', releases: '26.2', format: [107, 1] },
  { id: '26.3', releases: '26.3', format: [121, 0] },
] as const

export type GameVersion = (typeof TABLE)[number]['id']

export const GAME_VERSIONS: readonly GameVersion[] = TABLE.map((row) => row.id)
export const DEFAULT_VERSION: GameVersion = '26.3'

const ROWS = new Map(TABLE.map((row, order) => [row.id as string, { ...row, order }]))

function rowOf(version: GameVersion): { releases: string; format: PackFormat; order: number } {
  const row = ROWS.get(version)
  if (!row) throw new Error(`Unknown game version ${version}`)
  return row
}

export function isGameVersion(text: string): text is GameVersion {
  return ROWS.has(text)
}

export function packFormatOf(version: GameVersion): PackFormat {
  return rowOf(version).format
}

/** The releases that a version stands for, such as "1.21 – 1.21.1". */
export function releasesOf(version: GameVersion): string {
  return rowOf(version).releases
}

export function atLeast(version: GameVersion, oldest: GameVersion): boolean {
  return rowOf(version).order >= rowOf(oldest).order
}

/** A stretch of versions. Both ends are included, and a missing end is open. */
export interface VersionSpan {
  readonly since?: GameVersion
  readonly until?: GameVersion
}

export function inSpan(version: GameVersion, { since, until }: VersionSpan): boolean {
  return (!since || atLeast(version, since)) && (!until || atLeast(until, version))
}

export function compareFormats(a: PackFormat, b: PackFormat): number {
  if (a[0] !== b[0]) return a[0] - b[0]
  return a[1] === b[1] ? 0 : Math.sign(a[1] - b[1])
}

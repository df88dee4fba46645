// Converts a whole pack. Nothing is changed: the result is the edit, and what needs a person.
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { PACK_META } from '../pack/packMeta'
import { conversionEdit } from './conversionEdit'
import { convertFile } from './convertFile'
import { convertMeta } from './convertMeta'
import { movesBetween } from './moves'
import { newProblems } from './newProblems'
import { overrideNotes } from './overrides'
import { planFiles } from './planFiles'
import type { Move } from './rules'

/** Something that needs a person, at its place in the converted pack. */
export interface Task {
  readonly path: string
  /** From 1. */
  readonly line: number
  readonly message: string
}

export interface ConvertedFile {
  readonly path: string
  /** What it was converted from. */
  readonly oldPath: string
  readonly file: PackFile
  /** The file at `oldPath` stays too. */
  readonly isCopy: boolean
}

export interface Conversion {
  readonly from: GameVersion
  readonly to: GameVersion
  /** Only those that change or move. */
  readonly files: readonly ConvertedFile[]
  /** By path, and within a file from the top. */
  readonly tasks: readonly Task[]
  /** What was done about overlays and experiments. */
  readonly remarks: readonly string[]
}

export interface ConvertOptions {
  /** The pack's own version, unless given. */
  readonly from?: GameVersion | undefined
  readonly to: GameVersion
  /** Called often, with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void
}

/** The share of the work that comes before the checks. */
const CONVERTING = 0.6

/** Throws an `EditError` where `pack.mcmeta` is not JSON. */
export async function convertPack(
  pack: Pack,
  { from = pack.version, to, onProgress }: ConvertOptions,
  gameOf: (version: GameVersion) => GameData,
): Promise<Conversion> {
  const source = pack.copy()
  source.chooseVersion(from)
  const known = new Map<GameVersion, Move[]>()
  const movesFrom = (version: GameVersion): Move[] => {
    if (!known.has(version)) known.set(version, movesBetween(version, to, gameOf))
    return known.get(version) ?? []
  }
  const plan = planFiles(source, to)
  const meta = convertMeta(source, to, movesFrom(from), plan.newOverlay)
  const files: ConvertedFile[] = []
  const tasks = [...plan.tasks, ...meta.tasks]
  if (source.isChangedBy({ path: PACK_META, file: meta.file }))
    files.push({ path: PACK_META, oldPath: PACK_META, file: meta.file, isCopy: false })
  for (const [index, job] of plan.jobs.entries()) {
    const { path, oldPath, isCopy } = job
    const { file, notes } = convertFile(job.file, job.kind, movesFrom(job.from))
    if (path !== oldPath || file !== job.file) files.push({ path, oldPath, file, isCopy })
    if (job.isRead) {
      for (const message of overrideNotes(job.kind, job.id, movesFrom(job.from)))
        tasks.push({ path, line: 1, message })
      for (const note of notes) tasks.push({ path, ...note })
    }
    onProgress?.((CONVERTING * index) / plan.jobs.length)
  }
  const target = source.copy()
  target.apply(conversionEdit(source, { to, files }).changes)
  target.chooseVersion(undefined)
  const found = await newProblems(source, target, files, gameOf, (share) =>
    onProgress?.(CONVERTING + (1 - CONVERTING) * share),
  )
  const remarks = [...plan.remarks, ...meta.remarks]
  return { from, to, files, tasks: inOrder(tasks.concat(found)), remarks }
}

function inOrder(tasks: readonly Task[]): Task[] {
  const distinct = new Map(tasks.map((task) => [`${task.path}:${task.line}:${task.message}`, task]))
  return [...distinct.values()].sort((a, b) =>
    a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1,
  )
}

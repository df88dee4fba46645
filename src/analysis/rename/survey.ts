// Finds all that a rename touches. None of it depends on the new name.
import type { GameData } from '../../game/gameData'
import { pathOf, shortId } from '../../game/resourceId'
import type { GameVersion } from '../../game/versions'
import type { Use } from '../../mcfunction/command'
import { splitCriterion } from '../../mcfunction/criterionId'
import type { Pack } from '../../pack/pack'
import type { PackFile } from '../../pack/packFile'
import { locate } from '../../pack/resourcePath'
import { versionOfFile } from '../../pack/resources'
import type { Range } from '../../syntax/textEdit'
import { mentionsIn } from './mentions'
import { matchOf, nameOf, ownsFile, prefixOf, shapeOf } from './target'
import type { RenameTarget } from './target'

export interface SurveyedFile {
  readonly path: string
  readonly file: PackFile
  /** It is the thing itself, or is inside it. */
  readonly moves: boolean
  /** These change. */
  readonly uses: readonly Use[]
  /** Names that a macro builds, which may or may not be the target. */
  readonly unsure: readonly Range[]
  /** Text that spells the name where nothing says what it means. */
  readonly mentions: readonly Range[]
}

export interface Survey {
  readonly target: RenameTarget
  /** By path. */
  readonly files: readonly SurveyedFile[]
}

export interface SurveyContext {
  readonly pack: Pack
  readonly loadGame: (version: GameVersion) => Promise<GameData>
  /** Called before each file. A promise makes the work wait, and throwing ends it. */
  readonly pause?: (fraction: number) => Promise<void> | undefined
}

export async function surveyRename(context: SurveyContext, target: RenameTarget): Promise<Survey> {
  const { pack, pause } = context
  const files: SurveyedFile[] = []
  let done = 0
  for (const [path, file] of pack.files) {
    const waiting = pause?.(done++ / pack.files.size)
    if (waiting) await waiting
    const moves = ownsFile(target, path)
    const isNamed = mayName(target, path, file.text)
    const hasMacros = path.endsWith('.mcfunction') && file.text.includes('$(')
    const all = isNamed || hasMacros ? await writtenUses(context, path) : []
    const uses = all.filter((use) => matchOf(target, use) === 'yes')
    const unsure = all.filter((use) => matchOf(target, use) === 'maybe')
    const mentions = isNamed ? mentionsIn(file.text, target, all) : []
    if (moves || uses.length + unsure.length + mentions.length > 0) {
      files.push({ path, file, moves, uses, unsure, mentions })
    }
  }
  return { target, files: files.toSorted((a, b) => (a.path < b.path ? -1 : 1)) }
}

/** The first file that defines or uses a name. */
export async function firstUser(
  context: SurveyContext,
  target: RenameTarget,
): Promise<string | undefined> {
  for (const [path, file] of context.pack.files) {
    const waiting = context.pause?.(1)
    if (waiting) await waiting
    if (ownsFile(target, path)) return path
    if (!mayName(target, path, file.text)) continue
    const uses = await writtenUses(context, path)
    if (uses.some((use) => matchOf(target, use) === 'yes')) return path
  }
  return undefined
}

/** Loaded on first use, to keep the schema and the command parser out of the site's first script. */
let reader: typeof import('../uses') | undefined

/** In text order, each place once, and without a resource's definition, which is its whole file. */
async function writtenUses({ pack, loadGame }: SurveyContext, path: string): Promise<Use[]> {
  if (!locate(path)) return []
  const game = await loadGame(versionOfFile(pack, path).version)
  reader ??= await import('../uses')
  return reader
    .usesIn(pack, path, game)
    .filter(({ start, end }) => end > start)
    .filter((use, at, all) => all[at - 1]?.start !== use.start)
}

const CONTINUATION = /\\[ \t]*[\r\n]\s*/g
const ESCAPED_ASCII = /\\(?:\/|(?:x|u00|U000000)[2-7]|N\{)/

/** Only picks the files that are worth parsing, so it may say yes too often but never no. */
function mayName(target: RenameTarget, path: string, text: string): boolean {
  const holds = (word: string): boolean =>
    text.includes(word) ||
    (text.includes('\\') &&
      (ESCAPED_ASCII.test(text) || text.replace(CONTINUATION, '').includes(word)))
  const shape = shapeOf(target.kind)
  if (shape === 'word') return holds(target.id)
  if (shape !== 'criterion') return holds(shortId(prefixOf(target) ?? target.id))
  const [id] = splitCriterion(target.id)
  return ownsFile({ kind: 'advancement', id }, path) || (holds(nameOf(target)) && holds(pathOf(id)))
}

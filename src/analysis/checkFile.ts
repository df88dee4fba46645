// Checks one file alone. What depends on other files is left to `link.ts`.
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { PACK_META } from '../pack/packMeta'
import { locate, type ResourceKind } from '../pack/resourcePath'
import { schemaOfKind } from '../schema/definitions'
import type { Reference } from '../schema/references'
import { validate } from '../schema/validate'
import { parseJson } from '../syntax/json'
import type { Problem } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import { advancementProblems } from './advancementRules'
import { encodingProblem } from './encoding'
import { fieldOf, type JsonSource } from './jsonFix'
import { jsonSyntaxProblems, preambleProblem } from './jsonSyntax'
import { familyOf, isFatal, type Family } from './kinds'
import { metaProblems, missingMetaProblem } from './meta/checkMeta'
import { locationProblem, strayProblem } from './paths'

/** Something that other files can name. A resource is defined by its whole file, at offset 0. */
export interface Definition extends Range {
  readonly kind: string
  readonly id: string
}

interface Contents {
  readonly problems: readonly Problem[]
  readonly uses?: readonly Reference[]
  /** The use that names an advancement's parent. */
  readonly parent?: Reference
}

export interface FileReport extends Contents {
  /** The version that the file was checked as. */
  readonly version: GameVersion
  readonly defines?: readonly Definition[]
  /** An error in it stops the world from opening. */
  readonly isFatal?: boolean
}

/** `game` and `isRead` are as `versionOfFile` gives. Undefined where there is nothing to say. */
export function checkFile(
  pack: Pack,
  path: string,
  game: GameData,
  isRead: boolean,
): FileReport | undefined {
  const { version } = game
  const file = pack.files.get(path)
  if (path === PACK_META) {
    if (!file) return { version, problems: [missingMetaProblem(pack)] }
    const read = (source: JsonSource): Contents => ({ problems: metaProblems(source, game) })
    return { version, ...checkText(file, 'meta', version, read) }
  }
  if (!file) return undefined
  const location = locate(path)
  const skipped = location ? locationProblem(pack, path, location, game) : strayProblem(pack, path)
  if (skipped) return { version, problems: [skipped] }
  const family = location && isRead ? familyOf(location.kind, game) : undefined
  if (!location || !family) return undefined
  const { kind, id } = location
  const contents =
    family === 'structure'
      ? { problems: [] }
      : checkText(file, family, version, (source) => checkResource(kind, source, game))
  const defines = [{ kind, id, start: 0, end: 0 }]
  return { version, defines, isFatal: isFatal(family, version), ...contents }
}

function checkText(
  file: PackFile,
  family: Family | 'meta',
  version: GameVersion,
  checkJson: (source: JsonSource) => Contents,
): Contents {
  const encoding = encodingProblem(file, family, version)
  const problems = encoding ? [encoding] : []
  if (family === 'commands' || file.encoding === 'binary') return { problems }
  const { text } = file
  const parsed = parseJson(text)
  const preamble = preambleProblem(text, parsed, family, version)
  if (preamble) return { problems: [...problems, preamble] }
  const syntax = problems.concat(jsonSyntaxProblems(text, parsed, family, version))
  // A broken text is read by guessing, and whatever else was said of it would be guesswork too.
  if (parsed.errors.length > 0) return { problems: syntax }
  const contents = checkJson({ text, root: parsed.root })
  return { ...contents, problems: syntax.concat(contents.problems) }
}

function checkResource(kind: ResourceKind, source: JsonSource, game: GameData): Contents {
  const schema = schemaOfKind(kind)
  if (!schema) return { problems: [] }
  const { problems, references: uses } = validate(source.root, schema, { game, text: source.text })
  if (kind !== 'advancement') return { problems, uses }
  const written = fieldOf(source.root, 'parent')
  return {
    problems: problems.concat(advancementProblems(source, game.version)),
    uses,
    parent: written && uses.find(({ start }) => start >= written.start && start < written.end),
  }
}

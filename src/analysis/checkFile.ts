// Checks one file alone. What depends on other files is left to `link.ts`.
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { PACK_META } from '../pack/packMeta'
import { locate } from '../pack/resourcePath'
import { parseJson } from '../syntax/json'
import { functionContents, isError, jsonContents } from './contents'
import { encodingProblem } from './encoding'
import type { JsonSource } from './jsonFix'
import { jsonSyntaxProblems, preambleProblem } from './jsonSyntax'
import { familyOf, isFatal, type Family } from './kinds'
import { metaProblems, missingMetaProblem } from './meta/checkMeta'
import { locationProblem, strayProblem } from './paths'
import type { Contents, FileReport } from './report'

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
    return { version, ...checkJson(file, 'meta', version, read) }
  }
  if (!file) return undefined
  const location = locate(path)
  const skipped = location ? locationProblem(pack, path, location, game) : strayProblem(pack, path)
  if (skipped) return { version, problems: [skipped] }
  const family = location && isRead ? familyOf(location.kind, game) : undefined
  if (!location || !family) return undefined
  const { kind, id } = location
  const resource = { kind, id }
  if (family === 'structure') return { version, resource, problems: [] }
  const contents =
    family === 'commands'
      ? checkText(file, family, version, (text) => functionContents(text, game, kind === 'test'))
      : checkJson(file, family, version, (source) => jsonContents(resource, source, game))
  return { version, resource, isFatal: isFatal(family, version), ...contents }
}

function checkText(
  file: PackFile,
  family: Family | 'meta',
  version: GameVersion,
  read: (text: string) => Contents,
): Contents {
  const encoding = encodingProblem(file, family, version)
  const contents = file.encoding === 'binary' ? { problems: [] } : read(file.text)
  if (!encoding) return contents
  const isBroken = contents.isBroken === true || isError(encoding)
  return { ...contents, problems: [encoding, ...contents.problems], isBroken }
}

function checkJson(
  file: PackFile,
  family: Family | 'meta',
  version: GameVersion,
  read: (source: JsonSource) => Contents,
): Contents {
  return checkText(file, family, version, (text) => {
    const parsed = parseJson(text)
    const preamble = preambleProblem(text, parsed, family, version)
    const syntax = preamble ? [preamble] : jsonSyntaxProblems(text, parsed, family, version)
    // A broken text is read by guessing, and whatever else was said of it would be guesswork too.
    if (preamble || parsed.errors.length > 0) return { problems: syntax, isBroken: true }
    const contents = read({ text, root: parsed.root })
    const problems = syntax.concat(contents.problems)
    return { ...contents, problems, isBroken: problems.some(isError) }
  })
}

import { parseArgs } from 'node:util'
import { checkPack } from '../analysis/checker'
import {
  countInWords,
  groupProblems,
  listProblems,
  tally,
  type FileProblem,
  type Tally,
} from '../analysis/groups'
import { positionIn } from '../analysis/position'
import type { Pack } from '../pack/pack'
import { SEVERITIES } from '../syntax/problem'
import { countFiles, EXIT_ERRORS, EXIT_FINE, printable, type Command } from './command'
import { loadGame } from './loadGame'
import { onePack, openPackAt, PACK_OPTIONS, PACK_USAGE } from './packOptions'

/** How many problems with one cause the readable output spells out. */
const REPEATS_SHOWN = 3

export const checkCommand: Command = {
  usage: `check ${PACK_USAGE} [--json]`,
  summary: 'List what the game would refuse, drop or misread.',
  async run(args, { out, err }) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...PACK_OPTIONS, json: { type: 'boolean' } },
    })
    const pack = await openPackAt(onePack(positionals, checkCommand), values, { err })
    const found = await checkPack(pack, loadGame)
    const counts = tally(found.values())
    const problems = listProblems(found)
    out(values.json ? asJson(pack, problems) : readable(pack, problems, counts))
    return counts.error > 0 ? EXIT_ERRORS : EXIT_FINE
  },
}

function asJson(pack: Pack, all: readonly FileProblem[]): string {
  const problems = all.map(({ path, problem: { start, severity, code, message } }) => ({
    file: path,
    ...positionIn(pack.files.get(path), start),
    severity,
    code,
    message,
  }))
  return JSON.stringify({ game: pack.version, files: pack.files.size, problems }, undefined, 2)
}

function readable(pack: Pack, all: readonly FileProblem[], counts: Tally): string {
  const lines = groupProblems(all).flatMap(({ members }) => {
    const shown = members.slice(0, REPEATS_SHOWN).map(({ path, problem }) => {
      const { line, column } = positionIn(pack.files.get(path), problem.start)
      return `${path}:${line}:${column}: ${problem.severity}: ${problem.message} [${problem.code}]`
    })
    const more = members.length - shown.length
    return more > 0 ? [...shown, `  and ${more} more like it (--json lists all)`] : shown
  })
  const found = SEVERITIES.filter((severity) => counts[severity] > 0)
    .map((severity) => countInWords(severity, counts[severity]))
    .join(', ')
  const files = countFiles(pack.files.size)
  if (lines.length > 0) lines.push('')
  lines.push(`${found || 'No problems'} in ${files}, checked as Minecraft ${pack.version}.`)
  if (counts.stopsWorld) {
    lines.push(`In Minecraft ${counts.stopsWorld}, a world with this pack will not open.`)
  }
  return lines.map(printable).join('\n')
}

import { jsonSyntaxProblems } from '../analysis/jsonSyntax'
import type { Family } from '../analysis/kinds'
import type { GameVersion } from '../game/versions'
import { parseJson } from '../syntax/json'
import { applyTextEdits, type TextEdit } from '../syntax/textEdit'
import type { ConvertedText } from './convertText'
import type { Note } from './rules'

/** Respells what one version's JSON reader accepted and another's refuses. */
export function toAcceptedJson(
  text: string,
  family: Family | 'meta',
  from: GameVersion,
  to: GameVersion,
): ConvertedText {
  const parsed = parseJson(text)
  if (parsed.errors.length > 0 || parsed.quirks.length === 0) return { text, notes: [] }
  const refusedBy = (version: GameVersion): ReturnType<typeof jsonSyntaxProblems> =>
    jsonSyntaxProblems(text, parsed, family, version).filter(({ severity }) => severity === 'error')
  // A file that never loaded would come to life, which is for its author to decide.
  if (refusedBy(from).length > 0) return { text, notes: [] }
  const kinds = new Map(parsed.quirks.map(({ start, kind }) => [start, kind]))
  const edits: TextEdit[] = []
  const notes: Note[] = []
  for (const { start, end, fixes: [fix] = [] } of refusedBy(to)) {
    if (!fix || !('edits' in fix)) continue
    edits.push(...fix.edits)
    const kind = kinds.get(start)
    if (kind !== 'comment' && kind !== 'trailing-text') continue
    const what = kind === 'comment' ? 'comments in JSON' : 'text after the JSON'
    const message = `Minecraft ${to} allows no ${what}, so this was removed: ${text.slice(start, end).trim()}`
    notes.push({ start, end, message })
  }
  // Requoting a string also mends what is inside it.
  let reached = 0
  const outermost = edits
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < reached) return false
      reached = end
      return true
    })
  return { text: applyTextEdits(text, outermost), notes }
}

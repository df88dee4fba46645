// Takes one file through every step, and keeps each note on its line on the way.
import { familyOf } from '../analysis/kinds'
import { atLeast } from '../game/versions'
import type { PackFile } from '../pack/packFile'
import { extensionOf } from '../pack/resourcePath'
import { schemaOfKind } from '../schema/definitions'
import { lineStarts, positionAt } from '../syntax/lineIndex'
import { convertFunction, convertJson, type ConvertedText } from './convertText'
import { formatChanges } from './formatChanges'
import { lineMap } from './lineMap'
import type { Move, Note } from './rules'
import { toAcceptedJson } from './strictJson'

export interface LineNote {
  readonly line: number
  readonly message: string
}

export interface FileResult {
  /** The very same object where nothing changed. */
  readonly file: PackFile
  readonly notes: readonly LineNote[]
}

type TextStep = (text: string) => ConvertedText

export function convertFile(file: PackFile, kind: string, moves: readonly Move[]): FileResult {
  const [from, to] = [moves[0]?.from, moves.at(-1)?.to]
  const family = from && familyOf(kind, from)
  // A folder that the game does not read is a mod's.
  if (!from || !to || !family) return { file, notes: [] }
  const left = (message: string): FileResult => ({ file, notes: [{ line: 1, message }] })
  if (family === 'structure') {
    return left(
      atLeast(to.version, from.version)
        ? 'Structures are not converted. The game updates their blocks and entities as it loads them, but not the commands in them.'
        : `Structures are not converted, and the game cannot take one back to an older version. Save it again in ${to.version}.`,
    )
  }
  if (file.encoding === 'binary') return left('This file is not text, so it was not converted.')
  if (extensionOf(kind) === '.mcfunction') {
    const steps = moves.map(
      (move) => (text: string) => convertFunction(text, move, kind === 'test'),
    )
    return throughSteps(file, steps, false)
  }
  const schema = schemaOfKind(kind)
  const steps = schema ? moves.map((move) => (text: string) => convertJson(text, schema, move)) : []
  const strict: TextStep = (text) => toAcceptedJson(text, family, from.version, to.version)
  const result = throughSteps(file, [strict, ...steps], true)
  if (schema) return result
  const what = /^(worldgen\/|dimension)/.test(kind)
    ? 'World generation is'
    : `Files in ${kind}/ are`
  const message = [
    `${what} not converted.`,
    ...formatChanges(kind, moves),
    `Compare this with the game’s own files for ${to.version}.`,
  ].join(' ')
  return { ...result, notes: [{ line: 1, message }, ...result.notes] }
}

export function throughSteps(
  file: PackFile,
  steps: readonly TextStep[],
  isJson: boolean,
): FileResult {
  let { text } = file
  let notes: LineNote[] = []
  for (const step of steps) {
    const next = guarded(step, text)
    const { unseen = [] } = next
    if (next.notes.length + unseen.length > 0) {
      const starts = lineStarts(text)
      const placed = ({ start, message }: Note): LineNote => ({
        line: positionAt(starts, start).line,
        message,
      })
      for (const note of next.notes) notes.push(placed(note))
      // Every later step would say the same of such a line.
      const listed = new Set(notes.map(({ line }) => line))
      for (const note of unseen.map(placed)) if (!listed.has(note.line)) notes.push(note)
    }
    if (notes.length > 0 && next.text !== text) {
      const moved = lineMap(text, next.text, isJson)
      notes = notes.map(({ line, message }) => ({ line: moved(line), message }))
    }
    text = next.text
  }
  return { file: text === file.text ? file : file.inSameEncoding(text), notes }
}

/** A bug of ours that one file brings out must not cost the rest of the pack. */
function guarded(step: TextStep, text: string): ConvertedText {
  try {
    return step(text)
  } catch (error) {
    const message = `Packwright could not convert all of this file. ${String(error)}`
    return { text, notes: [{ start: 0, end: 0, message }] }
  }
}

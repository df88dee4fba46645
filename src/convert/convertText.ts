// Converts the text of one file by one step.
import { fileRange, macroVariables, readLines, type Line } from '../mcfunction/lines'
import { commandTreeFor } from '../mcfunction/packTest'
import { parseLine } from '../mcfunction/parseLine'
import type { Schema } from '../schema/schema'
import { parseJson } from '../syntax/json'
import { layoutOf } from '../syntax/jsonFormat'
import { applyTextEdits, differenceOf, type TextEdit } from '../syntax/textEdit'
import { convertCommand, convertCommandText } from './convertCommand'
import { convertValue } from './convertValue'
import type { Move, Note } from './rules'
import { printValue } from './value/print'
import { readValue } from './value/read'

export interface ConvertedText {
  readonly text: string
  /** Their ranges are in the text as it was given. */
  readonly notes: readonly Note[]
  /** Lines that the rules could not see all of. */
  readonly unseen?: readonly Note[]
}

/** Broken JSON is left as it is. */
export function convertJson(text: string, schema: Schema, move: Move): ConvertedText {
  const { root, errors } = parseJson(text)
  if (errors[0])
    return {
      text,
      notes: [{ ...errors[0], message: 'This is not valid JSON, so it was not converted.' }],
    }
  const notes: Note[] = []
  const value = convertValue(
    { move, syntax: 'json', notes, convertCommand: convertCommandText },
    readValue(text, root),
    root,
    schema,
  )
  const printed = printValue(value, {
    syntax: 'json',
    version: move.to.version,
    layout: layoutOf(text),
  })
  return { text: text.slice(0, root.start) + printed + text.slice(root.end), ...splitUnseen(notes) }
}

/** A line that does not parse is left as it is. No line is added or removed. */
export function convertFunction(text: string, move: Move, isTest = false): ConvertedText {
  const root = commandTreeFor(move.from, isTest)
  const commands = { ...move.rules.commands, ...(isTest && move.rules.testCommands) }
  const own = { ...move, rules: { ...move.rules, commands } }
  const edits: TextEdit[] = []
  const notes: Note[] = []
  for (const line of readLines(text)) {
    if (line.kind === 'comment') continue
    const command = parseLine(line, move.from, { root })
    const { start, end } = line
    const holes = macroVariables(line)
    if (!command.isWhole && line.kind !== 'macro') {
      const message = `This is not a command in ${move.from.version}, so it was not converted from there.`
      notes.push({ start, end, message, isUnseen: true })
      continue
    }
    const converted = convertCommand(line.text, command, own, holes)
    for (const note of converted.notes) notes.push({ ...note, ...fileRange(line, note) })
    for (const edit of converted.edits) edits.push(inFile(line, edit))
  }
  return { text: applyTextEdits(text, edits), ...splitUnseen(notes) }
}

function splitUnseen(all: readonly Note[]): Omit<ConvertedText, 'text'> {
  return {
    notes: all.filter(({ isUnseen }) => !isUnseen),
    unseen: all.filter(({ isUnseen }) => isUnseen),
  }
}

/** As small as it can be, so that the continuations around it stay. */
function inFile(line: Line, { start, end, text }: TextEdit): TextEdit {
  const change = differenceOf(line.text.slice(start, end), text)
  return {
    ...fileRange(line, { start: start + change.start, end: start + change.end }),
    text: change.text,
  }
}

// What is listed because the rules could not see all of it.
import { macroVariables } from '../../mcfunction/lines'
import type { Range } from '../../syntax/textEdit'
import type { Move, Note } from '../rules'

export function hiddenNote({ start, end }: Range): Note {
  const message =
    'A macro variable hides part of this command, and what it is given was not converted.'
  return { start, end, message, isUnseen: true }
}

export function unreadNote({ start, end }: Range, { from }: Move): Note {
  const message = `A command in a string here is not one in ${from.version}, so it was not converted from there.`
  return { start, end, message, isUnseen: true }
}

/** The macro variables in any part of a macro line, or in a dialog's template. */
export function variablesIn(text: string): Range[] {
  return macroVariables({ kind: 'macro', text: `$${text}` }).map(({ start, end }) => ({
    start: start - 1,
    end: end - 1,
  }))
}

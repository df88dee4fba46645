import type { GameVersion } from '../game/versions'
import { changeTo, replacement, type Fix, type Problem } from '../syntax/problem'
import { lineEndingOf, type Range } from '../syntax/textEdit'
import type { Command, Step } from './command'
import { macroVariables, type Line } from './lines'

const LONGEST_LINE = 2_000_000
const VARIABLE_NAME = /^[\p{L}\p{Nd}_]*$/u

/** What the game refuses in a line before it looks at the command. The range is in the line's text. */
export function lineProblem(line: Line, version: GameVersion): Problem | undefined {
  const { kind, text } = line
  if (text.length > LONGEST_LINE && version !== '1.20.4') {
    const message = 'A line may have at most 2,000,000 characters.'
    return error('line-too-long', message, { start: LONGEST_LINE, end: text.length })
  }
  if (line.isCutOff) {
    const range = { start: text.length - 1, end: text.length }
    const message = 'A line that ends in \\ needs another line after it.'
    return error('cut-off-line', message, range, replacement('Remove the \\', range, ''))
  }
  if (kind === 'macro') return macroProblem(line)
  if (text.startsWith('//')) {
    const range = { start: 0, end: 2 }
    return error('leading-slash', 'A comment starts with #, not //.', range, changeTo(range, '#'))
  }
  if (!text.startsWith('/')) return undefined
  const range = { start: 0, end: 1 }
  const message = 'Commands in a function take no /.'
  return error('leading-slash', message, range, replacement('Remove the /', range, ''))
}

function macroProblem(line: Line): Problem | undefined {
  const variables = macroVariables(line)
  const invalid = variables.find(({ name }) => !VARIABLE_NAME.test(name))
  if (invalid) {
    const message = 'The name of a variable takes only letters, digits and _.'
    return error('invalid-variable', message, invalid)
  }
  const start = line.text.indexOf('$(', variables.at(-1)?.end ?? 1)
  if (start >= 0) {
    const message = 'This $( is never closed with ).'
    return error('unclosed-variable', message, { start, end: line.text.length })
  }
  if (variables.length > 0) return undefined
  const range = { start: 0, end: 1 }
  const message = 'A line that starts with $ needs at least one $(name).'
  return error('macro-without-variable', message, range, replacement('Remove the $', range, ''))
}

/**
 * The game reads it as plain text, which is seldom meant. In quotes it may be, as in a dialog's
 * template, so there it counts only if `taken` has its name from a macro line.
 */
export function variableOutsideMacro(
  { kind, text }: Line,
  command: Command,
  taken: ReadonlySet<string>,
): Problem | undefined {
  if (kind !== 'command' || !text.includes('$(')) return undefined
  const quoted = command.isWhole ? command.steps.filter((step) => hasQuotes(text, step)) : []
  for (const { 0: written, 1: name = '', index } of text.matchAll(/\$\(([\p{L}\p{Nd}_]+)\)/gu)) {
    if (!taken.has(name) && quoted.some(({ start, end }) => start <= index && index < end)) continue
    return {
      start: index,
      end: index + written.length,
      severity: 'warning',
      code: 'variable-outside-macro',
      message: `${written} is filled in only on a line that starts with $.`,
      fixes: [replacement('Start the line with $', { start: 0, end: 0 }, '$')],
    }
  }
  return undefined
}

function hasQuotes(text: string, { node, start, end }: Step): boolean {
  return node.parser !== 'minecraft:message' && /["']/.test(text.slice(start, end))
}

function error(code: string, message: string, { start, end }: Range, fix?: Fix): Problem {
  return { start, end, severity: 'error', code, message, ...(fix && { fixes: [fix] }) }
}

/** A better account of an error, where a comment follows a whole command. */
export function trailingComment(
  { text }: Line,
  { steps }: Command,
  { start, severity }: Problem,
  file: string,
): Problem | undefined {
  const last = steps.findLast(({ end }) => end <= start)
  if (severity !== 'error' || !last?.node.executable) return undefined
  const [lead] = /^ +(?:#(?![\w.-]*:)|\/\/)/.exec(text.slice(last.end, last.end + 256)) ?? []
  if (!lead || start > last.end + lead.length) return undefined
  const comment = `#${text.slice(last.end + lead.length)}${lineEndingOf(file)}`
  const edits = [
    { start: 0, end: 0, text: comment },
    { start: last.end, end: text.length, text: '' },
  ]
  return {
    start: last.end + lead.search(/\S/),
    end: text.length,
    severity,
    code: 'trailing-comment',
    message: 'A comment needs a line of its own.',
    fixes: [{ label: 'Move it to the line above', edits }],
  }
}

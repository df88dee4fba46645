// What could be written at the cursor in a function, or in a console.
import { shortId } from '../game/resourceId'
import { inSpan } from '../game/versions'
import type { AssistContext, Notation } from '../schema/assist/context'
import { INLINE_JSON_NOTATION, SNBT_NOTATION } from '../schema/assist/inline'
import { innerTextAt, moveSuggestions } from '../schema/assist/nested'
import { escapeSnippet } from '../schema/assist/snippets'
import { suggest, type Suggestion, type Suggestions } from '../schema/assist/suggest'
import type { StringFormat } from '../schema/schema'
import { unclosedQuote } from '../syntax/embedded'
import { parseJson } from '../syntax/json'
import { parseSnbt } from '../syntax/snbt'
import { asLine, lineAround, parseIn, type CommandContext } from './assistant'
import type { Command, Structure } from './command'
import { DIRECTIVES } from './directives'
import { docCommentOf } from './docComment'
import { macroVariables } from './lines'
import { calledFunction, macroKeysSchema } from './macroCall'
import { fillHoles, overlapsAny } from './macroHoles'
import { plainSuggestion, suggestionsFrom, suggestOffer } from './suggestOffer'

/**
 * Each group replaces a range of its own, and is not filtered by what has been typed.
 * The text may be a whole function, with LF line endings, or a single command.
 */
export function complete(file: string, offset: number, context: CommandContext): Suggestions[] {
  const { text, at, toFile } = lineAround(file, offset)
  const found = text.startsWith('#')
    ? completeDirective(text, at, context)
    : (completeVariable(text, at, file) ?? completeCommand(text, at, context))
  return found.map((each) => moveSuggestions(each, toFile))
}

function completeDirective(text: string, at: number, context: CommandContext): Suggestions[] {
  if (!context.isTest) return []
  const before = text.slice(0, at)
  const command = /^#\s*@(?:before|after)batch /.exec(before)?.[0].length
  if (command) return completeFrom(command, text, at, context)
  if (!/^#\s*@\w*$/.test(before)) return []
  const items = [...DIRECTIVES]
    .filter(([, rule]) => inSpan(context.game.version, rule))
    .map(([name, { help }]) => plainSuggestion({ kind: 'key', name: `@${name}`, label: help }))
  return [suggestionsFrom(text, before.indexOf('@'), at, items)]
}

function completeVariable(text: string, at: number, file: string): Suggestions[] | undefined {
  const start = text.lastIndexOf('$', at - 1)
  const begun = /^\$(?:\(([\p{L}\p{Nd}_]*))?$/u.exec(text.slice(start, at))
  if (!text.startsWith('$') || start <= 0 || !begun) return undefined
  const rest = /^\(?[\p{L}\p{Nd}_]*\)/u.exec(text.slice(at))?.[0] ?? ''
  const written = text.slice(start, at) + rest
  const items = [...docCommentOf(file).variables]
    // A variable that is only here is the one being typed.
    .filter(([name]) => /^[\p{L}\p{Nd}_]+$/u.test(name))
    .filter(([name]) => written !== `$(${name})` || file.split(written, 3).length > 2)
    .map(([name, help]) =>
      plainSuggestion({ kind: 'variable', name, label: help ?? 'Macro variable' }, `$(${name})`),
    )
  const range = { start, end: at + rest.length }
  return [{ range, typed: begun[1] ?? '', commaAt: undefined, items }]
}

function completeFrom(
  start: number,
  text: string,
  at: number,
  context: CommandContext,
  lead = '',
): Suggestions[] {
  return completeCommand(lead + text.slice(start), at - start + lead.length, context).map((each) =>
    moveSuggestions(each, (offset) => offset + start - lead.length),
  )
}

function completeCommand(text: string, at: number, context: CommandContext): Suggestions[] {
  const before = text.slice(0, at)
  const command = parseIn(before, context, { withOffers: true })
  const holes = macroVariables(asLine(text))
  const found = command.offers
    .filter(({ start }) => !overlapsAny(holes, { start, end: at }))
    .flatMap((offer) => suggestOffer(offer, command, text, at, context) ?? [])
  const structure = command.structures.findLast(({ root }) => root.end >= before.trimEnd().length)
  if (structure) {
    const schema = macroKeysSchema(command, structure, context) ?? structure.schema
    found.push(...completeStructure({ ...structure, schema }, fillHoles(text, holes), at, context))
  } else if (before.endsWith(' ')) found.unshift(...completeCall(command, text, at, context))
  return found
}

/** All of a macro function's keys at once. */
function completeCall(
  command: Command,
  text: string,
  at: number,
  context: CommandContext,
): Suggestions[] {
  const id = calledFunction(command, at)
  const names = [...((id && context.docOf(id)?.variables.keys()) || [])]
  if (!id || names.length === 0) return []
  const members = names.map(
    (name, index) => `${escapeSnippet(SNBT_NOTATION.key(name))}:$${index + 1}`,
  )
  const item: Suggestion = {
    kind: 'structure',
    name: `{${names.join(', ')}}`,
    label: `What ${shortId(id)} needs`,
    write: () => ({ snippet: `{${members.join(',')}}`, opensMore: false }),
  }
  return [suggestionsFrom(text, at, at, [item])]
}

function completeStructure(
  { root: { start }, schema, isJson }: Structure,
  line: string,
  at: number,
  context: CommandContext,
): Suggestions[] {
  const { game, idsOf } = context
  const read = (text: string): { root: Structure['root']; isBroken: boolean } => {
    if (isJson) {
      const { root, errors } = parseJson(text, start)
      return { root, isBroken: errors.length > 0 }
    }
    const { root, broken } = parseSnbt(text, game.version, start)
    return { root, isBroken: broken !== undefined }
  }
  // What follows the cursor tells which keys are taken, unless an open quote would swallow it.
  const before = line.slice(0, at)
  const whole = read(line)
  const isSwallowed =
    whole.isBroken &&
    unclosedQuote(before.slice(start)) >= 0 &&
    !/^[\w.:/#-]*["']/.test(line.slice(at))
  const [text, root] =
    isSwallowed || whole.root.start > at ? [before, read(before).root] : [line, whole.root]
  const notation = isJson ? INLINE_JSON_NOTATION : SNBT_NOTATION
  return completeValue({ text, root, schema, game, idsOf }, at, notation, context)
}

/** In a JSON or SNBT value, and in the commands, selectors and JSON that its strings hold. */
export function completeValue(
  value: AssistContext,
  offset: number,
  notation: Notation,
  context: CommandContext,
): Suggestions[] {
  const inner = innerTextAt(value, offset)
  if (!inner) return [suggest(value, offset, notation) ?? []].flat()
  const { schema, text, at } = inner
  const root = { type: 'missing', start: 0, end: 0 } as const
  const found = schema.json
    ? completeStructure({ root, schema: schema.json, isJson: true }, text, at, context)
    : completeFormat(schema.format, text, at, context)
  return found.map((each) => moveSuggestions(each, inner.offsets, inner.quote))
}

/** A command after which the text of a format can stand. */
const LEADS: Partial<Record<StringFormat, string>> = {
  command: '',
  suggested_command: '',
  command_template: '$',
  selector: 'kill ',
  source_selector: 'kill ',
  score_holder: 'scoreboard players reset ',
  objective: 'trigger ',
  team: 'team empty ',
  entity_tag: 'tag @s remove ',
}

function completeFormat(
  format: StringFormat | undefined,
  text: string,
  at: number,
  context: CommandContext,
): Suggestions[] {
  const lead = format && LEADS[format]
  if (lead === undefined || (lead === '' && /^[#$]/.test(text))) return []
  return completeFrom(0, text, at, { ...context, isTest: false, asOperator: true }, lead)
}

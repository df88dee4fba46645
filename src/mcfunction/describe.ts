// What the thing under the pointer is. All that this gives is plain text.
import { toResourceId } from '../game/resourceId'
import type { AssistContext } from '../schema/assist/context'
import { describeAt, type Description } from '../schema/assist/describe'
import { innerTextAt, textComponentAt } from '../schema/assist/nested'
import { fieldWithId } from '../schema/definitions/components/maps'
import { COMPONENTS } from '../schema/definitions/itemsAndText'
import { nounOfKind } from '../schema/references'
import { moveRange, type OffsetMap } from '../syntax/embedded'
import { parseJson } from '../syntax/json'
import type { Range } from '../syntax/textEdit'
import { textRuns, type TextRun } from '../syntax/textRuns'
import { toJsonValue } from '../syntax/value'
import { asLine, lineAround, parseIn, type CommandContext } from './assistant'
import type { Use } from './command'
import { splitCriterion } from './criterionId'
import { DIRECTIVES } from './directives'
import { docCommentOf, paragraphsOf } from './docComment'
import { macroVariables } from './lines'
import { macroKeysSchema } from './macroCall'
import { usageAt } from './usage'

export interface Explanation {
  readonly description?: Description
  /** The text component that it is part of, as a player sees it. */
  readonly preview?: { readonly range: Range; readonly runs: readonly TextRun[] }
}

/** The text may be a whole function, with LF line endings, or a single command. */
export function explain(file: string, offset: number, context: CommandContext): Explanation {
  const { text, at, toFile } = lineAround(file, offset)
  const variable = macroVariables(asLine(text)).find((each) => holds(each, at))
  if (!variable) return moved(explainCommand(text, at, context), toFile)
  const help = docCommentOf(file).variables.get(variable.name)
  const paragraphs = [help ?? 'Filled in from the data that this function is called with.']
  const description = { range: variable, title: `Macro variable ${variable.name}`, paragraphs }
  return moved({ description }, toFile)
}

function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end
}

function moved({ description, preview }: Explanation, map: OffsetMap): Explanation {
  return {
    description: description && { ...description, range: moveRange(description.range, map) },
    preview: preview && { ...preview, range: moveRange(preview.range, map) },
  }
}

function explainCommand(text: string, at: number, context: CommandContext): Explanation {
  if (text.startsWith('#')) {
    const name = /^#\s*(@\w+)/.exec(text)?.[1] ?? ''
    const range = { start: text.indexOf(name), end: text.indexOf(name) + name.length }
    const help = context.isTest && holds(range, at) && DIRECTIVES.get(name.slice(1))?.help
    return help ? { description: { range, title: name, paragraphs: [help] } } : {}
  }
  const { game, idsOf } = context
  const command = parseIn(text, context, { withTokens: true })
  const use = command.uses.find((each) => holds(each, at) && each.pattern === undefined)
  const named = use && describeUse(use, context)
  const structure = command.structures.find(({ root }) => holds(root, at))
  if (structure) {
    const schema = macroKeysSchema(command, structure, context) ?? structure.schema
    const found = explainValue({ text, root: structure.root, schema, game, idsOf }, at, context)
    return { ...found, description: named ?? found.description }
  }
  if (named) return { description: named }
  const token = command.tokens.find((each) => holds(each, at))
  if (!token) return {}
  const range = { start: token.start, end: token.end }
  const word = text.slice(range.start, range.end)
  // The help of an option or a selector is what its completion shows.
  const help = parseIn(text.slice(0, range.start), context, { withOffers: true })
    .offers.flatMap((offer) => ('words' in offer ? [...offer.words] : []))
    .flatMap((each) => (typeof each === 'object' && each.value === word && each.help) || [])[0]
  if (help) return { description: { range, title: word, paragraphs: [help] } }
  const usage = token.type === 'string' ? undefined : usageAt(text, at, context)
  if (!usage) return {}
  const title = [usage.before, usage.current, usage.after].join(' ').trim()
  return { description: { range, title, paragraphs: usage.help ? [usage.help] : [] } }
}

/** In a JSON or SNBT value, and in the commands and JSON that its strings hold. */
export function explainValue(
  value: AssistContext,
  offset: number,
  context: CommandContext,
): Explanation {
  const inner = innerTextAt(value, offset)
  let found: Explanation = {}
  if (inner?.schema.json) {
    const { text, at } = inner
    const json = { ...value, text, root: parseJson(text).root, schema: inner.schema.json }
    found = moved(explainValue(json, Math.min(at, text.length - 1), context), inner.offsets)
  } else if (inner?.schema.format === 'command') {
    found = moved(explainCommand(inner.text, inner.at, context), inner.offsets)
  }
  const node = textComponentAt(value, offset)
  const range = node && { start: node.start, end: node.end }
  return {
    description: found.description ?? describeAt(value, offset),
    preview:
      found.preview ?? (node && range && { range, runs: textRuns(toJsonValue(node), value.game) }),
  }
}

function describeUse(
  { kind, id, start, end }: Use,
  context: CommandContext,
): Description | undefined {
  const range = { start, end }
  const doc = kind === 'function' ? context.docOf(id) : undefined
  if (doc) return { range, title: `Function ${id}`, paragraphs: paragraphsOf(doc) }
  const ofTag = kind === 'tag/function' ? context.tagDocOf?.(id) : undefined
  if (ofTag) return { range, title: `Function tag #${id}`, paragraphs: ofTag }
  const field =
    kind === 'data_component_type' ? fieldWithId(COMPONENTS, id, context.game) : undefined
  if (field)
    return { range, title: field.label, paragraphs: [field.help ?? '', id].filter(Boolean) }
  const [owner, name] = kind === 'criterion' ? splitCriterion(id) : [undefined, id]
  const word = context
    .idsOf({ registry: owner === undefined ? kind : `${kind} ${owner}` })
    .find(({ value }) => value === name || value === toResourceId(name))
  if (!word) return undefined
  const noun = nounOfKind(kind)
  const facts = [
    noun.charAt(0).toUpperCase() + noun.slice(1),
    word.label !== word.value && word.value,
    word.group,
  ]
  return { range, title: word.label, paragraphs: [facts.filter(Boolean).join(' · ')] }
}

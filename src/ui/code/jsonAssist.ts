// Completion and hover for every JSON file that has a schema.
import { languages, Range, type editor, type IPosition, type IRange } from 'monaco-editor/editor'
import { describeAt } from '../../schema/assist/describe'
import { JSON_NOTATION, parseWhileTyping } from '../../schema/assist/json'
import { suggest, type Suggestion } from '../../schema/assist/suggest'
import type { AssistContext } from '../../schema/assist/context'
import { parseJson } from '../../syntax/json'
import type { ValueNode } from '../../syntax/value'
import { search } from '../kit/search'
import { assistContextOf } from './assistContext'
import { pathOfModel } from './documents'
import { escapeMarkdown } from './markdown'

/** Typing more asks again, so nothing past these is out of reach. */
const MAX_SHOWN = 300
const SUGGEST_AGAIN = { id: 'editor.action.triggerSuggest', title: 'Suggest' }
const KINDS: Readonly<Record<Suggestion['kind'], languages.CompletionItemKind>> = {
  key: languages.CompletionItemKind.Field,
  word: languages.CompletionItemKind.Value,
  structure: languages.CompletionItemKind.Snippet,
}

export function registerJsonAssist(): void {
  languages.registerCompletionItemProvider('json', {
    triggerCharacters: ['"', ':', ' ', '#', '/', '.'],
    provideCompletionItems: complete,
  })
  languages.registerHoverProvider('json', { provideHover: hover })
}

/** Offsets are the model's, whose line endings need not be the file's. */
async function contextOf(
  model: editor.ITextModel,
  parse: (text: string) => ValueNode,
): Promise<AssistContext | undefined> {
  const path = pathOfModel(model)
  return path === undefined ? undefined : assistContextOf(path, model.getValue(), parse)
}

function rangeIn(model: editor.ITextModel, start: number, end: number): IRange {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end))
}

function shortNameOf({ name }: Suggestion): string {
  return name.replace(/^(#?)minecraft:/, '$1')
}

/** So that an id and its English name rank alike. */
function asWords(text: string): string {
  return text.replaceAll('_', ' ')
}

async function complete(
  model: editor.ITextModel,
  position: IPosition,
  { triggerCharacter }: languages.CompletionContext,
): Promise<languages.CompletionList | undefined> {
  const offset = model.getOffsetAt(position)
  const context = await contextOf(model, (text) => parseWhileTyping(text, offset))
  const found = context && suggest(context, offset, JSON_NOTATION)
  if (!found) return undefined
  const { range, typed, commaAt, items } = found
  // Indenting a line is no request for suggestions.
  if (triggerCharacter === ' ' && !typed && context.text[offset - 2] !== ':') return undefined

  const entries = items.map((item) => ({
    item,
    label: asWords(shortNameOf(item)),
    detail: item.label,
    keywords: typed.includes(':') || 'minecraft'.startsWith(typed) ? asWords(item.name) : '',
  }))
  const shared = {
    range: rangeIn(model, range.start, range.end),
    // Every item matches this equally, so Monaco keeps the order that the pickers have too.
    filterText: context.text.slice(range.start, offset),
    insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    additionalTextEdits:
      commaAt === undefined ? [] : [{ range: rangeIn(model, commaAt, commaAt), text: ',' }],
  }
  const suggestions = search(entries, asWords(typed))
    .slice(0, MAX_SHOWN)
    .map(({ item }, index): languages.CompletionItem => {
      const { snippet, opensMore } = item.write()
      const label = shortNameOf(item)
      const name = item.label === label ? item.group : item.label
      return {
        ...shared,
        kind: KINDS[item.kind],
        label: { label, detail: item.isRequired ? ' required' : undefined, description: name },
        detail: item.help && item.label,
        documentation: item.help,
        sortText: String(index).padStart(4, '0'),
        insertText: snippet,
        command: opensMore ? SUGGEST_AGAIN : undefined,
      }
    })
  return { suggestions, incomplete: true }
}

async function hover(
  model: editor.ITextModel,
  position: IPosition,
): Promise<languages.Hover | undefined> {
  const offset = model.getOffsetAt(position)
  const context = await contextOf(model, (text) => parseJson(text).root)
  const found = context && describeAt(context, offset)
  if (!found) return undefined
  const paragraphs = [`**${escapeMarkdown(found.title)}**`, ...found.paragraphs.map(escapeMarkdown)]
  return {
    range: rangeIn(model, found.range.start, found.range.end),
    contents: [{ value: paragraphs.join('\n\n') }],
  }
}

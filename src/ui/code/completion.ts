// Completion in functions, and in every JSON file that has a schema.
import {
  languages,
  type CancellationToken,
  type editor,
  type IPosition,
} from 'monaco-editor/editor'
import { lineAround, type CommandContext } from '../../mcfunction/assistant'
import { complete, completeValue } from '../../mcfunction/complete'
import { JSON_NOTATION, parseWhileTyping } from '../../schema/assist/json'
import { escapeSnippet } from '../../schema/assist/snippets'
import type { Suggestion, Suggestions } from '../../schema/assist/suggest'
import { search } from '../kit/search'
import { dialectOf, jsonContextOf, withCommandContext } from './assistContext'
import { pathOfModel } from './documents'
import { COMMAND_LANGUAGES } from './languages'
import { rangeIn } from './modelRanges'
import { showIcons } from './suggestionIcons'
import { keyDrawn, typingPaused } from './typingWaits'

/** Typing more asks again, so nothing past these is out of reach. */
const MAX_SHOWN = 300
/** Reading a command or a JSON file longer than this waits for a pause in the typing. */
const LONG_TEXT = 100_000
const SUGGEST_AGAIN = { id: 'editor.action.triggerSuggest', title: 'Suggest' }
const KINDS: Readonly<Record<Suggestion['kind'], languages.CompletionItemKind>> = {
  key: languages.CompletionItemKind.Field,
  word: languages.CompletionItemKind.Value,
  structure: languages.CompletionItemKind.Snippet,
  command: languages.CompletionItemKind.Function,
  selector: languages.CompletionItemKind.User,
  variable: languages.CompletionItemKind.Variable,
}

export const COMMAND_TRIGGERS = Array.from(' "\':#/.@[{,=!|($')

export function registerCompletion(): void {
  languages.registerCompletionItemProvider('json', {
    triggerCharacters: Array.from('": #/.'),
    provideCompletionItems: provide,
  })
  languages.registerCompletionItemProvider(COMMAND_LANGUAGES, {
    triggerCharacters: COMMAND_TRIGGERS,
    provideCompletionItems: provide,
  })
}

async function provide(
  model: editor.ITextModel,
  position: IPosition,
  { triggerCharacter }: languages.CompletionContext,
  request: CancellationToken,
): Promise<languages.CompletionList | undefined> {
  const path = pathOfModel(model)
  if (path === undefined) return undefined
  const isDropped = (): boolean => request.isCancellationRequested || model.isDisposed()
  await keyDrawn()
  if (isDropped()) return undefined
  const [text, offset] = [model.getValue(), model.getOffsetAt(position)]
  const isJson = model.getLanguageId() === 'json'
  // Monaco asks nothing new while it waits for an answer, and asks again once it has an outdated one.
  if ((isJson ? text : lineAround(text, offset).text).length > LONG_TEXT) await typingPaused(model)
  if (isDropped()) return undefined
  const line = text.slice(offset - position.column + 1, offset)
  // Indenting a line is no request for suggestions.
  if (triggerCharacter === ' ' && !line.trim()) return undefined
  const suggest = (context: CommandContext): readonly Suggestions[] => {
    if (!isJson) return complete(text, offset, context)
    const value = jsonContextOf(path, text, parseWhileTyping(text, offset), context)
    return value ? completeValue(value, offset, JSON_NOTATION, context) : []
  }
  const groups = await withCommandContext(await dialectOf(path), suggest, { path, offset })
  if (isDropped()) return undefined
  const isBetweenMembers = triggerCharacter === ' ' && isJson && /[,[{]\s*$/.test(line)
  const shown = isBetweenMembers ? [] : groups
  return completionList(model, position, shown)
}

function shortNameOf({ name }: Suggestion): string {
  return name.replace(/^(#?)minecraft:/, '$1')
}

/** So that an id and its English name rank alike. */
function asWords(text: string): string {
  return text.replaceAll('_', ' ')
}

function matching({ items, typed }: Suggestions): Suggestion[] {
  const entries = items.map((item) => ({
    item,
    label: asWords(shortNameOf(item)),
    // Help is not searched, or every short word would match some command's.
    detail: item.kind === 'command' || item.kind === 'selector' ? undefined : item.label,
    keywords: typed.includes(':') || 'minecraft'.startsWith(typed) ? asWords(item.name) : '',
  }))
  const found = search(entries, asWords(typed))
    .slice(0, MAX_SHOWN)
    .map(({ item }) => item)
  const exact = items.find((item) => item.name === typed || shortNameOf(item) === typed)
  return exact ? [exact, ...found.filter((item) => item !== exact)] : found
}

/** Offsets are the model's, whose line endings need not be the file's. */
export function completionList(
  model: editor.ITextModel,
  position: IPosition,
  groups: readonly Suggestions[],
): languages.CompletionList {
  const lineStart = model.getOffsetAt({ ...position, column: 1 })
  const line = model.getLineContent(position.lineNumber)
  const seen = new Set<string>()
  const found = groups
    // Monaco cannot replace a word that a continuation splits.
    .filter(({ range }) => range.start >= lineStart && range.end <= lineStart + line.length)
    .flatMap((group) => matching(group).map((item) => ({ group, item })))
    .filter(({ item: { name } }) => !seen.has(name) && seen.add(name))
  // Monaco ranks by how much of the text an item matches. All cover the same, so ours is the order.
  const start = found.reduce((least, { group }) => Math.min(least, group.range.start), Infinity)
  const filterText = line.slice(start - lineStart, position.column - 1)
  const suggestions = found.map(
    ({ group: { range, commaAt }, item }, index): languages.CompletionItem => {
      const { snippet, opensMore } = item.write()
      const label = shortNameOf(item)
      const kept = line.slice(start - lineStart, range.start - lineStart)
      // Enter ends the line where it would change nothing, which Monaco can tell only of plain text.
      const isPlain = !/[$\\]/.test(snippet)
      return {
        range: rangeIn(model, { start, end: range.end }),
        filterText,
        kind: KINDS[item.kind],
        label: {
          label,
          detail: item.isRequired ? ' required' : undefined,
          description: item.label === label ? item.group : item.label,
        },
        detail: item.help && item.label,
        documentation: item.help,
        sortText: String(index).padStart(4, '0'),
        insertText: (isPlain ? kept : escapeSnippet(kept)) + snippet,
        insertTextRules: isPlain
          ? undefined
          : languages.CompletionItemInsertTextRule.InsertAsSnippet,
        additionalTextEdits:
          commaAt === undefined
            ? undefined
            : [{ range: rangeIn(model, { start: commaAt, end: commaAt }), text: ',' }],
        command: opensMore ? SUGGEST_AGAIN : undefined,
      }
    },
  )
  showIcons(
    found.map(({ item }) => ({ label: shortNameOf(item), id: item.name, registry: item.registry })),
  )
  return { suggestions, incomplete: true }
}

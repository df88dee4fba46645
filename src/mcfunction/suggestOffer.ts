// Turns what the parser offers into suggestions.
import { escapeSnippet } from '../schema/assist/snippets'
import type { Suggestion, Suggestions } from '../schema/assist/suggest'
import type { CommandContext } from './assistant'
import type { Command, Offer, TokenType } from './command'
import { COMMAND_HELP, helpOfLiteral } from './commandHelp'
import { childrenOf, innermostStart, nodeAfter } from './commandTree'
import { commandTreeFor } from './packTest'

const KINDS: Partial<Record<TokenType, Suggestion['kind']>> = {
  command: 'command',
  selector: 'selector',
  property: 'key',
}
/** The rest of the word that the cursor is in. */
const WORD_REST = /^[\w.:/#@+-]*/
/** Any name is right for these, so a known one that only starts the same must not come first. */
const FREE_NAMES = new Set(['entity_tag', 'score_holder'])

export function plainSuggestion(item: Omit<Suggestion, 'write'>, text = item.name): Suggestion {
  return { ...item, write: () => ({ snippet: escapeSnippet(text), opensMore: /[ =]$/.test(text) }) }
}

export function suggestionsFrom(
  text: string,
  start: number,
  at: number,
  items: readonly Suggestion[],
): Suggestions {
  const rest = start === at ? '' : (WORD_REST.exec(text.slice(at))?.[0] ?? '')
  return {
    range: { start, end: at + rest.length },
    typed: text.slice(start, at),
    commaAt: undefined,
    items,
  }
}

export function suggestOffer(
  offer: Offer,
  { steps }: Command,
  text: string,
  at: number,
  context: CommandContext,
): Suggestions | undefined {
  // A list that opened after each finished word would take the Enter that was meant to end the line.
  if (offer.start === at && /[\w\]})"']/.test(text.charAt(at - 1))) return undefined
  const found = suggestionsFrom(text, offer.start, at, [])
  const next = text.charAt(found.range.end)
  const ending = (word: string): string =>
    next !== '' && word.endsWith(next) && /[ =~]/.test(next) ? word.slice(0, -1) : word
  const suffix = offer.suffix ?? ''
  if ('kind' in offer) {
    const words = context.idsOf({
      registry: offer.kind,
      tag: offer.withTags ? 'allowed' : undefined,
    })
    // Namespaces are left out only for the game's own ids, where every player does.
    const keepsNamespace = found.typed.includes(':') || !context.game.registry(offer.kind)
    const items = words.map(({ value, ...word }) => {
      const written = keepsNamespace ? value : value.replace(/^(#?)minecraft:/, '$1')
      return plainSuggestion({ ...word, kind: 'word', name: value }, ending(written + suffix))
    })
    const name = text.slice(offer.start, found.range.end)
    if (FREE_NAMES.has(offer.kind) && name && !words.some(({ value }) => value === name)) {
      const isBegun = words.some(({ value }) => value.toLowerCase().includes(name.toLowerCase()))
      if (isBegun && !text.slice(at).trim())
        items.unshift(plainSuggestion({ kind: 'word', name, label: 'As typed' }))
    }
    return { ...found, items }
  }
  const root = commandTreeFor(context.game, context.isTest)
  const earlier = steps.filter(({ end }) => end < offer.start)
  const last = earlier.at(-1)
  const { literals } = childrenOf(last ? nodeAfter(last.node, root) : root)
  const command = earlier[innermostStart(earlier)]?.name
  const items = Array.from(offer.words, (word) => {
    const { value, help } = typeof word === 'string' ? { value: word, help: undefined } : word
    const node =
      offer.type === 'command' || offer.type === 'literal' ? literals.get(value) : undefined
    const label =
      help ??
      (offer.type === 'command' ? COMMAND_HELP.get(value) : node && helpOfLiteral(command, value))
    const written = value + (node && !node.executable ? ' ' : suffix)
    const item = { kind: KINDS[offer.type] ?? 'word', name: value, label: label ?? value }
    return plainSuggestion(item, /^[~^ ]+$/.test(value) ? value : ending(written))
  })
  return { ...found, items }
}

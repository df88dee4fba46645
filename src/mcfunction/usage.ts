// How the command at the cursor goes on, as in `give <targets> <item> [<count>]`.
import type { CommandNode } from '../game/commandTree'
import { lineAround, parseIn, type Dialect } from './assistant'
import { ARGUMENT_HELP, COMMAND_HELP, helpOfLiteral } from './commandHelp'
import { nodeAfter } from './commandTree'
import { commandTreeFor } from './packTest'

export interface Usage {
  /** The parts that are written already. */
  readonly before: string
  /** The part that the cursor is in. */
  readonly current: string
  readonly after: string
  readonly help: string | undefined
}

const MOST_CHOICES = 7
const MOST_BEFORE = 6

/** Undefined in a comment, and where no command has been begun. */
export function usageAt(file: string, offset: number, dialect: Dialect): Usage | undefined {
  const { text, at } = lineAround(file, offset)
  if (text.startsWith('#')) return undefined
  const root = commandTreeFor(dialect.game, dialect.isTest)
  const { steps } = parseIn(text, dialect)
  const done = steps.filter(({ end }) => end < at)
  const step = steps[done.length]
  const first = done.findLastIndex(({ node }) => nodeAfter(node, root) === root) + 1
  const own = done.slice(first)
  const last = own.at(-1)
  if (!last && !step) return undefined
  const parent = last ? nodeAfter(last.node, root) : root
  const choices = step ? [[step.name, step.node] as const] : Object.entries(parent.children ?? {})
  const [only] = choices.length === 1 ? choices : []
  const shown = own.map(({ name, node }) => nameOf(name, node))
  if (shown.length > MOST_BEFORE) shown.splice(1, shown.length - MOST_BEFORE, '…')
  const word = only?.[0] ?? ''
  const type = choices.find(([, node]) => node.parser)?.[1].parser?.replace(/^.*:/, '')
  return {
    before: shown.join(' '),
    current: choicesText(choices, parent.executable === true),
    after: only ? restAfter(only[1], root) : '',
    help:
      (type && ARGUMENT_HELP.get(type)) ??
      helpOfLiteral(own[0]?.name, word) ??
      COMMAND_HELP.get(own[0]?.name ?? word),
  }
}

function nameOf(name: string, node: CommandNode): string {
  return node.type === 'argument' ? `<${name}>` : name
}

function choicesText(
  choices: readonly (readonly [string, CommandNode])[],
  isOptional: boolean,
): string {
  const names = choices.map(([name, node]) => nameOf(name, node))
  if (names.length > MOST_CHOICES) names.splice(MOST_CHOICES - 1, Infinity, '…')
  const text = names.join('|')
  if (names.length === 0) return ''
  return isOptional ? `[${text}]` : names.length > 1 ? `(${text})` : text
}

/** As far as there is one way on. */
function restAfter(from: CommandNode, root: CommandNode): string {
  const parts: string[] = []
  for (let node = from; ;) {
    const next = nodeAfter(node, root)
    if (next === root) return [...parts, '<command>'].join(' ')
    if (node !== from && next !== node) return [...parts, '…'].join(' ')
    const choices = Object.entries(next.children ?? {})
    const [only, other] = choices
    if (only) parts.push(choicesText(choices, node.executable === true))
    if (!only || other) return parts.join(' ')
    node = only[1]
  }
}

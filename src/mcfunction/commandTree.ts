// Finding one's way in the game's command tree.
import type { CommandNode } from '../game/commandTree'
import type { Step } from './command'

export type Child = readonly [name: string, node: CommandNode]

export interface Children {
  readonly literals: ReadonlyMap<string, CommandNode>
  readonly arguments: readonly Child[]
}

const sorted = new WeakMap<CommandNode, Children>()

export function childrenOf(node: CommandNode): Children {
  let children = sorted.get(node)
  if (!children) {
    const all = Object.entries(node.children ?? {})
    children = {
      literals: new Map(all.filter(([, { type }]) => type === 'literal')),
      arguments: all.filter(([, { type }]) => type === 'argument'),
    }
    sorted.set(node, children)
  }
  return children
}

/** The node whose children follow this one. The game's report shows `run` as a dead end. */
export function nodeAfter(node: CommandNode, root: CommandNode): CommandNode {
  if (node.redirect)
    return node.redirect.reduce((parent, name) => parent.children?.[name] ?? parent, root)
  return node.children || node.executable ? node : root
}

/** Where the command after the last `run` starts among the steps. */
export function innermostStart(steps: readonly Step[]): number {
  return steps.findLastIndex(({ name, node }) => name === 'run' && node.type === 'literal') + 1
}

/** What may come next, as in `<targets>` or `add|remove`. */
export function choicesAfter(node: CommandNode): string[] {
  const children = childrenOf(node)
  return [...children.arguments.map(([name]) => `<${name}>`), ...children.literals.keys()]
}

const ABOVE_LEVEL_2 = new Set(
  'ban ban-ip banlist debug deop jfr kick op pardon pardon-ip perf publish save-all save-off save-on setidletimeout stop tick transfer unpublish whitelist'.split(
    ' ',
  ),
)

/** Whether a literal, as a command or as a word of `command`, needs more than a function may do. */
export function needsOperator(word: string, command: string | undefined): boolean {
  return command === undefined
    ? ABOVE_LEVEL_2.has(word)
    : command === 'datapack' && word === 'create'
}

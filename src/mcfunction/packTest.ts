// The commands that the PackTest mod adds, for the functions in `test/`.
import type { CommandNode } from '../game/commandTree'
import type { GameData } from '../game/gameData'

type Nodes = Record<string, CommandNode>

const END: CommandNode = { type: 'literal', executable: true }
const trees = new WeakMap<CommandNode, CommandNode>()

/** The `root` to parse with. `run` leads back to it, so the additions hold there too. */
export function commandTreeFor({ commands }: GameData, isTest: boolean | undefined): CommandNode {
  if (!isTest) return commands
  let tree = trees.get(commands)
  if (!tree) {
    tree = { ...commands, children: { ...commands.children, ...testCommands(commands) } }
    trees.set(commands, tree)
  }
  return tree
}

function literal(children: Nodes): CommandNode {
  return { type: 'literal', children }
}

/** One that may end the command. */
function last(
  parser: string,
  children?: Nodes,
  properties?: CommandNode['properties'],
): CommandNode {
  return { type: 'argument', parser, properties, executable: true, children }
}

function entity(amount: string, type: string, children?: Nodes): CommandNode {
  return last('minecraft:entity', children, { amount, type })
}

/** A test of `execute if`, cut off where that would go on to its next clause. */
function ending(node: CommandNode): CommandNode {
  const { children } = node
  if (!children) return { ...node, redirect: undefined }
  const ended = Object.entries(children).map(([name, child]) => [name, ending(child)] as const)
  return { ...node, children: Object.fromEntries(ended) }
}

function testCommands(root: CommandNode): Nodes {
  const shared = Object.entries(root.children?.execute?.children?.if?.children ?? {})
    .filter(([name]) => ['block', 'data', 'items', 'predicate', 'score'].includes(name))
    .map(([name, node]) => [name, ending(node)] as const)
  const receivers = entity('multiple', 'players')
  const conditions: Nodes = {
    ...Object.fromEntries(shared),
    chat: literal({ pattern: last('brigadier:string', { receivers }, { type: 'phrase' }) }),
    entity: literal({ entities: entity('multiple', 'entities', { inside: END }) }),
  }
  const not = literal(conditions)
  const delay = literal({ time: last('minecraft:time') })
  return {
    assert: literal({ ...conditions, not }),
    await: literal({ ...conditions, not, delay }),
    dummy: literal({
      dummy: { ...entity('single', 'entities', dummyActions()), executable: false },
    }),
    fail: literal({ message: last('minecraft:component') }),
    succeed: END,
  }
}

function dummyActions(): Nodes {
  const ends = (words: string): Nodes =>
    Object.fromEntries(words.split(' ').map((word) => [word, END]))
  const toggle = literal({ active: last('brigadier:bool') })
  return {
    ...ends('spawn respawn leave jump swap'),
    sneak: toggle,
    sprint: toggle,
    drop: { ...END, children: { all: END } },
    selectslot: literal({ slot: last('brigadier:integer', undefined, { min: 1, max: 9 }) }),
    use: literal({
      item: END,
      block: literal({ pos: last('minecraft:vec3', ends('up down north south east west')) }),
      entity: literal({ entity: entity('single', 'entities', { pos: last('minecraft:vec3') }) }),
    }),
    attack: literal({ entity: entity('single', 'entities') }),
    mine: literal({ pos: last('minecraft:block_pos') }),
  }
}

import type { CommandNode } from '../../src/game/commandTree'
import { GAME_VERSIONS, type GameVersion } from '../../src/game/versions'
import { expand, patchLines } from './patchFile'
import { sourceCommands, type SourceCommand } from './sources'
import { TABLE } from './table'

interface Draft {
  type: CommandNode['type']
  children?: Record<string, Draft>
  executable?: boolean
  redirect?: string[]
  parser?: string
  properties?: CommandNode['properties']
}

const BRIGADIER = new Set(['bool', 'integer', 'long', 'float', 'double', 'string'])

const SHORTHANDS: Readonly<Record<string, string>> = {
  entity: 'entity(type=entities;amount=single)',
  entities: 'entity(type=entities;amount=multiple)',
  player: 'entity(type=players;amount=single)',
  players: 'entity(type=players;amount=multiple)',
}

/** A version's command tree: its source's, or the previous version's, with its patch applied. */
export function commandTree(version: GameVersion): Draft {
  const source = TABLE[version].commands
  const previous = GAME_VERSIONS[GAME_VERSIONS.indexOf(version) - 1]
  const root = source ? fromSource(sourceCommands(source)) : previous && commandTree(previous)
  if (!root) throw new Error(`${version} needs a source for its commands`)
  for (const line of patchLines(`commands/${version}`).flatMap(expand)) applyLine(root, line)
  return root
}

function fromSource(source: SourceCommand): Draft {
  const children = source.children.map((child) => [child.name, fromSource(child)] as const)
  return {
    type: source.type,
    children: children.length > 0 ? Object.fromEntries(children) : undefined,
    executable: source.executable || undefined,
    redirect: source.redirects.length > 0 ? source.redirects : undefined,
    parser: source.parser?.parser,
    properties: source.parser?.modifier ?? undefined,
  }
}

/** The notation is described in docs/game-data.md. */
function applyLine(root: Draft, line: string): void {
  const [usage = '', arrow, target = ''] = line.slice(2).split(/ (->|=>) /)
  const words = usage.split(' ').filter((word) => word !== '')
  if (line.startsWith('+')) {
    const node = words.reduce(addWord, root)
    if (arrow) Object.assign(node, { redirect: [target], children: undefined })
    return
  }
  const name = nameIn(words.pop() ?? '')
  const parent = words.reduce<Draft | undefined>((at, word) => at?.children?.[nameIn(word)], root)
  if (!parent?.children?.[name]) throw new Error(`No such command: ${line}`)
  const children = Object.entries(parent.children).flatMap(([key, child]) => {
    if (key !== name) return [[key, child] as const]
    return line.startsWith('~') ? [[nameIn(target), child] as const] : []
  })
  parent.children = children.length > 0 ? Object.fromEntries(children) : undefined
  if (line.startsWith('~')) addWord(parent, target)
}

function nameIn(word: string): string {
  return word.replace(/^<|[:>].*$|!$/g, '')
}

function addWord(parent: Draft, word: string): Draft {
  const name = nameIn(word)
  const node = parent.children?.[name] ?? { type: word.startsWith('<') ? 'argument' : 'literal' }
  parent.children = { ...parent.children, [name]: node }
  const type = /:(.*)>/.exec(word)?.[1]
  if (type) Object.assign(node, argumentType(SHORTHANDS[type] ?? type))
  if (node.type === 'argument' && !node.parser) throw new Error(`${word} needs a type`)
  if (word.endsWith('!')) node.executable = true
  return node
}

function argumentType(text: string): Pick<Draft, 'parser' | 'properties'> {
  const [name = '', settings] = text.split(/[()]/)
  const properties = settings?.split(';').map((setting) => {
    const [key = '', value = ''] = setting.split('=')
    return [key, Number.isNaN(Number(value)) ? value : Number(value)] as const
  })
  return {
    parser: `${BRIGADIER.has(name) ? 'brigadier' : 'minecraft'}:${name}`,
    properties: properties && Object.fromEntries(properties),
  }
}

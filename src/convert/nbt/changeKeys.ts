// Applies `KEY_CHANGES` to the NBT of an entity or a block, and to the paths that lead into it.
import { releasesOf } from '../../game/versions'
import type { PathStep, Step } from '../../mcfunction/command'
import { parseCommand } from '../../mcfunction/parseCommand'
import { applyTextEdits, type TextEdit } from '../../syntax/textEdit'
import { entryOf } from '../../syntax/value'
import type { CommandSite, Move, ValueSite } from '../rules'
import { isMatched } from '../sites'
import { intArrayOf } from '../value/numbers'
import { getAt, removeAt, setAt } from '../value/paths'
import { List, numberOf, respelt, Scalar, stringOf, Struct, structOf } from '../value/tree'
import { entityTypeOf } from './entityTypes'
import { KEY_CHANGES, type KeyChange, type Listed, type Moved, type Retyped } from './keyChanges'
import { holdersOnPath } from './places'

/** Keys and indexes. */
type Path = readonly (string | number)[]

type PathSite = Pick<CommandSite, 'move' | 'command' | 'note' | 'replace'>

/** Every array that the table indexes is a position. */
const AXES = 3
const LIMITS: Readonly<Record<string, number>> = { byte: 2 ** 7, short: 2 ** 15 }

function pathOf(text: string): Path {
  return (text.match(/\w+/g) ?? []).map((part) => (/^\d/.test(part) ? Number(part) : part))
}

function keysOf(path: Path): string[] {
  return path.filter((part) => typeof part === 'string')
}

function textOf(path: Path): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`))
    .join('')
    .slice(1)
}

function changesFor(move: Move, isBlock: boolean, type: string | undefined): KeyChange[] {
  const changes = KEY_CHANGES[move.newer] ?? []
  return changes.filter(({ of, only, types, except, shared }) => {
    if ((of === 'block') !== isBlock || only === (move.isUp ? 'down' : 'up')) return false
    return type ? (types?.includes(type) ?? !except?.includes(type)) : shared !== 'common'
  })
}

function movesOf({ moves }: Moved, move: Move): (readonly [from: Path, to: Path])[] {
  return moves.map(([older, newer]) =>
    move.isUp ? [pathOf(older), pathOf(newer)] : [pathOf(newer), pathOf(older)],
  )
}

function doubtOf({ shared, types, except }: KeyChange, type: string | undefined): string {
  if (!shared || type) return ''
  const which = types ? `only for ${types.join(', ')}` : `for all but ${except?.join(', ')}`
  return ` This holds ${which}, and the type does not show here.`
}

function sentence(move: Move, text: string): string {
  const [first] = releasesOf(move.newer).split(' ')
  return `${move.isUp ? 'From' : 'Before'} ${first} ${text}.`
}

function listing(move: Move, key: string, change: Listed, type: string | undefined): string {
  const text = change.reason ? `"${key}" ${change.reason}` : `there is no "${key}"`
  return sentence(move, text) + (doubtOf(change, type) || ' Change or remove it.')
}

function unmoved(move: Move, change: Moved, type: string | undefined, advice: string): string {
  const moves = movesOf(change, move)
  const [from, to] = ([0, 1] as const).map((side) =>
    moves.map((pair) => `"${textOf(pair[side])}"`).join(', '),
  )
  const text = `${from} ${moves.length > 1 ? 'are' : 'is'} ${to}`
  return sentence(move, text) + (doubtOf(change, type) || ` ${advice}`)
}

/** Runs after the step's own rules, on every value. */
export function changeKeys(site: ValueSite): void {
  const { value: nbt, names, move } = site
  if (site.key === 'source') return changeCopiedPath(site)
  const isBlock = names.includes('blockNbt')
  if (!(nbt instanceof Struct) || !(isBlock || names.includes('entityNbt'))) return
  const type = isBlock ? undefined : entityTypeOf(site)
  for (const change of changesFor(move, isBlock, type)) {
    if (change.inPathsOnly) continue
    if ('tags' in change) retag(site, nbt, change)
    else if ('moves' in change) {
      const moves = movesOf(change, move)
      if (!moves.some(([from]) => getAt(nbt, keysOf(from)))) continue
      if (doubtOf(change, type) || !moveValues(site, nbt, moves))
        site.note(unmoved(move, change, type, 'Give all three there.'))
    } else {
      for (const key of change.keys) {
        const value = getAt(nbt, key.split('.'))
        if (value && (change.when?.(value) ?? true)) site.note(listing(move, key, change, type))
      }
    }
  }
}

function retag(site: ValueSite, nbt: Struct, { keys, tags }: Retyped): void {
  const tag = tags[site.move.isUp ? 1 : 0]
  const limit = LIMITS[tag] ?? Infinity
  for (const key of keys) {
    const number = numberOf(nbt.get(key))
    if (number !== undefined && number >= -limit && number < limit)
      nbt.set(key, new Scalar(number, undefined, tag))
    // The game loads a number of any type, but a test must have the very type.
    else if (number !== undefined || (nbt.has(key) && isMatched(site)))
      site.note(`${sentence(site.move, `"${key}" is of type ${tag}`)} Check this number.`)
  }
}

/** Changes nothing where a position is not whole. */
function moveValues(site: ValueSite, nbt: Struct, moves: ReturnType<typeof movesOf>): boolean {
  const [from = [], to = []] = (moves[0] ?? []).map(keysOf)
  const [head = ''] = to
  if (moves.length === 1) {
    structOf(getAt(nbt, from.slice(0, -1)))?.rename(from.at(-1) ?? '', to.at(-1) ?? '')
  } else if (site.move.isUp) {
    const axes = moves.flatMap(([path]) => getAt(nbt, keysOf(path)) ?? [])
    const array = axes.length === AXES ? intArrayOf(axes) : undefined
    if (array === undefined) return false
    if (!nbt.has(head)) nbt.set(head, {}, from[0])
    setAt(nbt, to, array)
    for (const [path] of moves) removeAt(nbt, keysOf(path))
  } else {
    const array = getAt(nbt, from)
    if (!(array instanceof List) || array.items.length !== AXES) return false
    for (const [index, [, path]] of [...moves.entries()].toReversed())
      nbt.set(textOf(path), array.items[index], from[0])
    removeAt(nbt, from)
  }
  return true
}

/** How many steps from their starts the two have in common. */
function overlap(parts: readonly PathStep[], path: Path): number {
  const differs = path.findIndex((wanted, index) => {
    const part = parts[index]
    if (part?.type === 'index') return wanted !== (part.index < 0 ? part.index + AXES : part.index)
    return part?.type !== 'key' || part.key !== wanted
  })
  return differs < 0 ? path.length : differs
}

/** Whether the command only tests for what the path leads to, or removes it, so that its form does not matter. */
function isFormless(steps: readonly Step[], step: Step): boolean {
  const words = steps.slice(0, steps.indexOf(step)).filter(({ node }) => node.type === 'literal')
  const [verb, word] = words.slice(-3).map(({ name }) => name)
  return word === 'remove' || (word === 'data' && (verb === 'if' || verb === 'unless'))
}

export function changePathKeys(site: PathSite, step: Step): void {
  const { move, command } = site
  for (const { parts, isBlock, type } of holdersOnPath(command.steps, step, move.from)) {
    const changes = changesFor(move, isBlock, type)
    const reached = changes.flatMap((change) =>
      'moves' in change
        ? movesOf(change, move).map(([from, to]) => ({
            change,
            from,
            to,
            count: overlap(parts, from),
          }))
        : [],
    )
    // A path may stop short of what moved, or go on to all its elements.
    const moved =
      reached.find(({ from, count }) => count === from.length) ??
      reached.find(({ count }) => count > 0 && (parts[count]?.type ?? 'elements') === 'elements')
    if (!moved) {
      for (const change of changes) {
        if ('moves' in change || 'tags' in change || change.when) continue
        const key = change.keys.find((each) => overlap(parts, pathOf(each)) === pathOf(each).length)
        if (key) site.note(listing(move, key, change, type))
      }
      continue
    }
    const { change, from, to, count } = moved
    const [first, last] = [parts[0], parts[count - 1]]
    const isWhole = count === from.length
    // Only a key that stays a key can keep its filter.
    const filter = last?.type === 'key' ? last.filter : undefined
    const isSure =
      !doubtOf(change, type) &&
      parts.slice(0, count - 1).every((part) => part.type !== 'key' || !part.filter) &&
      (!filter || (isWhole && typeof to.at(-1) === 'string')) &&
      (isWhole || (count === parts.length && isFormless(command.steps, step)))
    if (first && last && isSure) {
      const target = to.slice(0, Math.max(1, to.length - from.length + count))
      site.replace({ start: first.start, end: filter?.start ?? last.end }, textOf(target))
    } else site.note(unmoved(move, change, type, 'Check where this path should lead.'))
  }
}

const COPIERS = new Set(['lootFunction/copy_nbt', 'lootFunction/copy_custom_data'])

/** The path that a loot function copies from, whose owner is named two levels above it. */
function changeCopiedPath(site: ValueSite): void {
  const { move } = site
  const copier = site.parent?.parent?.parent
  const path = stringOf(site.value)
  if (!path || !copier?.names.some((name) => COPIERS.has(name))) return
  const source = entryOf(copier.node, 'source')?.value
  const holder = entryOf(source, 'target')?.value ?? source
  if (holder?.type !== 'string') return
  const isBlock = holder.value === 'block_entity'
  // That step turns what is copied from a block into components.
  if (isBlock && [move.from.version, move.to.version].includes('1.20.4')) return
  const start = `data get ${isBlock ? 'block ~ ~ ~' : 'entity @s'} `
  const command = parseCommand(start + path, move.from, {})
  const step = command.steps.at(-1)
  if (!command.isWhole || !step) return
  const edits: TextEdit[] = []
  changePathKeys(
    {
      move,
      command,
      note: (message) => site.note(message),
      replace: (range, text) => void edits.push({ ...range, text }),
    },
    step,
  )
  if (edits.length > 0)
    site.replace(respelt(site.value, applyTextEdits(start + path, edits).slice(start.length)))
}

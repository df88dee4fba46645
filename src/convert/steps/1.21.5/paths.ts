// NBT paths that lead through what 1.21.5 moved. One into a storage is only listed.
import { shortId } from '../../../game/resourceId'
import type { PathStep, Step } from '../../../mcfunction/command'
import { isTextPlace, ownerOf, placesOnPath } from '../../nbt/places'
import type { CommandSite } from '../../rules'
import { printValue } from '../../value/print'
import { numberOf, structOf } from '../../value/tree'
import { OLD_KEYS, PLAYER_SLOTS } from './equipment'
import { WRAPPERS } from './tooltips'

type KeyStep = Extract<PathStep, { type: 'key' }>

function partsOf({ value }: Step): readonly PathStep[] {
  return typeof value === 'object' && value.kind === 'path' ? value.steps : []
}

function keyOf(part: PathStep | undefined): string {
  return part?.type === 'key' ? part.key : ''
}

/** Leaves a filter that follows the last key in place. */
function rewrite(site: CommandSite, first: PathStep, last: PathStep, text: string): void {
  const end = last.type === 'key' && last.filter ? last.filter.start : last.end
  site.replace({ start: first.start, end }, text)
}

const PLAIN_MOVES: readonly (readonly [older: string, newer: string])[] = OLD_KEYS.flatMap(
  ({ key, map, slots }) =>
    slots.map(
      (slot, index) => [slots.length > 1 ? `${key}[${index}]` : key, `${map}.${slot}`] as const,
    ),
)

/** Rewrites the first one or two steps of an entity's path. */
function moveStart(
  site: CommandSite,
  [first, second]: readonly PathStep[],
  moves: ReadonlyMap<string, string>,
): void {
  if (first?.type !== 'key') return
  const size = OLD_KEYS.find(({ key }) => key === first.key)?.slots.length ?? 0
  const next =
    second?.type === 'index'
      ? `[${second.index < 0 ? second.index + size : second.index}]`
      : `.${keyOf(second)}`
  const [one, two] = [moves.get(first.key), moves.get(first.key + next)]
  // An index cannot take a filter, as a key can.
  const isFiltered = second?.type === 'key' && second.filter && two?.endsWith(']')
  if (one) rewrite(site, first, first, one)
  else if (two && second && !first.filter && !isFiltered) rewrite(site, first, second, two)
}

const UP = new Map(PLAIN_MOVES)
/** A player's worn items were in `Inventory`, and a pig had no saddle item. */
const DOWN_FOR_MOBS = new Map(
  PLAIN_MOVES.filter(([older]) => older !== 'SaddleItem').map(([older, newer]) => [newer, older]),
)
const FOR_PLAYERS = [...PLAYER_SLOTS].map(
  ([number, slot]) => [`equipment.${slot}`, `Inventory[{Slot:${number}b}]`] as const,
)
const DOWN_FOR_ALL = new Map(
  [...DOWN_FOR_MOBS].filter(([newer]) => !FOR_PLAYERS.some(([path]) => path === newer)),
)
const DOWN_FOR_PLAYERS = new Map([...DOWN_FOR_ALL, ...FOR_PLAYERS])

/** The step that names a component which had a wrapper, the one after it, and the wrapper's key. */
function wrappedIn(parts: readonly PathStep[]): [KeyStep, PathStep, string] | undefined {
  for (const [index, part] of parts.entries()) {
    const wrapper = keyOf(parts[index - 1]) === 'components' && WRAPPERS.get(shortId(keyOf(part)))
    const next = parts[index + 1]
    if (wrapper && next && part.type === 'key') return [part, next, wrapper]
  }
  return undefined
}

function noteStored(site: CommandSite, { key }: KeyStep, wrapper: string): void {
  site.note(
    `"${shortId(key)}" has its value under "${wrapper}" only before 1.21.5. Check this path if the item was copied from the game.`,
  )
}

export function pathUp(site: CommandSite, step: Step): void {
  const parts = partsOf(step)
  const owner = ownerOf(site.command.steps, step)
  const [component, next, wrapper] = wrappedIn(parts) ?? []
  if (component && next && wrapper === keyOf(next)) {
    if (owner === 'storage' || component.filter) noteStored(site, component, wrapper)
    else rewrite(site, { ...next, start: component.end }, next, '')
  }
  const gone = parts
    .map((part) => shortId(keyOf(part)))
    .find((key) => /^(?:show_in|hide|hide_additional)_tooltip$/.test(key))
  if (gone)
    site.note(`"${gone}" gave way to the component "tooltip_display" in 1.21.5. Change this path.`)
  if (owner !== 'entity') return
  moveStart(site, parts, UP)
  const [first, second] = parts
  if (
    first?.type !== 'key' ||
    first.key !== 'Inventory' ||
    second?.type !== 'elements' ||
    !second.filter
  )
    return
  const filter = structOf(site.valueOf(second.filter))
  const slot = PLAYER_SLOTS.get(numberOf(filter?.get('Slot')) ?? 0)
  if (!filter || !slot) return
  filter.take('Slot')
  const rest =
    filter.members.length > 0
      ? printValue(filter, { syntax: 'snbt', version: site.move.to.version })
      : ''
  rewrite(site, first, second, `equipment.${slot}${rest}`)
}

export function pathDown(site: CommandSite, step: Step): void {
  const parts = partsOf(step)
  const { steps } = site.command
  const owner = ownerOf(steps, step)
  const [component, , wrapper] = wrappedIn(parts) ?? []
  if (component && wrapper) {
    if (owner === 'storage' || component.filter) noteStored(site, component, wrapper)
    else site.replace({ start: component.end, end: component.end }, `.${wrapper}`)
  }
  if (
    placesOnPath(steps, step, site.move.from)
      .slice(0, -1)
      .some((place) => isTextPlace(place, site.move.from))
  )
    site.note(
      'This path leads into a text, which is one string of JSON before 1.21.5. Read or write the whole text.',
    )
  if (parts.some((part) => shortId(keyOf(part)) === 'tooltip_display'))
    site.note('There is no "tooltip_display" before 1.21.5. Change this path.')
  if (owner !== 'entity') return
  moveStart(site, parts, movesFor(steps, steps.indexOf(step)))
}

function movesFor(steps: readonly Step[], index: number): ReadonlyMap<string, string> {
  const target = steps[index - 1]?.value
  // No command can write a player's NBT.
  if (['modify', 'remove', 'result', 'success'].includes(steps[index - 3]?.name ?? ''))
    return DOWN_FOR_MOBS
  if (typeof target !== 'object' || target.kind !== 'selector') return DOWN_FOR_ALL
  if (['p', 'a', 'r'].includes(target.base ?? '')) return DOWN_FOR_PLAYERS
  const type = target.options.find(({ key, isNegated }) => key === 'type' && !isNegated)?.value
  if (typeof type !== 'object' || type.kind !== 'id' || type.isTag) return DOWN_FOR_ALL
  return type.id === 'minecraft:player' ? DOWN_FOR_PLAYERS : DOWN_FOR_MOBS
}

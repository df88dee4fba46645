// NBT paths that lead into an item that an entity or a block holds. Any that stays as it is gets listed by `noteMovedKeys`.
import { shortId } from '../../../game/resourceId'
import type { PathStep, Step } from '../../../mcfunction/command'
import { ownerOf } from '../../nbt/places'
import type { CommandSite } from '../../rules'
import { isGameKey, ITEM_DATA } from './itemData'
import { int, same, text } from './shapes'

const HOLDERS = new Set(
  'Item item Items Inventory EnderItems SelectedItem HandItems ArmorItems ArmorItem SaddleItem DecorItem FireworksItem RecordItem Book buy buyB sell'.split(
    ' ',
  ),
)
/** The parts whose values did not change. */
const MOVED = ITEM_DATA.filter(({ shape, items }) => !items && [int, same, text].includes(shape))

/** The steps of a path from inside the stack on. Storage is untyped, so it has none. */
function insideStack(site: CommandSite, step: Step): readonly PathStep[] {
  const owner = ownerOf(site.command.steps, step)
  if (
    typeof step.value !== 'object' ||
    step.value.kind !== 'path' ||
    (owner !== 'entity' && owner !== 'block')
  )
    return []
  const path = step.value.steps
  const holder = path.findIndex((each) => each.type === 'key' && HOLDERS.has(each.key))
  const start = path.findIndex((each, index) => index > holder && each.type === 'key')
  // A marker's data is the pack's own.
  return holder < 0 || start < 0 || keyOf(path[0]) === 'data' ? [] : path.slice(start)
}

function keyOf(step: PathStep | undefined): string | undefined {
  return step?.type === 'key' ? step.key : undefined
}

/** Rewrites the first keys of a path, unless one of them has a filter. */
function rewrite(
  site: CommandSite,
  path: readonly PathStep[],
  count: number,
  keys: readonly string[],
): void {
  const [first, last] = [path[0], path[count - 1]]
  if (
    !first ||
    !last ||
    path.slice(0, count).some((each) => each.type !== 'key' || each.filter || site.isHidden(each))
  )
    return
  site.replace(
    { start: first.start, end: last.end },
    keys.map((key) => (key.includes(':') ? `"${key}"` : key)).join('.'),
  )
}

export function pathUp(site: CommandSite, step: Step): void {
  const path = insideStack(site, step)
  const [first, ...keys] = path.map(keyOf)
  if (first === 'Count') rewrite(site, path, 1, ['count'])
  if (first !== 'tag') return
  const moved = MOVED.find(({ nbt }) => nbt.every((key, index) => key === keys[index]))
  const isCustom =
    path[1] && !site.isHidden(path[1]) && keys[0] !== undefined && !isGameKey(keys[0], undefined)
  if (moved) rewrite(site, path, 1 + moved.nbt.length, ['components', ...moved.component])
  else if (isCustom) rewrite(site, path, 1, ['components', 'minecraft:custom_data'])
}

export function pathDown(site: CommandSite, step: Step): void {
  const path = insideStack(site, step)
  const [first, ...keys] = path.map((each) => shortId(keyOf(each) ?? ''))
  if (first === 'count') rewrite(site, path, 1, ['Count'])
  if (first !== 'components') return
  const moved = MOVED.find(({ component }) =>
    component.every((key, index) => shortId(key) === keys[index]),
  )
  if (moved) rewrite(site, path, 1 + moved.component.length, ['tag', ...moved.nbt])
  else if (keys[0] === 'custom_data' && keys.length > 1) rewrite(site, path, 2, ['tag'])
}

import type { Action, Args, Compiler, Condition, Store } from '../engine/args'
import { formatTag, spacedTag } from '../nbt/format'
import { nbtHolderOf, type NbtHolder } from '../nbt/holders'
import { BLIND_WRITE, isPartial, partialIn, wholeOf } from '../nbt/partial'
import { checkDepth, getPath, insertPath, mergePath, removePath, setPath } from '../nbt/path'
import { floorToInt, itemsOf, mergeInto, NumberTag, numberTag, tagOf } from '../nbt/tag'
import type { Compound, NumberType, Tag } from '../nbt/tag'
import { fail, FAILED, outcomeUnknown } from '../outcome'
import type { Source } from '../world/source'
import { computeValue } from './compute'

type Values = (source: Source) => readonly Tag[]

export const data: Compiler<Action> = (args) => {
  const { world } = args
  const verb = args.word(1)
  if (verb === 'get') return get(args)
  if (verb === 'modify') return modify(args)
  const target = nbtHolderOf(args, 2)
  if (verb === 'remove') {
    const path = args.of('path', 4)
    return (source) => edit(args, target(source), (root) => removePath(world, path, root))
  }
  const compound = requireCompound(tagOf(args.of('data', 4).root))
  return (source) => {
    checkDepth(compound, 0)
    return edit(args, target(source), (root) => Number(mergeInto(root, compound)))
  }
}

function requireCompound(tag: Tag): Compound {
  return tag instanceof Map ? tag : fail('That is not a compound')
}

/** No change is a failure. */
function edit({ world }: Args, holder: NbtHolder, change: (root: Compound) => number): number {
  const root = holder.read()
  BLIND_WRITE.what = undefined
  const count = change(root)
  const blind = count === 0 ? BLIND_WRITE.what : undefined
  if (count === 0 && !blind) fail('Nothing changed: the data is like that already')
  holder.write(root)
  world.feedback(() => `Changed the data of ${holder.describe()}`)
  // What is not modelled may have had this value already.
  return blind ? outcomeUnknown(blind) : count
}

/** What the path at `index` matches, or with no path, the whole. Fails where nothing does. */
function matcherOf(args: Args, index: number): (root: Compound) => Tag[] {
  if (!args.has(index)) return (root) => [root]
  const path = args.of('path', index)
  return (root) => {
    const found = getPath(args.world, path, root)
    return found.length > 0 ? found : fail('Nothing matches that path')
  }
}

function only([tag, another]: readonly Tag[]): Tag {
  return tag !== undefined && another === undefined ? tag : fail('That path must match one value')
}

function get(args: Args): Action {
  const { world } = args
  const { version } = world.game
  const target = nbtHolderOf(args, 2)
  const match = matcherOf(args, 4)
  const hasPath = args.has(4)
  const scale = args.has(5) ? args.number(5) : undefined
  return (source) => {
    const holder = target(source)
    const tag = only(match(holder.read()))
    if (tag instanceof NumberTag) {
      const result = floorToInt(tag.value * (scale ?? 1), version)
      world.feedback(
        () =>
          `${formatTag(tag, version)}${scale === undefined ? '' : ` × ${scale} gives ${result}`}`,
      )
      return result
    }
    if (scale !== undefined) fail('Only a number can be scaled')
    world.feedback(
      () => spacedTag(tag, version) + (partialIn(tag) ? ' (only the keys that are simulated)' : ''),
    )
    if (hasPath && isPartial(tag)) outcomeUnknown(wholeOf(tag))
    if (tag instanceof Map) return hasPath ? tag.size : 1
    return typeof tag === 'string' ? tag.length : (itemsOf(tag)?.length ?? 0)
  }
}

function modify(args: Args): Action {
  const { world } = args
  const target = nbtHolderOf(args, 2)
  const path = args.of('path', 4)
  const mode = args.word(5)
  const valuesFor = valuesOf(args.from(mode === 'insert' ? 7 : 6))
  const index = mode === 'insert' ? args.number(6) : mode === 'append' ? -1 : 0
  const apply = (root: Compound, values: readonly Tag[]): number => {
    if (mode === 'set') return setPath(world, path, root, only(values.slice(-1)))
    if (mode === 'merge') return mergePath(world, path, root, values)
    return insertPath(world, path, root, index, values)
  }
  return (source) => {
    const values = valuesFor(source)
    return edit(args, target(source), (root) => apply(root, values))
  }
}

/** From `value`, `from`, `string` or `compute` on. */
function valuesOf(args: Args): Values {
  const kind = args.word(0)
  if (kind === 'value') {
    const values = [tagOf(args.of('data', 1).root)]
    return () => values
  }
  if (kind === 'compute') {
    const compute = computeValue(args)
    return (source) => [compute(source)]
  }
  const found = foundIn(args)
  if (kind === 'from') return found
  const start = args.has(4) ? args.number(4) : 0
  const end = args.has(5) ? args.number(5) : undefined
  return (source) =>
    found(source).map((tag) => {
      if (typeof tag === 'string') return slice(tag, start, end)
      if (!(tag instanceof NumberTag)) fail('Only a string or a number can be read as a string')
      return slice(formatTag(tag, args.world.game.version), start, end)
    })
}

/** For a word, a holder and perhaps a path, as in `from storage a:b c`. */
function foundIn(args: Args): Values {
  const origin = nbtHolderOf(args, 1)
  const match = matcherOf(args, 3)
  return (source) => match(origin(source).read())
}

function slice(text: string, start: number, end = text.length): string {
  const from = start < 0 ? text.length + start : start
  const to = end < 0 ? text.length + end : end
  if (from < 0 || to > text.length || from > to)
    fail(`A string of ${text.length} characters has no part from ${start} to ${end}`)
  return text.slice(from, to)
}

export const dataCondition: Compiler<Condition> = (args) => {
  const target = nbtHolderOf(args, 1)
  const path = args.of('path', 3)
  return (source) => getPath(args.world, path, target(source).read()).length
}

const NUMBER_TYPES: readonly NumberType[] = ['byte', 'short', 'int', 'long', 'float', 'double']

/** Into a storage, an entity or a block. */
export const dataStore: Compiler<Store> = (args) => {
  const target = nbtHolderOf(args, 0)
  const path = args.of('path', 2)
  const type = NUMBER_TYPES.find((each) => each === args.word(3)) ?? 'int'
  const scale = args.number(4)
  return (source) => {
    const holder = target(source)
    return (value) => {
      try {
        const root = holder.read()
        setPath(args.world, path, root, numberTag(type, value * scale))
        holder.write(root)
      } catch (thrown) {
        // The game swallows these.
        if (thrown !== FAILED) throw thrown
      }
    }
  }
}

export const macroArguments: Compiler<(source: Source) => Compound> = (args) => {
  if (args.word(0) !== 'with') {
    const values = requireCompound(tagOf(args.of('data', 0).root))
    return () => values
  }
  const found = foundIn(args)
  return (source) => requireCompound(only(found(source)))
}

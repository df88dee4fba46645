// The conditions of `assert` and `await`, and what each of them found.
import { holderOf, ObjectiveArgument } from '../commands/scoreArguments'
import type { Args } from '../engine/args'
import { lookUp } from '../engine/program'
import { slotsInRange, stackIn } from '../items/inventory'
import { LANGUAGE } from '../language'
import { formatTag } from '../nbt/format'
import { nbtHolderOf } from '../nbt/holders'
import { getPath } from '../nbt/path'
import { notSimulated } from '../outcome'
import { blockPositionOf } from '../positions'
import { compileSelector, playersOf } from '../selectors'
import { Blocks } from '../world/blocks'
import { Player } from '../world/entity'
import type { Vec3 } from '../world/geometry'
import type { Source } from '../world/source'
import { ORIGIN } from './arena'

/** What a test's commands know of it. */
export interface Scene {
  /** Of this tick. */
  readonly chat: { readonly to: readonly string[]; readonly text: string }[]
  /** Of the template. */
  size: Vec3
  /** The line that is running. */
  text: string
}

export interface Assertion {
  readonly holds: (source: Source) => boolean
  /** Asked only after a failure. */
  readonly found: ((source: Source) => string) | undefined
}

const LONGEST_SHOWN = 300
const MOST_LISTED = 5

/** `args` start at the condition's word. */
export function assertionOf(args: Args, scene: Scene): Assertion {
  const word = args.word(0) ?? ''
  if (word === 'entity' || word === 'chat') {
    const { matching, seen = matching } =
      word === 'chat' ? messages(args, scene) : entities(args, scene)
    return {
      holds: (source) => matching(source).length > 0,
      found: (source) => listed(seen(source)),
    }
  }
  const count = lookUp(LANGUAGE.conditions, word, args, 'assert ')
  const finder = FINDERS[word]
  return {
    holds: (source) => count(source) !== 0,
    found: finder && ((source) => finder(args, source)),
  }
}

interface Search {
  readonly matching: (source: Source) => string[]
  readonly seen?: (source: Source) => string[]
}

function entities(args: Args, scene: Scene): Search {
  const select = compileSelector(args.of('selector', 1), args.world)
  const isInside = (position: Vec3): boolean =>
    position.every((value, axis) => {
      const offset = value - (ORIGIN[axis] ?? 0)
      return offset >= -1 && offset < (scene.size[axis] ?? 0) + 1
    })
  return {
    matching: (source) =>
      select(source)
        .filter(({ position }) => !args.hasLiteral('inside') || isInside(position))
        .map((entity) => (entity instanceof Player ? entity.name : entity.type)),
  }
}

function messages(args: Args, scene: Scene): Search {
  const receivers = args.has(2) ? playersOf(args, 2) : undefined
  const pattern = patternOf(args.string(1))
  const sent = (source: Source): string[] => {
    const names = receivers?.(source).map(({ name }) => name)
    return scene.chat
      .filter(({ to }) => to.some((name) => names?.includes(name) ?? true))
      .map(({ text }) => text)
  }
  const matching = (source: Source): string[] => sent(source).filter((text) => pattern.test(text))
  return {
    matching,
    seen: (source) =>
      (matching(source).length > 0 ? matching : sent)(source).map((text) => JSON.stringify(text)),
  }
}

/** From Java's syntax. What JavaScript lacks, or reads in another way, is not simulated. */
function patternOf(java: string): RegExp {
  const [lead = '', flags = ''] = /^\(\?([ims]+)\)/.exec(java) ?? []
  const hex = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`
  // The strict `u` mode refuses unknown escapes, and with them needless ones that Java allows.
  const source = java
    .slice(lead.length)
    .replace(/\\Q(.*?)(?:\\E|$)|\\(.)/gsu, (whole, quoted: string | undefined, char: string) =>
      quoted === undefined
        ? /[a-z\d]/i.test(char)
          ? whole
          : hex(char)
        : quoted.replace(/./gsu, hex),
    )
  try {
    if (!/\[[^\]]*(&&|\[)/.test(source)) return new RegExp(source, `${flags}u`)
  } catch {
    // Reported below.
  }
  return notSimulated(`the regular expression ${java}`)
}

const FINDERS: Record<string, ((args: Args, source: Source) => string) | undefined> = {
  score: (args, source) =>
    (args.word(3) === 'matches' ? [1] : [1, 4])
      .map(
        (at) =>
          new ObjectiveArgument(args, at + 1).get().scores.get(holderOf(args, at)(source))?.value ??
          'no score',
      )
      .join(' and '),

  block(args, source) {
    const { id, states } = args.world
      .part(Blocks)
      .get(source.dimension, blockPositionOf(args, 1)(source))
    const pairs = Object.entries(states).map((pair) => pair.join('='))
    return pairs.length > 0 ? `${id}[${pairs.join(',')}]` : id
  },

  /** What lies as far along the path as there is anything, and of that only the keys that a filter asks about. */
  data(args, source) {
    const { world } = args
    const root = nbtHolderOf(args, 1)(source).read()
    const path = args.of('path', 3)
    for (let length = path.steps.length; ; length--) {
      const last = path.steps[length - 1]
      const bare =
        last?.type === 'key' || last?.type === 'elements'
          ? [{ ...last, filter: undefined }]
          : last?.type === 'index'
            ? [last]
            : []
      const tags = getPath(
        world,
        { ...path, steps: [...path.steps.slice(0, Math.max(0, length - 1)), ...bare] },
        root,
      )
      if (tags.length === 0) continue
      const asked =
        last && 'filter' in last ? last.filter?.entries.map(({ key }) => key.value) : undefined
      const shown = tags.map((tag) =>
        asked && tag instanceof Map
          ? new Map([...tag].filter(([key]) => asked.includes(key)))
          : tag,
      )
      const texts = listed(shown.map((tag) => formatTag(tag, world.game.version)))
      return length === path.steps.length ? texts : `only ${texts}`
    }
  },

  items(args, source) {
    const slots = args.value(3)
    if (args.word(1) !== 'entity' || typeof slots !== 'string') return ''
    const holders = compileSelector(args.of('selector', 2), args.world)(source)
    const stacks = holders.flatMap((entity) =>
      slotsInRange(slots).flatMap((slot) => stackIn(entity, slot) ?? []),
    )
    return listed(stacks.map(({ count, id }) => `${count} ${id}`))
  },
}

function listed(texts: readonly string[]): string {
  const shown = texts.slice(0, MOST_LISTED).join(', ') || 'none'
  const more = texts.length > MOST_LISTED ? ` and ${texts.length - MOST_LISTED} more` : ''
  return (shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}…` : shown) + more
}

// The command tree types many arguments only as "an id" or "a word". What each names goes by its place.
import type { Use } from '../command'
import type { ArgumentPlace } from './argumentType'
import type { Meaning } from './ids'
import type { NbtContext } from './nbtUses'

/** A word of the innermost command, from its start, or with a negative index from its end. */
export function wordAt({ steps, first }: ArgumentPlace, index: number): string | undefined {
  return steps[index < 0 ? steps.length + index : first + index]?.name
}

const KIND_BY_NAME: Record<string, string | undefined> = {
  advancement: 'advancement',
  function: 'function',
  loot_table: 'loot_table',
  modifier: 'item_modifier',
  posteffect: 'post_effect',
  predicate: 'predicate',
  recipe: 'recipe',
  sound: 'sound_event',
  template: 'structure',
}

const ROLE_BY_VERB: Record<string, Use['role']> = {
  add: 'define',
  create: 'define',
  remove: 'remove',
}

export function meaningOfId(place: ArgumentPlace): Meaning {
  const [command, before = ''] = [wordAt(place, 0), wordAt(place, -1)]
  if (before === 'storage') {
    const isWrite = place.name === 'target' && wordAt(place, -2) !== 'get'
    return { kind: 'storage', role: isWrite ? 'write' : 'read' }
  }
  for (const kind of ['bossbar', 'stopwatch']) {
    if (command === kind || before === kind) return { kind, role: ROLE_BY_VERB[before] }
  }
  return { kind: KIND_BY_NAME[place.name], lazy: true }
}

export function meaningOfWord(place: ArgumentPlace): Meaning {
  const command = wordAt(place, 0)
  const kind =
    command === 'scoreboard'
      ? 'objective'
      : command === 'tag'
        ? 'entity_tag'
        : command === 'team'
          ? 'team'
          : undefined
  return { kind, role: ROLE_BY_VERB[wordAt(place, -1) ?? ''] }
}

export function contextOfNbt(place: ArgumentPlace): NbtContext {
  return wordAt(place, 0) === 'function' || wordAt(place, 2) === 'storage' ? 'store' : 'define'
}

/** The last key of the path that `data modify` writes to. */
export function keyOfValue({ steps, first }: ArgumentPlace): string | undefined {
  const path = steps[first + 4]?.value
  if (typeof path !== 'object' || path.kind !== 'path') return undefined
  return path.steps.findLast((step) => step.type === 'key')?.key
}

const SCORE_WRITERS = new Set(['set', 'add', 'remove', 'reset', 'operation', 'enable'])

export function roleOfObjective(place: ArgumentPlace): Use['role'] {
  const command = wordAt(place, 0)
  if (command === 'trigger' || wordAt(place, -4) === 'store') return 'write'
  if (command !== 'scoreboard') return 'read'
  const verb = wordAt(place, 2) ?? ''
  if (wordAt(place, 1) === 'objectives') return verb === 'remove' ? 'remove' : undefined
  if (verb === 'display') return undefined
  if (place.name !== 'sourceObjective') return SCORE_WRITERS.has(verb) ? 'write' : 'read'
  return place.steps.at(-2)?.value === '><' ? 'write' : 'read'
}

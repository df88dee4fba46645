// Ids that a file names, and what it means when one does not exist.
import type { GameData } from '../game/gameData'
import { namespaceOf, pathOf, toResourceId, type ResourceId } from '../game/resourceId'
import { atLeast } from '../game/versions'
import { insideQuotes, isQuoted } from '../syntax/embedded'
import { replacement, type Fix, type Problem, type Severity } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import type { Range } from '../syntax/textEdit'
import type { StringNode } from '../syntax/value'

/** Its range is the id as written, without quotes or `#`. */
export interface Reference extends Range {
  /** A registry such as `item` or `function`, or for a tag, `tag/item`. */
  readonly kind: string
  readonly id: ResourceId
  /** The game looks it up only when it is used, so the file loads without it. */
  readonly lazy?: boolean
  /** A command looks it up as it is parsed, although files of this version would not. */
  readonly isBound?: boolean
  /** It stands in a function, which is what fails if the id is refused. */
  readonly inFunction?: boolean
  /** It is a bare word in SNBT, where an id with a namespace needs quotes. */
  readonly needsQuotes?: boolean
}

export function criterionReference(text: string, advancement: string, name: StringNode): Reference {
  return {
    ...insideQuotes(text, name),
    kind: 'criterion',
    id: `${toResourceId(advancement)} ${name.value}`,
    lazy: true,
    needsQuotes: !isQuoted(text, name),
  }
}

/** What the pack adds to the game. */
export interface PackIds {
  has(kind: string, id: ResourceId): boolean
  ids(kind: string): Iterable<ResourceId>
  hasNamespace(namespace: string): boolean
}

/** The game ships none of these, so the pack's own are all there is. */
const ONLY_IN_PACKS = new Set(['function', 'tag/function', 'predicate', 'item_modifier'])
/** Looked up by name when used, until 26.3 binds all but advancements and functions as it loads. */
const RELOADABLE = new Set(['loot_table', 'recipe', 'predicate', 'item_modifier'])
const ALWAYS_LAZY = new Set(['function', 'advancement'])
/** Registries that no pack can add to. */
const BUILT_IN = new Set([
  'attribute',
  'block',
  'block_entity_type',
  'custom_stat',
  'data_component_predicate_type',
  'data_component_type',
  'entity_type',
  'fluid',
  'game_event',
  'item',
  'mob_effect',
  'particle_type',
  'potion',
  'stat_type',
  'villager_profession',
  'villager_type',
])

/** As in "loot table" or "item tag". */
export function nounOfKind(kind: string): string {
  const words = (kind.split('/').at(-1) ?? kind).replaceAll('_', ' ')
  return kind.startsWith('tag/') ? `${words} tag` : words
}

/** `outcome` ends the message, where the caller knows better what a missing id costs. */
export function checkReference(
  reference: Reference,
  game: GameData,
  pack: PackIds,
  outcome?: string,
): Problem | undefined {
  const { kind, id, start, end } = reference
  // A storage needs no creating.
  if (kind === 'storage') return undefined
  const registry = game.registry(kind)
  if (registry?.ids.has(id) || pack.has(kind, id)) return undefined
  const namespace = namespaceOf(id)
  const isVanilla = namespace === 'minecraft'
  if (!registry && !ONLY_IN_PACKS.has(kind) && (isVanilla || !pack.hasNamespace(namespace))) {
    return undefined
  }
  const { severity, message } = verdictOn(reference, game, pack, outcome)
  const meant =
    nearest(id, isVanilla ? (registry?.ids ?? []) : []) ??
    (pack.hasNamespace(namespace) ? nearest(id, pack.ids(kind)) : undefined) ??
    (isVanilla ? withoutNamespace(id, pack.ids(kind)) : undefined)
  const fixes: Fix[] = []
  if (meant) {
    const text = reference.needsQuotes ? `"${meant}"` : meant
    fixes.push(replacement(`Change to ${meant}`, reference, text))
  }
  if (isCreatable(kind, isVanilla)) {
    fixes.push({ label: `Create ${id}`, action: { type: 'create', kind, id } })
  }
  return {
    start,
    end,
    severity,
    code: isVanilla || BUILT_IN.has(kind) ? 'unknown-id' : 'missing-resource',
    message: meant ? `${message} Did you mean ${meant}?` : message,
    group: `${kind} ${id}`,
    fixes,
  }
}

/** Kinds that have a first form that loads. A miss among the game's own ids is a slip, not a plan. */
function isCreatable(kind: string, isVanilla: boolean): boolean {
  if (kind === 'function' || kind === 'tag/function') return true
  const hasStart = RELOADABLE.has(kind) || kind === 'advancement' || kind === 'test_environment'
  return !isVanilla && (hasStart || kind.startsWith('tag/'))
}

/** Leaving out the namespace is a commoner slip than any misspelling. */
function withoutNamespace(id: ResourceId, own: Iterable<ResourceId>): ResourceId | undefined {
  const ending = `:${pathOf(id)}`
  for (const each of own) if (each.endsWith(ending)) return each
  return undefined
}

function verdictOn(
  { kind, id, lazy, isBound: isBoundHere, inFunction }: Reference,
  game: GameData,
  pack: PackIds,
  known: string | undefined,
): { severity: Severity; message: string } {
  const { version } = game
  const named = `${nounOfKind(kind)} ${kind.startsWith('tag/') ? '#' : ''}${id}`
  const namespace = namespaceOf(id)
  const isFatal =
    !lazy && (isBoundHere === true || (RELOADABLE.has(kind) && atLeast(version, '26.3')))
  const isBound =
    isFatal || !(lazy || RELOADABLE.has(kind) || ALWAYS_LAZY.has(kind) || kind.startsWith('tag/'))
  const refusal = inFunction ? 'the whole function will fail to load' : 'the game refuses this file'
  const outcome = known ?? (isBound ? refusal : 'this will never work')
  if (namespace === 'minecraft') {
    if (game.registry(kind)?.exact === false) {
      return {
        severity: 'info',
        message: `The ${named} is not in our list, which is not exact for ${version}. If the game lacks it, ${outcome}.`,
      }
    }
    return {
      severity: isBound ? 'error' : 'warning',
      message: `There is no ${named} in ${version}, so ${outcome}.`,
    }
  }
  const source = BUILT_IN.has(kind) ? 'a mod' : 'another pack'
  const isOwn = pack.hasNamespace(namespace)
  return {
    severity: !isOwn ? 'info' : isFatal ? 'error' : 'warning',
    message: `The ${named} is not in this pack or the game. Unless ${source} adds it, ${outcome}.`,
  }
}

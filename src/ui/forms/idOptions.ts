import type { GameData } from '../../game/gameData'
import {
  idAsWords,
  idFromName,
  isValidId,
  namespaceOf,
  shortId,
  toResourceId,
} from '../../game/resourceId'
import { LibraryResources } from '../../pack/libraries'
import type { Pack } from '../../pack/pack'
import { Resources } from '../../pack/resources'
import type { PickerOption } from '../kit/Picker'

export interface IdSource {
  readonly registry: string | undefined
  readonly tag?: 'allowed' | 'required'
}

/** Registries whose ids are paths, and say more than their last word does. */
const PATH_LIKE = /^(tag\/|function$|loot_table$|predicate$|item_modifier$|sound_event$|structure$)/

/** What to call an id: its English name where it has one. */
export function labelOfId(id: string, registry: string | undefined, game: GameData): string {
  if (id.startsWith('#')) return `#${shortId(id.slice(1))}`
  const hasName =
    registry !== undefined && !PATH_LIKE.test(registry) && namespaceOf(id) === 'minecraft'
  if (!hasName) return shortId(id)
  const name = game.nameOf(registry, toResourceId(id))
  return registry === 'item' && sharedItemNames(game).has(name) ? idAsWords(id) : name
}

const sharedNames = new WeakMap<GameData, ReadonlySet<string>>()

/** Names that tell no item apart, such as "Music Disc". */
function sharedItemNames(game: GameData): ReadonlySet<string> {
  let shared = sharedNames.get(game)
  if (!shared) {
    const seen = new Set<string>()
    const names = Array.from(game.registry('item')?.ids ?? [], (id) => game.nameOf('item', id))
    shared = new Set(names.filter((name) => seen.has(name) || !seen.add(name)))
    sharedNames.set(game, shared)
  }
  return shared
}

/** The pack's own ids, then the libraries', the game's, then tags. */
export function idOptions({ registry, tag }: IdSource, pack: Pack, game: GameData): PickerOption[] {
  if (registry === undefined) return []
  const listed = (name: string, prefix: string, gameGroup: string): PickerOption[] => {
    const own = pack.view(Resources).of(name)
    const option = (id: string, group: string): PickerOption => {
      const label = labelOfId(prefix + id, registry, game)
      const short = prefix + shortId(id)
      return {
        value: prefix + id,
        label,
        detail: label === short ? undefined : short,
        group,
        keywords: id,
      }
    }
    const builtIn = [...(game.registry(name)?.ids ?? [])].filter((id) => !own.has(id))
    const listedElsewhere = (id: string): boolean =>
      own.has(id) || game.registry(name)?.ids.has(id) === true
    const inLibraries = [...pack.view(LibraryResources).of(name)]
      .filter(([id]) => !listedElsewhere(id))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([id, { library }]) => option(id, library?.name ?? gameGroup))
    return [
      ...pack
        .view(Resources)
        .ids(name)
        .map((id) => option(id, 'In this pack')),
      ...inLibraries,
      ...builtIn.map((id) => option(id, gameGroup)),
    ]
  }
  return [
    ...(tag === 'required' ? [] : listed(registry, '', 'Minecraft')),
    ...(tag ? listed(`tag/${registry}`, '#', 'Tags') : []),
  ]
}

/** The game has none of these, so a bare name can only mean one of the pack's. */
const ONLY_IN_PACKS = new Set(['function', 'predicate', 'item_modifier'])

export function typedIdOption(
  text: string,
  { registry, tag }: IdSource,
  namespace = 'minecraft',
): PickerOption | undefined {
  const isTag = tag === 'required' || (tag === 'allowed' && text.startsWith('#'))
  const id = isTag ? text.replace(/^#/, '') : text
  if (!id || !isValidId(id)) return undefined
  const value =
    (isTag ? '#' : '') +
    (!isTag && ONLY_IN_PACKS.has(registry ?? '') ? idFromName(id, namespace) : toResourceId(id))
  return { value, label: `Use ${value}`, detail: 'as typed' }
}

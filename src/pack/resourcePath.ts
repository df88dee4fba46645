import { namespaceOf, pathOf, type ResourceId } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'

/** The game's name for a registry: `advancement`, `function`, `worldgen/biome`, `tag/item`. */
export type ResourceKind = string

/** What a file's path makes it. */
export interface ResourceLocation {
  /** The overlay's directory, or '' in the base. */
  readonly overlay: string
  readonly kind: ResourceKind
  /** As the path spells it, even where the game would refuse that spelling. */
  readonly id: ResourceId
  /** As the path spells it, which need not be how a given version does. */
  readonly folder: string
}

/** Folders that took an `s` before 1.21. `test` is PackTest's. */
export const ONCE_PLURAL: ReadonlySet<ResourceKind> = new Set([
  'advancement',
  'function',
  'recipe',
  'loot_table',
  'predicate',
  'item_modifier',
  'structure',
  'test',
  'tag/function',
  'tag/item',
  'tag/block',
  'tag/entity_type',
  'tag/fluid',
  'tag/game_event',
])

/** The game's and Lantern Load's, where other packs ship files of the same ids. */
export const SHARED_NAMESPACES: ReadonlySet<string> = new Set(['minecraft', 'load'])

const RESOURCE_PATH =
  /^(?:([^/]+)\/)??data\/([^/]+)\/((?:tags\/)?(?:worldgen\/)?[^/]+)\/(.*)(\.json|\.mcfunction|\.nbt)$/s

export function folderOf(kind: ResourceKind, version: GameVersion): string {
  const folder = kind.startsWith('tag/') ? `tags/${kind.slice(4)}` : kind
  return ONCE_PLURAL.has(kind) && !atLeast(version, '1.21.1') ? `${folder}s` : folder
}

export function extensionOf(kind: ResourceKind): string {
  if (kind === 'function' || kind === 'test') return '.mcfunction'
  return kind === 'structure' ? '.nbt' : '.json'
}

export function resourcePath(
  kind: ResourceKind,
  id: ResourceId,
  version: GameVersion,
  overlay = '',
): string {
  const inside = `data/${namespaceOf(id)}/${folderOf(kind, version)}/${pathOf(id)}${extensionOf(kind)}`
  return overlay ? `${overlay}/${inside}` : inside
}

/** Undefined for a file that is no resource in any version. */
export function locate(path: string): ResourceLocation | undefined {
  const match = RESOURCE_PATH.exec(path)
  if (!match) return undefined
  const [, overlay = '', namespace = '', folder = '', name = '', extension] = match
  const spelt = folder.startsWith('tags/') ? `tag/${folder.slice(5)}` : folder
  const kind =
    spelt.endsWith('s') && ONCE_PLURAL.has(spelt.slice(0, -1)) ? spelt.slice(0, -1) : spelt
  if (extension !== extensionOf(kind)) return undefined
  return { overlay, kind, id: `${namespace}:${name}`, folder }
}

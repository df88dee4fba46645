// What can be renamed, and which uses belong to it.
import { namespaceOf, pathOf, shortId } from '../../game/resourceId'
import type { Use } from '../../mcfunction/command'
import { splitCriterion } from '../../mcfunction/criterionId'
import { couldBuild } from '../../mcfunction/macroHoles'
import { locate } from '../../pack/resourcePath'
import { nounOfKind } from '../../schema/references'
import { KINDS } from '../kinds'

/**
 * A `kind` and an `id` as a `Use` has them. There are two more kinds: `namespace`, and `folder`,
 * whose id is what the ids of its functions start with, such as `demo:quests/` or `demo:`.
 */
export interface RenameTarget {
  readonly kind: string
  readonly id: string
}

/** A `resource` has a file, a `worldId` and a `word` exist only in a world. */
export type Shape = 'resource' | 'worldId' | 'word' | 'criterion' | 'folder' | 'namespace'

const WORDS = new Set(['objective', 'team', 'entity_tag', 'score_holder'])
const WORLD_IDS = new Set(['storage', 'bossbar', 'stopwatch'])

export function shapeOf(kind: string): Shape {
  if (kind === 'criterion' || kind === 'folder' || kind === 'namespace') return kind
  if (WORDS.has(kind)) return 'word'
  return WORLD_IDS.has(kind) ? 'worldId' : 'resource'
}

export function nounOf({ kind }: RenameTarget): string {
  return nounOfKind(kind)
}

/** As the user would type it. */
export function nameOf({ kind, id }: RenameTarget): string {
  if (kind === 'criterion') return splitCriterion(id)[1]
  return kind === 'folder' ? id.replace(/\/$/, '') : id
}

/** The new id that a typed name stands for. Without a namespace, it stays in the one it is in. */
export function idForName({ kind, id }: RenameTarget, name: string): string {
  const shape = shapeOf(kind)
  if (shape === 'word' || shape === 'namespace') return name
  if (shape === 'criterion') return `${splitCriterion(id)[0]} ${name}`
  const bare = name.replace(/^#|\.mcfunction$/g, '')
  const full = bare.indexOf(':') > 0 ? bare : `${namespaceOf(id)}:${bare.replace(/^:/, '')}`
  return shape === 'folder' && !/[:/]$/.test(full) ? `${full}/` : full
}

/** What the ids inside a folder or a namespace start with. */
export function prefixOf({ kind, id }: RenameTarget): string | undefined {
  if (kind === 'namespace') return `${id}:`
  return kind === 'folder' ? id : undefined
}

/** Sounds, models and a mod's items may share a namespace, but no data pack can move those. */
function movesWithNamespace(kind: string): boolean {
  return KINDS.has(kind) || WORLD_IDS.has(kind) || /^(tag|worldgen)\//.test(kind)
}

function coversKind({ kind }: RenameTarget, other: string): boolean {
  if (kind === 'namespace') return movesWithNamespace(other)
  return other === (kind === 'folder' ? 'function' : kind)
}

/** Whether this is the target, or for a folder or a namespace, something inside it. */
export function covers(target: RenameTarget, { kind, id }: RenameTarget): boolean {
  const prefix = prefixOf(target)
  return coversKind(target, kind) && (prefix ? id.startsWith(prefix) : id === target.id)
}

/** `maybe` where a macro variable decides. */
export function matchOf(target: RenameTarget, use: Use): 'yes' | 'maybe' | 'no' {
  if (use.pattern === undefined) return covers(target, use) ? 'yes' : 'no'
  if (!coversKind(target, use.kind)) return 'no'
  const prefix = prefixOf(target)
  if (prefix) {
    const [head = ''] = use.pattern.split('$(', 1)
    if (head.startsWith(prefix)) return 'yes'
    return prefix.startsWith(head) ? 'maybe' : 'no'
  }
  const name = nameOf(target)
  return couldBuild(use.pattern, name) || couldBuild(use.pattern, shortId(name)) ? 'maybe' : 'no'
}

/** The new id of something that the target covers. */
export function renamedId(target: RenameTarget, to: string, id: string): string {
  const from = prefixOf(target)
  return from ? `${prefixOf({ ...target, id: to })}${id.slice(from.length)}` : to
}

const NAMESPACE_FOLDER = /^((?:[^/]+\/)??data\/)([^/]+)\//

export function namespaceOfPath(path: string): string | undefined {
  return NAMESPACE_FOLDER.exec(path)?.[2]
}

/** Every overlay's copy counts, or a hidden one would resurface under the old id. */
export function ownsFile(target: RenameTarget, path: string): boolean {
  if (target.kind === 'namespace') return namespaceOfPath(path) === target.id
  const location = path.includes(pathOf(target.id)) ? locate(path) : undefined
  return location !== undefined && covers(target, location)
}

/** For a file that the target owns: in the same overlay, with its folder spelt the same way. */
export function renamedPath(target: RenameTarget, to: string, path: string): string {
  const location = locate(path)
  if (target.kind === 'namespace' || !location) {
    return path.replace(NAMESPACE_FOLDER, (_, start: string) => `${start}${to}/`)
  }
  const { overlay, folder } = location
  const id = renamedId(target, to, location.id)
  const extension = path.slice(path.lastIndexOf('.'))
  return `${overlay && `${overlay}/`}data/${namespaceOf(id)}/${folder}/${pathOf(id)}${extension}`
}

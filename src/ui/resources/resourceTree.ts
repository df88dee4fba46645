import type { ResourceId } from '../../game/resourceId'
import type { Pack, PackView } from '../../pack/pack'
import { locate, type ResourceKind } from '../../pack/resourcePath'
import { findResource } from '../../pack/resources'
import { customItemAt } from '../../recipe/customItem'
import { isDataKind } from '../../store/showFile'
import { CUSTOM_ITEM, titleOfKind } from './kinds'

export interface Listed {
  readonly kind: ResourceKind
  readonly id: ResourceId
  /** For a custom item, that of its give function. */
  readonly path: string
}

export function treePathOf({ kind, id }: Pick<Listed, 'kind' | 'id'>): string {
  const title = titleOfKind(kind)
  return `${title.endsWith('s') ? title : `${title}s`}/${id.replace(':', '/')}`
}

/** What the Resources screen takes a file for, if anything. */
export function listedAt(pack: Pack, path: string): Listed | undefined {
  const item = customItemAt(pack, path)
  if (item !== undefined) return { kind: CUSTOM_ITEM, id: item, path }
  const at = pack.files.has(path) ? locate(path) : undefined
  return at && isDataKind(at.kind) ? { kind: at.kind, id: at.id, path } : undefined
}

/** The resources that the pack's version reads, by their paths in the tree. */
export class ResourceTree implements PackView {
  readonly entries = new Map<string, Listed>()
  #paths: readonly string[] | undefined

  constructor(private readonly pack: Pack) {
    this.update(pack.files.keys())
  }

  /** The same array until a resource comes or goes. */
  get paths(): readonly string[] {
    return (this.#paths ??= [...this.entries.keys()].toSorted())
  }

  update(paths: Iterable<string>): void {
    for (const path of paths) {
      const at = locate(path)
      const isGive = at?.kind === 'function' && at.id.endsWith('/give')
      if (!at || !(isGive || isDataKind(at.kind))) continue
      const key = treePathOf(isGive ? { kind: CUSTOM_ITEM, id: at.id.replace(/\/give$/, '') } : at)
      const listed = listedAt(this.pack, findResource(this.pack, at.kind, at.id) ?? '')
      if (this.entries.has(key) !== (listed !== undefined)) this.#paths = undefined
      if (listed) this.entries.set(key, listed)
      else this.entries.delete(key)
    }
  }
}

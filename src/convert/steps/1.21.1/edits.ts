// Small edits that the rules from 1.21 to 1.21.4 share.
import { pathOf, shortId } from '../../../game/resourceId'
import type { ValueSite } from '../../rules'
import { respelt, stringOf, Struct, type Value } from '../../value/tree'

export function onStruct(
  rule: (struct: Struct, site: ValueSite) => void,
): (site: ValueSite) => void {
  return (site) => {
    if (site.value instanceof Struct) rule(site.value, site)
  }
}

export function isId(value: Value | undefined, name: string): boolean {
  return shortId(stringOf(value) ?? '') === name
}

/** Another of the game's ids or tags, with its namespace written or left out as in `old`. */
export function idLike(old: string, name: string): string {
  const id = old.replace(/^#/, '')
  return name.replace(/^#?/, (mark) => mark + id.slice(0, id.length - pathOf(id).length))
}

export function setId(struct: Struct, key: string, name: string): void {
  const old = struct.get(key)
  struct.set(key, respelt(old, idLike(stringOf(old) ?? 'minecraft:', name)))
}

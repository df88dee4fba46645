// Small edits that the rules of several steps make.
import { pathOf } from '../../../game/resourceId'
import type { Step } from '../../../mcfunction/command'
import type { CommandSite, ValueSite } from '../../rules'
import { respelt, shortIdOf, stringOf, Struct, type Value } from '../../value/tree'

/** A rule that leaves alone whatever is not an object. */
export function onStruct(
  rule: (struct: Struct, site: ValueSite) => void,
): (site: ValueSite) => void {
  return (site) => {
    if (site.value instanceof Struct) rule(site.value, site)
  }
}

export function isId(value: Value | undefined, name: string): boolean {
  return shortIdOf(value) === name
}

/** Another of the game's ids or tags, with its namespace written or left out as in `old`. */
export function idLike(old: string, name: string): string {
  const id = old.replace(/^#/, '')
  return name.replace(/^#?/, (mark) => mark + id.slice(0, id.length - pathOf(id).length))
}

/** Keeps to the file's way with `minecraft:`. */
export function setId(struct: Struct, key: string, name: string): void {
  const old = struct.get(key)
  struct.set(key, respelt(old, idLike(stringOf(old) ?? 'minecraft:', name)))
}

export function slotArgument(from: string, to: string): (site: CommandSite, step: Step) => void {
  return (site, step) => {
    if (site.textOf(step) === from) site.replace(step, to)
  }
}

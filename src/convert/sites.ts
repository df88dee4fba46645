// What surrounds a value.
import type { ValueSite } from './rules'

/** The site itself, then each one around it. */
export function outwards(site: ValueSite): ValueSite[] {
  const sites = [site]
  for (let outer = site.parent; outer; outer = outer.parent) sites.push(outer)
  return sites
}

/** Whether it, or a value around it, is read by a schema of one of these names. */
export function isWithin(site: ValueSite, ...names: string[]): boolean {
  return outwards(site).some((each) => names.some((name) => each.names.includes(name)))
}

/** Compared with what the game has saved, rather than loaded. */
export function isMatched(site: ValueSite): boolean {
  return isWithin(site, 'matchedNbt', 'entityTest', 'blockTest')
}

/** A field of a predicate. */
export function isInPredicate({ parent }: ValueSite): boolean {
  return parent?.names.some((name) => name.endsWith('Predicate')) ?? false
}

/** Laid over what is there, key by key. A list is replaced whole, with all that it holds. */
export function isMerged(site: ValueSite): boolean {
  return isWithin(site, 'mergedNbt') && outwards(site).every(({ key }) => typeof key !== 'number')
}

// What surrounds a value.
import type { ValueSite } from '../../rules'

/** The site itself, then each one around it. */
export function outwards(site: ValueSite): ValueSite[] {
  const sites = [site]
  for (let outer = site.parent; outer; outer = outer.parent) sites.push(outer)
  return sites
}

/** Compared with what the game has saved, rather than loaded. */
export function isMatched(site: ValueSite): boolean {
  return outwards(site).some(({ names }) =>
    names.some((name) => ['matchedNbt', 'entityTest', 'blockTest'].includes(name)),
  )
}

/** Laid over what is there, key by key. A list is replaced whole, with all that it holds. */
export function isMerged(site: ValueSite): boolean {
  const sites = outwards(site)
  return (
    sites.some(({ names }) => names.includes('mergedNbt')) &&
    sites.every(({ key }) => typeof key !== 'number')
  )
}

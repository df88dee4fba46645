// The `filter` of pack.mcmeta, which hides files of the packs below.
import { isJsonArray, isJsonObject, type JsonValue } from '../syntax/value'
import type { Pack } from './pack'

interface Filter {
  readonly namespaces: readonly RegExp[]
  readonly paths: readonly RegExp[]
}

const filters = new WeakMap<object, Filter>()

/**
 * For a path that starts with `data/`. As in the game, a pattern may match anywhere in the text, and
 * the namespace and the path need not match in the same entry.
 */
export function isFilteredBy({ meta: { filter } }: Pack, path: string): boolean {
  if (!isJsonObject(filter) || !isJsonArray(filter.block)) return false
  let known = filters.get(filter)
  if (!known) {
    const entries = filter.block.filter(isJsonObject)
    const namespaces = entries.flatMap((entry) => patternOf(entry.namespace))
    const paths = entries.flatMap((entry) => patternOf(entry.path))
    filters.set(filter, (known = { namespaces, paths }))
  }
  const [, namespace = '', ...rest] = path.split('/')
  const inside = rest.join('/')
  return (
    known.namespaces.some((pattern) => pattern.test(namespace)) &&
    known.paths.some((pattern) => pattern.test(inside))
  )
}

/** None for a pattern that cannot be read, which then hides nothing. */
function patternOf(written: JsonValue | undefined): RegExp[] {
  try {
    return [new RegExp(typeof written === 'string' ? written : '')]
  } catch {
    return []
  }
}

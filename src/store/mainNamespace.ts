import { isValidNamespace, namespaceOf, toGameName } from '../game/resourceId'
import { locate, SHARED_NAMESPACES } from '../pack/resourcePath'

/** The namespace with the most resources, `minecraft` and Lantern Load's aside; failing that, one made from the name. */
export function mainNamespace(paths: Iterable<string>, packName: string): string {
  const counts = new Map<string, number>()
  for (const path of paths) {
    const namespace = namespaceOf(locate(path)?.id ?? '')
    counts.set(namespace, (counts.get(namespace) ?? 0) + 1)
  }
  const ranked = [...counts].toSorted((a, b) => b[1] - a[1]).map(([namespace]) => namespace)
  return (
    [...ranked, toGameName(packName)].find(
      (each) => !SHARED_NAMESPACES.has(each) && isValidNamespace(each),
    ) ?? 'my_pack'
  )
}

import { useEffect, useState } from 'react'
import { notifyError } from '../../store/notices'
import { onFilesChanged, openPack, useOpenPack } from '../../store/openPack'
import { placesByName, placesOf, type SymbolPlace } from '../../store/symbols'
import { STATUS } from '../../schedule/lanternLoad'

function pathsOf(places: readonly SymbolPlace[]): string[] {
  return [...new Set(places.map(({ path }) => path))].filter((path) => path.endsWith('.mcfunction'))
}

async function placesOfKinds(kinds: readonly string[]): Promise<SymbolPlace[]> {
  const maps = await Promise.all(kinds.map((kind) => placesByName(kind)))
  return maps.flatMap((map) => [...map.values()].flat())
}

async function schedulingPaths(): Promise<string[]> {
  const named = await placesOfKinds(['function', 'tag/function'])
  // The name in a `schedule clear` has no role.
  const scheduled = named.filter(({ role }) => role === 'schedule' || role === undefined)
  return pathsOf([...scheduled, ...(await placesOf('objective', STATUS))])
}

/** The functions that create or schedule something. */
export async function creatingPaths(): Promise<string[]> {
  const named = await placesOfKinds(['objective', 'team', 'bossbar', 'stopwatch', 'entity_tag'])
  const stored = await placesOfKinds(['storage'])
  const creating = [
    ...named.filter(({ role }) => role === 'define'),
    ...stored.filter(({ role }) => role === 'write'),
  ]
  return [...new Set([...pathsOf(creating), ...(await schedulingPaths())])]
}

/**
 * The functions that may hold a `schedule` or name `load.status`: those that the worker's index
 * gives, once, and then any that change. Undefined until the index has answered.
 */
export function useSchedulingPaths(): readonly string[] | undefined {
  const pack = useOpenPack((open) => open.pack)
  const [indexed, setIndexed] = useState<readonly string[]>()
  const [changed, setChanged] = useState<readonly string[]>([])
  useEffect(() => {
    schedulingPaths().then(setIndexed, notifyError)
    return onFilesChanged((paths) => {
      const { files } = openPack().pack
      const hits = paths.filter(
        (path) =>
          path.endsWith('.mcfunction') &&
          /schedule |load\.status/.test(files.get(path)?.text ?? ''),
      )
      setChanged((before) => [...new Set([...before, ...hits])])
    })
  }, [pack])
  return indexed && [...new Set([...indexed, ...changed])].sort()
}

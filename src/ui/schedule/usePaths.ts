import { useEffect, useState } from 'react'
import { askOpenPack } from '../../store/checking'
import { notifyError } from '../../store/notices'
import { onFilesChanged, openPack, useOpenPack } from '../../store/openPack'
import { placesOf, type SymbolPlace } from '../../store/symbols'
import { STATUS } from '../../schedule/lanternLoad'

async function pathsNaming(
  kinds: readonly string[],
  roles: readonly SymbolPlace['role'][],
): Promise<string[]> {
  return (await askOpenPack((api) => api.pathsNaming(kinds, roles))) ?? []
}

function functionsAmong(paths: readonly string[]): string[] {
  return [...new Set(paths)].filter((path) => path.endsWith('.mcfunction'))
}

async function schedulingPaths(): Promise<string[]> {
  return functionsAmong([
    // The name in a `schedule clear` has no role.
    ...(await pathsNaming(['function', 'tag/function'], ['schedule', undefined])),
    ...(await placesOf('objective', STATUS)).map(({ path }) => path),
  ])
}

/** The functions that create or schedule something. */
export async function creatingPaths(): Promise<string[]> {
  return functionsAmong([
    ...(await pathsNaming(['objective', 'team', 'bossbar', 'stopwatch', 'entity_tag'], ['define'])),
    ...(await pathsNaming(['storage'], ['write'])),
    ...(await schedulingPaths()),
  ])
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

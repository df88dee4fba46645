import { useMemo } from 'react'
import { loadedTreeOf, type LoadedTree } from '../../../advancement/loadedTree'
import { useGameData } from '../../../store/gameData'
import { usePackStore } from '../../../store/openPack'
import { useAdvancements } from '../nodeLook'

/** A new object after every change to the pack, so that what is derived from it follows. */
export function useLoadedTree(): LoadedTree {
  const [index, game] = [useAdvancements(), useGameData()]
  const revision = usePackStore((state) => state.revision)
  return useMemo(() => ({ ...loadedTreeOf(index, game), revision }), [index, game, revision])
}

import { create } from 'zustand'
import { openPack, usePackStore, type OpenPack } from '../../store/openPack'
import { afterPaint } from '../../workers/afterPaint'

/** The pack's store as it was in the last frame. */
const usePainted = create(() => usePackStore.getState())
usePackStore.subscribe(() => {
  void afterPaint().then(() => usePainted.setState(usePackStore.getState()))
})

/** As `useOpenPack`, a frame late, for a selector too slow to stand between a key press and its paint. */
export function useOpenPackLater<Value>(select: (open: OpenPack) => Value): Value {
  const mounted = openPack()
  return usePainted(() => select(usePackStore.getState().open ?? mounted))
}

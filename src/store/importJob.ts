import { create, type StoreApi, type UseBoundStore } from 'zustand'
import type { FoundPack } from '../pack/archive/foundPack'
import { messageOf } from '../pack/errorMessage'
import type { JobOptions } from '../workers/oneJob'

export type ImportStep =
  | { readonly step: 'reading'; readonly name: string; readonly fraction?: number }
  | { readonly step: 'choosing'; readonly name: string; readonly packs: readonly FoundPack[] }
  | { readonly step: 'failed'; readonly cause: string }

interface ImportJob {
  readonly useStep: UseBoundStore<StoreApi<ImportStep | undefined>>
  /** Replaces any job under way. A lone pack goes to `take`, and several become a choice. */
  readonly run: (
    name: string,
    read: (options: Required<JobOptions>) => Promise<FoundPack[]>,
    take: (pack: FoundPack, signal: AbortSignal) => void | Promise<void>,
  ) => Promise<void>
  /** Cancels the reading, or closes the choice or the failure. */
  readonly end: () => void
}

/** Reads packs behind a dialog. Nothing is taken until it has been read whole, so a failure leaves nothing behind. */
export function importJob(): ImportJob {
  const useStep = create<ImportStep | undefined>(() => undefined)
  let job: AbortController | undefined
  return {
    useStep,
    async run(name, read, take) {
      job?.abort()
      const { signal } = (job = new AbortController())
      const show = (step: ImportStep): void => {
        if (!signal.aborted) useStep.setState(step, true)
      }
      show({ step: 'reading', name })
      try {
        const packs = await read({
          signal,
          onProgress: (fraction) => show({ step: 'reading', name, fraction }),
        })
        if (packs.length === 1 && packs[0] && !signal.aborted) await take(packs[0], signal)
        else show({ step: 'choosing', name, packs })
      } catch (error) {
        show({ step: 'failed', cause: messageOf(error) })
      }
    },
    end() {
      job?.abort()
      useStep.setState(undefined, true)
    },
  }
}

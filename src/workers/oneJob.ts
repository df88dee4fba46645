import { proxy, wrap, type Remote } from 'comlink'
import type { OnProgress } from '../pack/archive/entry'

export interface JobOptions {
  onProgress?: OnProgress
  /** Aborting stops the work and rejects with the signal's reason. */
  signal?: AbortSignal
}

/** A job whose worker crashes starts again, once, so it must be safe to run twice. */
export async function runJob<Api, Result>(
  start: () => Worker,
  didNotRun: Error,
  options: JobOptions,
  job: (api: Remote<Api>, onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  try {
    return await runOnce(start, didNotRun, options, job)
  } catch (error) {
    if (error !== didNotRun) throw error
    return runOnce(start, didNotRun, options, job)
  }
}

/** The job has a worker of its own, so that ending the worker cancels it and frees its memory. */
async function runOnce<Api, Result>(
  start: () => Worker,
  didNotRun: Error,
  { onProgress, signal }: JobOptions,
  job: (api: Remote<Api>, onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted()
  const worker = start()
  const ended = new AbortController()
  const interrupted = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal })
    worker.addEventListener('error', () => reject(didNotRun))
  })
  const report = proxy((fraction: number) => {
    if (!ended.signal.aborted) onProgress?.(fraction)
  })
  try {
    return await Promise.race([job(wrap<Api>(worker), report), interrupted])
  } finally {
    ended.abort()
    worker.terminate()
  }
}

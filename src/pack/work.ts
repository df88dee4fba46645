/** Long work on a pack. It yields wherever it can be put down, so that a page can draw meanwhile. */
export type Work<Result = void> = Generator<void, Result, void>

/** Does all that is left of the work at once. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

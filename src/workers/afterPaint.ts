/** A hidden tab draws no frames. */
const LONGEST_WAIT_MS = 100

/** Resolves once the next frame is drawn, for work that a key press causes but need not wait for. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT_MS)
    requestAnimationFrame(() => setTimeout(resolve))
  })
}

/** Anything can be thrown, and an error from a worker or a library need not be an `Error`. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** Ground truth kept beside the checkout: the game's own data, and Spyglass as a second opinion. */
export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url))

export const hasShared = existsSync(`${SHARED}/vanilla`)

if (!hasShared) {
  if (process.env.CI) throw new Error(`${SHARED} is missing, and CI may not skip its tests.`)
  console.warn(`Skipped: tests against the game's own data, because ${SHARED} is missing.`)
}

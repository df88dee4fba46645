// What each function and line has cost since the last reload, in the game's own units.
import type { ResourceId } from '../game/resourceId'
import { emptyProfile, type Functions, type LineProfile } from './engine/functions'

export interface ProfiledLine extends LineProfile {
  readonly line: number
  readonly text: string
}

/** Its figures are its own lines', without the functions that it calls. `runs` counts its calls. */
export interface ProfiledFunction extends LineProfile {
  readonly id: ResourceId
  readonly address: string
  readonly lines: readonly ProfiledLine[]
}

const LONGEST_TEXT = 200

export function profileOf(functions: Functions): ProfiledFunction[] {
  return [...functions.used]
    .map(({ function: { id, address }, instructions, calls }) => {
      const lines = instructions
        .filter(({ profile }) => profile.runs + profile.expansions > 0)
        .map(({ at, text, profile }) => ({
          ...profile,
          line: at?.line ?? 0,
          text: text.slice(0, LONGEST_TEXT),
        }))
      return { ...totalOf(lines), runs: calls, id, address, lines }
    })
    .filter(({ runs, lines }) => runs + lines.length > 0)
}

export function totalOf(profiles: readonly LineProfile[]): LineProfile {
  const total = emptyProfile()
  for (const { runs, commands, expansions, cacheMisses, scanned } of profiles) {
    total.runs += runs
    total.commands += commands
    total.expansions += expansions
    total.cacheMisses += cacheMisses
    total.scanned += scanned
  }
  return total
}

export function clearProfile(functions: Functions): void {
  for (const runnable of functions.used) {
    runnable.calls = 0
    for (const { profile } of runnable.instructions) Object.assign(profile, emptyProfile())
  }
}

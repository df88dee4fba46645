import type { GameVersion } from '../game/versions'
import type { PackFile } from '../pack/packFile'
import type { Problem } from '../syntax/problem'
import { outcomeOf, type Family } from './kinds'

const FIXES = [{ label: 'Save as plain UTF-8', action: { type: 'saveAsUtf8' } }] as const

/** For a file that the game reads as text. */
export function encodingProblem(
  { encoding, text }: PackFile,
  family: Family | 'meta',
  version: GameVersion,
): Problem | undefined {
  if (encoding === 'utf-8') return undefined
  const outcome = outcomeOf(family, version)
  const whole = { start: 0, end: 0, severity: 'error', group: encoding, fixes: FIXES } as const
  switch (encoding) {
    case 'utf-8-bom': {
      if (family !== 'commands') return undefined
      const message =
        'The file starts with a byte-order mark. The game takes it for part of the first command, so the whole function fails to load.'
      return { ...whole, code: 'byte-order-mark', message }
    }
    case 'binary': {
      const message = `This file does not hold text, so ${outcome}.`
      return { ...whole, code: 'not-text', message, fixes: undefined }
    }
    case 'windows-1252': {
      const start = Math.max(text.search(/\P{ASCII}/u), 0)
      const message = `The file is not UTF-8 (it is shown as Windows-1252), so the game garbles characters such as ${text.charAt(start)}.`
      return { ...whole, start, end: start + 1, code: 'not-utf-8', severity: 'warning', message }
    }
    default: {
      const message = `The file is saved as UTF-16 and the game reads UTF-8, so ${outcome}.`
      return { ...whole, code: 'not-utf-8', message }
    }
  }
}

import type { GameVersion } from '../game/versions'
import { checkFunction } from '../mcfunction/checkFunction'
import { applyTextEdits } from '../syntax/textEdit'
import { gameData } from './gameData'

/** Each problem of a function as "severity code ‹its text›". */
export function faultsIn(text: string, version: GameVersion = '26.3', isTest = false): string[] {
  return checkFunction(text, gameData(version), { isTest }).problems.map(
    ({ severity, code, start, end }) => `${severity} ${code} ‹${text.slice(start, end)}›`,
  )
}

/** The function after its first problem's first fix, if there is one. */
export function afterFix(text: string, version: GameVersion = '26.3'): string | undefined {
  const fix = checkFunction(text, gameData(version)).problems[0]?.fixes?.[0]
  return fix && 'edits' in fix ? applyTextEdits(text, fix.edits) : undefined
}

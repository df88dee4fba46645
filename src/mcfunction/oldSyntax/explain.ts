// Puts one error that names today's form in place of those that an old command raises.
import type { GameData } from '../../game/gameData'
import { replacement, type Problem } from '../../syntax/problem'
import { applyTextEdits, type Range } from '../../syntax/textEdit'
import type { Command } from '../command'
import { endOfArgument } from '../macroHoles'
import { oldCommand } from './commands'

export interface Walked {
  readonly command: Command
  /** Of the innermost command. Undefined where its name is the fault. */
  readonly commandStart: number | undefined
}

export type Reparse = (text: string) => Walked

const MOST_REWRITES = 12
const LONGEST_LABEL = 60

export function explainOldSyntax(
  text: string,
  game: GameData,
  walked: Walked,
  reparse: Reparse,
  holes: readonly Range[] = [],
): Problem[] {
  const { problems } = walked.command
  const old = oldPart(text, game, walked, holes)
  if (!old) return problems
  const { start, message } = old
  const today = holes.length === 0 && old.today && settled(old.today, game, reparse)
  const label =
    today && today.length <= LONGEST_LABEL ? `Change to ${today}` : 'Rewrite in today’s form'
  const problem: Problem = {
    start,
    end: endOfArgument(text, start),
    severity: 'error',
    code: 'old-syntax',
    message,
    ...(today && { fixes: [replacement(label, { start, end: text.length }, today)] }),
  }
  return [...problems.filter((each) => each.start < start), problem]
}

function oldPart(
  text: string,
  game: GameData,
  { command, commandStart }: Walked,
  holes: readonly Range[] = [],
): { start: number; message: string; today: string | undefined } | undefined {
  const last = command.problems.findLast(({ severity }) => severity === 'error')
  if (!last || (holes[0]?.start ?? Infinity) <= last.end) return undefined
  const start = commandStart ?? last.start
  const old = last.start >= start ? oldCommand(text.slice(start), game) : undefined
  if (!old) return undefined
  const today = old.words ? old.words.filter((word) => word !== undefined).join(' ') : undefined
  return { start, message: old.message, today }
}

/** An old command may hold more that is old. Undefined unless all of it can be put right. */
function settled(rewritten: string, game: GameData, reparse: Reparse): string | undefined {
  for (let round = 0, text = rewritten; round < MOST_REWRITES; round++) {
    const walked = reparse(text)
    const error = walked.command.problems.find(({ severity }) => severity === 'error')
    if (!error) return text
    const old = oldPart(text, game, walked)
    const fix =
      error.code === 'old-syntax' || error.code === 'invalid-id' ? error.fixes?.[0] : undefined
    if (old?.today) text = text.slice(0, old.start) + old.today
    else if (!old && fix && 'edits' in fix) text = applyTextEdits(text, fix.edits)
    else break
  }
  return undefined
}

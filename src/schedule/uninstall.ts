// The uninstall function: one generated block, in a file that is otherwise the user's.
import type { ResourceId } from '../game/resourceId'
import { appendCommands } from '../mcfunction/lineEdits'
import { readLines, type Line } from '../mcfunction/lines'
import { Draft, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { lineEndingOf } from '../syntax/textEdit'
import { changeFunction, functionText } from './functionText'

export interface Removal {
  readonly command: string
  /** Why another pack may rely on it. Such a removal is off until the user turns it on. */
  readonly doubt?: string
}

export interface UninstallStep extends Removal {
  readonly isOn: boolean
}

const BEGIN = '# Generated: removes what this pack created. Put your own lines above.'
const END = '# End of the generated lines.'
const OFF = '# Skipped: '
const REMOVAL =
  /^(schedule clear|scoreboard objectives remove|scoreboard players reset \S+(?= load\.status$)|(team|bossbar|stopwatch|tag @e) remove|data remove storage) /
const STALE = 'The pack no longer creates it, but older worlds may have it.'

export function uninstallId(namespace: string): ResourceId {
  return `${namespace}:uninstall`
}

interface Block {
  readonly start: number
  readonly end: number
  readonly lines: readonly Line[]
}

/** Without its last comment, the block is its first comment alone, and the rest is the user's. */
function blockOf(text: string): Block | undefined {
  const lines = readLines(text)
  const first = lines.findIndex((line) => line.text === BEGIN)
  const last = lines.findIndex((line, at) => at > first && line.text === END)
  const begin = lines[first]
  return (
    begin && {
      start: begin.start,
      end: (lines[last] ?? begin).end,
      lines: last < 0 ? [] : lines.slice(first + 1, last),
    }
  )
}

function stepOf({ text }: Line): UninstallStep | undefined {
  const command = text.startsWith(OFF) ? text.slice(OFF.length) : text
  return REMOVAL.test(command) ? { command, isOn: command === text } : undefined
}

/** Earlier choices hold, and what the user's own lines remove is left out. */
export function planUninstall(
  pack: Pack,
  namespace: string,
  removals: readonly Removal[],
): UninstallStep[] {
  const text = functionText(new Draft(pack), uninstallId(namespace)) ?? ''
  const block = blockOf(text)
  const outside = block ? text.slice(0, block.start) + text.slice(block.end) : text
  const byHand = new Set(readLines(outside).map((line) => line.text))
  const steps = new Map(removals.map((each) => [each.command, { ...each, isOn: !each.doubt }]))
  for (const step of block?.lines.map(stepOf) ?? []) {
    if (step) steps.set(step.command, { ...(steps.get(step.command) ?? { doubt: STALE }), ...step })
  }
  return [...steps.values()].filter(({ command }) => !byHand.has(command))
}

export function writeUninstall(
  pack: Pack,
  namespace: string,
  steps: readonly UninstallStep[],
): Edit {
  const draft = new Draft(pack)
  const commands = steps
    .filter(({ isOn, doubt }) => isOn || doubt !== STALE)
    .map(({ command, isOn }) => (isOn ? command : OFF + command))
  changeFunction(draft, uninstallId(namespace), (text) => {
    const block = blockOf(text)
    const lines = [BEGIN, ...commands, END]
    if (!block)
      return appendCommands(
        text || '# Run this, then remove the pack before the next /reload.\n\n',
        lines,
      )
    const strays = block.lines
      .filter((line) => !stepOf(line))
      .map(({ start, end }) => text.slice(start, end))
    return (
      text.slice(0, block.start) +
      [...strays, ...lines].join(lineEndingOf(text)) +
      text.slice(block.end)
    )
  })
  return draft.toEdit('write uninstall function')
}

import { diffArrays } from 'diff'

/** Past this many changed lines, matching them up costs more than an exact line is worth. */
const MOST_CHANGES = 3000

/** Where each line of a text stands after an edit. Lines count from 1. */
export function lineMap(before: string, after: string, isJson: boolean): (line: number) => number {
  if (before === after) return (line) => line
  const [old, current] = [linesOf(before), linesOf(after)]
  if (!isJson && old.length === current.length) return (line) => line
  const parts = diffArrays(old, current, { maxEditLength: MOST_CHANGES })
  if (!parts) return (line) => Math.ceil((line * current.length) / old.length)
  const lines: number[] = []
  let next = 1
  for (const [index, { added, removed, count }] of parts.entries()) {
    const following = parts[index + 1]
    const room = removed ? (following?.added ? following.count : 1) : count
    for (let at = 0; !added && at < count; at++) lines.push(next + Math.min(at, room - 1))
    if (!removed) next += count
  }
  return (line) => Math.min(lines[line - 1] ?? line, current.length)
}

/** Without what changes when a line is only nested deeper or gains a neighbour. */
function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/).map((line) => line.trim().replace(/,$/, ''))
}

import type { Fix, Problem } from '../syntax/problem'
import { differenceOf, type Range } from '../syntax/textEdit'

/** Moves problems found in one text to their places in a later one, until that has been checked. */
export function shiftProblems(
  problems: readonly Problem[],
  before: string,
  after: string,
): readonly Problem[] {
  if (before === after) return problems
  const change = differenceOf(before, after)
  const growth = after.length - before.length
  const shift = <Span extends Range>(span: Span): Span => {
    const start =
      span.start >= change.end ? span.start + growth : Math.min(span.start, change.start)
    const end = span.end <= change.start ? span.end : Math.max(span.end, change.end) + growth
    return { ...span, start, end: Math.max(start, end) }
  }
  const isClear = ({ start, end }: Range): boolean => end < change.start || start > change.end
  const shiftFix = (fix: Fix): Fix[] => {
    if ('action' in fix) return [fix]
    return fix.edits.every(isClear) ? [{ ...fix, edits: fix.edits.map(shift) }] : []
  }
  return problems
    .filter(({ start, end }) => start === end || start < change.start || end > change.end)
    .map((problem) => ({ ...shift(problem), fixes: problem.fixes?.flatMap(shiftFix) }))
}

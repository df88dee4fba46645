// Whether a macro variable stands where a step would have had something to change.
import { shortId } from '../game/resourceId'
import type { Command, Use } from '../mcfunction/command'
import type { Range } from '../syntax/textEdit'
import type { Move } from './rules'
import { STEPS } from './steps'

/** Arguments that hold a value with a schema. */
const STRUCTURED =
  /^minecraft:(component|style|item_stack|item_predicate|loot_\w+|particle|dialog|nbt_compound_tag)$/
/** Commands that take only names, numbers, selectors and untyped data in every version. */
const PLAIN = new Set(
  'advancement data effect function kill random ride say schedule scoreboard tag teleport tp'.split(
    ' ',
  ),
)

export function isHiddenByMacro(
  { steps, uses, isWhole }: Command,
  holes: readonly Range[],
  move: Move,
): boolean {
  const { values, commands, arguments: byType } = move.rules
  if (uses.some((use) => mayBeRenamed(use, move))) return true
  if (!values && !commands && !byType) return false
  const name = steps[steps.findLastIndex((step) => step.name === 'run') + 1]?.name ?? ''
  const isPlain =
    PLAIN.has(name) && (name !== 'data' || steps.some((step) => step.name === 'storage'))
  if (isPlain) return false
  // A variable inside a value that was read is for the rules to judge.
  const ends = new Set(holes.map(({ end }) => end))
  return (
    !isWhole ||
    steps.some(({ value, end, node: { parser } }) => {
      if (!parser || (value !== undefined && !ends.has(end))) return false
      return STRUCTURED.test(parser) || (value === undefined && byType?.[parser] !== undefined)
    })
  )
}

function mayBeRenamed({ kind, pattern }: Use, { from, to }: Move): boolean {
  if (!pattern) return false
  const versions = [from.version, to.version]
  const step = STEPS.find(
    ({ older, newer }) => versions.includes(older) && versions.includes(newer),
  )
  const renames = step?.renamedIds?.[kind]
  if (!renames) return false
  const fixed = shortId(pattern).split(/\$\([^)]*\)/)
  const ids = step.older === from.version ? Object.keys(renames) : Object.values(renames)
  return ids.some((id) => id.startsWith(fixed[0] ?? '') && id.endsWith(fixed.at(-1) ?? ''))
}

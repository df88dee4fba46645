// Whether a macro variable stands where a step would have had something to change.
// A variable inside a value that was read is for the walk of that value to judge.
import type { CommandNode } from '../../game/commandTree'
import { shortId } from '../../game/resourceId'
import type { Command, Step } from '../../mcfunction/command'
import { innermostStart, nodeAfter } from '../../mcfunction/commandTree'
import { overlapsAny } from '../../mcfunction/macroHoles'
import { particleOptions } from '../../schema/definitions/particle'
import type { Range } from '../../syntax/textEdit'
import { ownerOf, placesOnPath } from '../nbt/places'
import { entityNbt } from '../nbt/schemas'
import type { Move } from '../rules'
import { statisticOf } from '../statistics'
import { hasRules, idMayChange, valueMayChange } from './mayChange'

/** Arguments that hold a value with a schema. */
const STRUCTURED =
  /^minecraft:(component|style|item_stack|item_predicate|block_state|block_predicate|loot_\w+|particle|dialog|nbt_\w+)$/
const SELECTOR = /^minecraft:(entity|score_holder|game_profile)$/
/** Commands whose words are the same in every version. */
const PLAIN = new Set(
  'advancement effect function kill random ride say schedule scoreboard tag teleport tp'.split(' '),
)

interface MacroCommand {
  readonly text: string
  readonly command: Command
  readonly holes: readonly Range[]
}

export function isHiddenByMacro(macro: MacroCommand, move: Move): boolean {
  const { command, holes } = macro
  if (!hasRules(move)) return false
  return (
    command.uses.some(
      ({ kind, pattern }) =>
        pattern && kind !== 'particle_type' && idMayChange(kind, pattern, move),
    ) ||
    command.steps.some(
      (step, index) =>
        (overlapsAny(holes, step) && argumentHides(macro, step, move)) ||
        (isLostAfter(macro, index) &&
          restMayChange(command.steps.slice(0, index + 1), macro, move)),
    ) ||
    // The variable makes the first word.
    command.steps[0]?.start !== macro.text.search(/[^$/]|\$\(/)
  )
}

function argumentHides({ text, command, holes }: MacroCommand, step: Step, move: Move): boolean {
  const parser = step.node.parser ?? ''
  const written = text.slice(step.start, step.end)
  const isUnread = step.value === undefined
  const hasValueRules = move.rules.values !== undefined
  // A variable for a whole target is taken for a name, a UUID or a plain selector.
  if (SELECTOR.test(parser))
    return isUnread && written.includes('[') && valueMayChange(entityNbt, move)
  if (/^minecraft:item_slots?$/.test(parser)) return idMayChange('slot', written, move)
  if (parser === 'minecraft:objective_criteria') {
    const statistic = statisticOf(written)
    if (statistic) return idMayChange(statistic.registry, statistic.id, move)
    return written.startsWith('$(') && idMayChange('item', written, move)
  }
  if (parser === 'minecraft:particle') return particleHides(written, isUnread, move)
  if (parser.startsWith('minecraft:nbt_')) {
    const owner = ownerOf(command.steps, step)
    if (!owner || owner === 'storage') return false
    const { value } = step
    if (typeof value !== 'object') return hasValueRules
    if (value.kind !== 'path') return false
    const places = placesOnPath(command.steps, step, move.from)
    return value.steps.some((part, index) => {
      const end = ('filter' in part ? part.filter?.start : undefined) ?? part.end
      if (part.type !== 'key' || !overlapsAny(holes, { start: part.start, end })) return false
      const parent = places[index - 1]
      return parent ? valueMayChange(parent.schema, move) : hasValueRules
    })
  }
  const isOpenEnded = holes.some(({ end }) => end === step.end)
  // Of what follows a block's id, only its NBT has changed.
  if (parser.startsWith('minecraft:block_') && STRUCTURED.test(parser))
    return hasValueRules && (isOpenEnded || (isUnread && written.includes('{')))
  if (STRUCTURED.test(parser)) return hasValueRules && (isUnread || isOpenEnded)
  return isUnread && move.rules.arguments?.[parser] !== undefined
}

/** A variable straight after a particle's whole id is taken for its options. */
function particleHides(written: string, isUnread: boolean, move: Move): boolean {
  const [id = ''] = written.split(/[{ ]/)
  const [fixed = ''] = id.split('$(')
  const ids = Array.from(move.from.registry('particle_type')?.ids ?? [], shortId)
  const isNamed = ids.includes(shortId(fixed))
  // The rules have seen the options that were read.
  if (!isUnread && fixed === id) return false
  return (isNamed ? [shortId(fixed)] : ids.filter((each) => each.startsWith(shortId(fixed)))).some(
    (each) =>
      idMayChange('particle_type', each, move) || valueMayChange(particleOptions(each), move),
  )
}

/** Whether the parser lost its way after a step. It may have found it again at a later `run`. */
function isLostAfter({ command: { steps, isWhole } }: MacroCommand, index: number): boolean {
  const [step, next] = [steps[index], steps[index + 1]]
  return next && step ? next.start > step.end + 1 : !isWhole
}

/** Judges what was not read by all that the command tree allows there. */
function restMayChange(read: readonly Step[], { text, holes }: MacroCommand, move: Move): boolean {
  const own = read.slice(innermostStart(read))
  const [first, last] = [own[0], own.at(-1)]
  // The variable makes a whole command.
  if (!first || !last) return true
  if (PLAIN.has(first.name)) return false
  if (first.name !== 'execute' && move.rules.commands?.[first.name]) return true
  if (last.node.redirect && text.startsWith(' $(', last.end))
    return allowsChange(nodeAfter(last.node, move.from.commands), move)
  // An argument with a variable in it may have been several words.
  const literal = own.findLastIndex(({ node }) => node.type === 'literal')
  const unsure = own.findIndex((step, index) => index > literal && overlapsAny(holes, step))
  return allowsChange((own[unsure - 1] ?? last).node, move)
}

function allowsChange(node: CommandNode, move: Move): boolean {
  return Object.entries(node.children ?? {}).some(
    ([name, child]) =>
      name === 'run' ||
      (STRUCTURED.test(child.parser ?? '') && move.rules.values !== undefined) ||
      allowsChange(child, move),
  )
}

import type { ResourceId } from '../game/resourceId'
import type { Range } from '../syntax/textEdit'
import type { Command, Step } from './command'
import { overlapsAny, withPattern } from './macroHoles'

/** Its range is the id as written, without `#`. */
export interface Call extends Range {
  readonly id: ResourceId
  readonly isTag: boolean
  /** `condition` is `if function` or `unless function`. Only `function` can pass arguments. */
  readonly via: 'function' | 'schedule' | 'condition'
  readonly arguments: CallArguments
  /** Where a macro variable makes part of the id: the text as written. `id` is then meaningless. */
  readonly pattern?: string
}

export type CallArguments =
  | { readonly type: 'none' }
  /** The range is the compound's. */
  | ({ readonly type: 'literal'; readonly keys: readonly string[] } & Range)
  /** They come from `with`, or a macro variable hides them. */
  | { readonly type: 'unknown' }

const NONE = { type: 'none' } as const
const UNKNOWN = { type: 'unknown' } as const

/** `text` is the command as written, with its macro variables at `holes`. */
export function callsOf(command: Command, text: string, holes: readonly Range[] = []): Call[] {
  const { steps } = command
  const calls: Call[] = []
  if (!text.includes('function ')) return calls
  for (let index = 0, step = steps[0]; step; step = steps[++index]) {
    const { node, value } = step
    if (node.parser !== 'minecraft:function' || typeof value !== 'object' || value.kind !== 'id')
      continue
    if (steps[index - 1]?.name === 'clear') continue
    const before = steps[index - 2]?.name
    const via = node.redirect ? 'condition' : before === 'schedule' ? 'schedule' : 'function'
    const isOpen = !command.isWhole || holes.at(-1)?.end === value.end
    const call: Call = {
      start: value.start + Number(value.isTag),
      end: value.end,
      id: value.id,
      isTag: value.isTag,
      via,
      arguments: via === 'function' ? argumentsOf(steps[index + 1], isOpen, holes) : NONE,
    }
    calls.push(withPattern(call, text, holes))
  }
  return calls
}

function argumentsOf(
  step: Step | undefined,
  isOpen: boolean,
  holes: readonly Range[],
): CallArguments {
  if (!step) return isOpen ? UNKNOWN : NONE
  const root = typeof step.value === 'object' && step.value.kind === 'data' && step.value.root
  if (!root || root.type !== 'object' || root.entries.some(({ key }) => overlapsAny(holes, key)))
    return UNKNOWN
  const keys = root.entries.map(({ key }) => key.value)
  return { type: 'literal', keys, start: root.start, end: root.end }
}

export function moveCall(call: Call, move: (range: Range) => Range): Call {
  const given = call.arguments
  const moved = given.type === 'literal' ? { ...given, ...move(given) } : given
  return { ...call, ...move(call), arguments: moved }
}

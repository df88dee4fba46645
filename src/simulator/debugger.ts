// Breakpoints, stepping, and what to show of a paused run.
import { parseCommand } from '../mcfunction/parseCommand'
import type { Frame } from './engine/frame'
import type { Machine } from './engine/machine'
import { formatTag } from './nbt/format'
import { Player } from './world/entity'
import type { Location } from './world/log'
import type { World } from './world/world'

export type StepKind = 'continue' | 'over' | 'into' | 'out'
/** Line numbers, by the address of their file. */
export type Breakpoints = ReadonlyMap<string, readonly number[]>

export interface PausedCall {
  readonly at: Location
  /** With its macro variables filled in. */
  readonly text: string
  /** Who runs it and where, and the scores and storages that its function names. */
  readonly values: readonly (readonly [name: string, value: string])[]
}

export interface Pause {
  /** Innermost first, and only the first few of a deep stack. */
  readonly calls: readonly PausedCall[]
  readonly depth: number
}

const MOST_CALLS = 30
const MOST_VALUES = 60
const LONGEST_VALUE = 2000

export class Debugger {
  #breakpoints: Breakpoints = new Map()
  /** It stops at the next line that is no deeper than this. */
  #stopDepth = 0
  /** The run being stepped through, so that a step off its end does not stop an unrelated one. */
  #root: Frame | undefined

  setBreakpoints(breakpoints: Breakpoints, machine: Machine): void {
    this.#breakpoints = breakpoints
    this.#attach(machine)
  }

  /** To call before a run goes on. `into` also serves to stop at the first line of the next run. */
  step(kind: StepKind, machine: Machine): void {
    const depth = machine.stack.length
    this.#root = machine.stack[0]
    this.#stopDepth = { continue: 0, over: depth, into: Infinity, out: depth - 1 }[kind]
    this.#attach(machine)
  }

  /** With nothing to stop for, the machine is not slowed by asking. */
  #attach(machine: Machine): void {
    const isStepping = (): boolean => machine.stack[0] === (this.#root ??= machine.stack[0])
    const isNeeded = this.#breakpoints.size > 0 || this.#stopDepth > 0
    machine.shouldPause = isNeeded
      ? ({ at }, depth) =>
          (depth <= this.#stopDepth && isStepping()) ||
          (!!at && !!this.#breakpoints.get(at.address)?.includes(at.line))
      : undefined
  }
}

export function pauseOf({ stack }: Machine, world: World): Pause {
  const frames = stack.filter(({ current }) => current?.at)
  const calls = frames
    .slice(-MOST_CALLS)
    .toReversed()
    .flatMap((frame) => {
      const { at, text = '' } = frame.current ?? {}
      return at ? { at, text: text.slice(0, LONGEST_VALUE), values: valuesIn(frame, world) } : []
    })
  return { calls, depth: frames.length }
}

function valuesIn({ instructions, current, source }: Frame, world: World): [string, string][] {
  const { entity, position } = source
  const who =
    entity instanceof Player ? entity.name : entity && world.game.nameOf('entity_type', entity.type)
  const values = new Map([
    ['@s', who ?? 'nobody'],
    ['position', position.map((axis) => Number(axis.toFixed(3))).join(' ')],
  ])
  // The current line's come first, so that they are never past the limit.
  for (const instruction of [current, ...instructions.slice(0, MOST_VALUES * 4)]) {
    if (!instruction || values.size >= MOST_VALUES) break
    const { steps, uses } = parseCommand(instruction.text, world.game)
    for (const [index, { node, value: objective }] of steps.entries()) {
      const holder = steps[index - 1]?.value
      if (node.parser !== 'minecraft:objective' || typeof objective !== 'string') continue
      if (typeof holder !== 'object' || holder.kind !== 'selector') continue
      const name = holder.base === 's' ? entity?.holder : holder.name
      if (name === undefined) continue
      const score = world.scoreboard.objectives.get(objective)?.scores.get(name)
      values.set(`${holder.name ?? '@s'} ${objective}`, String(score?.value ?? 'unset'))
    }
    for (const { kind, id } of uses) {
      if (kind !== 'storage' || values.has(id)) continue
      values.set(
        id,
        formatTag(world.storage.get(id) ?? new Map(), world.game.version).slice(0, LONGEST_VALUE),
      )
    }
  }
  return [...values]
}

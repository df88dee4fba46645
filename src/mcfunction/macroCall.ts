// The arguments of a call, described by the variables of the function that it calls.
import type { ResourceId } from '../game/resourceId'
import { any, object, required } from '../schema/build'
import type { Schema } from '../schema/schema'
import type { CommandContext } from './assistant'
import type { Command, Structure } from './command'

/** The function whose arguments would start at an offset. */
export function calledFunction({ steps }: Command, offset: number): ResourceId | undefined {
  const step = steps.find(({ end }) => end === offset - 1)
  const value = step?.node.children?.arguments ? step.value : undefined
  return typeof value === 'object' && value.kind === 'id' && !value.isTag ? value.id : undefined
}

export function macroKeysSchema(
  command: Command,
  { root }: Structure,
  { docOf }: CommandContext,
): Schema | undefined {
  const id = calledFunction(command, root.start)
  const variables = id === undefined ? undefined : docOf(id)?.variables
  if (!variables) return undefined
  return object(
    ...Array.from(variables, ([name, help]) => required(name, help ?? `$(${name})`, any)),
  )
}

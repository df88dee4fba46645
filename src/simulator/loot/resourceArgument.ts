import type { Schema } from '../../schema/schema'
import type { ValueNode } from '../../syntax/value'
import type { Args } from '../engine/args'
import { asRead } from './reading'

/** A resource that a command names, as a string, or spells out. */
export function resourceArgument(args: Args, key: string | number, schema: Schema): ValueNode {
  const value = args.value(key)
  if (typeof value === 'object' && value.kind === 'data')
    return asRead(args.world.game, value.root, schema)
  const { id, start, end } = args.of('id', key)
  return { type: 'string', value: id, start, end }
}

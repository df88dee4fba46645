// What the game demands of a value beyond its type.
import { shortId } from '../../game/resourceId'
import type { Problem, Severity } from '../../syntax/problem'
import { childOf, entryOf, type ValueNode } from '../../syntax/value'
import type { ConcreteSchema } from '../schema'
import { headOf } from '../validateKeys'

export type Rule = NonNullable<ConcreteSchema['rule']>

export function invalid(
  { start, end }: ValueNode,
  message: string,
  severity: Severity = 'error',
): Problem {
  return { code: 'invalid-value', severity, message, start, end }
}

export function missing(node: ValueNode, message: string): Problem {
  return { code: 'missing-field', severity: 'error', message, ...headOf(node) }
}

export function stringRule(
  accepts: (text: string) => boolean,
  message: string,
  severity?: Severity,
): Rule {
  return (node) =>
    node.type === 'string' && !accepts(node.value) ? invalid(node, message, severity) : undefined
}

export function numberRule(
  accepts: (value: number) => boolean,
  message: string,
  severity?: Severity,
): Rule {
  return (node) =>
    node.type === 'number' && !accepts(node.value) ? invalid(node, message, severity) : undefined
}

export const notAir = stringRule(
  (item) => shortId(item) !== 'air',
  'The game refuses air here. Choose a real item.',
)

/** NBT spells a boolean as a byte. */
export function flagAt(node: ValueNode, key: string): boolean | undefined {
  const flag = childOf(node, key)
  return flag?.type === 'boolean' || flag?.type === 'number' ? Boolean(flag.value) : undefined
}

/** For a union option's `when`. */
export function hasKey(key: string): (node: ValueNode) => boolean {
  return (node) => entryOf(node, key) !== undefined
}

export function lacksKey(key: string): (node: ValueNode) => boolean {
  return (node) => entryOf(node, key) === undefined
}

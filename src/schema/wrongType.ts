import type { GameVersion } from '../game/versions'
import { changeTo, replacement, type Fix } from '../syntax/problem'
import type { ValueNode } from '../syntax/value'
import type { Findings } from './findings'
import { fits, listsConditions, optionsOf, resolve } from './resolve'
import type { Schema } from './schema'
import { headOf } from './validateKeys'

const FOUND: Record<ValueNode['type'], string> = {
  object: 'an object',
  array: 'a list',
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  null: 'null',
  missing: 'nothing',
}

export function reportWrongType(findings: Findings, node: ValueNode, schema: Schema): void {
  const wanted = [...new Set(expected(schema, findings.context.game.version))].join(' or ')
  findings.report(
    node.type === 'object' || node.type === 'array' ? headOf(node) : node,
    'error',
    'wrong-type',
    `The game refuses ${FOUND[node.type]} here: it takes ${wanted}.`,
    fixFor(findings, node, schema),
  )
}

function expected(schema: Schema, version: GameVersion): string[] {
  const concrete = resolve(schema, version)
  switch (concrete.kind) {
    case 'any':
      return ['any value']
    case 'boolean':
      return [FOUND.boolean]
    case 'number':
      return [concrete.integer ? 'a whole number' : 'a number']
    case 'range':
      return ['a number', 'an object with "min" and "max"']
    case 'string':
    case 'enum':
      return ['text in quotes']
    case 'id':
      return ['an id in quotes']
    case 'idSet':
      return ['an id', 'a list of ids']
    case 'list':
      return ['a list']
    case 'union':
      return optionsOf(concrete, version).flatMap((option) => expected(option.schema, version))
    case 'conditions':
      return [listsConditions(version) ? 'a list of conditions' : 'one condition']
    default:
      return ['an object']
  }
}

function fixFor({ context }: Findings, node: ValueNode, schema: Schema): Fix | undefined {
  const { version } = context.game
  const { start, end } = node
  if (node.type === 'string') {
    const bare: ValueNode | undefined = /^(true|false)$/.test(node.value)
      ? { start, end, type: 'boolean', value: node.value === 'true' }
      : /^-?(0|[1-9]\d*)(\.\d+)?$/.test(node.value)
        ? { start, end, type: 'number', value: Number(node.value) }
        : undefined
    if (bare && fits(schema, bare, version))
      return replacement('Remove the quotes', node, node.value)
  }
  const concrete = resolve(schema, version)
  if (concrete.kind === 'boolean' && node.type === 'number') {
    return changeTo(node, String(node.value !== 0))
  }
  const [only, ...others] = node.type === 'array' ? node.items : []
  if (only && others.length === 0 && fits(schema, only, version)) {
    return replacement('Take it out of the list', node, context.text.slice(only.start, only.end))
  }
  const item =
    concrete.kind === 'list' ? concrete.item : concrete.kind === 'conditions' && concrete.condition
  return item && fits(item, node, version) ? wrapInList(node) : undefined
}

export function wrapInList({ start, end }: ValueNode): Fix {
  return {
    label: 'Put it in a list',
    edits: [
      { start, end: start, text: '[' },
      { start: end, end, text: ']' },
    ],
  }
}

// Walks a value with its schema, as the game's loader would, over JSON and SNBT alike.
import { shortId } from '../game/resourceId'
import { inSpan } from '../game/versions'
import { moveProblem, moveRange, offsetsInto, quoteOf } from '../syntax/embedded'
import { parseJson } from '../syntax/json'
import {
  childOf,
  entryOf,
  type ArrayNode,
  type Entry,
  type ObjectNode,
  type StringNode,
  type ValueNode,
} from '../syntax/value'
import { Findings, type ValidationContext } from './findings'
import { criterionReference } from './references'
import { fits, listsConditions, optionOf, resolve, schemaOfEntry, schemaOfField } from './resolve'
import type { ConcreteSchema, Field, ListSchema, Schema, SchemaOf } from './schema'
import { findCase, headOf, keptEntries, reportKeys } from './validateKeys'
import { validateEnum, validateId, validateNumber } from './validateScalars'
import { reportWrongType, wrapInList } from './wrongType'

/** Whether the ids exist is left to `checkReference`, since that depends on the rest of the pack. */
export function validate(root: ValueNode, schema: Schema, context: ValidationContext): Findings {
  const findings = new Findings(context)
  validateValue(findings, root, schema)
  return findings
}

function validateValue(findings: Findings, written: ValueNode, schema: Schema): void {
  // The parser has reported it.
  if (written.type === 'missing') return
  const { game, text } = findings.context
  const concrete = resolve(schema, game.version)
  const node = fits(concrete, written, game.version)
    ? written
    : coerced(findings, written, concrete)
  if (!node) return reportWrongType(findings, written, concrete)
  validateInside(findings, node, concrete)
  const broken = concrete.rule?.(node, game, text)
  if (broken) findings.problems.push(broken)
}

/** NBT stores booleans as bytes, and 1.20.4 confuses the two in JSON as well. */
function coerced({ context }: Findings, node: ValueNode, schema: Schema): ValueNode | undefined {
  if (!context.snbt && context.game.version !== '1.20.4') return undefined
  const { start, end } = node
  let other: ValueNode | undefined
  if (node.type === 'number') other = { start, end, type: 'boolean', value: node.value !== 0 }
  if (node.type === 'boolean') other = { start, end, type: 'number', value: Number(node.value) }
  return other && fits(schema, other, context.game.version) ? other : undefined
}

function validateInside(findings: Findings, node: ValueNode, schema: ConcreteSchema): void {
  if (schema.kind === 'union') {
    const option = optionOf(schema, node, findings.context.game.version)
    if (option) validateValue(findings, node, option.schema)
  } else if (schema.kind === 'conditions') validateConditions(findings, node, schema)
  else if (node.type === 'object') validateObject(findings, node, schema)
  else if (node.type === 'array') validateArray(findings, node, schema)
  else if (node.type === 'string') validateString(findings, node, schema)
  else if (node.type === 'number' && (schema.kind === 'number' || schema.kind === 'range')) {
    validateNumber(findings, node, schema)
  }
}

function validateString(findings: Findings, node: StringNode, schema: ConcreteSchema): void {
  if (schema.kind === 'enum') return validateEnum(findings, node, schema)
  if (schema.kind === 'id') return validateId(findings, node, schema)
  if (schema.kind === 'idSet') return validateId(findings, node, { ...schema, tag: 'allowed' })
  if (schema.kind !== 'string') return
  const { text, game } = findings.context
  if (schema.criterionOf !== undefined) {
    findings.references.push(criterionReference(text, schema.criterionOf, node))
  }
  if (!(schema.format ?? schema.json)) return
  const offsets = offsetsInto(text, node)
  const quote = quoteOf(text, node)
  if (schema.format) {
    findings.embedded.push({ format: schema.format, value: node.value, offsets, quotes: quote })
  }
  if (!schema.json) return
  const { root, errors } = parseJson(node.value)
  if (errors[0]) {
    const message = `In ${game.version} this text must hold JSON, and the game refuses it. ${errors[0].message}.`
    return findings.report(moveRange(errors[0], offsets), 'error', 'invalid-json', message)
  }
  const inner = validate(root, schema.json, { game, text: node.value })
  for (const each of inner.problems) findings.problems.push(moveProblem(each, offsets, quote))
  for (const each of inner.references) findings.references.push(moveRange(each, offsets))
  for (const each of inner.embedded) {
    findings.embedded.push({
      ...each,
      offsets: (offset) => offsets(each.offsets(offset)),
      quotes: each.quotes + quote,
    })
  }
}

function validateArray(findings: Findings, node: ArrayNode, schema: ConcreteSchema): void {
  if (schema.kind !== 'list' && schema.kind !== 'idSet') return
  const item: Schema =
    schema.kind === 'list' ? schema.item : { ...schema, kind: 'id', rule: undefined }
  for (const each of node.items) validateValue(findings, each, item)
  if (schema.kind === 'list') validateLength(findings, node, schema)
}

function validateLength(findings: Findings, node: ArrayNode, schema: ListSchema): void {
  const { minItems = 0, maxItems = Infinity } = schema
  const count = node.items.length
  if (count >= minItems && count <= maxItems) return
  const allowed =
    minItems === maxItems
      ? `exactly ${minItems}`
      : count < minItems
        ? `at least ${minItems}`
        : `at most ${maxItems}`
  const message = `The game refuses a list of ${count} here: it takes ${allowed}.`
  findings.report(headOf(node), 'error', 'list-length', message)
}

function validateObject(findings: Findings, node: ObjectNode, schema: ConcreteSchema): void {
  const { game } = findings.context
  if (schema.kind === 'object') {
    validateFields(findings, node, schema.fields, { keysAreIds: schema.keysAreIds })
  } else if (schema.kind === 'dispatch') {
    const chosen = findCase(findings, node, schema)
    if (!chosen) return
    const fields = schema.shared ? [...chosen.fields, ...schema.shared] : chosen.fields
    validateFields(findings, node, fields, { ownKey: schema.key })
    const broken = chosen.rule?.(node, game, findings.context.text)
    if (broken) findings.problems.push(broken)
  } else if (schema.kind === 'map') {
    for (const { key, value } of keptEntries(findings, node)) {
      validateValue(findings, key, schema.key)
      validateValue(findings, value, schemaOfEntry(schema, key.value, game))
    }
  } else if (schema.kind === 'range') validateRange(findings, node, schema)
}

function validateFields(
  findings: Findings,
  node: ObjectNode,
  fields: readonly Field[],
  { keysAreIds = false, ownKey }: { keysAreIds?: boolean; ownKey?: string },
): void {
  const { game } = findings.context
  const present = new Set<Field>()
  const unknown: Entry[] = []
  for (const entry of keptEntries(findings, node)) {
    const key = keysAreIds ? shortId(entry.key.value) : entry.key.value
    if (key === ownKey) continue
    const field = fields.find((each) => each.key === key && inSpan(game.version, each))
    if (!field) unknown.push(entry)
    // The game counts a null field as absent.
    else if (entry.value.type !== 'null') {
      present.add(field)
      validateValue(findings, entry.value, schemaOfField(field, node, game))
    }
  }
  if (unknown.length > 0 || fields.some((field) => field.required && !present.has(field))) {
    // An old key inside an old key has a fix of its own, which is the next step.
    const accepts = (field: Field, value: ValueNode): boolean =>
      validate(value, schemaOfField(field, node, game), findings.context).problems.every(
        ({ severity, code, fixes }) => severity !== 'error' || (code === 'unknown-key' && !!fixes),
      )
    reportKeys(findings, node, { fields, present, unknown, keysAreIds, accepts })
  }
}

function validateRange(findings: Findings, node: ObjectNode, range: SchemaOf<'range'>): void {
  const schema: Schema = { kind: 'number', integer: range.integer, min: range.min, max: range.max }
  const ends = [
    { key: 'min', label: 'At least', schema },
    { key: 'max', label: 'At most', schema },
  ]
  validateFields(findings, node, ends, {})
  const [min, max] = [childOf(node, 'min'), childOf(node, 'max')]
  if (min?.type === 'number' && max?.type === 'number' && min.value > max.value) {
    const message = `Nothing is at least ${min.value} and at most ${max.value}, so this never matches.`
    findings.report(min, 'warning', 'empty-range', message, {
      label: 'Swap them',
      edits: [
        { start: min.start, end: min.end, text: String(max.value) },
        { start: max.start, end: max.end, text: String(min.value) },
      ],
    })
  }
}

function validateConditions(
  findings: Findings,
  node: ValueNode,
  schema: SchemaOf<'conditions'>,
): void {
  const { version } = findings.context.game
  if (!listsConditions(version)) return validateValue(findings, node, schema.condition)
  if (node.type === 'array') {
    for (const item of node.items) validateValue(findings, item, schema.condition)
    return
  }
  const stray = entryOf(node, 'condition')?.key
  if (!stray) return schema.bare && validateValue(findings, node, schema.bare)
  const bare = schema.bare && resolve(schema.bare, version)
  const isRefused = bare?.kind === 'object' && bare.keysAreIds
  const outcome = isRefused ? 'refuses this file' : 'ignores it, so anything matches'
  const message = `A condition must stand in a list here. On its own, the game ${outcome}.`
  findings.report(stray, isRefused ? 'error' : 'warning', 'unknown-key', message, wrapInList(node))
}

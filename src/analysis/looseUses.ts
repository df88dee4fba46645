// Names in JSON that has no schema, such as an enchantment, found by shapes that mean the same anywhere.
import { shortId, toResourceId } from '../game/resourceId'
import type { Use } from '../mcfunction/command'
import type { EmbeddedText } from '../schema/findings'
import { criterionReference } from '../schema/references'
import { insideQuotes, offsetsInto } from '../syntax/embedded'
import { childOf, stringAt, type Entry, type ObjectNode, type ValueNode } from '../syntax/value'
import type { JsonSource } from './jsonFix'

interface Found {
  readonly uses: Use[]
  readonly embedded: EmbeddedText[]
}

/** Spares world generation, which is large and has none of them, from being walked. */
const TELLTALE = /_command|run_function|score|reference|storage|advancements/

export function looseUses({ text, root }: JsonSource): Found {
  const found: Found = { uses: [], embedded: [] }
  const pending = TELLTALE.test(text) ? [root] : []
  for (const node of pending) {
    if (node.type === 'array') for (const item of node.items) pending.push(item)
    if (node.type !== 'object') continue
    readObject(text, node, found)
    for (const { value } of node.entries) pending.push(value)
  }
  return found
}

function entriesOf(node: ValueNode | undefined): readonly Entry[] {
  return node?.type === 'object' ? node.entries : []
}

function readObject(text: string, node: ObjectNode, { uses, embedded }: Found): void {
  const add = (value: ValueNode | undefined, kind: string, role?: Use['role']): void => {
    if (value?.type !== 'string') return
    const id = kind === 'objective' ? value.value : toResourceId(value.value)
    uses.push({ ...insideQuotes(text, value), kind, id, role, lazy: true })
  }
  const addCommand = (value: ValueNode | undefined, format: EmbeddedText['format']): void => {
    if (value?.type !== 'string') return
    const [offsets, quotes] = [offsetsInto(text, value), text.charAt(value.start)]
    embedded.push({ format, value: value.value, offsets, quotes })
  }
  const type = ['action', 'condition', 'function', 'type']
    .map((key) => shortId(stringAt(node, key) ?? ''))
    .filter(Boolean)
  const is = (name: string): boolean => type.includes(name)
  const command = childOf(node, 'command') ?? childOf(node, 'value')
  if (is('run_command')) addCommand(command, 'command')
  else if (is('suggest_command')) addCommand(command, 'suggested_command')
  else if (is('run_function')) add(childOf(node, 'function'), 'function', 'call')
  else if (is('reference')) {
    add(childOf(node, 'name'), childOf(node, 'function') ? 'item_modifier' : 'predicate')
  } else if (is('entity_scores')) {
    for (const { key } of entriesOf(childOf(node, 'scores'))) add(key, 'objective', 'read')
  } else if (is('score')) add(childOf(node, 'score'), 'objective', 'read')
  else if (is('storage'))
    add(childOf(node, 'storage') ?? childOf(node, 'source'), 'storage', 'read')
  for (const { key: advancement, value } of entriesOf(childOf(node, 'advancements'))) {
    for (const { key } of entriesOf(value))
      uses.push(criterionReference(text, advancement.value, key))
  }
  add(childOf(childOf(node, 'score'), 'objective'), 'objective', 'read')
}

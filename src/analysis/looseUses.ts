// Names in JSON that has no schema yet, found by the shapes that mean the same wherever they stand.
import { shortId, toResourceId } from '../game/resourceId'
import type { Use } from '../mcfunction/command'
import type { EmbeddedText } from '../schema/findings'
import { insideQuotes, offsetsInto } from '../syntax/embedded'
import { childOf, stringAt, type ObjectNode, type ValueNode } from '../syntax/value'
import type { JsonSource } from './jsonFix'

interface Found {
  readonly uses: Use[]
  readonly embedded: EmbeddedText[]
}

/** Spares world generation, which is large and has none of them, from being walked. */
const TELLTALE = /_command|run_function|score|reference|"setup"|"teardown"/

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
  else if (is('dynamic/run_command')) addCommand(childOf(node, 'template'), 'command_template')
  else if (is('run_function')) add(childOf(node, 'function'), 'function', 'call')
  else if (is('reference')) {
    add(childOf(node, 'name'), childOf(node, 'function') ? 'item_modifier' : 'predicate')
  } else if (is('entity_scores')) {
    const scores = childOf(node, 'scores')
    if (scores?.type === 'object')
      for (const { key } of scores.entries) add(key, 'objective', 'read')
  } else if (stringAt(node, 'type')?.replace('minecraft:', '') === 'function') {
    // A test environment.
    for (const key of ['setup', 'teardown']) add(childOf(node, key), 'function', 'call')
  } else if (is('score')) add(childOf(node, 'score'), 'objective', 'read')
  add(childOf(childOf(node, 'score'), 'objective'), 'objective', 'read')
}

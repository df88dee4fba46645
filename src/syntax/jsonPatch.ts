// Each patch gives text edits that touch only the value concerned, in the document's own layout.
import { formatJson, layoutOf, type JsonInput, type JsonLayout } from './jsonFormat'
import { reparseJson } from './jsonReparse'
import { applyTextEdits, type Range, type TextEdit } from './textEdit'
import {
  childOf,
  entryOf,
  nodeAt,
  type ArrayNode,
  type ObjectNode,
  type ValueNode,
  type ValuePath,
} from './value'

export type JsonPatch =
  /** Creates missing parents. An undefined value removes the key or list item. */
  | { readonly set: ValuePath; readonly value: JsonInput | undefined }
  /** The path ends in the new item's index. */
  | { readonly insert: ValuePath; readonly value: JsonInput }
  | { readonly rename: ValuePath; readonly to: string }

type Container = ObjectNode | ArrayNode

/** Applies patches in turn. Pass `root` where the text is already parsed. */
export function patchJson(text: string, patches: readonly JsonPatch[], root?: ValueNode): string {
  let result = text
  let parsed = root
  for (let index = 0; index < patches.length;) {
    const [before, tree] = [result, parsed ?? reparseJson(result).root]
    const run = patches.slice(index, index + Math.max(1, countAppends(tree, patches, index)))
    const edits = run.flatMap((patch) => editsFor(before, tree, patch))
    result = applyTextEdits(result, edits)
    parsed = edits.length > 0 ? undefined : tree
    index += run.length
  }
  return result
}

/** How many patches in a row each add a member to the end of one container. They can share a parse. */
function countAppends(root: ValueNode, patches: readonly JsonPatch[], from: number): number {
  const first = patches[from]
  const parent = first && 'set' in first ? first.set.slice(0, -1) : []
  const container = nodeAt(root, parent)
  if (container?.type !== 'object' && container?.type !== 'array') return 0
  const had = sizeOf(container)
  const added = new Set<string | number | undefined>()
  for (let patch = first; had > 0 && patch && 'set' in patch; patch = patches[from + added.size]) {
    const { set, value } = patch
    const step = set.at(-1)
    const isSibling =
      set.length === parent.length + 1 && parent.every((each, at) => each === set[at])
    const isNew =
      container.type === 'array'
        ? step === had + added.size
        : typeof step === 'string' && !added.has(step) && !entryOf(container, step)
    if (value === undefined || !isSibling || !isNew) break
    added.add(step)
  }
  return added.size
}

export function editsFor(text: string, root: ValueNode, patch: JsonPatch): TextEdit[] {
  if ('rename' in patch) {
    const key = entryOf(nodeAt(root, patch.rename.slice(0, -1)), String(patch.rename.at(-1)))?.key
    return key ? [{ start: key.start, end: key.end, text: JSON.stringify(patch.to) }] : []
  }
  if ('insert' in patch) {
    const list = nodeAt(root, patch.insert.slice(0, -1))
    if (list?.type !== 'array') return setValue(text, root, patch.insert, patch.value)
    return addMember(text, root, list, Number(patch.insert.at(-1)), '', patch.value)
  }
  if (patch.value === undefined) return removeValue(text, root, patch.set)
  return setValue(text, root, patch.set, patch.value)
}

function setValue(text: string, root: ValueNode, path: ValuePath, value: JsonInput): TextEdit[] {
  let node = root
  let parent: ValueNode | undefined
  let depth = 0
  for (const step of path) {
    const child = childOf(node, step)
    if (!child) break
    parent = node
    node = child
    depth++
  }
  const step = path[depth]
  if (typeof step === 'string' && node.type === 'object') {
    const prefix = `${JSON.stringify(step)}${colonOf(text, node)}`
    return addMember(text, root, node, Infinity, prefix, nest(path.slice(depth + 1), value))
  }
  if (typeof step === 'number' && node.type === 'array') {
    return addMember(text, root, node, Infinity, '', nest(path.slice(depth + 1), value))
  }
  const layout = layoutIn(text, parent)
  const written = formatJson(nest(path.slice(depth), value), layout, indentAt(text, node.start))
  return [{ start: node.start, end: node.end, text: written }]
}

function nest(path: ValuePath, value: JsonInput): JsonInput {
  return path.reduceRight<JsonInput>(
    (inner, step) => (typeof step === 'string' ? { [step]: inner } : [inner]),
    value,
  )
}

function sizeOf(node: Container): number {
  return node.type === 'array' ? node.items.length : node.entries.length
}

function memberAt(node: Container, index: number): Range | undefined {
  if (node.type === 'array') return node.items[index]
  const entry = node.entries[index]
  return entry && { start: entry.key.start, end: entry.value.end }
}

function spansLines(text: string, start: number, end: number): boolean {
  return /[\r\n]/.test(text.slice(start, end))
}

/** A value written inside a one-line container stays on that line. */
function layoutIn(text: string, container: ValueNode | undefined): JsonLayout {
  const layout = layoutOf(text)
  if (!container || spansLines(text, container.start, container.end)) return layout
  return { ...layout, unit: undefined }
}

function indentAt(text: string, offset: number): string {
  let start = offset
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? ''
}

function colonOf(text: string, node: ObjectNode): string {
  const [entry] = node.entries
  const between = entry ? text.slice(entry.key.end, entry.value.start) : ''
  return /^ ?: ?$/.test(between) ? between : ': '
}

function addMember(
  text: string,
  root: ValueNode,
  container: Container,
  index: number,
  prefix: string,
  value: JsonInput,
): TextEdit[] {
  const first = memberAt(container, 0)
  const next = memberAt(container, index)
  const neighbour = next ?? memberAt(container, sizeOf(container) - 1)
  if (!first || !neighbour) return [fillEmpty(text, root, container, prefix, value)]
  const ownLines = spansLines(text, container.start, first.start)
  const layout = { ...layoutOf(text), ...(ownLines ? {} : { unit: undefined }) }
  const indent = indentAt(text, neighbour.start)
  const member = prefix + formatJson(value, layout, indent)
  const gap = ownLines ? layout.lineEnding + indent : prefix.endsWith(':') ? '' : ' '
  if (next) return [{ start: next.start, end: next.start, text: `${member},${gap}` }]
  return [{ start: neighbour.end, end: neighbour.end, text: `,${gap}${member}` }]
}

function fillEmpty(
  text: string,
  root: ValueNode,
  container: Container,
  prefix: string,
  value: JsonInput,
): TextEdit {
  const layout = layoutIn(text, container === root ? undefined : root)
  const start = container.start + 1
  // Anything but blanks between the brackets is a comment, which stays.
  const isBlank = text.slice(start, container.end - 1).trim() === ''
  const end = isBlank ? container.end - 1 : start
  if (layout.unit === undefined) return { start, end, text: prefix + formatJson(value, layout) }
  const outer = indentAt(text, container.start)
  const inner = outer + layout.unit
  const member = prefix + formatJson(value, layout, inner)
  return { start, end, text: layout.lineEnding + inner + member + layout.lineEnding + outer }
}

function removeValue(text: string, root: ValueNode, path: ValuePath): TextEdit[] {
  const container = nodeAt(root, path.slice(0, -1))
  const step = path.at(-1)
  if (container?.type === 'array') return removeMembers(text, container, (index) => index === step)
  if (container?.type !== 'object') return []
  // Duplicates go too, or an earlier one would take over.
  return removeMembers(text, container, (index) => container.entries[index]?.key.value === step)
}

const COMMENT_OR_COMMA = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\/|,/g

function removeMembers(
  text: string,
  container: Container,
  isRemoved: (index: number) => boolean,
): TextEdit[] {
  const members = Array.from({ length: sizeOf(container) }, (_, at) => memberAt(container, at))
  const lastKept = members.findLastIndex((_, index) => !isRemoved(index))
  const gapAfter = (index: number): Range => ({
    start: members[index]?.end ?? container.start + 1,
    end: members[index + 1]?.start ?? container.end - 1,
  })
  const edits: TextEdit[] = []
  for (let index = -1; index < members.length; index++) {
    const member = members[index]
    const goes = member !== undefined && isRemoved(index)
    const nextGoes = index + 1 < members.length && isRemoved(index + 1)
    if (goes) edits.push({ start: member.start, end: member.end, text: '' })
    if (!goes && !nextGoes) continue
    // A member leaves with the gap after it, or with the one before it when no member follows.
    const isClosing = index === members.length - 1
    const gapGoes = lastKept < 0 || (index >= lastKept ? !isClosing : goes)
    if (!gapGoes) continue
    const gap = gapAfter(index)
    const kept = text
      .slice(gap.start, gap.end)
      .replace(COMMENT_OR_COMMA, (found) => (found === ',' ? '' : found))
    edits.push({ ...gap, text: kept.trim() === '' ? '' : kept })
  }
  return edits
}

// Spans as a ProseMirror document, and the changes that the toolbar makes to one.
import { Schema, type Mark, type Node } from 'prosemirror-model'
import { NodeSelection, TextSelection, type EditorState, type Transaction } from 'prosemirror-state'
import { inheritedStyle, type TextSpan } from '../../../syntax/richText'
import type { JsonObject, JsonValue } from '../../../syntax/value'

/** One mark holds a span's whole style, so keys that we do not know travel with their words. */
const schema = new Schema({
  nodes: {
    doc: { content: 'inline*', whitespace: 'pre' },
    text: { group: 'inline' },
    chip: { group: 'inline', inline: true, attrs: { value: {} }, toDOM: () => ['span'] },
  },
  marks: { style: { attrs: { style: {} }, toDOM: () => ['span', 0] } },
})

export function styleIn(marks: readonly Mark[]): JsonObject {
  // oxlint-disable-next-line typescript/no-unsafe-return -- only marksFor sets it
  return marks[0]?.attrs.style ?? {}
}

export function chipIn(node: Node): JsonValue {
  // oxlint-disable-next-line typescript/no-unsafe-return -- only chipNode sets it
  return node.attrs.value
}

export function marksFor(style: JsonObject): Mark[] {
  return Object.keys(style).length > 0 ? [schema.mark('style', { style })] : []
}

function chipNode(value: JsonValue, style: JsonObject): Node {
  return schema.node('chip', { value }, undefined, marksFor(inheritedStyle(style)))
}

export function documentOf(spans: readonly TextSpan[]): Node {
  const nodes = spans.map((span) =>
    'text' in span ? schema.text(span.text, marksFor(span.style)) : chipNode(span.chip, span.style),
  )
  return schema.node('doc', null, nodes)
}

export function spansIn(doc: Node): TextSpan[] {
  return doc.children.map((node) => {
    const style = styleIn(node.marks)
    return node.text === undefined ? { chip: chipIn(node), style } : { text: node.text, style }
  })
}

/** Replaces only what differs, so that after an undo the cursor is where the change was. */
export function catchUp(state: EditorState, doc: Node): Transaction | undefined {
  const start = state.doc.content.findDiffStart(doc.content)
  const end = state.doc.content.findDiffEnd(doc.content)
  if (start === null || !end) return undefined
  const overlap = Math.max(0, start - Math.min(end.a, end.b))
  return state.tr.replace(start, end.a + overlap, doc.slice(start, end.b + overlap))
}

/** The style of each selected span, or of what would be typed next. */
export function selectedStyles({ selection, storedMarks, doc }: EditorState): JsonObject[] {
  if (selection.empty) return [styleIn(storedMarks ?? selection.$from.marks())]
  return doc.slice(selection.from, selection.to).content.content.map(({ marks }) => styleIn(marks))
}

export function restyle(
  state: EditorState,
  change: (style: JsonObject) => JsonObject,
): Transaction {
  const { tr, selection, doc } = state
  if (selection.empty) return tr.setStoredMarks(marksFor(change(selectedStyles(state)[0] ?? {})))
  doc.nodesBetween(selection.from, selection.to, (node, at) => {
    const [from, to] = [Math.max(at, selection.from), Math.min(at + node.nodeSize, selection.to)]
    const [mark] = marksFor(change(styleIn(node.marks)))
    if (mark) tr.addMark(from, to, mark)
    else tr.removeMark(from, to)
  })
  return tr
}

/** Where nothing is selected, selects the span at the cursor. */
export function selectSpan({ tr, selection, doc }: EditorState): Transaction {
  const { node, offset } = doc.childBefore(Math.min(Math.max(selection.from, 1), doc.content.size))
  if (!selection.empty || !node) return tr
  return tr.setSelection(TextSelection.create(doc, offset, offset + node.nodeSize))
}

export function selectAll({ tr, doc }: EditorState): Transaction {
  return tr.setSelection(TextSelection.create(doc, 0, doc.content.size))
}

/** Undefined unless the selection is exactly one chip. */
export function selectedChip({ selection, doc }: EditorState): JsonValue | undefined {
  const node = selection.to - selection.from === 1 ? doc.nodeAt(selection.from) : null
  return node && !node.isText ? chipIn(node) : undefined
}

/** Puts a chip in the place of the selection, and selects it. */
export function putChip(state: EditorState, value: JsonValue): Transaction {
  const { from, to } = state.selection
  const tr = state.tr.replaceWith(from, to, chipNode(value, selectedStyles(state)[0] ?? {}))
  return tr.setSelection(NodeSelection.create(tr.doc, from))
}

/** Moves the cursor past the selection, so that typing goes on and replaces nothing. */
export function stepPast({ tr, doc, selection }: EditorState): Transaction {
  return tr.setSelection(TextSelection.create(doc, selection.to))
}

export function selectedWords({ doc, selection }: EditorState): string {
  return doc.textBetween(selection.from, selection.to)
}

// The `nbt` of a 1.20.4 icon. A change to one key leaves the rest its exact text.
import { compoundChange, rawChange, snbtNotation } from '../syntax/inlineChanges'
import { parseSnbt } from '../syntax/snbt'
import { applyTextEdits } from '../syntax/textEdit'
import { nodeAt, type ObjectNode, type ValueNode, type ValuePath } from '../syntax/value'

const VERSION = '1.20.4'

/** Undefined where the text is not one whole compound. */
function compoundOf(nbt: string): ObjectNode | undefined {
  const { root, broken } = parseSnbt(nbt, VERSION)
  return root.type === 'object' && !broken && !nbt.slice(root.end).trim() ? root : undefined
}

export function isCompound(nbt: string): boolean {
  return !nbt.trim() || compoundOf(nbt) !== undefined
}

export function tagIn(nbt: string, ...path: ValuePath): ValueNode | undefined {
  return nodeAt(compoundOf(nbt), path)
}

/** Sets or removes one key. Undefined where no key is left. Text that cannot be read is unchanged. */
export function withTag(nbt: string, key: string, value: string | undefined): string | undefined {
  const change = compoundChange({ [key]: rawChange(value) }, snbtNotation(VERSION))
  if (!nbt.trim()) return change.fresh()
  const root = compoundOf(nbt)
  const edits = root ? change.edit(root) : []
  return edits && applyTextEdits(nbt, edits)
}

import type { ParsedJson } from '../syntax/json'
import { reparseJson } from '../syntax/jsonReparse'
import { toJsonValue, type JsonValue, type ValueNode } from '../syntax/value'
import type { PackFile } from './packFile'

// The history keeps each old version of a file, and a tree is several times the size of its text.
const roots = new WeakMap<PackFile, WeakRef<ValueNode>>()
const parsed = new WeakMap<ValueNode, ParsedJson>()

/** A file's JSON with ranges. The same object for as long as anything holds its root. */
export function jsonOf(file: PackFile): ParsedJson {
  const root = roots.get(file)?.deref()
  const known = root && parsed.get(root)
  if (known) return known
  const json = reparseJson(file.text)
  roots.set(file, new WeakRef(json.root))
  parsed.set(json.root, json)
  return json
}

/** A file's JSON as a plain value, for reading thousands of files. A best guess where it is broken. */
export function jsonValueOf(file: PackFile): JsonValue {
  return strictValueOf(file) ?? toJsonValue(jsonOf(file).root)
}

/** By the native parser, which is several times faster. Undefined where that refuses the text. */
export function strictValueOf(file: PackFile): JsonValue | undefined {
  try {
    // oxlint-disable-next-line typescript/no-unsafe-return -- JSON.parse gives nothing else
    return JSON.parse(file.text)
  } catch {
    return undefined
  }
}

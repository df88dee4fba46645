import { parseJson, type ParsedJson } from '../syntax/json'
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
  const json = parseJson(file.text)
  roots.set(file, new WeakRef(json.root))
  parsed.set(json.root, json)
  return json
}

/** A file's JSON as a plain value, for reading thousands of files. A best guess where it is broken. */
export function jsonValueOf(file: PackFile): JsonValue {
  try {
    // oxlint-disable-next-line typescript/no-unsafe-assignment -- JSON.parse gives nothing else
    const value: JsonValue = JSON.parse(file.text)
    return value
  } catch {
    return toJsonValue(jsonOf(file).root)
  }
}

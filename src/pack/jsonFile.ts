import { parseJson, type ParsedJson } from '../syntax/json'
import { toJsonValue, type JsonValue } from '../syntax/value'
import type { PackFile } from './packFile'

const parsed = new WeakMap<PackFile, ParsedJson>()

/** A file's JSON with ranges, kept for as long as the file is. */
export function jsonOf(file: PackFile): ParsedJson {
  let json = parsed.get(file)
  if (!json) parsed.set(file, (json = parseJson(file.text)))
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

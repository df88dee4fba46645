// A checklist is a set of chunks of its own, since it can be long and every save rewrites the record.
import type { Checklist, ChecklistEntry } from '../pack/checklist'
import { jsonValueOf } from '../pack/jsonFile'
import { PackFile } from '../pack/packFile'
import { isJsonObject, type JsonValue } from '../syntax/value'
import { fromChunks, writeChunks } from './chunks'
import { keysOf, type Transaction } from './database'

const FILE = 'checklist.json'

/** `owner` is the set of the pack or restore point that it belongs to. An empty list stores nothing. */
export function* writeChecklist(
  tx: Transaction<'readwrite'>,
  owner: string,
  checklist: Checklist,
): Generator<Promise<unknown>> {
  yield tx.objectStore('chunks').delete(keysOf(setOf(owner)))
  if (checklist.length === 0) return
  const files = new Map([[FILE, PackFile.fromText(JSON.stringify(checklist))]])
  yield writeChunks(tx, setOf(owner), files)
}

export async function readChecklist(
  tx: Transaction<'readonly'>,
  owner: string,
): Promise<Checklist> {
  const chunks = await tx.objectStore('chunks').getAll(keysOf(setOf(owner)))
  const file = fromChunks(chunks).get(FILE)
  const stored = file && jsonValueOf(file)
  return Array.isArray(stored) ? stored.flatMap(entryOf) : []
}

function entryOf(value: JsonValue): ChecklistEntry | [] {
  if (!isJsonObject(value)) return []
  const text = (key: string): string => (typeof value[key] === 'string' ? value[key] : '')
  return {
    id: text('id'),
    path: text('path'),
    line: typeof value.line === 'number' ? value.line : 1,
    excerpt: text('excerpt'),
    message: text('message'),
    from: text('from'),
    isDone: value.isDone === true,
  }
}

/** A library's id has no slash, so this is never the set of one. */
function setOf(owner: string): string {
  return `${owner}/notes/checklist`
}

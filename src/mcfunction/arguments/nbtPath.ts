import type { NbtPath, PathStep } from '../command'
import type { CommandReader } from '../reader'
import { readFreeNbt } from './data'
import { readNumber } from './numbers'

const ENDS_A_KEY = new Set(Array.from(' "\'[].{}', (char) => char.charCodeAt(0)))

export function readNbtPath(reader: CommandReader): NbtPath {
  const steps: PathStep[] = []
  do {
    steps.push(readStep(reader, steps.length === 0))
    const next = reader.peek()
    if (!reader.isAtGap && next !== '[' && next !== '{') reader.expect('.')
  } while (!reader.isAtGap)
  return { kind: 'path', steps }
}

function readStep(reader: CommandReader, isFirst: boolean): PathStep {
  const start = reader.at
  const char = reader.peek()
  if (char === '{') {
    if (!isFirst)
      reader.fail('invalid-nbt-path', 'A filter in { } must follow a key or start the path.')
    const filter = readFreeNbt(reader, 'read')
    return { type: 'root', filter, start, end: reader.at }
  }
  if (reader.take('[')) {
    const filter = reader.peek() === '{' ? readFreeNbt(reader, 'read') : undefined
    const index = filter || reader.peek() === ']' ? undefined : readNumber(reader, true)
    reader.expect(']')
    const end = reader.at
    return index === undefined
      ? { type: 'elements', filter, start, end }
      : { type: 'index', index, start, end }
  }
  const isQuoted = char === '"' || char === "'"
  const key = isQuoted ? reader.readString() : reader.readWhile((code) => !ENDS_A_KEY.has(code))
  if (!key) reader.fail('invalid-nbt-path', 'Expected a key of the path here.')
  reader.token(start, 'property')
  const filter = reader.peek() === '{' ? readFreeNbt(reader, 'read') : undefined
  return { type: 'key', key, filter, start, end: reader.at }
}

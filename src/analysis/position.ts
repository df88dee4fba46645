import type { PackFile } from '../pack/packFile'
import { lineStarts, positionAt, type Position } from '../syntax/lineIndex'

const startsOf = new WeakMap<PackFile, readonly number[]>()

/** A missing file has only its first position. */
export function positionIn(file: PackFile | undefined, offset: number): Position {
  if (!file || offset === 0) return { line: 1, column: 1 }
  let starts = startsOf.get(file)
  if (!starts) startsOf.set(file, (starts = lineStarts(file.text)))
  return positionAt(starts, offset)
}

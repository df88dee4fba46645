import { readLines } from '../mcfunction/lines'
import { PackFile } from '../pack/packFile'
import { parseJson } from '../syntax/json'
import { applyTextEdits, type Range } from '../syntax/textEdit'

/** One character for each byte, so that what stays is cut from the bytes and never encoded again. */
const BYTEWISE = new TextDecoder('latin1')

/** The game reads the same commands from the result, and a function that fails to load still fails. */
export function stripFunction(file: PackFile): PackFile {
  const { bytes } = file
  if (file.encoding.startsWith('utf-16')) return file
  const text = BYTEWISE.decode(bytes)
  const comments = readLines(text).filter(({ kind, isCutOff }) => kind === 'comment' && !isCutOff)
  if (comments.length === 0) return file
  const kept = new Uint8Array(bytes.length)
  let [from, length] = [0, 0]
  const keepUpTo = (end: number): void => {
    kept.set(bytes.subarray(from, end), length)
    length += end - from
  }
  for (const comment of comments) {
    const { start, end } = wholeLines(text, comment)
    keepUpTo(start)
    from = end
  }
  keepUpTo(bytes.length)
  return PackFile.fromBytes(kept.slice(0, length))
}

/** With its indentation, and the blank lines after it. */
function wholeLines(text: string, { start, end }: Range): Range {
  const isBreak = (at: number): boolean => text[at] === '\n' || text[at] === '\r'
  let [from, to] = [start, end]
  while (from > 0 && !isBreak(from - 1)) from--
  for (let at = end; text.charCodeAt(at) <= 0x20; at++) if (isBreak(at)) to = at + 1
  return { start: from, end: to }
}

/** For a file whose readers all accept comments. A broken file stays as it is. */
export function stripJson(file: PackFile): PackFile {
  const { text } = file
  if (!file.encoding.startsWith('utf-8') || !/\/[/*]|#/.test(text)) return file
  const { root, errors, quirks } = parseJson(text)
  const comments = quirks.filter(({ kind }) => kind === 'comment')
  // The lenient reader refuses a comment after the value.
  if (errors.length > 0 || comments.some(({ start }) => start >= root.end)) return file
  // A space keeps two bare words apart.
  const edits = comments.map(({ start, end }) => ({ start, end, text: ' ' }))
  return file.withText(applyTextEdits(text, edits))
}

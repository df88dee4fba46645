import CRC32 from 'crc-32'
import pako from 'pako'
import { ArchiveError } from './archiveError'
import type { Budget, Entry } from './entry'
import { DEFLATED, STORED, zipRecords, type ZipRecord } from './zipDirectory'

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
// The upper half of code page 437, the zip format's default for names.
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0'
const METHODS = new Map([
  [9, 'Deflate64'],
  [12, 'bzip2'],
  [14, 'LZMA'],
  [93, 'Zstandard'],
])

/** A zip's files. Whatever its directory already shows to be unusable is refused here. */
export function zipEntries(
  name: string,
  bytes: Uint8Array,
  budget: Budget,
  isWanted: (path: string) => boolean = () => true,
): Entry[] {
  const entries: Entry[] = []
  for (const record of zipRecords(name, bytes)) {
    const { path, legacyName } = decodeName(record.name)
    if (/[\\/]$/.test(path) || !isWanted(path)) continue
    if (record.encrypted) {
      throw new ArchiveError(
        `${name} is locked with a password, so the game cannot read it. Unpack it and import the folder.`,
      )
    }
    if (record.method !== STORED && record.method !== DEFLATED) {
      const method = METHODS.get(record.method) ?? `method ${record.method}`
      throw new ArchiveError(
        `${name} is compressed with ${method}, which the game cannot read. Unpack it and import the folder.`,
      )
    }
    budget.spend(name, 1, record.size)
    entries.push({ path, legacyName, size: record.size, read: () => unpack(name, path, record) })
  }
  return entries
}

function decodeName(bytes: Uint8Array): { path: string; legacyName: boolean } {
  try {
    return { path: UTF8.decode(bytes), legacyName: false }
  } catch {
    const letters = Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte))
    return { path: letters.join(''), legacyName: true }
  }
}

/** Stops at the declared size, so a zip that understates it cannot get round the limits. */
function unpack(name: string, path: string, record: ZipRecord): Uint8Array {
  const damaged = (why: string): Error =>
    new ArchiveError(`${name} is damaged: "${path}" ${why}. Get a fresh copy.`)
  const bytes = new Uint8Array(record.size)
  let length = 0
  const append = (chunk: Uint8Array): void => {
    if (length + chunk.length > bytes.length) throw damaged('is larger than the zip says')
    bytes.set(chunk, length)
    length += chunk.length
  }
  if (record.method === STORED) append(record.packed)
  else {
    const inflate = new pako.Inflate({ raw: true, chunkSize: Math.min(record.size + 64, 65_536) })
    inflate.onData = append
    inflate.push(record.packed, true)
  }
  if (length < bytes.length) throw damaged('cannot be unpacked in full')
  if (CRC32.buf(bytes) >>> 0 !== record.crc) throw damaged('does not match its checksum')
  return bytes
}

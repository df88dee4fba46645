import { ArchiveError } from './archiveError'

export const END = 0x06054b50
export const END_SIZE = 22
export const END_64 = 0x06064b50
export const LOCATOR_64 = 0x07064b50
export const MAX_16 = 0xffff
export const STORED = 0
export const DEFLATED = 8
const MAX_32 = 0xffffffff
const RECORD = 0x02014b50
const LOCAL_HEADER = 0x04034b50

const OTHER_FORMATS = [
  ['Rar!', 'a RAR archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['\x1f\x8b', 'a gzip archive'],
] as const

export interface ZipRecord {
  readonly name: Uint8Array
  readonly encrypted: boolean
  readonly method: number
  readonly crc: number
  readonly size: number
  readonly packed: Uint8Array
}

/**
 * Lists a zip from its central directory, as the game does, and unpacks nothing. JSZip's reader
 * would not do: it hides sizes and checksums, merges repeated names and rewrites `..`.
 */
export function* zipRecords(name: string, bytes: Uint8Array): Generator<ZipRecord> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const damaged = (): Error =>
    new ArchiveError(`${name} is damaged: its list of files cannot be read. Get a fresh copy.`)
  const u16 = (at: number): number => {
    if (at < 0 || at + 2 > bytes.length) throw damaged()
    return view.getUint16(at, true)
  }
  const u32 = (at: number): number => u16(at) + u16(at + 2) * 2 ** 16
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32

  const end = findEnd(view)
  if (end === undefined) throw new ArchiveError(whyNoZip(name, bytes))
  if (u16(end + 4) !== 0 && u16(end + 4) !== MAX_16) {
    throw new ArchiveError(`${name} is one part of a split zip. Zip the pack as a single file.`)
  }
  const is64 = end >= 20 && u32(end - 20) === LOCATOR_64
  const stop = is64 ? u64(end - 12) : end
  if (is64 && u32(stop) !== END_64) throw damaged()
  let at = stop - (is64 ? u64(stop + 40) : u32(end + 12))
  // Not zero when something was put in front of the zip.
  const shift = at - (is64 ? u64(stop + 48) : u32(end + 16))

  // The count of records is not used: some writers let it wrap at 65,536.
  while (at < stop) {
    if (u32(at) !== RECORD) throw damaged()
    const extraStart = at + 46 + u16(at + 28)
    const extraEnd = extraStart + u16(at + 30)
    let wide = extraStart
    while (wide + 4 <= extraEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2)
    const widen = (value: number): number => {
      if (value !== MAX_32 || wide + 12 > extraEnd) return value
      wide += 8
      return u64(wide - 4)
    }
    const size = widen(u32(at + 24))
    const packedSize = widen(u32(at + 20))
    const header = widen(u32(at + 42)) + shift
    if (u32(header) !== LOCAL_HEADER) throw damaged()
    const start = header + 30 + u16(header + 26) + u16(header + 28)
    yield {
      name: bytes.subarray(at + 46, extraStart),
      encrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      crc: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    }
    at = extraEnd + u16(at + 32)
  }
}

function findEnd(view: DataView): number | undefined {
  const last = view.byteLength - END_SIZE
  for (let at = last; at >= Math.max(0, last - MAX_16); at--) {
    if (view.getUint32(at, true) === END) return at
  }
  return undefined
}

function whyNoZip(name: string, bytes: Uint8Array): string {
  if (bytes.length === 0) return `${name} is empty (0 bytes). Download or copy it again.`
  const start = String.fromCharCode(...bytes.subarray(0, 4))
  if (start === 'PK\x03\x04') {
    return `${name} is cut off: the end of the zip is missing. Download or copy it again.`
  }
  const format = OTHER_FORMATS.find(([magic]) => start.startsWith(magic))?.[1]
  return format
    ? `${name} is ${format}, not a zip. Unpack it and import the folder.`
    : `${name} is not a zip. Choose a data pack's zip or folder.`
}

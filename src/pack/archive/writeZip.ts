import JSZip from 'jszip'
import type { OnProgress } from './entry'
import { END_64, END_SIZE, LOCATOR_64, MAX_16 } from './zipDirectory'

// JSZip writes a date's UTC fields, so the time zone plays no part.
const DATE = new Date(Date.UTC(2000, 0, 1, 12))
// Deflate gains next to nothing on smaller files, and is slow to start.
const SMALLEST_DEFLATED = 128

/** The same files always give the same bytes, whatever their order. */
export async function writeZip(
  files: ReadonlyMap<string, Uint8Array>,
  onProgress?: OnProgress,
): Promise<Uint8Array<ArrayBuffer>> {
  const zip = new JSZip()
  for (const [path, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const compression = bytes.length < SMALLEST_DEFLATED ? 'STORE' : 'DEFLATE'
    zip.file(path, bytes, { date: DATE, createFolders: false, compression })
  }
  const buffer = await zip.generateAsync({ type: 'arraybuffer' }, ({ percent }) =>
    onProgress?.(percent / 100),
  )
  return files.size < MAX_16 ? new Uint8Array(buffer) : withZip64End(buffer, files.size)
}

/** JSZip lets the 16-bit count of files wrap; the Zip64 end records hold the true one. */
function withZip64End(zip: ArrayBuffer, count: number): Uint8Array<ArrayBuffer> {
  const [recordSize, locatorSize] = [56, 20]
  const record = zip.byteLength - END_SIZE
  const locator = record + recordSize
  const end = locator + locatorSize
  const bytes = new Uint8Array(end + END_SIZE)
  bytes.set(new Uint8Array(zip, 0, record))
  bytes.set(new Uint8Array(zip, record), end)
  const view = new DataView(bytes.buffer)
  // The high halves of the 64-bit fields stay zero.
  const set = (at: number, value: number): void => view.setUint32(at, value, true)
  set(record, END_64)
  set(record + 4, recordSize - 12)
  set(record + 12, 0x002d002d) // Made by, and needs, version 4.5
  set(record + 24, count)
  set(record + 32, count)
  set(record + 40, view.getUint32(end + 12, true)) // The directory's size
  set(record + 48, view.getUint32(end + 16, true)) // and its offset
  set(locator, LOCATOR_64)
  set(locator + 8, record)
  set(locator + 16, 1) // Disks
  set(end + 8, 0xffffffff) // Both counts: see the Zip64 record
  return bytes
}

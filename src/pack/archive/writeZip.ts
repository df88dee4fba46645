import CRC32 from 'crc-32'
import JSZip from 'jszip'
import pako from 'pako'
import { batchesOf, concat, lengthOf } from '../batches'
import type { OnProgress } from './entry'
import { DEFLATED, END, END_64, END_SIZE, LOCATOR_64, MAX_16 } from './zipDirectory'

// JSZip writes a date's UTC fields, so the time zone plays no part.
const DATE = new Date(Date.UTC(2000, 0, 1, 12))
// Deflate gains next to nothing on smaller files.
const SMALLEST_DEFLATED = 128
// JSZip holds a pipeline for every file at once, and its queue slows down with its length.
const PART = { files: 500, bytes: 1024 * 1024 }

/** Some files of a zip: their headers with their content, and their directory records. */
interface Part {
  readonly body: Uint8Array
  readonly directory: Uint8Array
}

/** The same files always give the same bytes, whatever their order. */
export async function writeZip(
  files: ReadonlyMap<string, Uint8Array>,
  onProgress?: OnProgress,
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Part[] = []
  let [done, offset] = [0, 0]
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1))
  for (const batch of batchesOf(sorted, (bytes) => bytes, PART)) {
    const part = await writePart(new Map(batch), offset)
    parts.push(part)
    offset += part.body.length
    done += batch.length
    onProgress?.(done / files.size)
  }
  const directories = parts.map(({ directory }) => directory)
  const end = endRecords(files.size, lengthOf(directories), offset)
  return concat([...parts.map(({ body }) => body), ...directories, end])
}

/**
 * JSZip would clear 256 KB of tables to deflate each file, however small. So it stores what is
 * deflated here, and the headers are then told so. `offset` is where the part will stand in the zip.
 */
async function writePart(files: ReadonlyMap<string, Uint8Array>, offset: number): Promise<Part> {
  const zip = new JSZip()
  for (const [path, bytes] of files) {
    const content = bytes.length < SMALLEST_DEFLATED ? bytes : deflate(bytes)
    zip.file(path, content, { date: DATE, createFolders: false })
  }
  const written = await zip.generateAsync({ type: 'uint8array', compression: 'STORE' })
  const view = new DataView(written.buffer, written.byteOffset, written.length)
  const end = written.length - END_SIZE
  const start = view.getUint32(end + 16, true)
  let record = start
  // In JSZip's order, which puts names like `1` first.
  zip.forEach((path) => {
    const header = view.getUint32(record + 42, true)
    view.setUint32(record + 42, header + offset, true)
    const bytes = files.get(path)
    if (bytes && bytes.length >= SMALLEST_DEFLATED) {
      const crc = CRC32.buf(bytes)
      for (const method of [header + 8, record + 10]) {
        view.setUint16(method, DEFLATED, true)
        view.setInt32(method + 6, crc, true)
        view.setUint32(method + 14, bytes.length, true)
      }
    }
    record += 46 + view.getUint16(record + 28, true) + view.getUint16(record + 30, true)
  })
  return { body: written.subarray(0, start), directory: written.subarray(start, end) }
}

/** With tables no larger than the file can use. Deflate looks 262 bytes less far back than its window. */
function deflate(bytes: Uint8Array): Uint8Array {
  const windowBits = Math.min(Math.ceil(Math.log2(bytes.length + 262)), 15)
  const options: pako.DeflateOptions = {
    windowBits,
    memLevel: windowBits - 7,
    chunkSize: Math.min(bytes.length, 65_536),
  }
  return pako.deflateRaw(bytes, options)
}

/** A count of files past 16 bits goes in the Zip64 records, which stand before the plain one. */
function endRecords(count: number, directorySize: number, directoryOffset: number): Uint8Array {
  const [recordSize, locatorSize] = [56, 20]
  const end = count < MAX_16 ? 0 : recordSize + locatorSize
  const view = new DataView(new ArrayBuffer(end + END_SIZE))
  // The high halves of the 64-bit fields stay zero.
  const set = (at: number, value: number): void => view.setUint32(at, value, true)
  if (end > 0) {
    set(0, END_64)
    set(4, recordSize - 12)
    set(12, 0x002d002d) // Made by, and needs, version 4.5
    set(24, count)
    set(32, count)
    set(40, directorySize)
    set(48, directoryOffset)
    set(recordSize, LOCATOR_64)
    set(recordSize + 8, directoryOffset + directorySize)
    set(recordSize + 16, 1) // Disks
  }
  set(end, END)
  for (const at of [8, 10]) view.setUint16(end + at, Math.min(count, MAX_16), true)
  set(end + 12, directorySize)
  set(end + 16, directoryOffset)
  return new Uint8Array(view.buffer)
}

import JSZip from 'jszip'

export type Files = Record<string, string | Uint8Array>

/** A zip with exactly these entry names, made without the code under test. */
export function zipOf(
  files: Files,
  options: JSZip.JSZipGeneratorOptions<'nodebuffer'> = {},
): Promise<Buffer<ArrayBuffer>> {
  const zip = new JSZip()
  for (const [path, content] of Object.entries(files)) {
    zip.file(path, content, { createFolders: false })
  }
  return zip
    .generateAsync({ compression: 'DEFLATE', ...options, type: 'nodebuffer' })
    .then((bytes) => Buffer.from(bytes))
}

/** A zip's files by path, read without the code under test. */
export async function unzip(bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const zip = await JSZip.loadAsync(bytes, { checkCRC32: true })
  const files = new Map<string, Uint8Array>()
  for (const entry of Object.values(zip.files)) {
    if (!entry.dir) files.set(entry.name, await entry.async('uint8array'))
  }
  return files
}

import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { CliError } from './command'

export function requireZipName(path: string): void {
  if (path.endsWith('.zip')) return
  throw new CliError(`${path} must end in .zip, in lower case, for the game to see it.`)
}

/** A failed write leaves any earlier file as it was. */
export async function saveZip(path: string, files: ReadonlyMap<string, Uint8Array>): Promise<void> {
  // Loaded here so that `check` starts without the zip writer.
  const { writeZip } = await import('../pack/archive/writeZip')
  const bytes = await writeZip(files)
  await mkdir(dirname(path), { recursive: true })
  const draft = `${path}.${process.pid}.tmp`
  try {
    await writeFile(draft, bytes)
    await rename(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
}

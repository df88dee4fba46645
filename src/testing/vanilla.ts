import { readFileSync } from 'node:fs'
import JSZip from 'jszip'
import type { GameVersion } from '../game/versions'
import { SHARED } from './shared'

/** The game's own data pack for a version: path to bytes, for the paths that `keep` accepts. */
export async function vanillaFiles(
  version: GameVersion,
  keep: (path: string) => boolean = () => true,
): Promise<Map<string, Uint8Array>> {
  const zip = await JSZip.loadAsync(readFileSync(`${SHARED}/vanilla/${version}.zip`))
  const files = new Map<string, Uint8Array>()
  for (const entry of Object.values(zip.files)) {
    if (!entry.dir && keep(entry.name)) files.set(entry.name, await entry.async('uint8array'))
  }
  return files
}

/** One of the game's reports, such as `commands.json`, `registries.json` or `blocks.json`. */
export async function vanillaReport(version: GameVersion, name: string): Promise<unknown> {
  const zip = await JSZip.loadAsync(readFileSync(`${SHARED}/vanilla/${version}-reports.zip`))
  const entry = zip.file(name)
  if (!entry) throw new Error(`The reports of ${version} have no ${name}`)
  return JSON.parse(await entry.async('string'))
}

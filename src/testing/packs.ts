import type { GameVersion } from '../game/versions'
import { newPack } from '../pack/newPack'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { formatJsonFile } from '../syntax/jsonFormat'
import type { JsonValue } from '../syntax/value'

/** A pack for a version. A string is a file's text, and any other value is written as JSON. */
export function packOf(version: GameVersion, files: Record<string, JsonValue | Uint8Array>): Pack {
  const pack = newPack('Test', version)
  pack.apply(Object.entries(files).map(([path, content]) => ({ path, file: fileOf(content) })))
  return pack
}

function fileOf(content: JsonValue | Uint8Array): PackFile {
  if (content instanceof Uint8Array) return PackFile.fromBytes(content)
  return PackFile.fromText(typeof content === 'string' ? content : formatJsonFile(content))
}

export function textsOf(pack: Pack): Record<string, string> {
  return Object.fromEntries(Array.from(pack.files, ([path, file]) => [path, file.text]))
}

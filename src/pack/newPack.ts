import type { GameVersion } from '../game/versions'
import { formatJsonFile } from '../syntax/jsonFormat'
import { Pack } from './pack'
import { PackFile } from './packFile'
import { formatFields, PACK_META } from './packMeta'

export function newPack(description: string, version: GameVersion): Pack {
  const meta = formatJsonFile({ pack: { description, ...formatFields(version) } })
  return new Pack([[PACK_META, PackFile.fromText(meta)]])
}

import { strictnessOf } from '../analysis/jsonSyntax'
import { familyOf } from '../analysis/kinds'
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { versionsIn } from '../pack/packMeta'
import { locate, type ResourceLocation } from '../pack/resourcePath'
import { stripFunction, stripJson } from './stripComments'

/** PackTest's, then GameTest's, with their tags. */
const TEST_KIND = /^(tag\/)?(test|test_instance|test_environment)$/

/** The same pack to the game, without its comments and tests. Files that are no resource stay. */
export async function releaseFiles(
  files: ReadonlyMap<string, PackFile>,
  loadGame: (version: GameVersion) => GameData | Promise<GameData>,
): Promise<Map<string, PackFile>> {
  const pack = new Pack(files)
  const versions = [pack.version, ...versionsIn(pack.meta.formats)]
  // Where a version refuses comments, taking them out would make it load a file that it drops.
  const acceptsComments = async ({ kind, overlay }: ResourceLocation): Promise<boolean> => {
    const readers = versions.filter((version) => pack.layers(version).includes(overlay))
    for (const version of readers) {
      const family = familyOf(kind, await loadGame(version))
      if (!family || strictnessOf(family, version) !== 'lenient') return false
    }
    return readers.length > 0
  }
  const release = new Map(files)
  for (const [path, file] of files) {
    const location = locate(path)
    if (!location) continue
    if (TEST_KIND.test(location.kind)) release.delete(path)
    else if (location.kind === 'function') release.set(path, stripFunction(file))
    else if (path.endsWith('.json')) {
      const stripped = stripJson(file)
      if (stripped !== file && (await acceptsComments(location))) release.set(path, stripped)
    }
  }
  return release
}

import type { GameVersion } from '../../game/versions'
import type { Pack } from '../../pack/pack'
import { versionOfFile } from '../../pack/resources'
import type { Route } from '../../store/route'

/** The version that a file is checked as, where overlays make that differ from the pack's. */
export function otherVersionOf(pack: Pack, path: string | undefined): GameVersion | undefined {
  const version = path === undefined ? undefined : versionOfFile(pack, path).version
  return version === pack.version ? undefined : version
}

/** The other screens show only what the pack's own version reads. */
export function pathOnScreen({ screen, resource }: Route): string | undefined {
  return screen === 'files' ? resource : undefined
}

import { GAME_VERSIONS, releasesOf } from '../../game/versions'

export const VERSION_OPTIONS = GAME_VERSIONS.toReversed().map((value) => ({
  value,
  label: releasesOf(value),
}))

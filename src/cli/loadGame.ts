import { existsSync, readFileSync } from 'node:fs'
import type { GameData } from '../game/gameData'
import { readGameData } from '../game/readGameData'
import { GAME_VERSIONS, releasesOf, type GameVersion } from '../game/versions'
import { CliError } from './command'

/** Beside the built command line, or else in a checkout. */
const FOLDERS = ['../site/game/', '../../public/game/']

const loaded = new Map<GameVersion, GameData>()

export function loadGame(version: GameVersion): GameData {
  const game = loaded.get(version) ?? readGame(version)
  loaded.set(version, game)
  return game
}

function readGame(version: GameVersion): GameData {
  const files = FOLDERS.map((folder) => new URL(`${folder}${version}.json`, import.meta.url))
  const file = files.find((each) => existsSync(each))
  if (!file) throw new CliError(`The game data for ${version} is missing. Run npm run build.`)
  return readGameData(JSON.parse(readFileSync(file, 'utf8')))
}

/** The version that a flag names. Any release will do: 1.21 is checked as 1.21.1. */
export function parseGame(text: string | undefined, flag = '--game'): GameVersion | undefined {
  if (text === undefined) return undefined
  const compare = (release = ''): number => text.localeCompare(release, 'en', { numeric: true })
  const version = GAME_VERSIONS.find((each) => {
    const releases = releasesOf(each).split(' – ')
    return /^\d+(\.\d+)+$/.test(text) && compare(releases[0]) >= 0 && compare(releases.at(-1)) <= 0
  })
  if (version) return version
  throw new CliError(`${flag} takes one of ${GAME_VERSIONS.join(', ')}, not "${text}".`)
}

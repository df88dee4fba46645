import { readFileSync } from 'node:fs'
import type { GameData } from '../game/gameData'
import { readGameData } from '../game/readGameData'
import type { GameVersion } from '../game/versions'

const loaded = new Map<GameVersion, GameData>()

/** The committed game data of a version. */
export function gameData(version: GameVersion): GameData {
  const file = new URL(`../../public/game/${version}.json`, import.meta.url)
  const data = loaded.get(version) ?? readGameData(JSON.parse(readFileSync(file, 'utf8')))
  loaded.set(version, data)
  return data
}

import type { GameData } from '../game/gameData'
import { readGameData } from '../game/readGameData'
import type { GameVersion } from '../game/versions'

/** `siteUrl` is needed in a worker, where an address is relative to the script. */
export async function fetchGameData(version: GameVersion, siteUrl?: string): Promise<GameData> {
  const path = `game/${version}.json`
  try {
    const response = await fetch(siteUrl ? new URL(path, siteUrl) : path)
    if (!response.ok) throw new Error(`status ${response.status}`)
    return readGameData(await response.json())
  } catch (cause) {
    throw new Error(`The game data for ${version} did not load. Check the connection and reload.`, {
      cause,
    })
  }
}

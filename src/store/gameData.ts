import { use } from 'react'
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import { fetchGameData } from '../workers/fetchGameData'
import { useOpenPack } from './openPack'

const loaded = new Map<GameVersion, GameData>()
const requests = new Map<GameVersion, Promise<GameData>>()

export function loadGameData(version: GameVersion): Promise<GameData> {
  let request = requests.get(version)
  if (!request) requests.set(version, (request = download(version)))
  return request
}

async function download(version: GameVersion): Promise<GameData> {
  const game = await fetchGameData(version)
  loaded.set(version, game)
  // React's `use` reads a promise marked like this at once, rather than suspending for a moment.
  Object.assign(requests.get(version) ?? {}, { status: 'fulfilled', value: game })
  return game
}

/** For event handlers and editor providers, which cannot wait. */
export function loadedGameData(version: GameVersion): GameData | undefined {
  return loaded.get(version)
}

/** For the open pack's version unless another is named. Suspends until it has loaded. */
export function useGameData(version?: GameVersion): GameData {
  const wanted = useOpenPack(({ pack }) => version ?? pack.version)
  return use(loadGameData(wanted))
}

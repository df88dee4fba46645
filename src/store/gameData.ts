import { use } from 'react'
import { create } from 'zustand'
import type { GameData } from '../game/gameData'
import { readGameData } from '../game/readGameData'
import type { GameVersion } from '../game/versions'
import { useOpenPack } from './openPack'

const useLoaded = create<Partial<Record<GameVersion, GameData>>>(() => ({}))
const requests = new Map<GameVersion, Promise<GameData>>()

export function loadGameData(version: GameVersion): Promise<GameData> {
  let request = requests.get(version)
  if (!request) requests.set(version, (request = download(version)))
  return request
}

async function download(version: GameVersion): Promise<GameData> {
  try {
    const response = await fetch(`game/${version}.json`)
    if (!response.ok) throw new Error(`status ${response.status}`)
    const game = readGameData(await response.json())
    useLoaded.setState({ [version]: game })
    return game
  } catch (cause) {
    throw new Error(`The game data for ${version} did not load. Check the connection and reload.`, {
      cause,
    })
  }
}

/** For event handlers and editor providers, which cannot wait. */
export function loadedGameData(version: GameVersion): GameData | undefined {
  return useLoaded.getState()[version]
}

/** For the open pack's version unless another is named. Suspends until it has loaded. */
export function useGameData(version?: GameVersion): GameData {
  const wanted = useOpenPack(({ pack }) => version ?? pack.version)
  return useLoaded((loaded) => loaded[wanted]) ?? use(loadGameData(wanted))
}

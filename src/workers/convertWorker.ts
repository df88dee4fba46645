// Converts a copy of one pack, once.
import { expose, transfer } from 'comlink'
import { convertPack, type Conversion, type ConvertedFile } from '../convert/convertPack'
import type { GameData } from '../game/gameData'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import type { OnProgress } from '../pack/archive/entry'
import { Pack } from '../pack/pack'
import { toBundles, type Bundle } from './bundle'
import { fetchGameData } from './fetchGameData'
import { buffersOf, receiveFiles, receiveLibraries, type SentLibrary } from './mirror'

export interface SentConversion extends Omit<Conversion, 'files'> {
  readonly files: readonly Omit<ConvertedFile, 'file'>[]
  readonly bundles: readonly Bundle[]
}

const pack = new Pack([])

const api = {
  addFiles(bundle: Bundle): void {
    receiveFiles(pack, { bundles: [bundle], deleted: [], version: undefined })
  },

  setLibraries(sent: readonly SentLibrary[]): void {
    receiveLibraries(pack, sent)
  },

  async convert(
    from: GameVersion,
    to: GameVersion,
    siteUrl: string,
    report: OnProgress,
  ): Promise<SentConversion> {
    // Overlays and ranges may call for any version.
    const loaded = await Promise.all(GAME_VERSIONS.map((each) => fetchGameData(each, siteUrl)))
    const gameOf = (version: GameVersion): GameData => {
      const game = loaded.find((each) => each.version === version)
      if (!game) throw new Error(`The game data for ${version} is missing.`)
      return game
    }
    let reported = 0
    const onProgress = (share: number): void => {
      if (share - reported >= 0.005) report((reported = share))
    }
    const { files, ...rest } = await convertPack(pack, { from, to, onProgress }, gameOf)
    const contents = new Map(files.map(({ path, file }) => [path, file]))
    const sent = {
      ...rest,
      files: files.map(({ path, oldPath, isCopy }) => ({ path, oldPath, isCopy })),
      bundles: [...toBundles(contents, (file) => file.bytes)],
    }
    return transfer(sent, buffersOf([sent]))
  },
}

export type ConvertApi = typeof api

expose(api)

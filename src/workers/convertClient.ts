import { transfer } from 'comlink'
import type { Conversion } from '../convert/convertPack'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { toBundles, filesIn } from './bundle'
import type { ConvertApi } from './convertWorker'
import { buffersOf, librariesToSend } from './mirror'
import { runJob, type JobOptions } from './oneJob'

/** Converts the pack as it is at the call, from the version that it is shown as. */
export function convertInWorker(
  pack: Pack,
  to: GameVersion,
  options: JobOptions,
): Promise<Conversion> {
  const snapshot = pack.copy()
  return runJob<ConvertApi, Conversion>(
    () => new Worker(new URL('./convertWorker.ts', import.meta.url), { type: 'module' }),
    new Error('The converter did not run. Check your connection and try again.'),
    options,
    async (api, onProgress) => {
      for (const bundle of toBundles(snapshot.files, (file) => file.bytes)) {
        await api.addFiles(transfer(bundle, [bundle.buffer]))
      }
      const libraries = librariesToSend(snapshot, undefined)
      await api.setLibraries(transfer(libraries, buffersOf(libraries)))
      const sent = await api.convert(snapshot.version, to, document.baseURI, onProgress)
      const { bundles, files: moves, ...rest } = sent
      const contents = filesIn(bundles)
      const files = moves.flatMap((move) => {
        const bytes = contents.get(move.path)
        return bytes ? { ...move, file: PackFile.fromBytes(bytes) } : []
      })
      return { ...rest, files }
    },
  )
}

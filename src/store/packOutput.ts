import { bundleLibraries } from '../pack/bundle'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'

/** The files that leave the editor, whichever way they go: a zip, a plugin or a world's folder. */
export function outputFiles(pack: Pack): Map<string, PackFile> {
  return pack.bundlesLibraries ? bundleLibraries(pack).files : new Map(pack.files)
}

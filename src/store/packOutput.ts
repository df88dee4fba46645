import { bundleLibraries } from '../pack/bundle'
import type { PackFile } from '../pack/packFile'
import type { OpenPack } from './openPack'

/** The files that leave the editor, whichever way they go: a zip, a plugin or a world's folder. */
export function outputFiles(open: Pick<OpenPack, 'id' | 'pack'>): Map<string, PackFile> {
  return open.pack.bundlesLibraries ? bundleLibraries(open.pack).files : new Map(open.pack.files)
}

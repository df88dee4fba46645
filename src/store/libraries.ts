// Attaching, ordering and detaching the libraries of the open pack.
import type { FoundPack } from '../pack/archive/foundPack'
import { bundleLibraries } from '../pack/bundle'
import { newLibrary, withGameLowest } from '../pack/newLibrary'
import { Pack, type Library } from '../pack/pack'
import { describeFailure } from '../storage/database'
import { newPackId } from '../storage/savedPacks'
import type { JobOptions } from '../workers/oneJob'
import { importJob } from './importJob'
import { nameOfPicked, readPicked } from './importPack'
import { notify } from './notices'
import { checkWritable, openPack, usePackStore, type OpenPack } from './openPack'
import { readPack } from './packList'
import { navigate } from './route'
import { changeSettings } from './session'

const job = importJob()
export const { useStep: useAttaching, end: endAttaching } = job

/** A zip, a jar or the files of a folder, from a file input. */
export async function attachPicked(files: readonly File[]): Promise<void> {
  if (files.length === 0 || !checkWritable()) return
  const { pack } = openPack()
  const read = async (options: JobOptions): Promise<FoundPack[]> => {
    const found = await readPicked(files, { ...options, asLibrary: true })
    if (!isOpen(pack)) endAttaching()
    return found
  }
  await job.run(nameOfPicked(files), read, attachFound)
}

export function attachFound({ name, files }: FoundPack): void {
  endAttaching()
  attach(name, Pack.fromBytes(files))
}

/** Attaches a copy, so that deleting the other pack cannot break this one. */
export async function attachSaved(id: string): Promise<void> {
  const { pack } = openPack()
  try {
    const other = await readPack(id)
    if (isOpen(pack)) attach(other.details.name, new Pack(other.pack.files))
  } catch (error) {
    useAttaching.setState({ step: 'failed', cause: describeFailure(error) }, true)
  }
}

/** One of the same name, or a second copy of the game, is an update and takes the old one's place. */
function attach(name: string, files: Pack): void {
  const library = newLibrary(newPackId(), name, files)
  const { libraries } = openPack().pack
  const old = libraries.find((each) => each.name === name || (each.isGame && library.isGame))
  if (!old) setLibraries([...libraries, library])
  else {
    const updated = libraries.map((each) => (each === old ? library : each))
    setUndoably(updated, `Replaced ${old.name} with the new copy.`)
  }
}

export function detachLibrary(library: Library): void {
  const rest = openPack().pack.libraries.filter((each) => each !== library)
  setUndoably(rest, `Detached ${library.name}.`)
}

/** A step of 1 puts it above the next one, whose files it then beats. */
export function moveLibrary(library: Library, step: 1 | -1): void {
  const { libraries } = openPack().pack
  const at = libraries.indexOf(library)
  const other = libraries[at + step]
  if (other) setLibraries(libraries.with(at, other).with(at + step, library))
}

export function setBundling(isOn: boolean): void {
  changeSettings((pack) => void (pack.bundlesLibraries = isOn))
}

/** Edits since bundling was switched on may have brought new ones. */
export function warnOfClashes({ id, pack }: Pick<OpenPack, 'id' | 'pack'>): void {
  if (!pack.bundlesLibraries) return
  const { clashes, notices } = bundleLibraries(pack)
  if (clashes.length + notices.length === 0) return
  const message =
    clashes.length > 0
      ? 'Some bundled files clash, and the higher pack’s are kept.'
      : 'The bundle may not do all that the separate libraries would.'
  const run = (): void => navigate({ packId: id, screen: 'pack' })
  notify({ tone: 'info', message, action: { label: 'Show', run } })
}

function setLibraries(libraries: readonly Library[]): boolean {
  return changeSettings((pack) => pack.setLibraries(withGameLowest(libraries)))
}

function setUndoably(libraries: readonly Library[], message: string): void {
  const { pack } = openPack()
  const before = pack.libraries
  if (!setLibraries(libraries)) return
  const added = libraries.filter((each) => !before.includes(each))
  // Takes back this change alone, whatever else was attached or detached since.
  const run = (): void => {
    if (!isOpen(pack)) return notify({ tone: 'info', message: 'That pack has been closed since.' })
    const now = pack.libraries.filter((each) => !added.includes(each))
    for (const [at, each] of before.entries()) {
      if (!libraries.includes(each) && !now.includes(each)) now.splice(at, 0, each)
    }
    setLibraries(now)
  }
  notify({ tone: 'info', message, action: { label: 'Undo', run } })
}

function isOpen(pack: Pack): boolean {
  return usePackStore.getState().open?.pack === pack
}

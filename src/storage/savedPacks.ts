import { isGameVersion, type GameVersion } from '../game/versions'
import type { Checklist } from '../pack/checklist'
import { Pack, type FileChange, type Library } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { PACK_ICON } from '../pack/packMeta'
import { plainText } from '../syntax/textRuns'
import { fromChunks, writeChunks } from './chunks'
import { keysOf, transact, type PackRecord, type Transaction } from './database'
import { clearRestorePoints } from './restorePoints'
import { readChecklist, writeChecklist } from './savedChecklist'
import { libraryRecordOf, readLibraries, writeLibraries } from './savedLibraries'

export type PackDetails = Pick<PackRecord, 'name' | 'namespace'>
export type PackSummary = Omit<PackRecord, 'revision' | 'baseRevision'>
export type ListedPack = PackSummary & { readonly icon?: Uint8Array }

export interface SavedPack {
  readonly record: PackRecord
  readonly files: ReadonlyMap<string, PackFile>
  readonly libraries: readonly Library[]
  readonly checklist: Checklist
}

export interface Save {
  readonly id: string
  readonly pack: Pack
  readonly details: PackDetails
  /** Without this the stored name stays, since the home page of any tab may rename a pack. */
  readonly isRenamed: boolean
  /** The revision that these edits were made on; undefined for a pack never saved. */
  readonly revision: number | undefined
  /** Asked at the moment the pack is read. Undefined where the stored one is current. */
  readonly takeChecklist: () => Checklist | undefined
  /** Gives the changed paths. Called at the moment the pack is read, so that the two agree. */
  readonly takePaths: () => readonly string[]
}

/** The saved pack was changed or deleted since this tab last read or wrote it. */
export class ConflictError extends Error {}

/** With more separate files than this, writing the chunks afresh is the quicker save and load. */
export const MAX_LOOSE_FILES = 2000

export function newPackId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6))
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}

export function summarize(id: string, details: PackDetails, pack: Pack): PackSummary {
  return {
    id,
    name: details.name,
    namespace: details.namespace,
    chosenVersion: pack.chosenVersion,
    version: pack.version,
    description: plainText(pack.meta.description, { translate: () => undefined }),
    fileCount: pack.files.size,
    editedAt: Date.now(),
  }
}

export function packFrom(saved: SavedPack): Pack {
  const pack = new Pack(saved.files, chosenVersionOf(saved.record))
  applySettings(pack, saved)
  return pack
}

/** Gives a pack all that is saved with it apart from its files. */
export function applySettings(
  pack: Pack,
  { record, libraries, checklist }: Omit<SavedPack, 'files'>,
): void {
  pack.chooseVersion(chosenVersionOf(record))
  pack.setLibraries(libraries)
  pack.bundlesLibraries = record.bundlesLibraries ?? false
  pack.checklist = checklist
}

function chosenVersionOf({ chosenVersion }: PackRecord): GameVersion | undefined {
  return chosenVersion !== undefined && isGameVersion(chosenVersion) ? chosenVersion : undefined
}

/** Most recently edited first. */
export function listPacks(): Promise<ListedPack[]> {
  return transact('readonly', async (tx) => {
    const records = await tx.objectStore('packs').getAll()
    const icons = await Promise.all(records.map(({ id }) => tx.objectStore('icons').get(id)))
    return records
      .map((record, index) => ({ ...record, icon: icons[index] }))
      .toSorted((a, b) => b.editedAt - a.editedAt)
  })
}

/** Undefined where there is no such pack. Throws rather than give part of one. */
export function loadPack(id: string): Promise<SavedPack | undefined> {
  return transact('readonly', async (tx) => {
    const record = await tx.objectStore('packs').get(id)
    if (!record) return undefined
    return {
      record,
      files: await readFiles(tx, record),
      libraries: await readLibraries(tx, record),
      checklist: await readChecklist(tx, id),
    }
  })
}

/** The changes that bring `pack`, last in step with `known`, to what is saved now. */
export function loadChanges(
  known: PackRecord,
  pack: Pack,
): Promise<(Omit<SavedPack, 'files'> & { changes: FileChange[] }) | undefined> {
  return transact('readonly', async (tx) => {
    const record = await tx.objectStore('packs').get(known.id)
    if (!record) return undefined
    const libraries = await readLibraries(tx, record, pack.libraries)
    const settings = { record, libraries, checklist: await readChecklist(tx, record.id) }
    if (record.revision === known.revision) return { ...settings, changes: [] }
    if (record.baseRevision === known.baseRevision) {
      return { ...settings, changes: await readLooseFiles(tx, record.id) }
    }
    const files = await readFiles(tx, record)
    const paths = new Set([...files.keys(), ...pack.files.keys()])
    return {
      ...settings,
      changes: Array.from(paths, (path) => ({ path, file: files.get(path) })),
    }
  })
}

export function savePack({
  id,
  pack,
  details,
  isRenamed,
  revision,
  takeChecklist,
  takePaths,
}: Save): Promise<PackRecord> {
  return transact('readwrite', async (tx) => {
    const [before, looseCount] = await Promise.all([
      tx.objectStore('packs').get(id),
      tx.objectStore('files').count(keysOf(id)),
    ])
    if (before?.revision !== revision) throw new ConflictError()
    const next = (revision ?? 0) + 1
    const paths = takePaths()
    const checklist = takeChecklist()
    const rewrites = !before || looseCount + paths.length > MAX_LOOSE_FILES
    const record: PackRecord = {
      ...before,
      ...summarize(id, details, pack),
      name: before && !isRenamed ? before.name : details.name,
      revision: next,
      baseRevision: rewrites ? next : before.baseRevision,
      libraries: pack.libraries.map(libraryRecordOf),
      bundlesLibraries: pack.bundlesLibraries,
    }
    await allOf(function* () {
      yield tx.objectStore('packs').put(record)
      yield* writeLibraries(tx, before ?? { id }, pack.libraries)
      if (checklist) yield* writeChecklist(tx, id, checklist)
      if (rewrites) yield* clearFiles(tx, id)
      if (rewrites || paths.includes(PACK_ICON)) {
        const icon = ownBytes(pack.files.get(PACK_ICON))
        yield icon ? tx.objectStore('icons').put(icon, id) : tx.objectStore('icons').delete(id)
      }
      if (rewrites) {
        yield writeChunks(tx, id, pack.files)
        return
      }
      for (const path of paths) {
        const bytes = ownBytes(pack.files.get(path))
        yield tx.objectStore('files').put({ path, bytes }, [id, path])
      }
    })
    return record
  })
}

export function renamePack(id: string, name: string): Promise<void> {
  return transact('readwrite', async (tx) => {
    const record = await tx.objectStore('packs').get(id)
    if (!record) throw new Error('That pack has been deleted.')
    await tx.objectStore('packs').put({ ...record, name })
  })
}

export function deletePack(id: string): Promise<void> {
  return transact('readwrite', async (tx) => {
    const record = await tx.objectStore('packs').get(id)
    await allOf(function* () {
      yield* writeLibraries(tx, record ?? { id }, [])
      yield* writeChecklist(tx, id, [])
      yield* clearRestorePoints(tx, id, record?.restorePoints ?? [])
      yield tx.objectStore('packs').delete(id)
      yield tx.objectStore('icons').delete(id)
      yield* clearFiles(tx, id)
    })
  })
}

async function readFiles(
  tx: Transaction<'readonly'>,
  { id, fileCount }: PackRecord,
): Promise<Map<string, PackFile>> {
  const files = fromChunks(await tx.objectStore('chunks').getAll(keysOf(id)))
  for (const { path, file } of await readLooseFiles(tx, id)) {
    if (file) files.set(path, file)
    else files.delete(path)
  }
  if (files.size !== fileCount) {
    throw new Error(`The saved pack should have ${fileCount} files, but ${files.size} were found.`)
  }
  return files
}

async function readLooseFiles(tx: Transaction<'readonly'>, id: string): Promise<FileChange[]> {
  const stored = await tx.objectStore('files').getAll(keysOf(id))
  return stored.map(({ path, bytes }) => ({
    path,
    file: bytes ? PackFile.fromBytes(bytes) : undefined,
  }))
}

function* clearFiles(tx: Transaction<'readwrite'>, id: string): Generator<Promise<void>> {
  yield tx.objectStore('chunks').delete(keysOf(id))
  yield tx.objectStore('files').delete(keysOf(id))
}

/** Makes the requests in one go. If one throws at once, those before it are still listened to. */
async function allOf(requests: () => Iterable<Promise<unknown>>): Promise<void> {
  await Promise.all(requests())
}

/** Storing a view would store the whole buffer behind it. */
function ownBytes(file: PackFile | undefined): Uint8Array | null {
  return file ? new Uint8Array(file.bytes) : null
}

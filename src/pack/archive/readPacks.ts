import { ArchiveError } from './archiveError'
import { Budget, cleanPath, type Entry, type OnProgress } from './entry'
import type { FoundPack } from './foundPack'
import { isResourcePack, metaNotice, packRoots, rootOf, whyNoPack } from './packRoots'
import { zipEntries } from './zipEntries'

const MAX_ZIP_DEPTH = 3
const READ_AT_ONCE = 32
const NAMES_SHOWN = 3

/** A pack whose files are known but not yet read. */
interface Located {
  readonly name: string
  readonly entries: readonly Entry[]
  readonly notices: readonly string[]
}

/** Every data pack in a zip: at least one, or else an `ArchiveError`. */
export async function readZip(
  name: string,
  bytes: Uint8Array,
  onProgress?: OnProgress,
): Promise<FoundPack[]> {
  const budget = new Budget()
  return readAll(await locate(name, zipEntries(name, bytes, budget), budget, 1), onProgress)
}

/** Like `readZip`, for a folder's files. Git's own files are not part of a pack. */
export async function readFolder(
  name: string,
  entries: readonly Entry[],
  onProgress?: OnProgress,
): Promise<FoundPack[]> {
  const budget = new Budget()
  const kept = entries.filter(({ path }) => !/(^|[\\/])\.git([\\/]|$)/.test(path))
  for (const { size } of kept) budget.spend(name, 1, size)
  return readAll(await locate(name, kept, budget, 0), onProgress)
}

async function locate(
  name: string,
  given: readonly Entry[],
  budget: Budget,
  depth: number,
): Promise<Located[]> {
  const entries = given
    .map((entry) => ({ ...entry, path: cleanPath(entry.path) }))
    .filter(({ path }) => path !== '' && !/(^|\/)__MACOSX\//.test(path))
  const paths = pathsOf(entries)
  const roots = new Set(packRoots(paths))
  const byRoot = new Map([...roots].map((root): [string, Entry[]] => [root, []]))
  const outside: Entry[] = []
  for (const entry of entries) {
    const root = rootOf(entry.path, roots)
    if (root === undefined) outside.push(entry)
    else byRoot.get(root)?.push({ ...entry, path: entry.path.slice(root.length) })
  }

  const packs: Located[] = []
  const leftOut: string[] = []
  for (const [root, own] of byRoot) {
    if (isResourcePack(pathsOf(own))) leftOut.push(root)
    else packs.push({ name: packName(root || name), entries: own, notices: noticesOf(own) })
  }

  const refusals: string[] = []
  for (const entry of outside) {
    if (!/\.zip$/i.test(entry.path) || depth >= MAX_ZIP_DEPTH) {
      leftOut.push(entry.path)
      continue
    }
    try {
      const inner = zipEntries(entry.path, await entry.read(), budget)
      packs.push(...(await locate(entry.path, inner, budget, depth + 1)))
    } catch (error) {
      if (!(error instanceof ArchiveError)) throw error
      // One bad zip does not hide the packs beside it, but a passed limit ends the import.
      budget.spend(name, 0, 0)
      refusals.push(error.message)
    }
  }

  if (packs.length === 0) {
    throw new ArchiveError(
      refusals[0] ? `In ${name}, ${refusals[0]}` : `${name} ${whyNoPack(paths)}`,
    )
  }
  const shared = [...listing('Left out, because they are outside the pack', leftOut), ...refusals]
  return packs.map((pack) => ({ ...pack, notices: [...pack.notices, ...shared] }))
}

function noticesOf(entries: readonly Entry[]): string[] {
  const paths = pathsOf(entries)
  const seen = new Set<string>()
  const repeated = new Set<string>()
  for (const path of paths) (seen.has(path) ? repeated : seen).add(path)
  const legacy = pathsOf(entries.filter((entry) => entry.legacyName))
  const meta = metaNotice(paths)
  return [
    ...(meta ? [meta] : []),
    ...listing('In the zip more than once, so the last copy was kept', [...repeated]),
    ...listing('Named in an old encoding, so check their spelling', legacy),
  ]
}

function listing(lead: string, paths: readonly string[]): string[] {
  if (paths.length === 0) return []
  const more = paths.length > NAMES_SHOWN ? ` and ${paths.length - NAMES_SHOWN} more` : ''
  return [`${lead}: ${paths.slice(0, NAMES_SHOWN).join(', ')}${more}.`]
}

function pathsOf(entries: readonly Entry[]): string[] {
  return entries.map(({ path }) => path)
}

function packName(path: string): string {
  return /([^/]*?)(\.zip|\/)?$/i.exec(path)?.[1] || path
}

async function readAll(packs: readonly Located[], onProgress?: OnProgress): Promise<FoundPack[]> {
  const total = packs.reduce((sum, pack) => sum + pack.entries.length, 0)
  const found: FoundPack[] = []
  let done = 0
  for (const { name, entries, notices } of packs) {
    const files = new Map<string, Uint8Array>()
    for (let at = 0; at < entries.length; at += READ_AT_ONCE) {
      const batch = entries.slice(at, at + READ_AT_ONCE)
      const contents = batch.map(async ({ path, read }) => [path, await read()] as const)
      for (const [path, bytes] of await Promise.all(contents)) files.set(path, bytes)
      done += batch.length
      onProgress?.(done / total)
    }
    found.push({ name, files, notices: [...notices] })
  }
  return found
}

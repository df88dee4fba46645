// Libraries are packs too, but one may also come as a jar, of which only the data counts.
import { formatJsonFile } from '../../syntax/jsonFormat'
import { isJsonObject } from '../../syntax/value'
import { jsonValueOf } from '../jsonFile'
import { PackFile } from '../packFile'
import { PACK_META } from '../packMeta'
import { ArchiveError } from './archiveError'
import { Budget, type Entry, type OnProgress } from './entry'
import type { FoundPack } from './foundPack'
import { readFolder, readZip } from './readPacks'
import { zipRecords } from './zipDirectory'
import { zipEntries } from './zipEntries'

const VERSION_FILE = 'version.json'
/** A server's jar holds the real one. */
const INNER_JAR = /^META-INF\/versions\/[^/]+\/[^/]+\.jar$/
/** The game's experiments, which are packs of their own and off by default. */
const EXPERIMENTS = 'data/minecraft/datapacks/'

/** As `readZip`, and a jar is told by its name or by its classes. */
export async function readLibraryZip(
  name: string,
  bytes: Uint8Array,
  onProgress?: OnProgress,
): Promise<FoundPack[]> {
  if (!/\.jar$/i.test(name) && !holdsClasses(name, bytes)) return readZip(name, bytes, onProgress)
  const entriesOf = (jar: Uint8Array): Entry[] =>
    zipEntries(name, jar, new Budget(), (path) => isWanted(path) || INNER_JAR.test(path))
  const entries = entriesOf(bytes)
  const inner = entries.find(({ path }) => INNER_JAR.test(path))
  return readJar(name, inner ? entriesOf(await inner.read()) : entries, onProgress)
}

/** As `readFolder`, which may here be an unpacked jar. */
export function readLibraryFolder(
  name: string,
  entries: readonly Entry[],
  onProgress?: OnProgress,
): Promise<FoundPack[]> {
  const isJar = entries.some(({ path }) => path.endsWith('.class'))
  const hasData = entries.some(({ path }) => path.startsWith('data/'))
  return (isJar && hasData ? readJar : readFolder)(name, entries, onProgress)
}

function holdsClasses(name: string, bytes: Uint8Array): boolean {
  const decoder = new TextDecoder()
  for (const record of zipRecords(name, bytes)) {
    if (decoder.decode(record.name).endsWith('.class')) return true
  }
  return false
}

function isWanted(path: string): boolean {
  if (path.startsWith('data/')) return !path.startsWith(EXPERIMENTS)
  return path === VERSION_FILE || path === PACK_META
}

async function readJar(
  name: string,
  entries: readonly Entry[],
  onProgress?: OnProgress,
): Promise<FoundPack[]> {
  const wanted = entries.filter(({ path }) => isWanted(path))
  if (!wanted.some(({ path }) => /^data\/[^/]+\/[^/]+\//.test(path))) {
    throw new ArchiveError(
      `${name} has no data folder. The game's own jar is in .minecraft/versions, in the folder of its version.`,
    )
  }
  const packs = await readFolder(name.replace(/\.jar$/i, ''), wanted, onProgress)
  for (const { files } of packs) {
    const meta = metaFor(files.get(VERSION_FILE))
    if (meta) files.set(PACK_META, meta)
    files.delete(VERSION_FILE)
  }
  return packs
}

/** The game's jar gives its pack format in `version.json`, and has no `pack.mcmeta`. */
function metaFor(versionFile: Uint8Array | undefined): Uint8Array | undefined {
  const about = versionFile && jsonValueOf(PackFile.fromBytes(versionFile))
  const formats = isJsonObject(about) ? about.pack_version : undefined
  const format = isJsonObject(formats) ? (formats.data_major ?? formats.data) : undefined
  if (typeof format !== 'number') return undefined
  return PackFile.fromText(formatJsonFile({ pack: { pack_format: format } })).bytes
}

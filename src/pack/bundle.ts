// One pack that does what a pack and its libraries do together.
import { toGameName, toResourceId } from '../game/resourceId'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import { formatJsonFile } from '../syntax/jsonFormat'
import { isJsonArray, isJsonObject, type JsonValue } from '../syntax/value'
import { jsonOf, jsonValueOf } from './jsonFile'
import { replacesTag } from './libraries'
import { libraryNotice } from './newLibrary'
import type { Library, Pack } from './pack'
import { PackFile } from './packFile'
import { isFilteredBy } from './packFilter'
import { covers, PACK_META } from './packMeta'

/** A file of a library that the bundle does not hold, or not all of. */
export interface Clash {
  readonly path: string
  readonly message: string
}

export interface Bundled {
  readonly files: Map<string, PackFile>
  readonly clashes: readonly Clash[]
  /** Where the bundle may not do what the separate packs would. */
  readonly notices: readonly string[]
}

interface Held {
  /** Whose it is, for messages. */
  readonly owner: string
  readonly file: PackFile
}

const TAG = /^data\/[^/]+\/tags\/.*\.json$/s
const LICENCE = /^(licen[cs]e|copying|notice)[^/]*$/i
const OWN = 'this pack'

/** Each library goes in as the pack's version reads it. The game's own data never does. */
export function bundleLibraries(pack: Pack): Bundled {
  const libraries = pack.libraries.filter(({ isGame }) => !isGame)
  const files = new Map(pack.files)
  const clashes: Clash[] = []
  const overlays = new Set(pack.meta.overlays.map(({ directory }) => `${directory}/`))
  for (const [path, held] of stacksOf(libraries, pack)) {
    // An overlay's file replaces the base's whole, so each of the pack's copies meets the libraries.
    for (const target of [path, ...Array.from(overlays, (overlay) => overlay + path)]) {
      const own = pack.files.get(target)
      if (!own && target !== path) continue
      const stack = own ? [...held, { owner: OWN, file: own }] : held
      const report = (message: string): void => void clashes.push({ path: target, message })
      const file = TAG.test(path) ? mergeTags(stack, report) : highest(stack, report)
      if (file) files.set(target, file)
    }
  }
  for (const { name, pack: library } of libraries) {
    for (const [path, file] of library.files) {
      if (!LICENCE.test(path)) continue
      let target = `licenses/${toGameName(name) || 'library'}/${path}`
      while (files.get(target)?.equals(file) === false) target = target.replace('/', '/_')
      files.set(target, file)
    }
  }
  return { files, clashes, notices: libraries.flatMap((library) => noticesOf(library, pack)) }
}

/** By path from `data/` on, the libraries' files that no filter hides, lowest first. */
function stacksOf(libraries: readonly Library[], pack: Pack): Map<string, Held[]> {
  const stacks = new Map<string, Held[]>()
  for (const [index, { name, pack: library }] of libraries.entries()) {
    const above = [...libraries.slice(index + 1).map((each) => each.pack), pack]
    for (const [path, file] of flatten(library, pack.version)) {
      if (above.some((higher) => isFilteredBy(higher, path))) continue
      stacks.set(path, [...(stacks.get(path) ?? []), { owner: name, file }])
    }
  }
  return stacks
}

function flatten(library: Pack, version: GameVersion): Map<string, PackFile> {
  const flat = new Map<string, PackFile>()
  for (const layer of library.layers(version).toReversed()) {
    const prefix = layer && `${layer}/`
    for (const [path, file] of library.files) {
      if (path.startsWith(`${prefix}data/`)) flat.set(path.slice(prefix.length), file)
    }
  }
  return flat
}

function highest(stack: readonly Held[], report: (message: string) => void): PackFile | undefined {
  const top = stack.at(-1)
  for (const { owner, file } of stack) {
    if (top && !file.equals(top.file)) report(`The file of ${top.owner} replaces that of ${owner}.`)
  }
  return top?.file
}

function mergeTags(all: readonly Held[], report: (message: string) => void): PackFile | undefined {
  if (all.length === 1) return all[0]?.file
  const sound = all.filter(({ owner, file }) => {
    if (!valuesOf(file)) report(`The file of ${owner} is not a valid tag, so it is left out.`)
    return valuesOf(file)
  })
  const replacing = sound.findLastIndex(({ file }) => replacesTag(file))
  for (const { owner } of sound.slice(0, Math.max(replacing, 0))) {
    report(`"replace" in ${sound[replacing]?.owner} drops the entries of ${owner}.`)
  }
  const kept = sound.slice(Math.max(replacing, 0))
  if (kept.length <= 1) return (kept[0] ?? all.at(-1))?.file
  const entries = new Map<string, JsonValue>()
  for (const entry of kept.flatMap(({ file }) => valuesOf(file) ?? [])) {
    const key = keyOf(entry)
    const earlier = entries.get(key)
    // A repeat keeps its first place, and is required if either is.
    if (earlier === undefined || (isOptional(earlier) && !isOptional(entry)))
      entries.set(key, entry)
  }
  const values = [...entries.values()]
  // `replace` still has to clear what the game and other packs list.
  return PackFile.fromText(formatJsonFile(replacing < 0 ? { values } : { replace: true, values }))
}

function valuesOf(file: PackFile): readonly JsonValue[] | undefined {
  const tag = jsonOf(file).errors.length > 0 ? undefined : jsonValueOf(file)
  return isJsonObject(tag) && isJsonArray(tag.values) ? tag.values : undefined
}

function keyOf(entry: JsonValue): string {
  const id = isJsonObject(entry) ? entry.id : entry
  if (typeof id !== 'string') return JSON.stringify(entry)
  return id.startsWith('#') ? `#${toResourceId(id.slice(1))}` : toResourceId(id)
}

function isOptional(entry: JsonValue): boolean {
  return isJsonObject(entry) && (entry.required === false || entry.required === 0)
}

function noticesOf(library: Library, pack: Pack): string[] {
  const { name, pack: held } = library
  const { version, meta } = pack
  const notices = [libraryNotice(library, pack) ?? []].flat()
  const unlike = GAME_VERSIONS.filter(
    (other) =>
      meta.formats &&
      covers(meta.formats, other) &&
      held.layers(other).join('/') !== held.layers(version).join('/'),
  )
  if (unlike.length > 0) {
    notices.push(
      `${name} goes in as ${version} reads it. Its overlays differ for ${unlike.join(', ')}, which this pack also declares, so download once for each.`,
    )
  }
  const file = held.files.get(PACK_META)
  const root = file && jsonValueOf(file)
  for (const key of ['filter', 'features']) {
    if (!isJsonObject(root) || root[key] === undefined) continue
    notices.push(
      `The "${key}" in the pack.mcmeta of ${name} is left out. Copy it into this pack's.`,
    )
  }
  return notices
}

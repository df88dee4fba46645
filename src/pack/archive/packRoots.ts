const META = /(?<=^|\/)pack\.mcmeta$/
const MISNAMED_META = /(?<=^|\/)pack\.mcmeta(\.txt|\.json|\.mcmeta)?$/i
const RESOURCE = /(?<=^|\/)data\/[^/]+\/[^/]+\/.*\.(json|nbt|mcfunction)$/

/** The folders that are packs of any kind, sorted. Each is empty or ends in `/`. */
export function packRoots(paths: readonly string[]): string[] {
  const marked = outermost(foldersBefore(META, paths))
  const loose = paths.filter((path) => rootOf(path, marked) === undefined)
  const unmarked = outermost(
    new Set([...foldersBefore(MISNAMED_META, loose), ...foldersBefore(RESOURCE, loose)]),
  )
  // The game's own data has no pack.mcmeta, but has packs under data/.
  const dataFolders = new Set([...unmarked].map((root) => `${root}data/`))
  const separate = [...marked].filter((root) => rootOf(root, dataFolders) === undefined)
  return [...separate, ...unmarked].sort()
}

/** The innermost of `roots` that holds the path. */
export function rootOf(path: string, roots: ReadonlySet<string>): string | undefined {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    const folder = path.slice(0, end + 1)
    if (roots.has(folder)) return folder
  }
  return roots.has('') ? '' : undefined
}

/** For a pack's own paths: it has `assets/` and no `data/`, at its root or in an overlay. */
export function isResourcePack(paths: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path))
  return has(/^([^/]+\/)?assets\//) && !has(/^((?!assets\/)[^/]+\/)?data\//)
}

/** A file at the pack's top that was meant as `pack.mcmeta`. */
export function misnamedMeta(paths: readonly string[]): string | undefined {
  return paths.find((path) => path.search(MISNAMED_META) === 0)
}

/** Why the game would not see a pack with these paths, if so. */
export function metaNotice(paths: readonly string[]): string | undefined {
  if (paths.includes('pack.mcmeta')) return undefined
  const misnamed = misnamedMeta(paths)
  return misnamed
    ? `"${misnamed}" must be named exactly pack.mcmeta, or the game will not see this pack.`
    : 'This pack has no pack.mcmeta. The game will not see it until it has one.'
}

/** What files that hold no data pack are instead, as the rest of a sentence. */
export function whyNoPack(paths: readonly string[]): string {
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path))
  if (paths.length === 0) return 'is empty: it has no files.'
  if (has(/(^|\/)level\.dat$/)) return 'is a world with no data pack in its datapacks folder.'
  if (has(META) || has(/(^|\/)assets\/minecraft\//)) {
    return 'is a resource pack, not a data pack: it has assets/ and no data/.'
  }
  if (has(/(^|\/)manifest\.json$|\.mcpack$/)) {
    return 'is a Bedrock Edition pack. Packwright edits data packs for Java Edition.'
  }
  return 'holds no data pack: it has no pack.mcmeta and no data folder.'
}

function foldersBefore(pattern: RegExp, paths: readonly string[]): Set<string> {
  const folders = new Set<string>()
  for (const path of paths) {
    const at = path.search(pattern)
    if (at >= 0) folders.add(path.slice(0, at))
  }
  return folders
}

function outermost(folders: ReadonlySet<string>): Set<string> {
  const isOuter = (folder: string): boolean =>
    folder === '' || rootOf(folder.slice(0, -1), folders) === undefined
  return new Set([...folders].filter(isOuter))
}

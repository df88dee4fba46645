// An edit lists only files that came and went. This tells which of them were renamed.
import { fileNameOf } from '../../pack/filePaths'
import type { Pack, PackView } from '../../pack/pack'
import type { PackFile } from '../../pack/packFile'
import { openPack } from '../../store/openPack'

/** `pack.view(FunctionMoves)` knows of the edits made after it was first asked for. */
export class FunctionMoves implements PackView {
  readonly #known = new Map<string, PackFile>()
  /** Of the last edit: each path that went, and where to if it was not deleted. */
  last: ReadonlyMap<string, string | undefined> = new Map()
  readonly formerPaths = new Map<string, string>()

  constructor(private readonly pack: Pack) {
    for (const [path, file] of pack.files)
      if (path.endsWith('.mcfunction')) this.#known.set(path, file)
  }

  update(paths: readonly string[]): void {
    const gone = new Map<string, PackFile>()
    const byFile = new Map<PackFile, string>()
    const byName = new Map<string, string[]>()
    for (const path of paths.filter((each) => each.endsWith('.mcfunction'))) {
      const [before, now] = [this.#known.get(path), this.pack.files.get(path)]
      if (now) this.#known.set(path, now)
      else this.#known.delete(path)
      if (before && !now) gone.set(path, before)
      if (before || !now) continue
      byFile.set(now, path)
      const namesakes = byName.get(fileNameOf(path)) ?? []
      namesakes.push(path)
      byName.set(fileNameOf(path), namesakes)
      this.formerPaths.delete(path)
    }
    // A function that names itself is rewritten as it moves.
    const [only] = gone.size === 1 && byFile.size === 1 ? byFile.values() : []
    const moves = new Map<string, string | undefined>()
    for (const [from, file] of gone) {
      const to = byFile.get(file) ?? only ?? mostAlike(from, byName.get(fileNameOf(from)) ?? [])
      moves.set(from, to)
      if (to !== undefined) this.formerPaths.set(to, from)
    }
    this.last = moves
  }
}

/** A folder or namespace that is renamed leaves the other parts of a path as they were. */
function mostAlike(from: string, paths: readonly string[]): string | undefined {
  const parts = from.split('/').toReversed()
  let [best, most] = [paths[0], 0]
  for (const path of paths) {
    const shared = path
      .split('/')
      .toReversed()
      .filter((part, index) => part === parts[index]).length
    if (shared > most) [best, most] = [path, shared]
  }
  return best
}

export function formerPathOf(path: string): string | undefined {
  return openPack().pack.view(FunctionMoves).formerPaths.get(path)
}

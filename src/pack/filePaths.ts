import type { Pack, PackView } from './pack'

/** The folders that hold a path, outermost first: `a/b/c` gives `a` and `a/b`. */
export function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Which files there are, whatever they hold: `pack.view(FilePaths).all`. */
export class FilePaths implements PackView {
  readonly #paths: Set<string>
  #list: readonly string[] | undefined

  constructor(private readonly pack: Pack) {
    this.#paths = new Set(pack.files.keys())
  }

  /** The same array until a file comes or goes, so it suits a selector. */
  get all(): readonly string[] {
    return (this.#list ??= [...this.#paths])
  }

  under(folder: string): string[] {
    const prefix = `${folder}/`
    return this.all.filter((path) => path.startsWith(prefix))
  }

  update(paths: readonly string[]): void {
    for (const path of paths) {
      if (this.#paths.has(path) === this.pack.files.has(path)) continue
      if (!this.#paths.delete(path)) this.#paths.add(path)
      this.#list = undefined
    }
  }
}

import { isValidId, namespaceOf, pathOf, toGameName, type ResourceId } from '../game/resourceId'
import { formatJsonFile, type JsonInput } from '../syntax/jsonFormat'
import { patchJson, type JsonPatch } from '../syntax/jsonPatch'
import type { Checklist } from './checklist'
import { jsonOf } from './jsonFile'
import type { FileChange, Pack } from './pack'
import { PackFile } from './packFile'
import { extensionOf, resourcePath, type ResourceKind } from './resourcePath'
import { findResource } from './resources'

/** One undo step. */
export interface Edit {
  /** Completes "Undo …", as in "add advancement". */
  readonly label: string
  readonly changes: readonly FileChange[]
  /** Edits in quick succession with the same key, such as key presses, share an undo step. */
  readonly mergeKey?: string
  /** Replaces the pack's, until the edit is undone. */
  readonly checklist?: Checklist
}

/** An edit that is refused. The message is the reason, written for the user. */
export class EditError extends Error {}

/** Why nothing new can have this id, if nothing can. */
export function idSpellingRefusal(id: ResourceId): string | undefined {
  const parts = pathOf(id).split('/')
  if (!isValidId(id)) {
    const nearest = `${toGameName(namespaceOf(id))}:${parts.map(toGameName).join('/')}`
    return `The game allows only a-z, 0-9, _ . - and / in an id. Try ${nearest}.`
  }
  if ([namespaceOf(id), ...parts].some((part) => /^\.{0,2}$/.test(part))) {
    return 'Give it a name, with no empty or dots-only part between slashes.'
  }
  return undefined
}

/** Collects an edit's changes. Reads see earlier writes; the pack itself is left alone. */
export class Draft {
  readonly #changes = new Map<string, PackFile | undefined>()

  constructor(readonly pack: Pack) {}

  file(path: string): PackFile | undefined {
    return this.#changes.has(path) ? this.#changes.get(path) : this.pack.files.get(path)
  }

  put(path: string, file: PackFile | undefined): this {
    this.#changes.set(path, file)
    return this
  }

  write(path: string, text: string): this {
    return this.put(path, this.file(path)?.withText(text) ?? PackFile.fromText(text))
  }

  /** Creates the file where it is missing, and refuses one whose JSON is broken. */
  patch(path: string, ...patches: readonly JsonPatch[]): this {
    const file = this.file(path) ?? PackFile.fromText('{}\n')
    const { root, errors } = jsonOf(file)
    if (errors[0]) {
      throw new EditError(`${path} is not valid JSON, so fix its text first. ${errors[0].message}.`)
    }
    return this.put(path, file.withText(patchJson(file.text, patches, root)))
  }

  move(from: string, to: string): this {
    if (from === to) return this
    if (this.file(to)) throw new EditError(`${to} already exists.`)
    return this.put(to, this.file(from)).put(from, undefined)
  }

  /** Adds a resource and gives its path. Refuses an id that is taken or that the game would skip. */
  create(kind: ResourceKind, id: ResourceId, content: JsonInput): string {
    const path = resourcePath(kind, id, this.pack.version)
    const reason = this.refusalOf(kind, id)
    if (reason) throw new EditError(reason)
    const isCommands = typeof content === 'string' && extensionOf(kind) !== '.json'
    this.write(path, isCommands ? content : formatJsonFile(content))
    return path
  }

  /** Why an id cannot be given to a new or renamed resource, if it cannot. */
  refusalOf(kind: ResourceKind, id: ResourceId): string | undefined {
    const misspelt = idSpellingRefusal(id)
    if (misspelt) return misspelt
    const path = findResource(this.pack, kind, id) ?? resourcePath(kind, id, this.pack.version)
    return this.file(path) ? `${id} already exists.` : undefined
  }

  /** The id itself, or else the first free one of `id_2`, `id_3` and so on. */
  freeId(kind: ResourceKind, id: ResourceId): ResourceId {
    for (let count = 1; ; count++) {
      const candidate = count === 1 ? id : `${id}_${count}`
      const path = resourcePath(kind, candidate, this.pack.version)
      if (!this.file(path) && !findResource(this.pack, kind, candidate)) return candidate
    }
  }

  /** Adds another edit's changes. */
  include(edit: Edit): this {
    for (const { path, file } of edit.changes) this.put(path, file)
    return this
  }

  toEdit(label: string, mergeKey?: string): Edit {
    return {
      label,
      mergeKey,
      changes: Array.from(this.#changes, ([path, file]) => ({ path, file })),
    }
  }
}

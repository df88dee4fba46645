// The pack and its libraries as the game holds them after a load. Each file is read when first needed.
import type { GameData } from '../../game/gameData'
import { namespaceOf, type ResourceId } from '../../game/resourceId'
import { checkFunction } from '../../mcfunction/checkFunction'
import type { Step } from '../../mcfunction/command'
import { readLines, type Line } from '../../mcfunction/lines'
import { parseCommand } from '../../mcfunction/parseCommand'
import { jsonOf } from '../../pack/jsonFile'
import { addressOf, LibraryResources, mergedTag, winningFile } from '../../pack/libraries'
import type { Pack } from '../../pack/pack'
import type { PackFile } from '../../pack/packFile'
import { schemaOfKind } from '../../schema/definitions'
import { checkReference, type PackIds, type Reference } from '../../schema/references'
import { validate } from '../../schema/validate'
import type { Problem } from '../../syntax/problem'
import type { ValueNode } from '../../syntax/value'
import { notSimulated } from '../outcome'
import type { Location } from './log'

export interface LoadedFunction {
  readonly id: ResourceId
  readonly address: string
  /** Without comments. */
  readonly lines: readonly Line[]
  readonly variables: readonly string[]
}

interface LoadedTag {
  readonly members: ReadonlySet<ResourceId>
  /** One of the game's own tags that it takes in, whose members our data lacks. */
  readonly unknown: ResourceId | undefined
}

export class LoadedData {
  readonly #functions = new Map<ResourceId, LoadedFunction | undefined>()
  readonly #resources = new Map<string, ValueNode | undefined>()
  readonly #tags = new Map<string, LoadedTag | undefined>()
  readonly #ids: PackIds

  /** `warn` hears why a file was dropped. */
  constructor(
    readonly pack: Pack,
    readonly game: GameData,
    private readonly warn: (message: string, at: Location | undefined) => void,
  ) {
    const has = (kind: string, id: ResourceId): boolean => winningFile(pack, kind, id) !== undefined
    // Nothing is suggested here, and whatever the pack lacks is taken to be missing from the world.
    this.#ids = { has, ids: () => [], hasNamespace: () => true }
  }

  ids(kind: string): readonly ResourceId[] {
    return this.pack.view(LibraryResources).idsWithOwn(kind)
  }

  /** For a line that has been loaded, and so parses. */
  stepsOf(text: string): readonly Step[] {
    return parseCommand(text, this.game).steps
  }

  /** What makes the game refuse a command or a file, if anything does. */
  refusalOf(problems: readonly Problem[], references: readonly Reference[]): Problem | undefined {
    const isError = (problem: Problem | undefined): boolean => problem?.severity === 'error'
    const bound = references.filter(({ kind, lazy }) => !lazy && this.game.registry(kind))
    return (
      problems.find(isError) ??
      bound.map((each) => checkReference(each, this.game, this.#ids)).find(isError)
    )
  }

  /** Undefined where it is missing or fails to load. */
  function(id: ResourceId): LoadedFunction | undefined {
    return this.#functions.get(id) ?? remembered(this.#functions, id, () => this.#loadFunction(id))
  }

  #loadFunction(id: ResourceId): LoadedFunction | undefined {
    const source = winningFile(this.pack, 'function', id)
    if (!source) return undefined
    const { text } = source.file
    const address = addressOf(source)
    const { problems, uses, variables, failsToLoad } = checkFunction(text, this.game)
    const lines = readLines(text).filter(({ kind }) => kind !== 'comment')
    const refusal = isUnreadable(source.file)
      ? { start: 0, message: 'It is not saved as plain UTF-8.' }
      : this.refusalOf(failsToLoad ? problems : [], uses)
    if (!refusal) return { id, address, lines, variables }
    const line = lines.findLast(({ start }) => start <= refusal.start)?.number ?? 1
    this.warn(`${id} did not load. ${refusal.message}`, { functionId: id, address, line })
    return undefined
  }

  /** A JSON resource. Undefined where it is missing or refused; one of the game's own is not simulated. */
  resource(kind: string, id: ResourceId): ValueNode | undefined {
    return remembered(this.#resources, `${kind} ${id}`, () => {
      const source = winningFile(this.pack, kind, id)
      if (!source) {
        if (!this.game.registry(kind)?.ids.has(id)) return undefined
        return notSimulated(
          `the game’s own ${kind.replaceAll('_', ' ')} ${id} (attach the game’s jar as a library)`,
        )
      }
      const { root, errors } = jsonOf(source.file)
      const schema = schemaOfKind(kind)
      const found = schema && validate(root, schema, { game: this.game, text: source.file.text })
      const refusal = errors[0] ?? (found && this.refusalOf(found.problems, found.references))
      if (refusal) this.warn(`${source.path} did not load. ${refusal.message}`, undefined)
      return refusal ? undefined : root
    })
  }

  /** In order. Undefined where the tag is missing, or dropped for a missing member. */
  tag(registry: string, id: ResourceId): ReadonlySet<ResourceId> | undefined {
    const tag = this.#tag(registry, id, new Set())
    return tag?.unknown ? this.#unknownTag(tag.unknown) : tag?.members
  }

  isInTag(registry: string, tagId: ResourceId, id: ResourceId): boolean {
    const tag = this.#tag(registry, tagId, new Set())
    if (tag?.members.has(id)) return true
    return tag?.unknown ? this.#unknownTag(tag.unknown) : false
  }

  #unknownTag(id: ResourceId): never {
    return notSimulated(
      `the members of the game’s own tag #${id} (attach the game’s jar as a library)`,
    )
  }

  #tag(registry: string, id: ResourceId, above: Set<ResourceId>): LoadedTag | undefined {
    if (above.has(id)) return undefined
    return remembered(this.#tags, `${registry} ${id}`, () => {
      const entries = mergedTag(this.pack, `tag/${registry}`, id)
      const isVanilla = this.game.registry(`tag/${registry}`)?.ids.has(id) === true
      const hasJar = entries?.some(({ source }) => source.library?.isGame)
      let unknown = isVanilla && !hasJar ? id : undefined
      if (!entries && !isVanilla) return undefined
      const members = new Set<ResourceId>()
      above.add(id)
      for (const entry of entries ?? []) {
        const inner = entry.isTag
          ? this.#tag(registry, entry.id, above)
          : this.#member(registry, entry.id)
        if (!inner && entry.isRequired) {
          this.warn(
            `The tag #${id} is dropped, because ${entry.id} is missing or did not load.`,
            undefined,
          )
          above.delete(id)
          return undefined
        }
        for (const member of inner?.members ?? []) members.add(member)
        unknown ??= inner?.unknown
      }
      above.delete(id)
      return { members, unknown }
    })
  }

  #member(registry: string, id: ResourceId): LoadedTag | undefined {
    const known = this.game.registry(registry)
    const exists =
      registry === 'function'
        ? this.function(id) !== undefined
        : known?.ids.has(id) ||
          this.#ids.has(registry, id) ||
          (!known?.exact && namespaceOf(id) === 'minecraft')
    return exists ? { members: new Set([id]), unknown: undefined } : undefined
  }
}

/** Whether its encoding alone makes the game refuse a function. */
export function isUnreadable({ encoding }: PackFile): boolean {
  return /^(utf-8-bom|utf-16|binary)/.test(encoding)
}

function remembered<Value>(
  cache: Map<string, Value>,
  key: string,
  make: () => Value,
): Value | undefined {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key)
}

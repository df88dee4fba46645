import type { ResourceId } from '../game/resourceId'
import type { Pack, PackView } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { Resources } from '../pack/resources'
import { parseJson } from '../syntax/json'
import { toJsonValue, type JsonValue } from '../syntax/value'
import { objectiveCommands, type ObjectiveCommand } from './objectiveCommands'

/** One `scoreboard objectives add`. */
export interface Definition {
  readonly function: ResourceId
  readonly lineNumber: number
  readonly criterion: string
  readonly displayName: JsonValue | undefined
}

export interface Objective {
  readonly name: string
  /** By function id, then by line. */
  readonly definitions: readonly [Definition, ...Definition[]]
}

/** The objectives that the pack's functions create. Changed files are read when next asked about. */
export class Objectives implements PackView {
  readonly #resources: Resources
  readonly #commands = new Map<ResourceId, readonly ObjectiveCommand[]>()
  readonly #stale: Set<ResourceId>
  #all: readonly Objective[] | undefined

  constructor(private readonly pack: Pack) {
    this.#resources = pack.view(Resources)
    this.#stale = new Set(this.#resources.of('function').keys())
  }

  /** Sorted by name. The same array until a function with objective commands changes. */
  get all(): readonly Objective[] {
    this.#refresh()
    return (this.#all ??= this.#collect())
  }

  get(name: string): Objective | undefined {
    return this.all.find((objective) => objective.name === name)
  }

  /** By function, for the functions that have any. */
  get commands(): ReadonlyMap<ResourceId, readonly ObjectiveCommand[]> {
    this.#refresh()
    return this.#commands
  }

  update(paths: readonly string[]): void {
    for (const path of paths) {
      const location = locate(path)
      if (location?.kind === 'function') this.#stale.add(location.id)
    }
  }

  #refresh(): void {
    const paths = this.#resources.of('function')
    for (const id of this.#stale) {
      const commands = objectiveCommands(this.pack.files.get(paths.get(id) ?? '')?.text ?? '')
      if (this.#commands.delete(id) || commands.length > 0) this.#all = undefined
      if (commands.length > 0) this.#commands.set(id, commands)
    }
    this.#stale.clear()
  }

  #collect(): Objective[] {
    const byName = new Map<string, [Definition, ...Definition[]]>()
    for (const id of [...this.#commands.keys()].toSorted()) {
      for (const command of this.#commands.get(id) ?? []) {
        if (command.action !== 'add' || command.rest === '') continue
        const definition = definitionOf(id, command)
        const earlier = byName.get(command.name)
        if (earlier) earlier.push(definition)
        else byName.set(command.name, [definition])
      }
    }
    const { compare } = new Intl.Collator('en', { numeric: true })
    return Array.from(byName, ([name, definitions]) => ({ name, definitions })).toSorted((a, b) =>
      compare(a.name, b.name),
    )
  }
}

function definitionOf(id: ResourceId, { rest, line }: ObjectiveCommand): Definition {
  const [criterion = ''] = rest.split(' ', 1)
  const component = rest.slice(criterion.length + 1)
  // The lenient JSON reader also takes the bare keys and single quotes of SNBT.
  const displayName = component ? toJsonValue(parseJson(component).root) : undefined
  return { function: id, lineNumber: line.number, criterion, displayName }
}

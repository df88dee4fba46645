// `#load`, `#tick` and a test's setup run for every test, whether it needs them or not. A line of theirs
// that is not simulated casts doubt on what it could have changed, and a test that looks there is unsupported.
import type { ResourceId } from '../../game/resourceId'
import type { Step } from '../../mcfunction/command'
import type { Run } from '../engine/machine'
import type { Simulation } from '../simulation'
import type { Entity } from '../world/entity'
import type { Location } from '../world/log'
import { Schedules } from '../world/schedules'
import { wouldMove } from './falling'
import {
  EVERYTHING,
  PLACES,
  isLiteral,
  overlaps,
  partsChanged,
  partsRead,
  scoreReplaced,
  type Part,
} from './footprint'
import type { TestLine } from './testFile'
import { Verdict } from './verdict'

interface Cause {
  readonly what: string
  readonly at: Location | undefined
}

export class Background {
  readonly #doubts = new Map<string, { part: Part; cause: Cause }>()
  /** The functions that run by themselves. Undefined until the test starts, when all do. */
  #roots: Set<ResourceId> | undefined
  #setup: TestLine | undefined
  /** Those from before the test are taken to stand on the terrain, which this world lacks. */
  #oldEntities = new Set<Entity>()

  constructor(private readonly simulation: Simulation) {
    simulation.machine.shouldPause = ({ text }) => {
      if (this.#doubts.size > 0) this.watch(simulation.world.data.stepsOf(text))
      return false
    }
  }

  *command(line: TestLine): Run {
    this.#setup = line
    yield* this.simulation.command(line.text)
    this.#setup = undefined
  }

  start(): void {
    const { world } = this.simulation
    this.#oldEntities = new Set(world.entities.values())
    const ticking = { id: 'minecraft:tick', isTag: true } as const
    const targets = [ticking, ...world.part(Schedules).entries.map(({ target }) => target)]
    this.#roots = new Set(targets.flatMap((target) => this.#members(target)))
  }

  /** False where it was the test itself that reached what is not simulated. */
  absorbs(what: string, at: Location | undefined): boolean {
    if (!this.#isRunning()) return false
    const { machine, world } = this.simulation
    const text = machine.stack.at(-1)?.current?.text
    const changed = text
      ? this.#changedBy(world.data.stepsOf(text.replace(/^\//, '')))
      : [['entities']]
    this.#doubt(changed, { what, at: at ?? this.#setup?.at })
    return true
  }

  /** After each tick of the test. `at` is the line that waited. */
  noteFalls(at: Location | undefined): void {
    const { world } = this.simulation
    for (const entity of world.entities.values()) {
      if (!this.#oldEntities.has(entity) && wouldMove(world, entity))
        this.#doubt([PLACES], { what: `the fall or flight of ${entity.type}`, at })
    }
  }

  /** Hears each line before it runs. */
  watch(steps: readonly Step[]): void {
    if (this.#doubts.size === 0) return
    const replaced = scoreReplaced(steps)
    const read = partsRead(steps, this.simulation.world.data).slice(replaced ? 1 : 0)
    for (const { part, cause } of this.#doubts.values()) {
      if (!read.some((each) => overlaps(each, part))) continue
      if (this.#isRunning()) return this.#doubt(this.#changedBy(steps), cause)
      throw new Verdict('unsupported', `${cause.what}, which may change ${inWords(part)}`, cause.at)
    }
    if (replaced) this.#doubts.delete(replaced.join(' '))
  }

  #isRunning(): boolean {
    const id = this.simulation.machine.stack[0]?.instructions[0]?.at?.functionId
    return !this.#roots || (id !== undefined && this.#roots.has(id))
  }

  #doubt(parts: readonly Part[], cause: Cause): void {
    for (const part of parts) {
      if (!this.#doubts.has(part.join(' '))) this.#doubts.set(part.join(' '), { part, cause })
    }
  }

  #members({ id, isTag }: { id: ResourceId; isTag: boolean }): ResourceId[] {
    return isTag ? [...(this.simulation.world.data.tag('function', id) ?? [])] : [id]
  }

  /** With all that it may call. A `return` in doubt leaves the rest of its function in doubt, and its callers too. */
  #changedBy(steps: readonly Step[]): Part[] {
    const { machine, world } = this.simulation
    const lines = [steps]
    if (steps.some((step) => isLiteral(step, 'return'))) {
      const frame = machine.stack.at(-1)
      for (const { text } of frame?.instructions.slice(frame.index) ?? [])
        lines.push(world.data.stepsOf(text))
    }
    const parts: Part[] = []
    const seen = new Set<ResourceId>()
    for (const line of lines) {
      parts.push(...partsChanged(line))
      for (const { node, value } of line) {
        if (
          node.parser !== 'minecraft:function' ||
          typeof value !== 'object' ||
          value.kind !== 'id'
        )
          continue
        for (const id of this.#members(value).filter((each) => !seen.has(each))) {
          seen.add(id)
          for (const { kind, text } of world.data.function(id)?.lines ?? []) {
            if (kind === 'macro') return [EVERYTHING]
            lines.push(world.data.stepsOf(text))
          }
        }
      }
    }
    return parts
  }
}

function inWords([kind, name, detail]: Part): string {
  if (kind === 'score' && name) return detail ? `the ${name} score of ${detail}` : `${name} scores`
  if (name === 'places' && kind === 'entities') return 'where entities are'
  if (kind === 'storage') return detail ? `${detail} in storage ${name}` : `storage ${name}`
  return kind === 'score' ? 'scores' : (kind ?? 'anything')
}

// Holders and objectives, found once where they can be. Score commands are the hot loop of most packs.
import { uuidInts } from '../../syntax/snbt'
import type { Args } from '../engine/args'
import { fail } from '../outcome'
import { compileSelector } from '../selectors'
import { displayNameOf } from '../text/names'
import type { Objective, Score } from '../world/scoreboard'
import type { Source } from '../world/source'
import type { World } from '../world/world'

type Holders = readonly string[]

/** Every player's name by its lower case, since the game finds a player whatever the case. */
class PlayerNames {
  readonly byLowerCase = new Map<string, Holders>()

  constructor(world: World) {
    const add = ({ name }: { name: string }): void => {
      this.byLowerCase.set(name.toLowerCase(), [name])
    }
    for (const player of world.players) add(player)
    world.on('joined', add)
  }
}

const noHolder = (): never => fail('No score holder was found')

/** Fails where there are none. */
export function holdersOf(args: Args, key: string | number): (source: Source) => Holders {
  const { world } = args
  const selector = args.of('selector', key)
  const { name } = selector
  const some = (holders: Holders): Holders => (holders.length > 0 ? holders : noHolder())
  if (name === '*') return () => some(world.scoreboard.holders)
  if (name === undefined || uuidInts(name)) {
    const select = compileSelector(selector, world)
    return (source) => {
      const holders = select(source).map(({ holder }) => holder)
      return holders.length === 0 && name ? [name] : some(holders)
    }
  }
  const written = [name]
  if (!/^\w{1,16}$/.test(name)) return () => written
  const { byLowerCase } = world.part(PlayerNames)
  const lowerCase = name.toLowerCase()
  return () => byLowerCase.get(lowerCase) ?? written
}

export function holderOf(args: Args, key: string | number): (source: Source) => string {
  if (args.of('selector', key).name === '*') return () => fail('Only one holder is allowed here')
  const holders = holdersOf(args, key)
  return (source) => holders(source)[0] ?? noHolder()
}

/** An objective as a command names it, which may come and go. */
export class ObjectiveArgument {
  readonly name: string
  readonly #objectives: ReadonlyMap<string, Objective>
  #found: Objective | undefined

  constructor(args: Args, key: string | number) {
    this.name = args.string(key)
    this.#objectives = args.world.scoreboard.objectives
  }

  get(): Objective {
    const found = this.#found
    if (found && !found.isRemoved) return found
    return (this.#found =
      this.#objectives.get(this.name) ?? fail(`There is no objective ${this.name}`))
  }

  writable(): Objective {
    const objective = this.get()
    return objective.isReadOnly ? fail(`The objective ${this.name} is read-only`) : objective
  }
}

/** The score to write to, created at 0 where it is unset. */
export function scoreToWrite(world: World, objective: Objective, holder: string): Score {
  const score = objective.scoreOf(holder)
  if (objective.isAutoUpdating) {
    const entity = world.entities.get(holder) ?? world.players.find(({ name }) => name === holder)
    if (entity) score.displayName = displayNameOf(world, entity)
  }
  return score
}

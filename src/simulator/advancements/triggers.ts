import { lineStarts, positionAt } from '../../syntax/lineIndex'
import { childOf, type ValueNode } from '../../syntax/value'
import type { Explanation } from '../actions/playerAction'
import { NOT_SIMULATED } from '../outcome'
import { firstMismatch } from '../predicates/mismatch'
import type { Player } from '../world/entity'
import type { World } from '../world/world'
import { award } from './award'
import { entityTest, type Test, type Tests } from './conditions'
import { Definitions, type Criterion } from './definitions'
import type { FiredTrigger } from './firedTriggers'
import { Progress } from './progress'

export class Triggers {
  #explanations: Map<Criterion, Explanation> | undefined
  /** An unknown condition of `tick` would otherwise be reported twenty times a second. */
  readonly #reported = new WeakMap<Player, WeakSet<Criterion>>()

  constructor(private readonly world: World) {}

  /** As in the game, every criterion is tested before any is awarded. */
  fire(player: Player, trigger: FiredTrigger, tests: Tests = {}): void {
    this.#test(player, trigger, tests, undefined)
  }

  /** For a trigger that the game may have fired, as `what` is not simulated. Whatever passes the tests is in doubt. */
  mayFire(player: Player, trigger: string, what: string, tests: Tests = {}): void {
    this.#test(player, trigger, tests, what)
  }

  #test(player: Player, trigger: string, tests: Tests, doubt: string | undefined): void {
    const { world } = this
    const listening = world.part(Definitions).listeningTo(`minecraft:${trigger}`)
    if (listening.length === 0) return
    const begun = world.part(Progress).of(player)
    const all = Object.entries({ ...tests, player: entityTest(world, player, player) })
    const met = listening.filter((criterion) => {
      const progress = begun.get(criterion.advancement.id)
      if (progress?.isDone || progress?.criteria.has(criterion.name)) return false
      return this.#isMet(player, criterion, all, doubt)
    })
    for (const criterion of met) {
      this.#explanations?.delete(criterion)
      award(world, player, criterion)
    }
  }

  /** Gives the reason for each criterion that heard a trigger during the action, and is not met. */
  explaining(action: () => void): Explanation[] {
    const outer = this.#explanations
    const found = (this.#explanations = new Map<Criterion, Explanation>())
    try {
      action()
    } finally {
      this.#explanations = outer
    }
    return [...found.values()]
  }

  #isMet(
    player: Player,
    criterion: Criterion,
    tests: readonly (readonly [string, Test])[],
    doubt: string | undefined,
  ): boolean {
    const { advancement, node } = criterion
    const conditions = childOf(node, 'conditions')
    let unknown = doubt
    try {
      const mismatch = firstMismatch(tests, ([key, test]) => {
        const wanted = childOf(conditions, key)
        return wanted && wanted.type !== 'null' ? test(wanted) : undefined
      })
      if (mismatch) return this.#explain(criterion, mismatch.node, mismatch.reason)
    } catch (thrown) {
      if (thrown !== NOT_SIMULATED) throw thrown
      unknown = NOT_SIMULATED.message
    }
    if (!this.world.part(Definitions).get(advancement.id))
      return this.#explain(
        criterion,
        advancement.root,
        'the game does not load this advancement, because of an error in its file',
      )
    if (unknown === undefined) return true
    this.world.part(Progress).doubt(player, criterion, unknown)
    this.#report(player, criterion, unknown)
    return this.#explain(criterion, conditions ?? node, `not simulated: ${unknown}`, true)
  }

  #explain(
    criterion: Criterion,
    { start, end }: ValueNode,
    reason: string,
    isUnknown = false,
  ): false {
    if (!this.#explanations) return false
    const { advancement, name, trigger } = criterion
    this.#explanations.set(criterion, {
      advancement: advancement.id,
      criterion: name,
      trigger,
      sentence: `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`,
      isUnknown,
      address: advancement.address,
      range: { start, end },
    })
    return false
  }

  #report(player: Player, criterion: Criterion, message: string): void {
    const reported = this.#reported.get(player) ?? new WeakSet()
    if (reported.has(criterion)) return
    this.#reported.set(player, reported.add(criterion))
    const { id, address, source } = criterion.advancement
    const { line } = positionAt(lineStarts(source.file.text), criterion.node.start)
    this.world.log.add({ kind: 'notSimulated', message }, this.world.gameTime, {
      functionId: id,
      address,
      line,
    })
  }
}

import type { DamageSource } from '../loot/context'
import type { Entity } from './entity'
import type { World } from './world'

const CREDIT_TICKS = 100

export class Blow {
  /** The hit that is being dealt, where it is known. */
  source: DamageSource | undefined
  readonly #attackers = new WeakMap<Entity, { attacker: Entity; time: number }>()

  constructor(private readonly world: World) {}

  during<Result>(source: DamageSource, deal: () => Result): Result {
    const outer = this.source
    this.source = source
    try {
      return deal()
    } finally {
      this.source = outer
    }
  }

  remember(victim: Entity, attacker: Entity): void {
    this.#attackers.set(victim, { attacker, time: this.world.gameTime })
  }

  /** Whoever hit it in the last five seconds gets the kill, whatever it dies of. */
  creditFor(victim: Entity): Entity | undefined {
    const last = this.#attackers.get(victim)
    return last && this.world.gameTime - last.time <= CREDIT_TICKS ? last.attacker : undefined
  }
}

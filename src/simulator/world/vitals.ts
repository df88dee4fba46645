import { armorModifiersOf } from '../items/armor'
import { numberOf } from '../nbt/tag'
import { Attributes } from './attributes'
import type { Player } from './entity'
import { absorptionOf, healthOf } from './health'
import { foodOf } from './hunger'
import type { World } from './world'

/** Keeps the read-only scores. As in the game, a score is written only in the tick after its number changes. */
export class Vitals {
  readonly #written = new WeakMap<Player, Map<string, number>>()

  constructor(private readonly world: World) {
    world.on('tick', () => {
      for (const player of world.players) this.#update(player)
    })
  }

  #update(player: Player): void {
    const written = this.#written.get(player) ?? new Map<string, number>()
    this.#written.set(player, written)
    const numbers = {
      health: healthOf(player) + absorptionOf(player),
      food: foodOf(player).level,
      air: numberOf(player.data.get('Air')) ?? 300,
      armor: this.#armorOf(player),
      xp: player.totalExperience,
      level: player.level,
    }
    for (const [criterion, value] of Object.entries(numbers)) {
      if (value === undefined || written.get(criterion) === value) continue
      written.set(criterion, value)
      this.world.scoreboard.count(criterion, player.name, () => Math.ceil(value))
    }
  }

  #armorOf(player: Player): number | undefined {
    const { world } = this
    if (![...world.scoreboard.objectives.values()].some(({ criterion }) => criterion === 'armor'))
      return undefined
    return Math.floor(world.part(Attributes).valueWith(player, 'armor', armorModifiersOf(player)))
  }
}

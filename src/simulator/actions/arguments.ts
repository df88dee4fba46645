// The text in an action, read as a command would read it.
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { parseCommand } from '../../mcfunction/parseCommand'
import { Args } from '../engine/args'
import { stackOf } from '../items/stack'
import { fail } from '../outcome'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'

/** Fails with the parser's own reason. */
export function argumentsOf(world: World, command: string): Args {
  const { steps, problems, uses } = parseCommand(command.trim(), world.game)
  const refusal = world.data.refusalOf(problems, uses)
  return refusal ? fail(refusal.message) : new Args(steps, world)
}

export function stackNamed(world: World, item: string, count = 1): ItemStack {
  const args = argumentsOf(world, `give @s ${item.trim()}`)
  if (args.has(3)) fail(`“${item}” is not one item`)
  return stackOf(world, args.of('itemStack', 2), count)
}

export function checkedCount(count = 1, most = 2 ** 31 - 1): number {
  if (Number.isInteger(count) && count >= 1 && count <= most) return count
  return fail(`The amount must be a whole number from 1 to ${most.toLocaleString('en')}`)
}

/** Fails for an id that neither the game nor a pack has. */
export function knownId({ game, data }: World, registry: string, name: string): ResourceId {
  const id = toResourceId(name)
  const known = game.registry(registry)
  const isKnown =
    known?.ids.has(id) ||
    data.ids(registry).includes(id) ||
    (!known?.exact && id.startsWith('minecraft:'))
  return isKnown ? id : fail(`There is no ${registry.replace('worldgen/', '')} ${id}`)
}

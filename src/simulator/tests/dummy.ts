// PackTest's fake players.
import { performAction } from '../actions/performAction'
import { addStatistic } from '../advancements/statistics'
import type { Action, Args, Compiler } from '../engine/args'
import type { Run } from '../engine/machine'
import { copyStack, stackNbt } from '../items/stack'
import { compoundOf, numberTag } from '../nbt/tag'
import { fail } from '../outcome'
import { blockPositionOf } from '../positions'
import { compileSelector, entityOf } from '../selectors'
import type { Dialect, Simulation } from '../simulation'
import { Player, type ItemStack } from '../world/entity'
import { gameRule } from '../world/gameRules'
import { blockAt, standingIn } from '../world/geometry'
import { isAlive } from '../world/health'
import { addPlayer, remove, respawn, spawn, SpawnPoints } from '../world/lifecycle'
import type { Source } from '../world/source'
import { uuidTag } from '../world/uuid'
import type { World } from '../world/world'
import type { TestLine } from './testFile'

/** PackTest picks three digits at random. */
const NAME = 'Dummy100'

/** For `@dummy`. PackTest spawns nobody where the position does not parse. */
export function* spawnTestDummy(
  simulation: Simulation,
  { text }: TestLine,
  source: Source,
  dialect: Dialect,
): Run<Player | undefined> {
  const position = text === 'true' ? '~ ~ ~' : text.split(' ').slice(0, 3).join(' ')
  yield* simulation.command(
    `execute positioned ${position} run dummy ${NAME} spawn`,
    source,
    dialect,
  )
  return simulation.world.players.find(({ name }) => name === NAME)
}

/** After each tick. Nobody presses a dead dummy's button, so it stays dead. */
export function holdDeadDummies(world: World): void {
  for (const player of world.players.filter((each) => !isAlive(each))) {
    if (gameRule(world, 'immediate_respawn')) respawn(world, player)
    else player.data.delete('DeathTime')
  }
}

export const dummy: Compiler<Action> = (args) => {
  const { world } = args
  const selector = args.of('selector', 1)
  const select = compileSelector(selector, world)
  return (source) => {
    const [player] = select(source)
    if (args.word(2) === 'spawn') {
      if (player) fail('That dummy is already there')
      const block = blockAt(source.position)
      const added = addPlayer(world, selector.name ?? fail('A dummy needs a name'))
      added.position = standingIn(block)
      added.dimension = source.dimension
      world.part(SpawnPoints).byPlayer.set(added, { position: block, dimension: source.dimension })
    } else if (player instanceof Player) act(args.from(2), player, source)
    else fail('No dummy was found')
    return 1
  }
}

/** `args` start at the action's word. */
function act(args: Args, player: Player, source: Source): unknown {
  const { world } = args
  const hand = player.handSlot
  const verb = args.word(0)
  switch (verb) {
    case 'leave':
      return remove(world, player)
    case 'respawn':
      return respawn(world, player)
    case 'jump':
      return performAction(world, player, { type: 'jump' })
    case 'sneak':
    case 'sprint': {
      const isOn = args.value(1) === true
      if (isOn === (verb === 'sneak' ? player.isSneaking : player.isSprinting))
        fail('Nothing changed')
      return performAction(world, player, { type: verb, isOn })
    }
    case 'selectslot':
      if (player.selectedSlot === args.number(1) - 1) fail('That slot is already selected')
      return (player.selectedSlot = args.number(1) - 1)
    case 'swap': {
      const held = player.slots.get(hand)
      put(player, hand, player.slots.get('weapon.offhand'))
      put(player, 'weapon.offhand', held)
      return world.emit('slotsChanged', player)
    }
    case 'drop':
      return drop(world, player, hand, args.hasLiteral('all'))
    case 'attack':
      return performAction(world, player, { type: 'hurt', entity: entityOf(args, 1)(source).uuid })
    case 'mine':
      return performAction(world, player, {
        type: 'mine',
        position: blockPositionOf(args, 1)(source),
      })
    default:
      if (args.word(1) === 'item') return performAction(world, player, { type: 'use' })
      return args.word(1) === 'block'
        ? performAction(world, player, {
            type: 'useBlock',
            position: blockPositionOf(args, 2)(source),
          })
        : performAction(world, player, { type: 'interact', entity: entityOf(args, 2)(source).uuid })
  }
}

function put({ slots }: Player, slot: string, stack: ItemStack | undefined): void {
  if (stack?.count) slots.set(slot, stack)
  else slots.delete(slot)
}

function drop(world: World, player: Player, hand: string, isAll: boolean): void {
  const held = player.slots.get(hand) ?? fail('The dummy holds nothing')
  const count = isAll ? held.count : 1
  put(player, hand, copyStack(held, held.count - count))
  spawn(
    world,
    'minecraft:item',
    player,
    compoundOf({
      Item: stackNbt(world, copyStack(held, count)),
      PickupDelay: numberTag('short', 40),
      Thrower: uuidTag(player.uuid),
    }),
  )
  addStatistic(world, player, 'dropped', held.id, count)
  addStatistic(world, player, 'custom', 'minecraft:drop')
  world.emit('slotsChanged', player)
}

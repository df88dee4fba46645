import { toResourceId } from '../../game/resourceId'
import { canonicalCriterion, criterionRefusal } from '../../mcfunction/criteria'
import { addStatistic } from '../advancements/statistics'
import { Triggers } from '../advancements/triggers'
import { changeProgress } from '../commands/advancement'
import { fail } from '../outcome'
import { dimensionType } from '../world/dimensions'
import type { Player } from '../world/entity'
import { exhaust } from '../world/hunger'
import { teleport } from '../world/lifecycle'
import { Places } from '../world/places'
import type { World } from '../world/world'
import { checkedCount, knownId, stackNamed } from './arguments'
import { mine, place, clickBlock } from './blocks'
import { craft } from './craft'
import { hold } from './hand'
import { eatItem, getItem, rightClick } from './items'
import { die, hurtMob, interact, killMob } from './mobs'
import type { Explanation, PlayerAction } from './playerAction'

/** Call it inside `simulation.act` or a command, which then run the rewards. Fails for what cannot be done. */
export function performAction(world: World, player: Player, action: PlayerAction): Explanation[] {
  return world.part(Triggers).explaining(() => {
    if (action.holding) hold(world, player, stackNamed(world, action.holding))
    perform(world, player, action)
  })
}

function perform(world: World, player: Player, action: PlayerAction): unknown {
  switch (action.type) {
    case 'get':
      return getItem(world, player, action.item, action.count)
    case 'use':
      return rightClick(world, player, action.item)
    case 'eat':
      return eatItem(world, player, action.item)
    case 'craft':
      return craft(world, player, action.recipe)
    case 'kill':
      return killMob(world, player, action)
    case 'hurt':
      return hurtMob(world, player, action, action.amount)
    case 'interact':
      return interact(world, player, action)
    case 'die':
      return die(world, player, action.killer)
    case 'place':
      return place(world, player, action)
    case 'mine':
      return mine(world, player, action)
    case 'useBlock':
      return clickBlock(world, player, action)
    case 'travel':
      return travel(world, player, action)
    case 'jump':
      exhaust(player, (player.isSprinting ? 0.2 : 0.05) * checkedCount(action.count))
      return addStatistic(world, player, 'custom', 'minecraft:jump', checkedCount(action.count))
    case 'sneak':
      return (player.isSneaking = action.isOn)
    case 'sprint':
      return (player.isSprinting = action.isOn)
    case 'statistic':
      return addToStatistic(world, player, action.statistic, checkedCount(action.amount))
    case 'grant':
    case 'revoke':
      return changeProgress(
        world,
        [player],
        action.type === 'grant',
        toResourceId(action.advancement),
        action.criterion ?? { mode: 'only' },
      )
  }
}

/** `location` fires on arrival, as it would within the second. */
function travel(world: World, player: Player, to: Extract<PlayerAction, { type: 'travel' }>): void {
  const biome = to.biome && knownId(world, 'worldgen/biome', to.biome)
  const structure = to.structure && knownId(world, 'worldgen/structure', to.structure)
  const dimension = toResourceId(to.dimension ?? player.dimension)
  const { position = player.position } = to
  dimensionType(world, dimension)
  if (biome || structure) world.part(Places).setAround(dimension, position, { biome, structure })
  teleport(world, player, { position, dimension })
  world.part(Triggers).fire(player, 'location')
}

function addToStatistic(world: World, player: Player, statistic: string, amount: number): void {
  const refusal = statistic.includes(':')
    ? criterionRefusal(statistic, world.game)
    : `${statistic} is not a statistic`
  if (refusal) fail(refusal)
  world.scoreboard.count(canonicalCriterion(statistic), player.holder, (score) => score + amount)
}

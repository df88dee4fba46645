import { shortId } from '../../game/resourceId'
import type { BlockValue } from '../../mcfunction/command'
import { addStatistic } from '../advancements/statistics'
import type { FiredTrigger } from '../advancements/firedTriggers'
import { Triggers } from '../advancements/triggers'
import { stacksInBlock } from '../items/blockItems'
import { handOver } from '../items/drop'
import { emptyStack, plainStack } from '../items/stack'
import type { LootContext } from '../loot/context'
import { rollLootTable, usualTableOf } from '../loot/table'
import { tagOf } from '../nbt/tag'
import { fail } from '../outcome'
import { mismatchOfConditions } from '../predicates/conditions'
import { asFarAsKnown } from '../world/asFarAsKnown'
import { AIR, Blocks, isAir } from '../world/blocks'
import type { Player } from '../world/entity'
import { gameRule } from '../world/gameRules'
import { blockAt, centreOf, type Vec3 } from '../world/geometry'
import { exhaust } from '../world/hunger'
import { UnknownEntities } from '../world/unknownEntities'
import type { World } from '../world/world'
import { argumentsOf } from './arguments'
import { hold, inHand, spend } from './hand'
import { wear } from './wear'

interface Target {
  readonly block?: string | undefined
  readonly position?: Vec3 | undefined
}

/** These do something of their own when they are clicked. */
const CLICKABLE =
  /(door|button|fence_gate|chest|shulker_box|furnace|anvil|_bed|_sign|(crafting|smithing|cartography|enchanting)_table)$|^(lever|barrel|smoker|hopper|dropper|dispenser|crafter|bell|note_block|repeater|comparator|loom|grindstone|stonecutter|beacon|brewing_stand|cake|daylight_detector)$/
const TOOL = /_(sword|axe|pickaxe|shovel|hoe)$|:shears$/
/** These break at a touch, which wears only shears. */
const FLIMSY =
  /(torch|sapling|tulip|_mushroom|_fungus|fern|seagrass|_grass|_coral|_coral_fan)$|^potted_|^(dandelion|poppy|blue_orchid|allium|azure_bluet|oxeye_daisy|cornflower|lily_of_the_valley|wither_rose|sunflower|lilac|rose_bush|peony|dead_bush|wheat|carrots|potatoes|beetroots|nether_wart|sugar_cane|kelp|lily_pad|tnt|slime_block|honey_block|scaffolding|redstone_wire|repeater|comparator|tripwire|tripwire_hook|flower_pot|end_rod|fire)$/
const GIVES_EXPERIENCE =
  /(coal|diamond|emerald|lapis|redstone|quartz|nether_gold)_ore$|spawner$|:sculk/

function blockNamed(world: World, block: string): BlockValue {
  return argumentsOf(world, `setblock ~ ~ ~ ${block.trim()}`).of('block', 2)
}

function spotOf(
  world: World,
  { position: [x, y, z], dimension }: Player,
  { position }: Target,
): Vec3 {
  return world.part(Blocks).inside(dimension, blockAt(position ?? [x + 1, y, z]))
}

function put(
  world: World,
  { dimension }: Player,
  spot: Vec3,
  { block, states, nbt }: BlockValue,
): void {
  const blocks = world.part(Blocks)
  blocks.set(dimension, spot, block.id, Object.fromEntries(states))
  const data = nbt && tagOf(nbt)
  if (data instanceof Map) blocks.loadNbt(dimension, spot, data)
}

function contextFor(player: Player, spot: Vec3): LootContext {
  const origin = centreOf(spot)
  return {
    origin,
    dimension: player.dimension,
    entity: player,
    hasBlock: true,
    tool: inHand(player) ?? emptyStack(),
  }
}

function fire(world: World, player: Player, trigger: FiredTrigger, context: LootContext): void {
  world
    .part(Triggers)
    .fire(player, trigger, { location: (node) => mismatchOfConditions(world, node, context) })
}

/** Puts the named block there first, if there is one. */
function reach(world: World, player: Player, target: Target): { spot: Vec3; id: string } {
  const spot = spotOf(world, player, target)
  if (target.block) put(world, player, spot, blockNamed(world, target.block))
  const found = world.part(Blocks).get(player.dimension, spot)
  return isAir(found) ? fail('There is no block there') : { spot, id: found.id }
}

export function place(world: World, player: Player, target: Target & { block: string }): void {
  const value = blockNamed(world, target.block)
  const spot = spotOf(world, player, target)
  const { id } = value.block
  // A block such as a crop has no item of its name, and is placed by whatever is in hand.
  const hasItem = world.game.registry('item')?.ids.has(id) && id !== AIR.id
  const held = inHand(player)
  const stack = hasItem && held?.id !== id ? hold(world, player, plainStack(world, id)) : held
  put(world, player, spot, value)
  fire(world, player, 'placed_block', contextFor(player, spot))
  if (!hasItem || !stack) return
  addStatistic(world, player, 'used', id)
  const clicked = contextFor(player, [spot[0], spot[1] - 1, spot[2]])
  for (const trigger of ['item_used_on_block', 'any_block_use'] as const)
    fire(world, player, trigger, clicked)
  spend(world, player, stack)
}

/** Whatever is in hand is taken to be the right tool, and the drops are picked up at once. */
export function mine(world: World, player: Player, target: Target): void {
  const { spot, id } = reach(world, player, target)
  asFarAsKnown(world, () => {
    // A shulker box keeps its items, and any other container spills them.
    if (id.endsWith('shulker_box')) return
    for (const [, stack] of stacksInBlock(world.part(Blocks).get(player.dimension, spot)))
      handOver(world, player, stack)
  })
  if (player.gameMode !== 'creative') {
    const tool = inHand(player)
    addStatistic(world, player, 'mined', id)
    if (tool && TOOL.test(tool.id)) addStatistic(world, player, 'used', tool.id)
    const table = usualTableOf('blocks', id)
    asFarAsKnown(world, () => {
      if (!gameRule(world, 'block_drops') || !world.data.resource('loot_table', table)) return
      for (const stack of rollLootTable(world, table, contextFor(player, spot))) {
        addStatistic(world, player, 'picked_up', stack.id, stack.count)
        handOver(world, player, stack)
      }
    })
    if (GIVES_EXPERIENCE.test(id) && gameRule(world, 'block_drops'))
      world
        .part(UnknownEntities)
        .add(
          'minecraft:experience_orb',
          { dimension: player.dimension, position: spot },
          `the experience that ${shortId(id)} dropped`,
        )
    exhaust(player, 0.005)
    if (tool && TOOL.test(tool.id) && (tool.id === 'minecraft:shears' || !FLIMSY.test(shortId(id))))
      wear(world, player, tool.id.endsWith('_sword') ? 2 : 1)
  }
  world.part(Blocks).set(player.dimension, spot, AIR.id)
}

export function clickBlock(world: World, player: Player, target: Target): void {
  const { spot, id } = reach(world, player, target)
  const held = inHand(player)
  const context = contextFor(player, spot)
  if (CLICKABLE.test(shortId(id)) && !(player.isSneaking && held)) {
    fire(world, player, 'default_block_use', { ...context, tool: undefined })
    // Before that trigger existed, a block's own action counted as using the item on it.
    if (world.game.version === '1.20.4') fire(world, player, 'item_used_on_block', context)
  } else if (held) {
    addStatistic(world, player, 'used', held.id)
    fire(world, player, 'item_used_on_block', context)
  } else fail(`Clicking ${shortId(id)} with an empty hand does nothing`)
  fire(world, player, 'any_block_use', context)
  world.say({ kind: 'notSimulated', message: `what a click changes in ${shortId(id)}` })
}

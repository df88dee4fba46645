import { shortId, toResourceId, type ResourceId } from '../../game/resourceId'
import { criterion as criterionSchema } from '../../schema/definitions/triggers'
import { childOf, nodeAt, stringAt } from '../../syntax/value'
import { Definitions } from '../advancements/definitions'
import { asRead, caseName, idsOf, listOf, numberAt, type Node } from '../loot/reading'
import { NOT_SIMULATED } from '../outcome'
import type { World } from '../world/world'
import type { PlayerAction } from './playerAction'

/**
 * The action that fires a criterion's trigger with the item, mob, block or place that it names. Its
 * further conditions may still fail, and are then explained. Undefined where no action fits.
 */
export function suggestedAction(
  world: World,
  advancement: ResourceId,
  name: string,
): PlayerAction | undefined {
  const criterion = world.part(Definitions).all.get(advancement)?.criteria.get(name)
  if (!criterion) return undefined
  const conditions = childOf(asRead(world.game, criterion.node, criterionSchema), 'conditions')
  try {
    return actionFor(world, shortId(criterion.trigger), conditions)
  } catch (thrown) {
    if (thrown !== NOT_SIMULATED) throw thrown
    return undefined
  }
}

function actionFor(world: World, trigger: string, conditions: Node): PlayerAction | undefined {
  const at = (key: string): Node => childOf(conditions, key)
  /** The first id under any of the keys that versions have for it. */
  const first = (registry: string, node: Node, ...keys: string[]): ResourceId | undefined =>
    keys.flatMap((key) => {
      const tag = key === 'tag' && stringAt(node, key)
      return tag
        ? [...(world.data.tag(registry, toResourceId(tag)) ?? [])]
        : idsOf(world, registry, childOf(node, key))
    })[0]
  const item = (node: Node): ResourceId | undefined => first('item', node, 'items', 'tag')
  const mob = (usual: string): string =>
    first('entity_type', entityIn(at('entity')), 'type', 'entity_type') ?? usual
  const holding = item(at('item') ?? childOf(termOf(at('location'), 'match_tool'), 'predicate'))
  const block = (): ResourceId | undefined =>
    first(
      'block',
      termOf(at('location'), 'block_state_property', 'match_block'),
      'block',
      'blocks',
    ) ??
    first(
      'block',
      nodeAt(termOf(at('location'), 'location_check'), ['predicate', 'block']),
      'blocks',
      'tag',
    )
  switch (trigger) {
    case 'inventory_changed': {
      const [wanted, ...more] = listOf(at('items'))
      const count = numberAt(wanted, 'count') ?? numberAt(childOf(wanted, 'count'), 'min') ?? 1
      const id = wanted ? item(wanted) : 'minecraft:stick'
      return id && more.length === 0
        ? { type: 'get', item: id, count: Math.max(1, count) }
        : undefined
    }
    case 'consume_item':
      return { type: 'eat', item: holding ?? 'minecraft:apple' }
    case 'using_item':
      return { type: 'use', item: holding ?? 'minecraft:shield' }
    case 'shot_crossbow':
      return { type: 'use', item: 'minecraft:crossbow' }
    case 'recipe_crafted':
    case 'recipe_unlocked': {
      const recipe = first('recipe', conditions, 'recipe', 'recipe_id', 'recipes')
      return recipe && world.data.resource('recipe', recipe) ? { type: 'craft', recipe } : undefined
    }
    case 'player_killed_entity':
      return { type: 'kill', entity: mob('minecraft:zombie') }
    case 'player_hurt_entity':
      return { type: 'hurt', entity: mob('minecraft:zombie'), amount: 1 }
    case 'entity_killed_player':
      return { type: 'die', killer: mob('minecraft:zombie') }
    case 'player_interacted_with_entity':
      return { type: 'interact', entity: mob('minecraft:villager'), holding }
    case 'placed_block':
      return { type: 'place', block: block() ?? holding ?? 'minecraft:stone' }
    case 'item_used_on_block':
    case 'default_block_use':
    case 'any_block_use':
      return {
        type: 'useBlock',
        block: block() ?? (holding ? 'minecraft:stone' : 'minecraft:lever'),
        holding,
      }
    case 'changed_dimension': {
      const usual =
        first('dimension', conditions, 'from') === 'minecraft:overworld' || !at('from')
          ? 'the_nether'
          : 'overworld'
      return {
        type: 'travel',
        dimension: first('dimension', conditions, 'to') ?? `minecraft:${usual}`,
      }
    }
    case 'location':
    case 'tick': {
      const place =
        childOf(entityIn(at('player')), 'location') ??
        childOf(termOf(at('player'), 'location_check'), 'predicate')
      const biome = first('worldgen/biome', place, 'biome', 'biomes')
      const structure = first('worldgen/structure', place, 'structure', 'structures')
      const dimension = first('dimension', place, 'dimension')
      return biome || structure || dimension
        ? { type: 'travel', biome, structure, dimension }
        : undefined
    }
    default:
      return undefined
  }
}

/** The first loot condition of one of the types, looking into groups. */
function termOf(node: Node, ...types: string[]): Node {
  return listOf(node)
    .map((each) =>
      types.includes(caseName(each)) ? each : termOf(childOf(each, 'terms'), ...types),
    )
    .find(Boolean)
}

function entityIn(node: Node): Node {
  const isBare = node?.type === 'object' && caseName(node) === ''
  return isBare ? node : childOf(termOf(node, 'entity_properties'), 'predicate')
}

import { dispatch, field, id, list, object } from '../build'
import type { Case, DispatchSchema, Field } from '../schema'
import { itemPredicate } from './itemPredicate'
import { blockConditions, entityConditions } from './lootCondition'

const player = field('player', 'Player', entityConditions)
const entity = field('entity', 'Mob', entityConditions)
const item = field('item', 'Item', itemPredicate)

/** `picks` maps each label to its steps below `conditions`. */
function trigger(
  name: string,
  label: string,
  fields: readonly Field[],
  picks: Record<string, string> = {},
): Case {
  return {
    name,
    label,
    fields: [field('conditions', 'Conditions', object(...fields, player))],
    picks: Object.entries(picks).map(([pick, steps]) => ({
      label: pick,
      steps: ['conditions', ...steps.split('.')],
    })),
  }
}

export const criterion: DispatchSchema = dispatch('trigger', 'Trigger', [
  trigger(
    'inventory_changed',
    'Player gets an item',
    [field('items', 'Items', list('Item', itemPredicate))],
    { Item: 'items' },
  ),
  trigger('player_killed_entity', 'Player kills an entity', [entity], { Mob: 'entity' }),
  trigger('entity_killed_player', 'An entity kills the player', [entity], { Mob: 'entity' }),
  trigger('consume_item', 'Player eats or drinks', [item], { Item: 'item' }),
  trigger('location', 'Player is at a place', [], {
    Biome: 'player.location.biomes|biome',
    Structure: 'player.location.structures|structure',
    Dimension: 'player.location.dimension',
  }),
  trigger(
    'changed_dimension',
    'Player changes dimension',
    [field('to', 'To', id('dimension')), field('from', 'From', id('dimension'))],
    { To: 'to' },
  ),
  trigger('placed_block', 'Player places a block', [field('location', 'Block', blockConditions)], {
    Block: 'location',
  }),
  trigger('tame_animal', 'Player tames an animal', [entity], { Animal: 'entity' }),
  trigger('bred_animals', 'Player breeds animals', [field('child', 'Baby', entityConditions)], {
    Baby: 'child',
  }),
  trigger('tick', 'Straight away (every tick)', []),
  {
    name: 'impossible',
    label: 'Only by a command',
    fields: [field('conditions', 'Conditions', object())],
  },
])

// The tests of a `predicates` map, each of which looks inside one component.
import { atLeast } from '../../../game/versions'
import {
  boolean,
  field,
  floatRange,
  id,
  idSet,
  intRange,
  list,
  named,
  object,
  required,
  string,
  versioned,
} from '../../build'
import type { Field, Schema } from '../../schema'
import { effectsPredicate } from '../effectsPredicate'
import { nbtField } from '../nbtPredicate'
import type { Recursive } from '../recursive'
import { attributeOperation, fireworkShape, slotGroup, unit, uuid } from '../values'
import { describedMap, fieldWithId } from './maps'
import { enchantmentPredicates } from './matching'

function collection(noun: string, test: Schema): Schema {
  const counted = object(
    required('test', noun, test, { main: true, meansPresence: true }),
    required('count', 'How many match', intRange),
  )
  return object(
    field('contains', 'Contains', list(noun, test), {
      usual: true,
      help: 'Each of these must match at least one entry.',
    }),
    field('count', 'Counts', list('Count', counted), {
      help: 'How many entries must match each test.',
    }),
    field('size', 'Number of entries', intRange),
  )
}

const modifier = named(
  'modifierPredicate',
  object(
    field('attribute', 'Attribute', idSet('attribute'), { main: true, mistakenAs: ['type'] }),
    field('uuid', 'UUID', uuid, { until: '1.20.6' }),
    field('name', 'Name', string(), { until: '1.20.6' }),
    field('id', 'Modifier id', id(), { since: '1.21.1' }),
    field('amount', 'Amount', floatRange),
    field('operation', 'Operation', attributeOperation),
    field('slot', 'Slot', slotGroup),
  ),
)

const explosion = object(
  field('shape', 'Shape', fireworkShape, { main: true }),
  field('has_trail', 'Trail', boolean),
  field('has_twinkle', 'Twinkle', boolean),
)

export const potionTest = named(
  'potionTest',
  versioned(idSet('potion'), {
    '26.3': object(
      field('potions', 'Potion', idSet('potion'), { main: true, mistakenAs: ['potion'] }),
      field('effects', 'Effects', collection('Effects', effectsPredicate)),
    ),
  }),
)

export function predicateFields({ itemPredicate, text }: Recursive): Field[] {
  const items = object(field('items', 'Items', collection('Item', itemPredicate), { main: true }))
  return [
    field('enchantments', 'Enchantments', enchantmentPredicates, {
      help: 'The item must have each of these.',
    }),
    field('stored_enchantments', 'Stored enchantments', enchantmentPredicates, {
      help: 'An enchanted book must hold each of these.',
    }),
    field('custom_data', 'Custom data', nbtField.schema, {
      help: 'The custom data must contain this, and may hold more.',
    }),
    field(
      'damage',
      'Durability',
      object(
        field('durability', 'Durability left', intRange, { usual: true }),
        field('damage', 'Durability lost', intRange, { usual: true }),
      ),
    ),
    field('potion_contents', 'Potion', potionTest),
    field(
      'trim',
      'Armour trim',
      object(
        field('material', 'Material', idSet('trim_material'), { usual: true }),
        field('pattern', 'Pattern', idSet('trim_pattern'), { usual: true }),
      ),
    ),
    field(
      'attribute_modifiers',
      'Attribute modifiers',
      object(field('modifiers', 'Modifiers', collection('Modifier', modifier), { main: true })),
    ),
    field('container', 'Container contents', items, {
      help: 'The items in a shulker box or chest.',
    }),
    field('bundle_contents', 'Bundle contents', items),
    field('firework_explosion', 'Firework star', explosion),
    field(
      'fireworks',
      'Firework rocket',
      object(
        field('explosions', 'Explosions', collection('Explosion', explosion)),
        field('flight_duration', 'Flight duration', intRange, { usual: true }),
      ),
    ),
    field(
      'writable_book_content',
      'Book and quill',
      object(field('pages', 'Pages', collection('Page', string()), { main: true })),
      { help: 'A page matches only as a whole.' },
    ),
    field(
      'written_book_content',
      'Written book',
      object(
        field('title', 'Title', string(), { usual: true }),
        field('author', 'Author', string(), { usual: true }),
        field('pages', 'Pages', collection('Page', text), {
          help: 'A page matches only as a whole.',
        }),
        field('generation', 'Times copied', intRange, { help: '0 is the original.' }),
        field('resolved', 'Already opened', boolean),
      ),
    ),
    field(
      'jukebox_playable',
      'Jukebox song',
      object(field('song', 'Song', idSet('jukebox_song'), { main: true })),
      { since: '1.21.1' },
    ),
    field('villager/variant', 'Villager type', idSet('villager_type'), { since: '26.1' }),
  ]
}

const testId = versioned(id('item_sub_predicate_type'), {
  '1.21.5': id('data_component_predicate_type'),
  '1.21.11': id('data_component_type'),
})

/** From 1.21.11, a component with no test of its own can be tested for being there. */
export function defineComponentPredicates(
  tests: readonly Field[],
  components: readonly Field[],
): Schema {
  return describedMap('Component test', testId, (key, game) => {
    const test = fieldWithId(tests, key, game)
    if (test || !atLeast(game.version, '1.21.11')) return test
    const component = fieldWithId(components, key, game)
    const help = 'Passes when the component is there, whatever its value.'
    return component && { key: component.key, label: `Has: ${component.label}`, schema: unit, help }
  })
}

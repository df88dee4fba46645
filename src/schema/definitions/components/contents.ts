// Components for what an item holds: other items, pages, fireworks and maps.
import {
  boolean,
  field,
  float,
  id,
  int,
  lazyId,
  list,
  map,
  object,
  required,
  string,
  union,
} from '../../build'
import type { Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { hasKey, lacksKey } from '../rules'
import { exactly, fireworkShape, PACKED_COLOUR, stringUpTo, unsignedByte } from '../values'

export function filterable(content: Schema): Schema {
  const both = object(
    required('raw', 'Text', content, { main: true }),
    field('filtered', 'Filtered text', content, { help: 'Shown to players who filter chat.' }),
  )
  return union(
    { label: 'The same for everyone', schema: content, when: lacksKey('raw') },
    { label: 'With a filtered form', schema: both, when: hasKey('raw') },
  )
}

export const colours = list('Colour', int())

export const explosion = object(
  required('shape', 'Shape', fireworkShape, { main: true }),
  field('colors', 'Colours', colours, { usual: true, help: PACKED_COLOUR }),
  field('fade_colors', 'Fades to', colours, { help: PACKED_COLOUR }),
  field('has_trail', 'Trail', boolean, { default: false }),
  field('has_twinkle', 'Twinkle', boolean, { default: false }),
)

const fireworks = object(
  field('flight_duration', 'Flight duration', unsignedByte, {
    default: 0,
    usual: true,
    help: 'The amount of gunpowder.',
  }),
  field('explosions', 'Explosions', list('Explosion', explosion, { maxItems: 256 })),
)

const mapMarker = object(
  required('type', 'Icon', id('map_decoration_type'), { main: true }),
  required('x', 'X', float()),
  required('z', 'Z', float()),
  required('rotation', 'Rotation', float(), { help: 'In degrees, clockwise.' }),
)

const lodestoneTracker = object(
  field(
    'target',
    'Points to',
    object(
      required('pos', 'Position', exactly(3, 'Coordinate', int())),
      required('dimension', 'Dimension', lazyId('dimension')),
    ),
    { help: 'Without this, the needle spins.' },
  ),
  field('tracked', 'Needs a lodestone there', boolean, { default: true }),
)

export function contentComponents({ itemTemplate, storedText }: Recursive): Field[] {
  const items = list('Item', itemTemplate)
  const slot = object(
    required('item', 'Item', itemTemplate, { main: true }),
    required(
      'slot',
      'Slot',
      { ...int({ min: 0, max: 255 }), initial: 0 },
      { help: 'The first is 0.' },
    ),
  )
  const writtenBook = object(
    required('title', 'Title', filterable(stringUpTo(32))),
    required('author', 'Author', string()),
    field('pages', 'Pages', list('Page', filterable(storedText)), { usual: true }),
    field('generation', 'Times copied', int({ min: 0, max: 3 }), {
      default: 0,
      help: '0 is the original. From 2 it cannot be copied.',
    }),
    field('resolved', 'Already opened', boolean, {
      default: false,
      help: 'Selectors and scores in the pages are filled in on first opening.',
    }),
  )
  const draftPages = list('Page', filterable(stringUpTo(1024)), { maxItems: 100 })
  return [
    field('container', 'Container contents', list('Slot', slot, { maxItems: 256 }), {
      help: 'The items in a shulker box or chest.',
    }),
    field('bundle_contents', 'Bundle contents', items),
    field('charged_projectiles', 'Loaded in the crossbow', items),
    field('sulfur_cube_content', 'Inside the sulfur cube', itemTemplate, { since: '26.2' }),
    field(
      'writable_book_content',
      'Book and quill',
      object(field('pages', 'Pages', draftPages, { main: true })),
    ),
    field('written_book_content', 'Written book', writtenBook),
    field('recipes', 'Recipes', list('Recipe', lazyId('recipe')), {
      help: 'What a knowledge book unlocks.',
    }),
    field('firework_explosion', 'Firework star', explosion),
    field('fireworks', 'Firework rocket', fireworks),
    field('map_id', 'Map number', int()),
    field('map_color', 'Map colour', int(), { until: '26.2', help: PACKED_COLOUR }),
    field('map_decorations', 'Map markers', map('Marker', string(), mapMarker), {
      help: 'Each has any name of your own.',
    }),
    field('lodestone_tracker', 'Compass target', lodestoneTracker),
  ]
}

// Loot functions that change how an item looks and reads.
import {
  boolean,
  field,
  id,
  int,
  list,
  map,
  object,
  oneOf,
  oneOfIds,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Case } from '../../schema'
import { filterable } from '../components/contents'
import { entityTarget, THE_BLOCK } from '../entityTarget'
import { textComponent } from '../itemsAndText'
import { floats, ints } from '../lootCondition'
import { dyeColour, exactly, fraction, stringUpTo } from '../values'
import { LIST_CHANGE, listChange } from './listChange'

const reader = field('entity', 'Who @s is', entityTarget, {
  help: 'Without this, selectors, scores and NBT in the text are not filled in.',
})

const nameSource = versioned(
  oneOf(
    { value: 'this', label: 'This entity' },
    { value: 'killer', label: 'The attacker', until: '1.20.6' },
    { value: 'attacking_entity', label: 'The attacker', since: '1.21.1' },
    { value: 'killer_player', label: 'The attacking player', until: '1.20.6' },
    { value: 'last_damage_player', label: 'The attacking player', since: '1.21.1' },
    THE_BLOCK,
  ),
  { '1.21.10': oneOf(...entityTarget.values, THE_BLOCK) },
)

const nameKind = oneOf(
  { value: 'custom_name', label: 'As from an anvil, in italics' },
  { value: 'item_name', label: 'The item’s own name' },
)

const tooltipPart = versioned(
  oneOfIds(
    ...'enchantments stored_enchantments attribute_modifiers unbreakable'.split(' '),
    ...'can_break can_place_on dyed_color trim'.split(' '),
    { value: 'jukebox_playable', label: 'Jukebox playable', since: '1.21.1' },
  ),
  { '1.21.5': { ...id('data_component_type'), initial: 'minecraft:enchantments' } },
)

const tint = union(
  { label: 'One number', schema: ints.provider },
  { label: 'Red, green and blue from 0 to 1', schema: exactly(3, 'Channel', fraction) },
)

const layer = object(
  required('pattern', 'Pattern', id('banner_pattern'), { main: true }),
  required('color', 'Colour', dyeColour),
)

const FROM_1_21_4 = { since: '1.21.4' } as const

export const LOOKS: readonly Case[] = [
  {
    name: 'set_name',
    label: 'Set the name',
    fields: [
      field('name', 'Name', textComponent, { usual: true }),
      field('target', 'Kind of name', nameKind, { since: '1.20.6', default: 'custom_name' }),
      reader,
    ],
  },
  {
    name: 'set_lore',
    label: 'Set the lore',
    help: 'The lines beneath the name.',
    fields: [
      required('lore', 'Lines', list('Line', textComponent)),
      field('replace', 'Replace the lines that it has', boolean, {
        until: '1.20.4',
        default: false,
      }),
      ...LIST_CHANGE,
      reader,
    ],
  },
  {
    name: 'copy_name',
    label: 'Copy a name',
    help: 'Names the item after a mob or a block such as a chest.',
    fields: [required('source', 'From', nameSource)],
  },
  {
    name: 'set_custom_model_data',
    label: 'Set the custom model data',
    since: '1.20.6',
    help: 'A resource pack chooses the item’s model by it.',
    fields: [
      required('value', 'Number', ints.provider, { until: '1.21.3' }),
      field('floats', 'Numbers', listChange('Number', floats.provider), FROM_1_21_4),
      field('flags', 'Switches', listChange('Flag', boolean), FROM_1_21_4),
      field('strings', 'Words', listChange('Word', string()), FROM_1_21_4),
      field('colors', 'Colours', listChange('Colour', tint), FROM_1_21_4),
    ],
  },
  {
    name: 'toggle_tooltips',
    label: 'Show or hide parts of the tooltip',
    since: '1.20.6',
    fields: [required('toggles', 'Shown', map('Part', tooltipPart, boolean))],
  },
  {
    name: 'set_random_dyes',
    label: 'Dye it at random',
    since: '26.1',
    fields: [required('number_of_dyes', 'Dyes to mix', ints.provider)],
  },
  {
    name: 'set_banner_pattern',
    label: 'Set a banner’s patterns',
    fields: [
      required('patterns', 'Patterns', list('Pattern', layer)),
      required('append', 'Keep those that it has', boolean),
    ],
  },
  {
    name: 'fill_player_head',
    label: 'Give a head a player’s face',
    fields: [required('entity', 'Whose', entityTarget)],
  },
  {
    name: 'set_book_cover',
    label: 'Set a book’s title and author',
    since: '1.20.6',
    fields: [
      field('title', 'Title', filterable(stringUpTo(32)), { usual: true }),
      field('author', 'Author', string(), { usual: true }),
      field('generation', 'Times copied', int({ min: 0, max: 3 }), { help: '0 is the original.' }),
    ],
  },
  {
    name: 'set_written_book_pages',
    label: 'Set a written book’s pages',
    since: '1.20.6',
    fields: [required('pages', 'Pages', list('Page', filterable(textComponent))), ...LIST_CHANGE],
  },
  {
    name: 'set_writable_book_pages',
    label: 'Set a book and quill’s pages',
    since: '1.20.6',
    fields: [
      required('pages', 'Pages', list('Page', filterable(stringUpTo(1024)), { maxItems: 100 })),
      ...LIST_CHANGE,
    ],
  },
]

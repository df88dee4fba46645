// Components of items that place blocks or act on them.
import type { GameData } from '../../../game/gameData'
import { idAsWords, toResourceId } from '../../../game/resourceId'
import {
  boolean,
  field,
  id,
  int,
  lazyId,
  list,
  map,
  named,
  object,
  oneOf,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { hasKey, lacksKey } from '../rules'
import { assetId, dyeColour, exactly, freeNbt, showInTooltip, tagOrSet, unit } from '../values'
import { nbtWithId } from './entities'
import { bannerPattern } from './inline'

function adventureBlocks(blockPredicate: Schema): Schema {
  const several = list('Block', blockPredicate, { minItems: 1 })
  const full = object(required('predicates', 'Blocks', several, { main: true }), showInTooltip)
  return versioned(
    union(
      { label: 'One test', schema: blockPredicate, when: lacksKey('predicates') },
      { label: 'Several tests', schema: full, when: hasKey('predicates') },
    ),
    {
      '1.21.5': union(
        { label: 'One test', schema: blockPredicate },
        { label: 'Several tests', schema: several },
      ),
    },
  )
}

function propertyOf(block: string, game: GameData): Schema {
  const names = Object.keys(game.blockProperties(toResourceId(block)) ?? {})
  return names.length > 0 ? oneOf(...names) : string()
}

const bannerLayer = object(
  required('pattern', 'Pattern', bannerPattern, { main: true }),
  required('color', 'Colour', dyeColour),
)

const bee = object(
  field('entity_data', 'Entity data', freeNbt, { until: '1.21.8' }),
  required('entity_data', 'Entity data', nbtWithId('entity_type', 'minecraft:bee'), {
    since: '1.21.10',
  }),
  required('ticks_in_hive', 'Ticks spent inside', int()),
  required('min_ticks_in_hive', 'Ticks before it leaves', int()),
)

const containerLoot = object(
  required('loot_table', 'Loot table', lazyId('loot_table'), { main: true }),
  field('seed', 'Seed', int(), { default: 0, help: '0 gives different loot each time.' }),
)

export function blockComponents(recursive: Recursive): Field[] {
  const { blockPredicate, itemPredicate, itemTemplate, text } = recursive
  const blocks = adventureBlocks(blockPredicate)
  const potSides = named(
    'potDecorations',
    versioned(list('Sherd', id('item'), { maxItems: 4 }), {
      '26.3': object(
        ...['front', 'back', 'left', 'right'].map((side) =>
          field(side, idAsWords(side), itemTemplate, { usual: true }),
        ),
      ),
    }),
  )
  const lines = exactly(4, 'Line', text)
  const signText = object(
    required('messages', 'Lines', lines),
    field('filtered_messages', 'Filtered lines', lines, {
      help: 'Shown to players who filter chat.',
    }),
    field('color', 'Colour', dyeColour, { default: 'black' }),
    field('has_glowing_text', 'Glowing', boolean, { default: false }),
  )
  return [
    field('can_break', 'Can break', blocks, { help: 'In Adventure mode.' }),
    field('can_place_on', 'Can be placed on', blocks, { help: 'In Adventure mode.' }),
    field('block_state', 'Block state', map('Property', string(), string()), {
      help: 'The state of the block that it places. Every value is a string, even "true".',
    }),
    field(
      'block_entity_data',
      'Block entity data',
      nbtWithId('block_entity_type', 'minecraft:chest'),
      { help: 'NBT for the block that it places.' },
    ),
    field('debug_stick_state', 'Debug stick choices', map('Block', id('block'), propertyOf), {
      help: 'The property that is selected for each block.',
    }),
    field('banner_patterns', 'Banner patterns', list('Layer', bannerLayer), {
      help: 'From the bottom layer up.',
    }),
    field('base_color', 'Shield colour', dyeColour),
    field('provides_banner_patterns', 'Loom patterns', tagOrSet('banner_pattern'), {
      since: '1.21.5',
      help: 'The patterns that it offers in a loom.',
    }),
    field('pot_decorations', 'Pot sides', potSides, {
      help: 'As a list, the order is back, left, right, front.',
    }),
    field('provides_pottery_pattern', 'Pottery pattern', id('decorated_pot_pattern'), {
      since: '26.3',
      help: 'The picture that it gives the side of a pot.',
    }),
    field('bees', 'Bees', list('Bee', bee)),
    field('container_loot', 'Container loot', containerLoot, {
      help: 'Fills the container when it is first opened.',
    }),
    field('lock', 'Key', versioned(string(), { '1.21.3': itemPredicate }), {
      help: 'The item that opens the container. Before 1.21.2, that item’s name.',
    }),
    field('note_block_sound', 'Note block sound', assetId, {
      help: 'Played by a note block under this player head.',
    }),
    field('sign_text_front', 'Sign front', signText, { since: '26.3' }),
    field('sign_text_back', 'Sign back', signText, { since: '26.3' }),
    field('waxed', 'Waxed', unit, { since: '26.3', help: 'Players cannot edit the sign.' }),
  ]
}

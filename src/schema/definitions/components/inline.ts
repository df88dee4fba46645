// Registry entries that a component may spell out in place of naming them.
import {
  boolean,
  field,
  float,
  id,
  int,
  map,
  object,
  oneOf,
  required,
  string,
  versioned,
} from '../../build'
import type { Schema } from '../../schema'
import { assetId, count, idOrInline, nonNegative, positive, sound } from '../values'

export function trimMaterial(text: Schema): Schema {
  const assetName: Schema = { ...string(), initial: 'iron' }
  const overrides = map('Armour', id(), assetName)
  return idOrInline(
    'trim_material',
    object(
      required('asset_name', 'Palette name', assetName, { until: '26.2' }),
      required('palette_id', 'Palette', assetId, { since: '26.3' }),
      required('description', 'Name', text),
      required('ingredient', 'Ingredient', id('item'), { until: '1.21.4' }),
      required('item_model_index', 'Model index', float(), {
        until: '1.21.3',
        help: 'Item models choose their trim colour by this number.',
      }),
      field('override_armor_materials', 'Palettes by armour', overrides, { until: '1.21.3' }),
      field('override_armor_assets', 'Palettes by armour', overrides, {
        since: '1.21.4',
        until: '26.2',
      }),
    ),
  )
}

export function trimPattern(text: Schema): Schema {
  return idOrInline(
    'trim_pattern',
    object(
      required('asset_id', 'Texture', assetId),
      required('description', 'Name', text),
      required('template_item', 'Template item', id('item'), { until: '1.21.4' }),
      field('decal', 'Only over the armour', boolean, { default: false }),
    ),
  )
}

export const bannerPattern = idOrInline(
  'banner_pattern',
  object(
    required('asset_id', 'Texture', assetId),
    required('translation_key', 'Translation key', string()),
  ),
)

export function instrument(text: Schema): Schema {
  const duration = versioned(int({ min: 1 }), { '1.21.3': positive, '26.3': nonNegative })
  return idOrInline(
    'instrument',
    object(
      required('sound_event', 'Sound', sound),
      required('range', 'Range', positive, { help: 'In blocks.' }),
      required('use_duration', 'Duration', duration, {
        help: 'In seconds, or in ticks before 1.21.2.',
      }),
      required('description', 'Name', text, { since: '1.21.3' }),
      field('durability_damage', 'Durability used', count, { since: '26.3' }),
    ),
  )
}

export function paintingVariant(text: Schema): Schema {
  const side = int({ min: 1, max: 16 })
  const inline = object(
    required('asset_id', 'Texture', assetId),
    required('width', 'Width', side),
    required('height', 'Height', side),
    field('title', 'Title', text),
    field('author', 'Author', text),
  )
  return versioned(idOrInline('painting_variant', inline), { '1.21.6': id('painting_variant') })
}

export const damageType = idOrInline(
  'damage_type',
  object(
    required('message_id', 'Death message key', string()),
    required('exhaustion', 'Hunger exhaustion', nonNegative),
    required(
      'scaling',
      'Scales with difficulty',
      oneOf('never', 'always', 'when_caused_by_living_non_player'),
    ),
    field(
      'effects',
      'Hurt sound',
      oneOf('hurt', 'thorns', 'drowning', 'burning', 'poking', 'freezing'),
      { default: 'hurt' },
    ),
    field(
      'death_message_type',
      'Kind of death message',
      oneOf('default', 'fall_variants', 'intentional_game_design'),
      { default: 'default' },
    ),
  ),
)

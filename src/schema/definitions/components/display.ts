// Components that change how an item looks and what its tooltip says.
import {
  boolean,
  field,
  float,
  id,
  int,
  list,
  object,
  oneOf,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Field } from '../../schema'
import type { Recursive } from '../recursive'
import { assetId, freeNbt, PACKED_COLOUR, profile, rgb, showInTooltip, unit } from '../values'
import { trimMaterial, trimPattern } from './inline'

const modelData = versioned(int(), {
  '1.21.4': object(
    field('floats', 'Numbers', list('Number', float()), { usual: true }),
    field('strings', 'Words', list('Word', string()), { usual: true }),
    field('flags', 'Switches', list('Switch', boolean)),
    field('colors', 'Colours', list('Colour', rgb), { help: PACKED_COLOUR }),
  ),
})

const dyedColour = versioned(
  union(
    { label: 'Just the colour', schema: int() },
    {
      label: 'In full',
      schema: object(required('rgb', 'Colour', int(), { main: true }), showInTooltip),
    },
  ),
  { '1.21.5': rgb },
)

const tooltipDisplay = object(
  field('hide_tooltip', 'Hide the whole tooltip', boolean, { default: false, usual: true }),
  field('hidden_components', 'Hide the lines of', list('Component', id('data_component_type')), {
    usual: true,
  }),
)

export function displayComponents({ text, storedText }: Recursive): Field[] {
  return [
    field('custom_name', 'Custom name', storedText, {
      help: 'A name as from an anvil: italic, and players can change it.',
    }),
    field('item_name', 'Item name', storedText, {
      help: 'Replaces the item’s own name. It is not italic, and an anvil cannot remove it.',
    }),
    field('lore', 'Lore', list('Line', storedText, { maxItems: 256 }), {
      help: 'Lines under the name in the tooltip.',
    }),
    field('rarity', 'Rarity', oneOf('common', 'uncommon', 'rare', 'epic'), {
      help: 'Sets the colour of the name.',
    }),
    field('enchantment_glint_override', 'Glint', boolean, {
      help: 'Turns the shimmer on or off, whatever the enchantments.',
    }),
    field('item_model', 'Model', assetId, {
      since: '1.21.3',
      help: 'Draws the item as another item, or as a model from a resource pack.',
    }),
    field('custom_model_data', 'Custom model data', modelData, {
      help: 'A resource pack can choose a model by this.',
    }),
    field('custom_data', 'Custom data', freeNbt, {
      help: 'Any data of your own. The game keeps it and does nothing with it.',
    }),
    field('dyed_color', 'Dyed colour', dyedColour, { help: PACKED_COLOUR }),
    field('profile', 'Player head', profile, { help: 'Whose skin a player head shows.' }),
    field(
      'trim',
      'Armour trim',
      object(
        required('material', 'Material', trimMaterial(text)),
        required('pattern', 'Pattern', trimPattern(text)),
        showInTooltip,
      ),
    ),
    field('provides_trim_material', 'Trim material', trimMaterial(text), {
      since: '1.21.5',
      help: 'The trim that it gives at a smithing table.',
    }),
    field('tooltip_display', 'Hidden tooltip parts', tooltipDisplay, { since: '1.21.5' }),
    field('tooltip_style', 'Tooltip style', assetId, {
      since: '1.21.3',
      help: 'A background and frame from a resource pack.',
    }),
    field('hide_tooltip', 'No tooltip', unit, { until: '1.21.4' }),
    field('hide_additional_tooltip', 'No extra tooltip lines', unit, {
      until: '1.21.4',
      help: 'Hides lines such as potion effects and a book’s author.',
    }),
  ]
}

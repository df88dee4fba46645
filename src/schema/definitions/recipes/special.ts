// Recipes whose result the game works out. Before 26.1 they have no ingredients to choose.
import { field, map, required } from '../../build'
import type { Case, Field, Schema } from '../../schema'
import { fireworkShape } from '../values'
import { CRAFTING_BOOK, craftingTab, ingredient, result } from './parts'

function ingredients(labels: Record<string, string>): Field[] {
  return Object.entries(labels).map(([key, label]) => required(key, label, ingredient))
}

const fixedTab: Field = { ...craftingTab, until: '1.21.11' }

function special(name: string, label: string, ...fields: Field[]): Case {
  const chosen = [...fields, result()].map((each): Field => ({ ...each, since: '26.1' }))
  return { name, label, fields: [...chosen, fixedTab] }
}

function fixed(name: string, label: string, until?: Case['until']): Case {
  return { name: `crafting_special_${name}`, label, until, fields: [fixedTab] }
}

const generations: Schema = { kind: 'range', integer: true, min: 0, max: 2 }
const DYEING = 'Dyeing an item'
const IMBUING = 'Giving items a potion’s effect'

export const SPECIAL: readonly Case[] = [
  fixed('armordye', DYEING, '1.21.11'),
  {
    name: 'crafting_dye',
    label: DYEING,
    since: '26.1',
    fields: [...ingredients({ target: 'Item to dye', dye: 'Dyes' }), result(), ...CRAFTING_BOOK],
  },
  fixed('tippedarrow', IMBUING, '1.21.11'),
  {
    name: 'crafting_imbue',
    label: IMBUING,
    since: '26.1',
    fields: [
      ...ingredients({ source: 'Potion in the middle', material: 'Eight around it' }),
      result(),
      ...CRAFTING_BOOK,
    ],
  },
  special(
    'crafting_decorated_pot',
    'A decorated pot',
    ...ingredients({ back: 'Back', left: 'Left', right: 'Right', front: 'Front' }),
  ),
  special(
    'crafting_special_bannerduplicate',
    'Copying a banner',
    ...ingredients({ banner: 'Banner' }),
  ),
  special(
    'crafting_special_bookcloning',
    'Copying a book',
    ...ingredients({ source: 'Book to copy', material: 'Blank books' }),
    field('allowed_generations', 'Times already copied', generations, {
      help: 'Without this, the original (0) and its copies (1) can be copied.',
    }),
  ),
  special(
    'crafting_special_firework_rocket',
    'A firework rocket',
    ...ingredients({ shell: 'Shell', fuel: 'Fuel', star: 'Stars' }),
  ),
  special(
    'crafting_special_firework_star',
    'A firework star',
    ...ingredients({ fuel: 'Fuel', dye: 'Dyes', trail: 'Adds a trail', twinkle: 'Adds a twinkle' }),
    required('shapes', 'Gives a shape', map('Shape', fireworkShape, ingredient)),
  ),
  special(
    'crafting_special_firework_star_fade',
    'A firework star’s fading colour',
    ...ingredients({ target: 'Star', dye: 'Dyes' }),
  ),
  special(
    'crafting_special_mapextending',
    'Zooming a map out',
    ...ingredients({ map: 'Map in the middle', material: 'Eight around it' }),
  ),
  special(
    'crafting_special_shielddecoration',
    'Decorating a shield',
    ...ingredients({ target: 'Shield', banner: 'Banner' }),
  ),
  fixed('repairitem', 'Repairing an item with another'),
  fixed('mapcloning', 'Copying a map', '1.21.11'),
  fixed('shulkerboxcoloring', 'Dyeing a shulker box', '1.21.1'),
  fixed('suspiciousstew', 'Suspicious stew', '1.21.1'),
]

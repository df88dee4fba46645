// Where each part of an item's NBT went among its components.
import { shortId, toResourceId } from '../../../game/resourceId'
import { dyeColour, fireworkShape } from '../../../schema/definitions/values'
import { withTag } from '../../value/numbers'
import {
  booleanOf,
  copyOf,
  itemsOf,
  List,
  Scalar,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Value,
} from '../../value/tree'
import { OPERATIONS } from '../shared/constants'
import {
  both,
  coded,
  flag,
  idOf,
  int,
  intArray,
  listOf,
  number,
  numbered,
  record,
  same,
  text,
  type Shape,
} from './shapes'

export interface Datum {
  readonly nbt: readonly string[]
  readonly component: readonly [string, ...string[]]
  readonly shape: Shape
  /** The items on which the key has this meaning. */
  readonly items?: RegExp
}

const enchantment = idOf('enchantment')

const levels: Shape = {
  up(value, move) {
    if (!(value instanceof List)) return undefined
    const result = new Struct([])
    for (const entry of value.items.map(structOf)) {
      const [id, level] = [entry?.get('id'), entry?.get('lvl')]
      const key = id && enchantment.up(id, move)
      const amount = level && withTag(level, 'int')
      if (!(key instanceof Scalar) || !amount) return undefined
      const isTooHigh = amount instanceof Scalar && Number(amount.value) > 255
      // The game has always read no more than this.
      result.members.push({ key, value: isTooHigh ? new Scalar(255) : amount })
    }
    return result
  },
  down(value, move) {
    const entries = structOf(value)?.members.map(({ key, value: level }) => ({
      id: key && enchantment.down(key, move),
      lvl: withTag(level, 'short'),
    }))
    return entries?.every(({ id, lvl }) => id && lvl) ? entries : undefined
  },
}

const SLOTS = new Set(['mainhand', 'offhand', 'head', 'chest', 'legs', 'feet'])

const modifier = record(
  [
    ['AttributeName', 'type', idOf('attribute')],
    ['Name', 'name', text],
    ['Amount', 'amount', number('double')],
    ['Operation', 'operation', numbered(OPERATIONS)],
    ['UUID', 'uuid', intArray],
    ['Slot', 'slot', both((value) => (SLOTS.has(stringOf(value) ?? '') ? value : undefined))],
  ],
  { type: undefined, uuid: undefined, name: '', amount: 0, operation: 'add_value' },
)

const effect = record(
  [
    ['id', 'id', idOf('mob_effect')],
    ['amplifier', 'amplifier', number('byte', 'int')],
    ['duration', 'duration', int],
    ...['ambient', 'show_particles', 'show_icon'].map((key) => [key, key, flag] as const),
  ],
  { id: undefined },
)

const explosion = record(
  [
    [
      'Type',
      'shape',
      numbered(
        fireworkShape.values.map(({ value }) => value),
        'byte',
      ),
    ],
    ['Colors', 'colors', intArray],
    ['FadeColors', 'fade_colors', intArray],
    ['Trail', 'has_trail', flag],
    ['Flicker', 'has_twinkle', flag],
  ],
  { shape: 'small_ball' },
)

const dye = numbered(dyeColour.values.map(({ value }) => value))

const PATTERNS =
  `b base,bl square_bottom_left,br square_bottom_right,tl square_top_left,tr square_top_right,
  bs stripe_bottom,ts stripe_top,ls stripe_left,rs stripe_right,cs stripe_center,ms stripe_middle,
  drs stripe_downright,dls stripe_downleft,ss small_stripes,cr cross,sc straight_cross,bt triangle_bottom,
  tt triangle_top,bts triangles_bottom,tts triangles_top,ld diagonal_left,rd diagonal_up_right,
  lud diagonal_up_left,rud diagonal_right,mc circle,mr rhombus,vh half_vertical,hh half_horizontal,
  vhr half_vertical_right,hhb half_horizontal_bottom,bo border,cbo curly_border,gra gradient,
  gru gradient_up,bri bricks,glb globe,cre creeper,sku skull,flo flower,moj mojang,pig piglin`
    .split(/,\s*/)
    .map((pair): [string, string] => {
      const [code = '', id = ''] = pair.split(' ')
      return [code, id]
    })

const layer = record([
  ['Pattern', 'pattern', coded(Object.fromEntries(PATTERNS))],
  ['Color', 'color', dye],
])

export const BANNER_LAYERS: Shape = listOf(layer)

const textures = listOf(
  record([
    ['Value', 'value', text],
    ['Signature', 'signature', text],
  ]),
)

const skin: Shape = {
  up(value, move) {
    const list =
      structOf(value)?.members.length === 1 ? structOf(value)?.get('textures') : undefined
    const changed = list && textures.up(list, move)
    if (!(changed instanceof List)) return undefined
    for (const each of changed.items)
      structOf(each)?.members.unshift({ key: new Scalar('name'), value: new Scalar('textures') })
    return changed
  },
  down(value, move) {
    const entries = itemsOf(value).map((each) => copyOf(structOf(each) ?? new Struct([])))
    if (!entries.every((each) => stringOf(each.take('name')) === 'textures')) return undefined
    const changed = textures.down(toValue(entries), move)
    return changed && { textures: changed }
  },
}

const fullProfile = record([
  ['Name', 'name', text],
  ['Id', 'id', intArray],
  ['Properties', 'properties', skin],
])

export const profile: Shape = {
  up: (value, move) => (value instanceof Scalar ? { name: value } : fullProfile.up(value, move)),
  down(value, move) {
    const isName = value instanceof Struct && value.keys.join() === 'name'
    return value instanceof Scalar
      ? value
      : isName
        ? value.get('name')
        : fullProfile.down(value, move)
  },
}

/** Text that may come with a form for the chat filter. */
const filterable: Shape = {
  up: text.up,
  down: (value, move) =>
    value instanceof Struct && value.keys.join() === 'raw'
      ? value.get('raw')
      : text.down(value, move),
}

/** Only plain blocks and tags: those with states or NBT are a command's syntax inside a string. */
const blockTests: Shape = {
  up(value) {
    const ids = itemsOf(value)
    const isPlain = ids.length > 0 && ids.every((id) => /^#?[\w:./-]+$/.test(stringOf(id) ?? ''))
    return isPlain ? ids.map((blocks) => ({ blocks })) : undefined
  },
  down(value) {
    const tests = itemsOf(value).map(structOf)
    return tests.every((test) => test?.keys.join() === 'blocks')
      ? tests.flatMap((test) => itemsOf(test?.get('blocks')))
      : undefined
  },
}

const blockState: Shape = both((value) => {
  const states = structOf(value)?.members
  return states?.every((state) => stringOf(state.value) !== undefined) ? value : undefined
})

const unbreakable: Shape = {
  up: (value) => (booleanOf(value) ? {} : undefined),
  down: (value) =>
    value instanceof Struct && value.members.length === 0
      ? new Scalar(1, undefined, 'byte')
      : undefined,
}

const withId: Shape = both((value) => (structOf(value)?.has('id') ? value : undefined))

export function datum(nbt: string, component: string, shape: Shape, items?: RegExp): Datum {
  const [name = '', ...inside] = component.split('.')
  return { nbt: nbt.split('.'), component: [toResourceId(name), ...inside], shape, items }
}

export const ITEM_DATA: readonly Datum[] = [
  datum('display.Name', 'custom_name', text),
  datum('display.Lore', 'lore', same),
  datum('display.color', 'dyed_color.rgb', int),
  datum('display.MapColor', 'map_color', int),
  datum('Damage', 'damage', int),
  datum('RepairCost', 'repair_cost', int),
  datum('CustomModelData', 'custom_model_data', int),
  datum('Unbreakable', 'unbreakable', unbreakable),
  datum('Enchantments', 'enchantments.levels', levels),
  datum('StoredEnchantments', 'stored_enchantments.levels', levels),
  datum('AttributeModifiers', 'attribute_modifiers.modifiers', listOf(modifier)),
  datum('CanDestroy', 'can_break.predicates', blockTests),
  datum('CanPlaceOn', 'can_place_on.predicates', blockTests),
  datum('Trim.material', 'trim.material', text),
  datum('Trim.pattern', 'trim.pattern', text),
  datum('Potion', 'potion_contents.potion', idOf('potion')),
  datum('CustomPotionColor', 'potion_contents.custom_color', int),
  datum('custom_potion_effects', 'potion_contents.custom_effects', listOf(effect)),
  datum('effects', 'suspicious_stew_effects', same, /^suspicious_stew$/),
  datum('SkullOwner', 'profile', profile),
  datum('title', 'written_book_content.title', filterable, /^written_book$/),
  datum('author', 'written_book_content.author', text, /^written_book$/),
  datum('pages', 'written_book_content.pages', listOf(filterable), /^written_book$/),
  datum('generation', 'written_book_content.generation', int, /^written_book$/),
  datum('resolved', 'written_book_content.resolved', flag, /^written_book$/),
  datum('pages', 'writable_book_content.pages', listOf(filterable), /^writable_book$/),
  datum('Recipes', 'recipes', same, /^knowledge_book$/),
  datum('map', 'map_id', int, /^filled_map$/),
  datum('instrument', 'instrument', text, /^goat_horn$/),
  datum('Explosion', 'firework_explosion', explosion, /^firework_star$/),
  datum(
    'Fireworks',
    'fireworks',
    record([
      ['Flight', 'flight_duration', number('byte')],
      ['Explosions', 'explosions', listOf(explosion)],
    ]),
  ),
  datum('EntityTag', 'entity_data', withId),
  datum('BlockStateTag', 'block_state', blockState),
  datum('BlockEntityTag.Patterns', 'banner_patterns', BANNER_LAYERS),
  datum('BlockEntityTag.Base', 'base_color', dye),
  datum('BlockEntityTag.sherds', 'pot_decorations', same),
  datum('BlockEntityTag.Lock', 'lock', text),
  datum('BlockEntityTag.note_block_sound', 'note_block_sound', text),
  datum('BlockEntityTag.LootTable', 'container_loot.loot_table', text),
  datum('BlockEntityTag.LootTableSeed', 'container_loot.seed', number('long')),
]

/** The other keys that the game reads, each with the items that it reads them on. */
const OTHER_KEYS: readonly (readonly [keys: string, items?: RegExp])[] = [
  [
    'HideFlags BlockEntityTag ChargedProjectiles LodestonePos LodestoneDimension LodestoneTracked DebugProperty BucketVariantTag',
  ],
  ['Charged', /^crossbow$/],
  ['Items', /^bundle$/],
  ['Decorations map_scale_direction map_to_lock', /^filled_map$/],
  ['filtered_title filtered_pages', /^writ\w+_book$/],
  [
    'NoAI Silent NoGravity Glowing Invulnerable Health Age Variant HuntingCooldown',
    /(fish|cod|salmon|axolotl|tadpole)_bucket$/,
  ],
]

/** Whether the game gives a key of the NBT a meaning. For an unknown item, whether it might. */
export function isGameKey(key: string, item: string | undefined): boolean {
  const isOn = (items?: RegExp): boolean =>
    !items || item === undefined || items.test(shortId(item))
  return (
    ITEM_DATA.some(({ nbt, items }) => nbt[0] === key && isOn(items)) ||
    OTHER_KEYS.some(([keys, items]) => keys.split(' ').includes(key) && isOn(items))
  )
}

/** The bit of `HideFlags` that became `hide_additional_tooltip`. */
export const HIDE_ADDITIONAL = 32

/** The components whose tooltip lines each bit of `HideFlags` hid, from the lowest. */
export const HIDDEN_BY_BIT: readonly string[] = [
  'enchantments',
  'attribute_modifiers',
  'unbreakable',
  'can_break',
  'can_place_on',
  'stored_enchantments',
  'dyed_color',
  'trim',
]

/** The long form of a component that has a short one too. */
export function inFull(component: string, value: Value): Value {
  const key = FULL_KEYS.get(component)
  if (!key || structOf(value)?.has(key)) return value
  if (component.startsWith('can_')) return toValue({ [key]: [value] })
  return value instanceof Struct && key !== 'levels' ? value : toValue({ [key]: value })
}

const FULL_KEYS = new Map([
  ['enchantments', 'levels'],
  ['stored_enchantments', 'levels'],
  ['attribute_modifiers', 'modifiers'],
  ['dyed_color', 'rgb'],
  ['potion_contents', 'potion'],
  ['can_break', 'predicates'],
  ['can_place_on', 'predicates'],
])

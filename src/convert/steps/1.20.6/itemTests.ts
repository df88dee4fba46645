// Tests of an item's NBT, which match a part of it, as tests of its components, and back.
import type { Site } from '../../rules'
import type { Syntax } from '../../value/print'
import {
  copyOf,
  itemsOf,
  numberOf,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Value,
} from '../../value/tree'
import { componentsOf, mergeInto, nbtOf } from './components'
import { compoundOf } from './nbt'
import { idOf, int, listOf, number, record } from './shapes'

export interface ItemTests {
  /** Each must be equal as a whole. */
  readonly components: Struct
  readonly predicates: Struct
}

const ENCHANTMENT_KEYS = [
  ['Enchantments', 'enchantments'],
  ['StoredEnchantments', 'stored_enchantments'],
] as const
const enchantmentTests = listOf(
  record([
    ['id', 'enchantment', idOf('enchantment')],
    ['lvl', 'levels', number('short', 'int')],
  ]),
)
/** To match a part of one of these is to match all of it. */
const SINGLE = new Set(
  'custom_name custom_model_data damage repair_cost map_id map_color unbreakable dyed_color instrument base_color lock note_block_sound'.split(
    ' ',
  ),
)

export function testsOf(
  nbt: Struct,
  item: string | undefined,
  context: Site,
): ItemTests | undefined {
  const rest = copyOf(nbt)
  const predicates = new Struct([])
  for (const [older, newer] of ENCHANTMENT_KEYS) {
    const list = rest.get(older)
    const tests =
      itemsOf(list).length > 0 && list ? enchantmentTests.up(list, context.move) : undefined
    if (tests && rest.take(older)) predicates.set(`minecraft:${newer}`, tests)
  }
  if (stringOf(rest.get('Potion'))) predicates.set('minecraft:potion_contents', rest.take('Potion'))
  const components = componentsOf(rest, item, context)
  if (!components) return undefined
  predicates.set('minecraft:custom_data', components.take('custom_data'))
  const stricter = components.keys.filter((key) => !SINGLE.has(key))
  if (nbt.has('HideFlags'))
    context.note(
      'HideFlags is spread over several components now, and cannot be tested as one number. Check that this still matches the item.',
    )
  else if (stricter.length > 0)
    context.note(
      `This matched a part of the NBT, but ${stricter.join(', ')} must now be equal as a whole. Check that it still matches the item.`,
    )
  return { components, predicates }
}

/** Undefined, with a note, where NBT cannot say it. */
export function nbtOfTests(
  { components, predicates }: ItemTests,
  syntax: Syntax,
  context: Site,
): Struct | undefined {
  const tag = nbtOf(components, syntax, context)
  if (!tag) return undefined
  for (const key of predicates.keys) {
    const test = predicates.get(key)
    const part = test && partOf(key, test, syntax, context)
    if (!part || !mergeInto(tag, part)) {
      context.note(`1.20.4 cannot test ${key} in this way, so this item test was not converted.`)
      return undefined
    }
  }
  if (components.keys.some((key) => !SINGLE.has(key)))
    context.note(
      'This matched whole components, but in 1.20.4 an item with more than this matches too.',
    )
  return tag
}

function partOf(key: string, test: Value, syntax: Syntax, { move }: Site): Value | undefined {
  if (key === 'custom_data') return compoundOf(test, syntax)
  const [only, second] = itemsOf(test)
  const potion =
    key === 'potion_contents' && only && !second && stringOf(only)?.startsWith('#') === false
  if (potion) return toValue({ Potion: idOf('potion').down(only, move) })
  const damage =
    structOf(test)?.keys.join() === 'damage' ? structOf(test)?.get('damage') : undefined
  if (key === 'damage' && damage && numberOf(damage) !== undefined)
    return toValue({ Damage: int.down(damage, move) })
  const older = ENCHANTMENT_KEYS.find(([, newer]) => newer === key)?.[0]
  const list = older && enchantmentTests.down(test, move)
  return older && list ? toValue({ [older]: list }) : undefined
}

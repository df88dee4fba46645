// Whether a selector could find an entity that only may be there.
import type { SelectorOption } from '../mcfunction/command'
import { compoundIn, tagOf, type Tag } from './nbt/tag'
import { compileTests } from './selectorTests'
import type { UnknownEntity } from './world/unknownEntities'
import type { World } from './world/world'

export type Chance = 'no' | 'maybe' | 'surely'

/** Drops scatter by about this many blocks. */
export const SCATTER = 2

const CERTAIN = new Set(['type', 'tag', 'team', 'scores'])
const PLACING = /^(d?[xyz]|distance|sort)$/
/** A fresh drop has none of these, at any depth. */
const NEVER_PLAIN = /^(minecraft:)?(custom_data|custom_name|custom_model_data|item_model|lore)$/
const DROP_KEYS =
  /^(Item|Age|Health|PickupDelay|Value|Count|Pos|Motion|Rotation|OnGround|Air|Fire|FallDistance|fall_distance|Invulnerable|PortalCooldown)$/
const PLAIN_OLD_TAGS = /^(Damage|Potion|Enchantments|StoredEnchantments|effects)$/

/** By all but its place. */
export function compileChance(
  options: readonly SelectorOption[],
  world: World,
): (unknown: UnknownEntity) => Chance {
  const certain = compileTests(
    options.filter(({ key }) => CERTAIN.has(key)),
    world,
  )
  const open = options.filter(({ key }) => !CERTAIN.has(key) && !PLACING.test(key))
  const special = open.filter((option) => needsSpecial(option, world))
  return ({ standIn, isPlain }) => {
    if (isPlain && special.some(({ isNegated }) => !isNegated)) return 'no'
    if (!certain.cheap(standIn) || !certain.costly(standIn)) return 'no'
    return open.length > (isPlain ? special.length : 0) ? 'maybe' : 'surely'
  }
}

/** Whether it asks for what no plain drop has. */
function needsSpecial({ key, value }: SelectorOption, { game }: World): boolean {
  if (key === 'name') {
    const items = [...(game.registry('item')?.ids ?? [])]
    return value !== 'Experience Orb' && !items.some((id) => game.nameOf('item', id) === value)
  }
  if (typeof value !== 'object' || value.kind !== 'data') return false
  const pattern = tagOf(value.root)
  const item = compoundIn(compoundIn(pattern).get('Item'))
  return (
    keysOf(pattern).some((name) => !DROP_KEYS.test(name)) ||
    keysOf(item.get('components')).some((name) => NEVER_PLAIN.test(name)) ||
    keysOf(item.get('tag')).some((name) => !PLAIN_OLD_TAGS.test(name))
  )
}

function keysOf(tag: Tag | undefined): string[] {
  return [...compoundIn(tag).keys()]
}

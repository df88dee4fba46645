// What can be eaten or drunk, and what that does.
import { shortId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { plainStack, stackFromNbt } from '../items/stack'
import { itemsOf, numberOf, type Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { addEffect, removeEffects } from '../world/effects'
import type { ItemStack, Player } from '../world/entity'
import { feed } from '../world/hunger'
import type { World } from '../world/world'

const EDIBLE =
  /^(cooked_.*|.*_(stew|soup|berries)|((enchanted_)?golden_)?apple|(golden_)?carrot|(baked_|poisonous_)?potato|bread|beef|porkchop|mutton|chicken|rabbit|cod|salmon|tropical_fish|pufferfish|cookie|melon_slice|dried_kelp|beetroot|pumpkin_pie|rotten_flesh|spider_eye|chorus_fruit|potion|milk_bucket|(honey|ominous)_bottle)$/
const USUAL_SECONDS = 1.6

type Dose = readonly [effect: string, ticks: number, amplifier?: number, chance?: number]
const DOSES = new Map(
  Object.entries<readonly Dose[]>({
    spider_eye: [['poison', 100]],
    poisonous_potato: [['poison', 100, 0, 0.6]],
    rotten_flesh: [['hunger', 600, 0, 0.8]],
    chicken: [['hunger', 600, 0, 0.3]],
    pufferfish: [
      ['poison', 1200, 1],
      ['hunger', 300, 2],
      ['nausea', 300],
    ],
    golden_apple: [
      ['regeneration', 100, 1],
      ['absorption', 2400],
    ],
    enchanted_golden_apple: [
      ['regeneration', 400, 1],
      ['resistance', 6000],
      ['fire_resistance', 6000],
      ['absorption', 2400, 3],
    ],
  }),
)

/** Food points, and the saturation that comes with them. */
const MEALS: readonly (readonly [items: RegExp, food: number, saturation: number])[] = [
  [/^(tropical_fish|pufferfish)$/, 1, 0.2],
  [/^(potato|dried_kelp)$/, 1, 0.6],
  [/^beetroot$/, 1, 1.2],
  [/^(cod|salmon|cookie|.*_berries)$/, 2, 0.4],
  [/^(chicken|mutton|melon_slice|poisonous_potato)$/, 2, 1.2],
  [/^spider_eye$/, 2, 3.2],
  [/^(beef|porkchop|rabbit)$/, 3, 1.8],
  [/^carrot$/, 3, 3.6],
  [/^rotten_flesh$/, 4, 0.8],
  [/^(apple|chorus_fruit)$/, 4, 2.4],
  [/golden_apple$/, 4, 9.6],
  [/^(bread|baked_potato|cooked_(cod|rabbit))$/, 5, 6],
  [/^honey_bottle$/, 6, 1.2],
  [/^(cooked_chicken|(mushroom|suspicious)_stew|beetroot_soup)$/, 6, 7.2],
  [/^cooked_(mutton|salmon)$/, 6, 9.6],
  [/^golden_carrot$/, 6, 14.4],
  [/^pumpkin_pie$/, 8, 4.8],
  [/^cooked_(beef|porkchop)$/, 8, 12.8],
  [/^rabbit_stew$/, 10, 12],
]

export function nourish(player: Player, { id, components }: ItemStack): void {
  const own = components.get('minecraft:food')
  if (own instanceof Map)
    return feed(player, numberOf(own.get('nutrition')) ?? 0, numberOf(own.get('saturation')) ?? 0)
  if (components.has('minecraft:food')) return
  const [, food = 0, saturation = 0] = MEALS.find(([items]) => items.test(shortId(id))) ?? []
  feed(player, food, saturation)
}

/** The component that makes an item edible. */
function keyOf({ game }: World): string {
  return atLeast(game.version, '1.21.3') ? 'minecraft:consumable' : 'minecraft:food'
}

function ownValue(world: World, stack: ItemStack, ...names: string[]): Tag | undefined {
  const own = stack.components.get(keyOf(world))
  return own instanceof Map ? names.map((name) => own.get(name)).find(Boolean) : undefined
}

/** Undefined where it cannot be eaten. */
export function secondsToEat(world: World, stack: ItemStack): number | undefined {
  const key = keyOf(world)
  const isEdible = stack.components.has(key)
    ? stack.components.get(key) !== undefined
    : EDIBLE.test(shortId(stack.id))
  return isEdible
    ? (numberOf(ownValue(world, stack, 'consume_seconds', 'eat_seconds')) ?? USUAL_SECONDS)
    : undefined
}

export function remainderOf(world: World, stack: ItemStack): ItemStack | undefined {
  const key = 'minecraft:use_remainder'
  const own = stack.components.get(key) ?? ownValue(world, stack, 'using_converts_to')
  if (own !== undefined || stack.components.has(key))
    return typeof own === 'string' ? plainStack(world, own) : stackFromNbt(world, own)
  if (/_(stew|soup)$/.test(stack.id)) return plainStack(world, 'minecraft:bowl')
  if (/:(potion|honey_bottle)$/.test(stack.id)) return plainStack(world, 'minecraft:glass_bottle')
  return stack.id === 'minecraft:milk_bucket' ? plainStack(world, 'minecraft:bucket') : undefined
}

export function digest(world: World, player: Player, stack: ItemStack): void {
  const name = shortId(stack.id)
  const hasOwnEffects = itemsOf(ownValue(world, stack, 'on_consume_effects', 'effects'))?.length
  if (hasOwnEffects || /^(potion|suspicious_stew|chorus_fruit|ominous_bottle)$/.test(name))
    notSimulated(`the effects of consuming this ${name}`)
  if (stack.components.has(keyOf(world))) return
  if (name === 'milk_bucket') removeEffects(world, player, [...player.effects.keys()])
  if (name === 'honey_bottle') removeEffects(world, player, ['minecraft:poison'])
  for (const [effect, duration, amplifier = 0, chance = 1] of DOSES.get(name) ?? []) {
    if (world.random.fraction() < chance)
      addEffect(world, player, `minecraft:${effect}`, {
        duration,
        amplifier,
        isAmbient: false,
        isVisible: true,
      })
  }
}

// The armour points that a player's equipment gives.
import { shortId } from '../../game/resourceId'
import { compoundIn, itemsOf, numberOf, type Tag } from '../nbt/tag'
import { attributeName, OPERATIONS, type AttributeModifier } from '../world/attributes'
import type { ItemStack, Player } from '../world/entity'
import { stackIn } from './inventory'

const WORN = ['head', 'chest', 'legs', 'feet']
const PIECES = ['helmet', 'chestplate', 'leggings', 'boots']

/** In the order of `PIECES`. */
const POINTS: Readonly<Record<string, readonly number[] | undefined>> = {
  leather: [1, 3, 2, 1],
  copper: [2, 4, 3, 1],
  golden: [2, 5, 3, 1],
  chainmail: [2, 5, 4, 1],
  iron: [2, 6, 5, 2],
  diamond: [3, 8, 6, 3],
  netherite: [3, 8, 6, 3],
  turtle: [2],
}

/** Undefined where the stack has its item's own. */
function writtenModifiers({ components, tag }: ItemStack): Tag[] | undefined {
  const id = 'minecraft:attribute_modifiers'
  if (!components.has(id)) return itemsOf(tag?.get('AttributeModifiers'))
  const component = components.get(id)
  return itemsOf(compoundIn(component).get('modifiers') ?? component) ?? []
}

function modifiersIn(stack: ItemStack, slot: string): [id: unknown, AttributeModifier][] {
  const written = writtenModifiers(stack)
  if (!written) {
    const [material = '', piece = ''] = shortId(stack.id).split('_')
    const index = PIECES.indexOf(piece)
    const amount = WORN[index] === slot ? POINTS[material]?.[index] : undefined
    return amount ? [[slot, { amount, operation: 0 }]] : []
  }
  const groups: Tag[] = ['any', slot, WORN.includes(slot) ? 'armor' : 'hand']
  return written.map(compoundIn).flatMap((modifier): [unknown, AttributeModifier][] => {
    const field = (key: string, old: string): Tag | undefined =>
      modifier.get(key) ?? modifier.get(old)
    const name = field('type', 'AttributeName')
    if (typeof name !== 'string' || attributeName(name) !== 'armor') return []
    if (!groups.includes(field('slot', 'Slot') ?? 'any')) return []
    const how = field('operation', 'Operation')
    const operation = typeof how === 'string' ? OPERATIONS.indexOf(how) : (numberOf(how) ?? 0)
    const id = modifier.get('id') ?? itemsOf(field('uuid', 'UUID'))?.map(numberOf).join()
    return [[id, { amount: numberOf(field('amount', 'Amount')) ?? 0, operation }]]
  })
}

/** Of two with one id, only the later counts. */
export function armorModifiersOf(player: Player): AttributeModifier[] {
  const all = ['mainhand', 'offhand', ...WORN.toReversed()].flatMap((slot) => {
    const stack = stackIn(player, `${WORN.includes(slot) ? 'armor' : 'weapon'}.${slot}`)
    return stack ? modifiersIn(stack, slot) : []
  })
  return [...new Map(all).values()]
}

// A pack's own enchantments can run functions and change attributes, and none of that runs here.
import { namespaceOf } from '../../game/resourceId'
import { childOf } from '../../syntax/value'
import { enchantmentsOf } from '../items/enchantments'
import { notSimulated } from '../outcome'
import { Player, type Entity } from './entity'
import type { World } from './world'

/** Reports the first such enchantment on what it holds or wears. */
export function checkEnchantmentEffects(world: World, entity: Entity): void {
  const inHand = entity instanceof Player ? entity.handSlot : undefined
  for (const [slot, stack] of entity.slots) {
    if (slot !== inHand && !/^(weapon|armor)\./.test(slot)) continue
    for (const id of enchantmentsOf(world, stack).keys()) {
      const root =
        namespaceOf(id) === 'minecraft' ? undefined : world.data.resource('enchantment', id)
      const effects = root && childOf(root, 'effects')
      if (effects?.type === 'object' && effects.entries.length > 0)
        notSimulated(`the effects of the enchantment ${id}`)
    }
  }
}

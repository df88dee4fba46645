// How worn a stack is: NBT in 1.20.4, and components from 1.20.5.
import { numberOf, numberTag } from '../nbt/tag'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import { durabilityOf } from './defaults'
import { componentOf, hasComponents, setComponent } from './stack'

/** Undefined where the stack does not wear out. */
export function maxDamageOf(world: World, stack: ItemStack): number | undefined {
  if (!hasComponents(world))
    return numberOf(stack.tag?.get('Unbreakable')) ? undefined : durabilityOf(stack.id)
  return componentOf(world, stack, 'unbreakable')
    ? undefined
    : numberOf(componentOf(world, stack, 'max_damage'))
}

/** Undefined where the stack lacks the component. */
export function damageOf(world: World, stack: ItemStack): number | undefined {
  return hasComponents(world)
    ? numberOf(componentOf(world, stack, 'damage'))
    : (numberOf(stack.tag?.get('Damage')) ?? 0)
}

export function setDamage(world: World, stack: ItemStack, damage: number): void {
  if (hasComponents(world)) setComponent(world, stack, 'damage', numberTag('int', damage))
  else (stack.tag ??= new Map()).set('Damage', numberTag('int', damage))
}

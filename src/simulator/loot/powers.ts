// Loot functions that change what an item does.
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { childOf, stringAt } from '../../syntax/value'
import { damageOf, maxDamageOf, setDamage } from '../items/durability'
import { enchantmentRule } from '../items/enchantmentRules'
import { changeEnchantments } from '../items/enchantments'
import { componentOf, hasComponents, setComponent } from '../items/stack'
import { clamp } from '../math/clamp'
import { compoundIn, compoundOf, itemsOf, numberTag, tagOf } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { isInstant } from '../world/effects'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import {
  intIn,
  joinedList,
  oldNbt,
  setFields,
  tagIn,
  type Change,
  type LootFunctions,
} from './change'
import { pickWeighted } from './numbers'
import { booleanAt, entriesOf, idAt, idsOf, listOf } from './reading'

const float = Math.fround

function anyOf<Choice>(world: World, choices: readonly Choice[]): Choice | undefined {
  return pickWeighted(world, choices, () => 1)
}

function enchantable(stack: ItemStack): ItemStack {
  return stack.id === 'minecraft:book' ? { ...stack, id: 'minecraft:enchanted_book' } : stack
}

function setPotion(change: Change, potion: ResourceId | undefined): void {
  if (hasComponents(change.world)) setFields(change, 'potion_contents', { potion })
  else if (potion) oldNbt(change.stack).set('Potion', potion)
}

export const POWERS: LootFunctions = {
  set_enchantments({ world, numbers, node, stack }) {
    const enchanted = enchantable(stack)
    changeEnchantments(world, enchanted, (levels) => {
      for (const { key, value } of entriesOf(childOf(node, 'enchantments'))) {
        const id = toResourceId(key.value)
        levels.set(id, numbers.int(value) + (booleanAt(node, 'add') ? (levels.get(id) ?? 0) : 0))
      }
    })
    return enchanted
  },
  enchant_randomly({ world, node, stack }) {
    const options =
      childOf(node, 'options') ??
      childOf(node, 'enchantments') ??
      notSimulated('a choice among all enchantments')
    const mustSuit =
      atLeast(world.game.version, '1.21.1') &&
      stack.id !== 'minecraft:book' &&
      booleanAt(node, 'only_compatible') !== false
    const id = anyOf(
      world,
      idsOf(world, 'enchantment', options).filter(
        (each) => !mustSuit || enchantmentRule(world, each).suits(stack.id),
      ),
    )
    if (!id) return stack
    const enchanted = enchantable(stack)
    const level = world.random.int(1, enchantmentRule(world, id).maxLevel)
    changeEnchantments(world, enchanted, (levels) =>
      levels.set(id, Math.max(level, levels.get(id) ?? 0)),
    )
    return enchanted
  },
  set_attributes({ world, numbers, node, stack }) {
    if (!atLeast(world.game.version, '1.21.1')) notSimulated('attribute modifiers with UUIDs')
    const name = 'attribute_modifiers'
    const old = booleanAt(node, 'replace') === false ? componentOf(world, stack, name) : undefined
    const added = listOf(childOf(node, 'modifiers')).map((modifier) =>
      compoundOf({
        type: idAt(modifier, 'attribute'),
        id: idAt(modifier, 'id'),
        amount: numberTag('double', numbers.float(childOf(modifier, 'amount'))),
        operation: stringAt(modifier, 'operation'),
        slot: stringAt(anyOf(world, listOf(childOf(modifier, 'slot')))),
      }),
    )
    const kept = (itemsOf(compoundIn(old).get('modifiers') ?? old) ?? []).filter(
      (each) =>
        !added.some((modifier) =>
          ['type', 'id'].every((key) => modifier.get(key) === compoundIn(each).get(key)),
        ),
    )
    setComponent(world, stack, name, [...kept, ...added])
  },
  set_damage({ world, numbers, node, stack }) {
    const full = maxDamageOf(world, stack)
    if (!full) return
    const lost = damageOf(world, stack) ?? 0
    const left = booleanAt(node, 'add') ? float(1 - float(lost / full)) : 0
    const share = float(1 - clamp(float(numbers.float(childOf(node, 'damage')) + left), 0, 1))
    setDamage(world, stack, Math.floor(float(share * full)))
  },
  set_potion: (change) => setPotion(change, idAt(change.node, 'id')),
  set_random_potion(change) {
    const { world, node } = change
    const options = childOf(node, 'options')
    setPotion(
      change,
      anyOf(
        world,
        options ? idsOf(world, 'potion', options) : [...(world.game.registry('potion')?.ids ?? [])],
      ),
    )
  },
  set_stew_effect({ world, numbers, node, stack }) {
    const effect = anyOf(world, listOf(childOf(node, 'effects')))
    if (!effect || stack.id !== 'minecraft:suspicious_stew') return
    const id = idAt(effect, 'type')
    const added = compoundOf({
      id,
      duration: numberTag(
        'int',
        numbers.int(childOf(effect, 'duration')) * (isInstant(id) ? 1 : 20),
      ),
    })
    const name = 'suspicious_stew_effects'
    if (hasComponents(world))
      setComponent(world, stack, name, [...(itemsOf(componentOf(world, stack, name)) ?? []), added])
    else oldNbt(stack).set('effects', [added])
  },
  set_ominous_bottle_amplifier: (change) =>
    setComponent(
      change.world,
      change.stack,
      'ominous_bottle_amplifier',
      numberTag('int', clamp(intIn(change, 'amplifier'), 0, 4)),
    ),
  set_instrument({ world, node, stack }) {
    const id = anyOf(world, idsOf(world, 'instrument', childOf(node, 'options')))
    if (id && hasComponents(world)) setComponent(world, stack, 'instrument', id)
    else if (id) oldNbt(stack).set('instrument', id)
  },
  set_fireworks(change) {
    const how = childOf(change.node, 'explosions')
    const old =
      itemsOf(compoundIn(componentOf(change.world, change.stack, 'fireworks')).get('explosions')) ??
      []
    setFields(change, 'fireworks', {
      flight_duration: tagIn(change, 'flight_duration'),
      explosions: how && joinedList(how, old, listOf(childOf(how, 'values')).map(tagOf)),
    })
  },
  set_firework_explosion(change) {
    const old = compoundIn(componentOf(change.world, change.stack, 'firework_explosion'))
    setFields(change, 'firework_explosion', {
      shape: tagIn(change, 'shape') ?? old.get('shape') ?? 'small_ball',
      colors: tagIn(change, 'colors'),
      fade_colors: tagIn(change, 'fade_colors'),
      has_trail: tagIn(change, 'trail'),
      has_twinkle: tagIn(change, 'twinkle'),
    })
  },
}

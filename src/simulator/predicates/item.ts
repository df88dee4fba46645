// Tests on items and their components, in JSON and in a command's [ ].
import { shortId, toResourceId } from '../../game/resourceId'
import type { ComponentTerm, ItemPredicateValue } from '../../mcfunction/command'
import { COMPONENT_PREDICATES, itemPredicate } from '../../schema/definitions/itemsAndText'
import { schemaWithId } from '../../schema/definitions/components/maps'
import { childOf, stringAt, toJsonValue, type ValueNode } from '../../syntax/value'
import { canonicalComponent } from '../items/canonical'
import { contentsIn } from '../items/contents'
import { damageOf, maxDamageOf } from '../items/durability'
import { enchantmentsOf, levelsIn, type Levels } from '../items/enchantments'
import { componentOf, emptyStack } from '../items/stack'
import { canonicalText, textTag } from '../items/text'
import { asRead, listOf, type Node } from '../loot/reading'
import { formatTag } from '../nbt/format'
import { compoundIn, isEqual, itemsOf, matches, numberOf, tagOf, type Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import {
  firstMismatch,
  mismatchOfBoolean,
  mismatchOfCollection,
  mismatchOfFields,
  mismatchOfId,
  mismatchOfNbt,
  mismatchOfRange,
  mismatchOfTag,
  unless,
  type Verdict,
} from './mismatch'

/** Gives a component of an item, an entity or a block by its short name. */
export type ComponentReader = (name: string) => Tag | undefined

/** No stack is an empty slot. */
export function mismatchOfItem(world: World, node: Node, held: ItemStack | undefined): Verdict {
  const stack = held ?? emptyStack()
  const read: ComponentReader = (name) => componentOf(world, stack, name)
  return mismatchOfFields(node && asRead(world.game, node, itemPredicate), (key, value) => {
    switch (key) {
      case 'items':
        return mismatchOfId(world, value, 'item', stack.id, 'the item')
      case 'tag':
        return mismatchOfTag(world, value, 'item', stack.id, 'the item')
      case 'count':
        return mismatchOfRange(value, stack.count, 'the count')
      case 'durability': {
        const full = maxDamageOf(world, stack)
        if (!full) return { node: value, reason: 'the item does not wear out' }
        return mismatchOfRange(value, full - (damageOf(world, stack) ?? 0), 'the durability')
      }
      case 'enchantments':
      case 'stored_enchantments':
        return mismatchOfEnchantments(
          world,
          value,
          enchantmentsOf(world, stack, key !== 'enchantments'),
        )
      case 'potion':
        return mismatchOfId(
          world,
          value,
          'potion',
          idIn(stack.tag?.get('Potion') ?? 'empty'),
          'the potion',
        )
      case 'nbt':
        return mismatchOfNbt(world, value, stack.tag, 'the item’s NBT')
      default:
        return mismatchOfComponents(world, key, value, read)
    }
  })
}

function idIn(tag: Tag | undefined): string | undefined {
  return typeof tag === 'string' ? toResourceId(tag) : undefined
}

/** The map under `components`, or under `predicates`. */
export function mismatchOfComponents(
  world: World,
  key: string,
  node: ValueNode,
  read: ComponentReader,
): Verdict {
  const test = key === 'components' ? mismatchOfValue : mismatchOfPart
  return mismatchOfFields(node, (id, value) => test(world, shortId(id), value, read))
}

function mismatchOfValue(
  world: World,
  name: string,
  node: ValueNode,
  read: ComponentReader,
): Verdict {
  const { game } = world
  const [wanted, value] = [canonicalComponent(game, name, node), read(name)]
  if (isEqual(wanted, value)) return undefined
  const shown = value === undefined ? 'missing' : formatTag(value, game.version)
  return {
    node,
    reason: `the ${name} component is ${shown}, not ${formatTag(wanted, game.version)}`,
  }
}

function mismatchOfEnchantments(world: World, node: ValueNode, levels: Levels): Verdict {
  return firstMismatch(listOf(node), (test) => {
    const wanted = childOf(test, 'enchantments') ?? childOf(test, 'enchantment')
    const found = [...levels].filter(([id]) => !mismatchOfId(world, wanted, 'enchantment', id, ''))
    const verdicts = found.map(([id, level]) =>
      mismatchOfRange(childOf(test, 'levels'), level, `the level of ${shortId(id)}`),
    )
    if (verdicts.includes(undefined)) return undefined
    return (
      verdicts[0] ?? {
        node: test,
        reason: `the item lacks ${shortId(stringAt(wanted) ?? 'such an enchantment')}`,
      }
    )
  })
}

function mismatchOfPart(
  world: World,
  name: string,
  node: ValueNode,
  read: ComponentReader,
): Verdict {
  const component = read(name)
  if (name === 'custom_data')
    return mismatchOfNbt(world, node, component ?? new Map(), 'the custom data')
  if (component === undefined) return { node, reason: `there is no ${name} component` }
  switch (name) {
    case 'enchantments':
    case 'stored_enchantments':
      return mismatchOfEnchantments(world, node, levelsIn(component))
    case 'damage': {
      const lost = numberOf(component) ?? 0
      const left = (numberOf(read('max_damage')) ?? 0) - lost
      return mismatchOfFields(node, (key, range) =>
        mismatchOfRange(range, key === 'damage' ? lost : left, `the ${key}`),
      )
    }
    case 'potion_contents':
      if (childOf(node, 'effects')) return notSimulated('the effects of a potion')
      return mismatchOfId(
        world,
        node.type === 'object' ? childOf(node, 'potions') : node,
        'potion',
        idIn(compoundIn(component).get('potion')),
        'the potion',
      )
    case 'container':
    case 'bundle_contents':
      return mismatchOfCollection(
        childOf(node, 'items'),
        contentsIn(world, component).filter(Boolean),
        (test, held) => mismatchOfItem(world, test, held),
      )
    case 'villager/variant':
      return mismatchOfId(world, node, 'villager_type', idIn(component), 'the villager type')
    default:
      return mismatchOfRecord(world, node, component)
  }
}

const REGISTRIES = new Map([
  ['material', 'trim_material'],
  ['pattern', 'trim_pattern'],
  ['song', 'jukebox_song'],
  ['attribute', 'attribute'],
])

/** The tests whose keys are those of their component: trims, fireworks, books, songs and attribute modifiers. */
function mismatchOfRecord(world: World, node: Node, record: Tag): Verdict {
  return mismatchOfFields(node, (key, test) => {
    // A component that is just a song or a list stands for its only field.
    const value = record instanceof Map ? record.get(key === 'attribute' ? 'type' : key) : record
    const what = `the ${key.replaceAll('_', ' ')}`
    const registry = REGISTRIES.get(key)
    if (registry || key === 'id')
      return mismatchOfId(world, test, registry ?? '', idIn(value), what)
    switch (key) {
      case 'modifiers':
      case 'explosions':
        return mismatchOfCollection(test, itemsOf(value) ?? [], (inner, each) =>
          mismatchOfRecord(world, inner, each),
        )
      case 'pages':
        return mismatchOfCollection(test, itemsOf(value) ?? [], (page, each) => {
          const raw = compoundIn(each).get('raw')
          const isWritten = compoundIn(record).has('author')
          return (
            page &&
            unless(
              isEqual(
                raw,
                isWritten
                  ? textTag(canonicalText(toJsonValue(page)), world.game.version)
                  : tagOf(page),
              ),
              page,
              'the page differs',
            )
          )
        })
      case 'has_trail':
      case 'has_twinkle':
      case 'resolved':
        return mismatchOfBoolean(test, Boolean(numberOf(value)), key)
      case 'amount':
      case 'generation':
      case 'flight_duration':
        return mismatchOfRange(test, numberOf(value) ?? 0, what)
      default:
        return unless(
          isEqual(tagOf(test), compoundIn(value).get('raw') ?? value ?? 'any'),
          test,
          `${what} differs`,
        )
    }
  })
}

/** An item predicate of `clear` or `execute if items`. */
export function itemTestOf(
  world: World,
  { item, tests, nbt }: ItemPredicateValue,
): (stack: ItemStack) => boolean {
  const pattern = nbt && tagOf(nbt)
  const groups = tests.map((terms) => terms.map((term) => termTestOf(world, term)))
  return (stack) =>
    (!item ||
      (item.isTag ? world.data.isInTag('item', item.id, stack.id) : item.id === stack.id)) &&
    (pattern === undefined || matches(pattern, stack.tag, world.game.version)) &&
    groups.every((terms) => terms.some((passes) => passes(stack)))
}

function termTestOf(
  world: World,
  { component, isNegated, operator, value }: ComponentTerm,
): (stack: ItemStack) => boolean {
  const { game } = world
  const name = shortId(component.id)
  const passes = (stack: ItemStack): boolean => {
    if (name === 'count') return !mismatchOfRange(value, stack.count, '')
    const read: ComponentReader = (each) => componentOf(world, stack, each)
    if (!value) return read(name) !== undefined
    if (operator === '=') return !mismatchOfValue(world, name, value, read)
    return !mismatchOfPart(
      world,
      name,
      asRead(game, value, schemaWithId(COMPONENT_PREDICATES, name, game)),
      read,
    )
  }
  return (stack) => passes(stack) !== isNegated
}

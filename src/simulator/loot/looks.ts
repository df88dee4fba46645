// Loot functions that change how an item looks and reads.
import { shortId, toResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { childOf, stringAt, toJsonValue, type ValueNode } from '../../syntax/value'
import { componentOf, hasComponents, setComponent } from '../items/stack'
import { canonicalText, textTag } from '../items/text'
import { compoundIn, compoundOf, itemsOf, numberTag, tagOf, type Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Blocks } from '../world/blocks'
import { resolveText } from '../text/resolve'
import { Player } from '../world/entity'
import { entityNbt } from '../world/entityNbt'
import { blockAt } from '../world/geometry'
import { sourceAt } from '../world/source'
import {
  intIn,
  joinedList,
  oldNbt,
  setFields,
  tagIn,
  type Change,
  type LootFunctions,
} from './change'
import { entityNamed } from './context'
import { booleanAt, booleanOf, entriesOf, listOf } from './reading'

function textIn({ world, context, node }: Change, text: ValueNode): Tag {
  const entity = entityNamed(context, stringAt(node, 'entity'))
  const written = toJsonValue(text)
  return textTag(
    canonicalText(entity ? resolveText(world, written, sourceAt(entity)) : written),
    world.game.version,
  )
}

function setName({ world, stack }: Change, name: Tag | undefined, component = 'custom_name'): void {
  if (name === undefined) return
  if (hasComponents(world)) setComponent(world, stack, component, name)
  else oldNbt(stack, 'display').set('Name', name)
}

function changeBook(
  change: Change,
  component: string,
  fields: Record<string, Tag | undefined>,
): void {
  const { world, stack } = change
  if (component === 'written_book_content' && !componentOf(world, stack, component))
    setComponent(
      world,
      stack,
      component,
      compoundOf({ title: '', author: '', resolved: numberTag('byte', 1) }),
    )
  setFields(change, component, fields)
}

function setPages(change: Change, component: string, pageOf: (page: ValueNode) => Tag): void {
  const { world, stack, node } = change
  const old = itemsOf(compoundIn(componentOf(world, stack, component)).get('pages')) ?? []
  const added = listOf(childOf(node, 'pages')).map((page) => pageOf(childOf(page, 'raw') ?? page))
  changeBook(change, component, { pages: joinedList(node, old, added) })
}

export const LOOKS: LootFunctions = {
  set_name(change) {
    const name = childOf(change.node, 'name')
    setName(change, name && textIn(change, name), stringAt(change.node, 'target'))
  },
  set_lore(change) {
    const { world, node, stack } = change
    const lines = listOf(childOf(node, 'lore')).map((line) => textIn(change, line))
    if (hasComponents(world))
      return setComponent(
        world,
        stack,
        'lore',
        joinedList(node, itemsOf(componentOf(world, stack, 'lore')) ?? [], lines),
      )
    const display = oldNbt(stack, 'display')
    const kept = booleanAt(node, 'replace') ? [] : (itemsOf(display.get('Lore')) ?? [])
    display.set('Lore', [...kept, ...lines])
  },
  copy_name(change) {
    const { world, context, node } = change
    const source = stringAt(node, 'source')
    const isBlock = source === 'block_entity' && context.hasBlock
    const nbt = isBlock
      ? world.part(Blocks).nbt(context.dimension, blockAt(context.origin))
      : entityNamed(context, source)?.data
    setName(change, nbt?.get('CustomName'))
  },
  set_custom_model_data(change) {
    const { world, numbers, node, stack } = change
    const name = 'custom_model_data'
    if (childOf(node, 'value'))
      return setComponent(world, stack, name, numberTag('int', intIn(change, 'value')))
    const old = compoundIn(componentOf(world, stack, name))
    const list = (key: string, read: (value: ValueNode) => Tag): Tag | undefined => {
      const how = childOf(node, key)
      return (
        how &&
        joinedList(how, itemsOf(old.get(key)) ?? [], listOf(childOf(how, 'values')).map(read))
      )
    }
    setFields(change, name, {
      floats: list('floats', (value) => numberTag('float', numbers.float(value))),
      flags: list('flags', tagOf),
      strings: list('strings', tagOf),
      colors: list('colors', (value) =>
        value.type === 'array' ? tagOf(value) : numberTag('int', numbers.int(value)),
      ),
    })
  },
  toggle_tooltips(change) {
    const { world, node, stack } = change
    if (!atLeast(world.game.version, '1.21.5')) {
      for (const { key, value } of entriesOf(childOf(node, 'toggles')))
        if (componentOf(world, stack, key.value) !== undefined)
          setFields(change, shortId(key.value), { show_in_tooltip: tagOf(value) })
      return
    }
    const hidden = new Set(
      itemsOf(
        compoundIn(stack.components.get('minecraft:tooltip_display')).get('hidden_components'),
      ),
    )
    for (const { key, value } of entriesOf(childOf(node, 'toggles')))
      hidden[booleanOf(value) ? 'delete' : 'add'](toResourceId(key.value))
    setFields(change, 'tooltip_display', { hidden_components: [...hidden] })
  },
  set_banner_pattern({ world, node, stack }) {
    if (!hasComponents(world)) notSimulated('the codes of banner patterns in 1.20.4')
    const old = booleanAt(node, 'append')
      ? (itemsOf(componentOf(world, stack, 'banner_patterns')) ?? [])
      : []
    setComponent(world, stack, 'banner_patterns', [
      ...old,
      ...listOf(childOf(node, 'patterns')).map(tagOf),
    ])
  },
  fill_player_head({ world, context, node, stack }) {
    const player = entityNamed(context, stringAt(node, 'entity'))
    if (stack.id !== 'minecraft:player_head' || !(player instanceof Player)) return
    const id = entityNbt(world, player).get('UUID')
    if (hasComponents(world))
      setComponent(world, stack, 'profile', compoundOf({ name: player.name, id }))
    else oldNbt(stack).set('SkullOwner', compoundOf({ Name: player.name, Id: id }))
  },
  set_book_cover: (change) =>
    changeBook(change, 'written_book_content', {
      title: tagIn(change, 'title'),
      author: tagIn(change, 'author'),
      generation: tagIn(change, 'generation'),
    }),
  set_written_book_pages: (change) =>
    setPages(change, 'written_book_content', (page) => textIn(change, page)),
  set_writable_book_pages: (change) => setPages(change, 'writable_book_content', tagOf),
}

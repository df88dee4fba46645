// An item with a name, lore and enchantments: NBT in 1.20.4, and components after it.
import { shortId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import {
  compoundChange,
  isSame,
  listChange,
  memberEdits,
  optionalEdits,
  REMOVAL,
  replaced,
  snbtNotation,
  type Changes,
} from '../../syntax/inlineChanges'
import type { TextEdit } from '../../syntax/textEdit'
import { nodeAt, type JsonValue, type ValueNode } from '../../syntax/value'
import type { ItemStackValue } from '../command'
import { sourceOf } from './commandSite'
import { enchantmentsChange, readEnchantments, type Enchantment } from './enchantments'
import { readTextTag, readTextTags, textTagChange, type Source } from './textValue'

export interface ItemDetails {
  /** Empty for the item's usual name. */
  readonly name: JsonValue
  readonly lore: readonly JsonValue[]
  /** For an enchanted book, those that it stores. */
  readonly enchantments: readonly Enchantment[]
}

export interface ItemFields extends ItemDetails {
  /** As written. */
  readonly item: string
}

const NBT_PATHS: Record<string, readonly string[]> = {
  custom_name: ['display', 'Name'],
  lore: ['display', 'Lore'],
  enchantments: ['Enchantments'],
  stored_enchantments: ['StoredEnchantments'],
}

function enchantmentsKey(item: string): string {
  return shortId(item) === 'enchanted_book' ? 'stored_enchantments' : 'enchantments'
}

/** Undefined where a macro variable or a fault hides one of the fields. */
export function readItemFields(source: Source, stack: ItemStackValue): ItemFields | undefined {
  const nodeOf = (key: string): ValueNode | undefined =>
    stack.nbt
      ? nodeAt(stack.nbt, NBT_PATHS[key] ?? [])
      : stack.components.find(({ component }) => shortId(component.id) === key)?.value
  const item = sourceOf(source, stack.item)
  const nameNode = nodeOf('custom_name')
  const name = nameNode ? readTextTag(source, nameNode) : ''
  const lore = readTextTags(source, nodeOf('lore'))
  const enchantments = readEnchantments(source, nodeOf(enchantmentsKey(item)))
  return name !== undefined && lore && enchantments ? { item, name, lore, enchantments } : undefined
}

/** By component. */
function changesOf(source: Source, before: ItemFields, after: ItemFields): Changes {
  const { name, lore, enchantments } = after
  const [oldKey, key] = [enchantmentsKey(before.item), enchantmentsKey(after.item)]
  const moves = oldKey !== key && before.enchantments.length > 0
  const hasName = name !== '' && !isSame(name, { text: '' })
  const lines = listChange(before.lore, lore, (line) => textTagChange(source, line))
  return {
    ...(!isSame(before.name, name) && {
      custom_name: hasName ? textTagChange(source, name) : REMOVAL,
    }),
    ...(!isSame(before.lore, lore) && { lore: lore.length > 0 ? lines : REMOVAL }),
    ...(moves && { [oldKey]: REMOVAL }),
    ...((moves || !isSame(before.enchantments, enchantments)) && {
      [key]: enchantmentsChange(source, enchantments),
    }),
  }
}

function componentEdits(stack: ItemStackValue, end: number, changes: Changes): TextEdit[] {
  const { components, item } = stack
  const inner = components.map(({ component, value }) => {
    const change = Object.entries(changes).find(([key]) => key === shortId(component.id))?.[1]
    return change ? value && change.edit(value) : []
  })
  const added = Object.entries(changes).flatMap(([key, change]) => {
    const isThere = components.some((term) => term.value && shortId(term.component.id) === key)
    const text = isThere ? undefined : change?.fresh()
    return text === undefined ? [] : `${key}=${text}`
  })
  if (!inner.some(Boolean))
    return replaced({ start: item.end, end }, added.length > 0 ? `[${added.join(',')}]` : '')
  return inner
    .flatMap((edits) => edits ?? [])
    .concat(memberEdits(components, item.end + 1, (index) => !inner[index], added))
}

/** `end` is that of the whole argument. */
export function itemStackEdits(
  source: Source,
  stack: ItemStackValue,
  end: number,
  before: ItemFields,
  after: ItemFields,
): TextEdit[] {
  const { version } = source.game
  const id = before.item === after.item ? [] : replaced(stack.item, after.item)
  const changes = changesOf(source, before, after)
  if (Object.keys(changes).length === 0) return id
  if (atLeast(version, '1.20.6')) return [...id, ...componentEdits(stack, end, changes)]
  const notation = snbtNotation(version)
  const nbt = {
    display: compoundChange({ Name: changes.custom_name, Lore: changes.lore }, notation),
    Enchantments: changes.enchantments,
    StoredEnchantments: changes.stored_enchantments,
  }
  return [...id, ...optionalEdits(compoundChange(nbt, notation), stack.nbt, end)]
}

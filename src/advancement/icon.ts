import { shortId, toResourceId, type ResourceId } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'
import {
  asObject,
  isJsonArray,
  isJsonObject,
  stringAt,
  type JsonObject,
  type JsonValue,
} from '../syntax/value'
import { withKeys } from '../syntax/valueEdits'
import { isCompound, tagIn, withTag } from './iconNbt'

/** A `display.icon` value in any version's form. */
type Icon = JsonValue | undefined

const ALWAYS_GLINTING = new Set(
  `debug_stick enchanted_book enchanted_golden_apple end_crystal experience_bottle nether_star
  written_book`.split(/\s+/),
)
const PLAYER_NAME = /^[!-~]{1,16}$/

/** The item of a `display.icon` value in any version's form. */
export function iconItemOf(icon: Icon): ResourceId | undefined {
  const item = isJsonObject(icon) ? (icon.id ?? icon.item) : icon
  return typeof item === 'string' ? toResourceId(item) : undefined
}

/** The value of `display.icon` that shows an item. */
export function iconFor(item: ResourceId, version: GameVersion): JsonObject {
  return hasComponents(version) ? { id: item } : { item }
}

export function withItem(icon: Icon, item: ResourceId, version: GameVersion): JsonValue {
  if (typeof icon === 'string' && atLeast(version, '26.1')) return item
  return { ...asObject(icon), ...iconFor(item, version) }
}

/** False where a change to its glint, model or head would overwrite something that cannot be read. */
export function canDecorate(icon: Icon, version: GameVersion): boolean {
  const { components = {}, nbt = '' } = asObject(icon)
  if (iconItemOf(icon) === undefined) return false
  return hasComponents(version)
    ? isJsonObject(components)
    : typeof nbt === 'string' && isCompound(nbt)
}

export function hasGlint(icon: Icon): boolean {
  const override = componentIn(icon, 'enchantment_glint_override')
  if (typeof override === 'boolean') return override
  const enchantments = asObject(componentIn(icon, 'enchantments'))
  const levels = Object.keys(asObject(enchantments.levels ?? enchantments))
  return (
    alwaysGlints(icon) ||
    levels.some((key) => key !== 'show_in_tooltip') ||
    tagIn(nbtOf(icon), 'Enchantments', 0) !== undefined
  )
}

/** Before components, nothing takes the glint off an item that has one by nature. */
export function canSetGlint(icon: Icon, version: GameVersion): boolean {
  return canDecorate(icon, version) && (hasComponents(version) || !alwaysGlints(icon))
}

export function withGlint(icon: Icon, glints: boolean, version: GameVersion): JsonValue {
  if (!hasComponents(version)) {
    const enchanted = '[{id:"minecraft:unbreaking",lvl:1s}]'
    return withNbt(icon, 'Enchantments', glints ? enchanted : undefined)
  }
  const natural = withComponent(icon, 'enchantment_glint_override', undefined)
  if (hasGlint(natural) === glints) return natural
  return withComponent(icon, 'enchantment_glint_override', glints)
}

/** A number, or from 1.21.4 the first number or else the first name. */
export function modelDataOf(icon: Icon): number | string | undefined {
  const data = componentIn(icon, 'custom_model_data')
  const { floats, strings } = asObject(data)
  const value = isJsonObject(data) ? (listOf(floats)[0] ?? listOf(strings)[0]) : data
  if (typeof value === 'number' || typeof value === 'string') return value
  const tag = tagIn(nbtOf(icon), 'CustomModelData')
  return tag?.type === 'number' ? tag.value : undefined
}

export function withModelData(
  icon: Icon,
  value: number | string | undefined,
  version: GameVersion,
): JsonValue {
  if (!hasComponents(version)) return withNbt(icon, 'CustomModelData', value?.toString())
  if (!atLeast(version, '1.21.4')) return withComponent(icon, 'custom_model_data', value)
  const data = asObject(componentIn(icon, 'custom_model_data'))
  const old = modelDataOf(icon)
  const changed = (key: string, type: string): JsonValue | undefined => {
    const rest = listOf(data[key]).slice(typeof old === type ? 1 : 0)
    const list = value !== undefined && typeof value === type ? [value, ...rest] : rest
    return list.length > 0 ? list : undefined
  }
  const lists = { floats: changed('floats', 'number'), strings: changed('strings', 'string') }
  return withComponent(icon, 'custom_model_data', unlessEmpty(withKeys(data, lists)))
}

export function itemModelOf(icon: Icon): string | undefined {
  const model = componentIn(icon, 'item_model')
  return typeof model === 'string' ? model : undefined
}

/** From 1.21.3. */
export function withItemModel(icon: Icon, model: string | undefined): JsonValue {
  return withComponent(icon, 'item_model', model)
}

/** A head's texture value, or else its player's name. */
export function headOf(icon: Icon): string | undefined {
  const profile = componentIn(icon, 'profile')
  const { name, properties } = asObject(profile)
  const texture = isJsonArray(properties)
    ? properties.map(asObject).find((property) => property.name === 'textures')?.value
    : listOf(asObject(properties).textures)[0]
  const head = texture ?? name ?? profile
  if (typeof head === 'string') return head
  const owner = tagIn(nbtOf(icon), 'SkullOwner')
  const value = stringAt(owner, 'Properties', 'textures', 0, 'Value')
  return value ?? stringAt(owner, 'Name') ?? stringAt(owner)
}

/** What to store for a typed name, texture value or skin link. Undefined where it is none of them. */
export function parseHead(text: string): string | undefined {
  if (/^https?:\/\/textures\.minecraft\.net\/texture\/[0-9a-f]+$/.test(text)) {
    return btoa(JSON.stringify({ textures: { SKIN: { url: text } } }))
  }
  // A texture value is JSON in base 64, which always starts this way.
  return PLAYER_NAME.test(text) || /^e[wy][\w+/]{15,}={0,2}$/.test(text) ? text : undefined
}

export function withHead(icon: Icon, head: string | undefined, version: GameVersion): JsonValue {
  const isTexture = head !== undefined && !PLAYER_NAME.test(head)
  if (hasComponents(version)) {
    const profile = isTexture ? { properties: [{ name: 'textures', value: head }] } : { name: head }
    return withComponent(icon, 'profile', head === undefined ? undefined : profile)
  }
  const quoted = head === undefined ? undefined : JSON.stringify(head)
  const owner = isTexture
    ? `{Id:${uuidFor(head)},Properties:{textures:[{Value:${quoted}}]}}`
    : quoted
  return withNbt(icon, 'SkullOwner', owner)
}

/** The game caches skins by the owner's id, so each texture needs its own. */
function uuidFor(texture: string): string {
  const parts = [1, 2, 3, 4].map((seed) =>
    texture
      .split('')
      .reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), seed),
  )
  return `[I;${parts.join(',')}]`
}

function hasComponents(version: GameVersion): boolean {
  return atLeast(version, '1.20.6')
}

function alwaysGlints(icon: Icon): boolean {
  return ALWAYS_GLINTING.has(shortId(iconItemOf(icon) ?? ''))
}

function listOf(value: JsonValue | undefined): readonly JsonValue[] {
  return isJsonArray(value) ? value : []
}

function unlessEmpty(object: JsonObject): JsonObject | undefined {
  return Object.keys(object).length > 0 ? object : undefined
}

function nbtOf(icon: Icon): string {
  const { nbt } = asObject(icon)
  return typeof nbt === 'string' ? nbt : ''
}

function withNbt(icon: Icon, key: string, value: string | undefined): JsonObject {
  const stack = typeof icon === 'string' ? { item: icon } : asObject(icon)
  return withKeys(stack, { nbt: withTag(nbtOf(icon), key, value) })
}

function componentIn(icon: Icon, name: string): JsonValue | undefined {
  const components = asObject(asObject(icon).components)
  return components[`minecraft:${name}`] ?? components[name]
}

function withComponent(icon: Icon, name: string, value: JsonValue | undefined): JsonObject {
  const stack = typeof icon === 'string' ? { id: icon } : asObject(icon)
  const old = asObject(stack.components)
  const full = `minecraft:${name}`
  const spellings = value === undefined ? [name, full] : [name, full, `!${name}`, `!${full}`]
  const components = withKeys(old, {
    ...Object.fromEntries(spellings.map((key) => [key, undefined])),
    [name in old ? name : full]: value,
  })
  return withKeys(stack, { components: unlessEmpty(components) })
}

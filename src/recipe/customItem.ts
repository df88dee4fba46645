// Reading a custom item from its files. Its give function defines it, and references lead to the rest.
import type { GameData } from '../game/gameData'
import { shortId, toResourceId, type ResourceId } from '../game/resourceId'
import type { ComponentTerm, ItemStackValue } from '../mcfunction/command'
import { readLines } from '../mcfunction/lines'
import { commandAt, type CommandSite } from '../mcfunction/writing/commandSite'
import { readGive, type GiveForm } from '../mcfunction/writing/give'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { findResource } from '../pack/resources'
import { componentPatch } from '../schema/definitions/itemsAndText'
import { outlineOf } from '../schema/outline'
import { rootPlace, type Place } from '../schema/place'
import { parseJson } from '../syntax/json'
import { patchJson, type JsonPatch } from '../syntax/jsonPatch'
import { childOf, isJsonObject, stringAt, toJsonValue } from '../syntax/value'
import type { JsonObject, StringNode } from '../syntax/value'

/** The key in an item's custom data that says which custom item it is. */
export const MARK = 'custom_item'
export const REVOKE = /^([ \t]*advancement revoke @s only )(\S+)/m
const MARKED_GIVE = new RegExp(`^[ \\t]*give .*\\b${MARK}"?: ?["']`, 'm')

export interface GiveCommand {
  readonly site: CommandSite
  readonly form: GiveForm
  readonly stack: ItemStackValue
  /** Where the item argument ends. */
  readonly end: number
  readonly markNode: StringNode
}

/** The paths of the files that make an item craftable, each where it exists. */
export interface Crafting {
  readonly function?: string
  readonly advancement?: string
  readonly recipe?: string
}

/** `demo:items/ruby` for the file of `demo:items/ruby/give`, if that gives a marked item. */
export function customItemAt(pack: Pack, path: string): ResourceId | undefined {
  const at = path.endsWith('/give.mcfunction') ? locate(path) : undefined
  if (at?.kind !== 'function' || !at.id.endsWith('/give')) return undefined
  return MARKED_GIVE.test(pack.files.get(path)?.text ?? '')
    ? at.id.slice(0, -'/give'.length)
    : undefined
}

/** The first command that gives a marked item. Undefined where a form could not keep what it holds. */
export function readGiveCommand(text: string, game: GameData): GiveCommand | undefined {
  for (const line of readLines(text)) {
    const site = line.text.includes(MARK) ? commandAt(text, line.start, game) : undefined
    const form = site && readGive(site)
    const step = site?.steps[2]
    const stack = step?.value
    if (!site || !form || !step || typeof stack !== 'object' || stack.kind !== 'itemStack') continue
    const data = stack.nbt ?? stack.components.find((term) => keyOf(term) === 'custom_data')?.value
    const markNode = childOf(data, MARK)
    if (markNode?.type === 'string') return { site, form, stack, end: step.end, markNode }
  }
  return undefined
}

/** Without `minecraft:`, and with `!` where it takes the component away. */
export function keyOf({ component, value }: ComponentTerm): string {
  return (value ? '' : '!') + shortId(component.id)
}

/** An item's components as a JSON file holds them. */
export function componentsOf({ stack, site }: GiveCommand): JsonObject {
  const entries = stack.components.map(({ component, value }) => [
    (value ? '' : '!') + toResourceId(component.id),
    value ? toJsonValue(value) : {},
  ])
  const text = JSON.stringify(Object.fromEntries(entries))
  const root = rootPlace(text, parseJson(text).root, componentPatch, site.game)
  const value = toJsonValue(parseJson(patchJson(text, bytesAsBooleans(root))).root)
  return isJsonObject(value) ? value : {}
}

/** SNBT may say `1b` where JSON must say `true`. */
function bytesAsBooleans(place: Place): JsonPatch[] {
  const { schema, node } = place
  if (!node) return []
  if (schema.kind === 'boolean' && node.type === 'number') return place.write(node.value !== 0)
  return outlineOf(place).parts.flatMap((part) => bytesAsBooleans(part.place))
}

/** The function `ID/crafted` revokes an advancement, and that names the recipe. */
export function craftingOf(pack: Pack, id: ResourceId): Crafting {
  const find = (kind: string, name: string | undefined): string | undefined =>
    name === undefined ? undefined : findResource(pack, kind, toResourceId(name))
  const crafted = find('function', `${id}/crafted`)
  const text = pack.files.get(crafted ?? '')?.text ?? ''
  const revoked = REVOKE.exec(text)?.[2]
  const advancement = find('advancement', revoked ?? id)
  const file = pack.files.get(advancement ?? '')
  const criteria = childOf(file && jsonOf(file).root, 'criteria')
  const named = (criteria?.type === 'object' ? criteria.entries : [])
    .filter(({ value }) => shortId(stringAt(value, 'trigger') ?? '') === 'recipe_crafted')
    .map(
      ({ value }) =>
        stringAt(value, 'conditions', 'recipe_id') ?? stringAt(value, 'conditions', 'recipes'),
    )
  return {
    function: crafted,
    advancement: named.length > 0 ? advancement : undefined,
    recipe: find('recipe', named[0] ?? id),
  }
}

// How entities, teams and scores are shown in text.
import { atLeast } from '../../game/versions'
import { parseJson } from '../../syntax/json'
import { isJsonObject, toJsonValue, type JsonValue } from '../../syntax/value'
import { ArrayTag, NumberTag, type Tag } from '../nbt/tag'
import { Player, type Entity } from '../world/entity'
import type { Team } from '../world/scoreboard'
import type { World } from '../world/world'

/** The text component that NBT holds: JSON in a string, until 1.21.5. Undefined where it does not parse. */
export function textInTag(world: World, tag: Tag): JsonValue | undefined {
  if (atLeast(world.game.version, '1.21.5') || typeof tag !== 'string') return plainValue(tag)
  const { root, errors } = parseJson(tag)
  return errors.length > 0 ? undefined : toJsonValue(root)
}

function plainValue(tag: Tag): JsonValue {
  if (tag instanceof Map)
    return Object.fromEntries(Array.from(tag, ([key, value]) => [key, plainValue(value)]))
  if (tag instanceof NumberTag) return tag.value
  if (tag instanceof ArrayTag) return tag.items.map(plainValue)
  return typeof tag === 'string' ? tag : tag.map(plainValue)
}

/** With the team's colour, prefix and suffix. */
export function onTeam(team: Team | undefined, name: JsonValue): JsonValue {
  if (!team) return name
  const { prefix, suffix, color } = Object.fromEntries(team.options)
  const extra = [prefix, name, suffix].flatMap((part) => (part ? [part] : []))
  return { text: '', ...(color && color !== 'reset' ? { color } : {}), extra }
}

/** As chat shows it, dressed by its team. */
export function displayNameOf(world: World, entity: Entity): JsonValue {
  return onTeam(world.scoreboard.teamOf(entity.holder), ownName(world, entity))
}

function ownName(world: World, entity: Entity): JsonValue {
  if (entity instanceof Player) return entity.name
  const custom = entity.data.get('CustomName')
  const text = custom === undefined ? undefined : textInTag(world, custom)
  if (text !== undefined) return text
  const item = entity.type === 'minecraft:item' ? entity.slots.get('contents') : undefined
  return item ? world.game.nameOf('item', item.id) : world.game.nameOf('entity_type', entity.type)
}

export function scoreInText(world: World, holder: string, objectiveName: string): JsonValue {
  const objective = world.scoreboard.objectives.get(objectiveName)
  const score = objective?.scores.get(holder)
  const format = score?.numberFormat ?? objective?.numberFormat
  if (!score || format?.type === 'blank') return ''
  if (format?.type === 'fixed') return format.value
  const text = String(score.value)
  return isJsonObject(format?.value) ? { ...format.value, text } : text
}

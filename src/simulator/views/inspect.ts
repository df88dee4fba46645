// Scores, storage and entities, a page at a time.
import type { ResourceId } from '../../game/resourceId'
import { plainText } from '../../syntax/textRuns'
import type { ValuePath } from '../../syntax/value'
import { formatTag } from '../nbt/format'
import { heldIn, itemsOf, NumberTag, type Tag } from '../nbt/tag'
import { displayNameOf } from '../text/names'
import type { Entity } from '../world/entity'
import { entityNbt } from '../world/entityNbt'
import type { Vec3 } from '../world/geometry'
import type { Objective } from '../world/scoreboard'
import type { World } from '../world/world'
import { matcherOf, pageOf, type Page } from './page'

const MOST_ROWS = 40
const MOST_SCORES = 25
const LONGEST_TEXT = 500
/** A list of up to this many numbers, such as a position, is shown on one line. */
const SHORT_LIST = 4

export interface ObjectiveRow {
  readonly name: string
  readonly criterion: string
  readonly scores: Page<readonly [holder: string, score: number]>
}

export interface EntityRow {
  readonly uuid: string
  readonly type: ResourceId
  readonly name: string
  readonly position: Vec3
  readonly dimension: ResourceId
  readonly tags: readonly string[]
}

export type NbtHolder = { readonly storage: ResourceId } | { readonly entity: string }

export interface NbtRow {
  readonly key: string | number
  /** Its value, or where it can be opened, its size. */
  readonly text: string
  readonly canOpen: boolean
}

export function scoresOf({ scoreboard }: World, filter: string): Page<ObjectiveRow> {
  const matches = matcherOf(filter)
  const rowOf = ({ name, criterion, scores }: Objective): ObjectiveRow => ({
    name,
    criterion,
    scores: pageOf(
      scores,
      MOST_SCORES,
      ([holder, { value }]) => [holder, value],
      ([holder]) => !filter || matches(`${name} ${holder}`),
    ),
  })
  return pageOf(
    scoreboard.objectives.values(),
    MOST_ROWS,
    rowOf,
    (objective) => matches(objective.name) || rowOf(objective).scores.total > 0,
  )
}

export function storagesOf({ storage }: World, filter: string): Page<ResourceId> {
  const used = [...storage].filter(([, root]) => root.size > 0).map(([id]) => id)
  return pageOf(used.toSorted(), MOST_ROWS, (id) => id, matcherOf(filter))
}

export function entitiesIn(world: World, filter: string): Page<EntityRow> {
  const matches = matcherOf(filter)
  const rowOf = (entity: Entity): EntityRow => {
    const { uuid, type, position, dimension, tags } = entity
    const name = plainText(displayNameOf(world, entity), world.game).slice(0, LONGEST_TEXT)
    return { uuid, type, name, position, dimension, tags: [...tags].slice(0, MOST_ROWS) }
  }
  const isWanted = (entity: Entity): boolean =>
    !filter || matches([entity.type, entity.uuid, rowOf(entity).name, ...entity.tags].join(' '))
  return pageOf(world.entities.values(), MOST_ROWS, rowOf, isWanted)
}

/** The members of one compound or list. Empty where it has gone. */
export function nbtOf(
  world: World,
  holder: NbtHolder,
  path: ValuePath,
  limit: number,
): Page<NbtRow> {
  let tag = rootOf(world, holder)
  for (const step of path)
    tag = tag instanceof Map ? heldIn(tag, String(step)) : itemsOf(tag)?.[Number(step)]
  const members: Iterable<[string | number, Tag]> =
    tag instanceof Map ? tag : (itemsOf(tag) ?? []).entries()
  return pageOf(members, limit, ([key, value]) => ({ key, ...summaryOf(world, value) }))
}

function rootOf(world: World, holder: NbtHolder): Tag | undefined {
  if ('storage' in holder) return world.storage.get(holder.storage)
  const entity = world.entities.get(holder.entity)
  return entity && entityNbt(world, entity)
}

function summaryOf({ game }: World, tag: Tag): Omit<NbtRow, 'key'> {
  const items = itemsOf(tag) ?? []
  if (tag instanceof Map && tag.size > 0) return { text: `{…} ${tag.size}`, canOpen: true }
  if (items.length > SHORT_LIST || items.some((item) => !(item instanceof NumberTag)))
    return { text: `[…] ${items.length}`, canOpen: true }
  const text = formatTag(tag, game.version)
  const isLong = text.length > LONGEST_TEXT
  return { text: isLong ? `${text.slice(0, LONGEST_TEXT)}…` : text, canOpen: false }
}

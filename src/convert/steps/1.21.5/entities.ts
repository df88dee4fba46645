// The keys of entities' NBT that 1.21.5 renamed, and what `summon` shows by naming the type.
import { shortId } from '../../../game/resourceId'
import type { Step } from '../../../mcfunction/command'
import { parseSnbt } from '../../../syntax/snbt'
import type { CommandSite, ValueSite } from '../../rules'
import { printValue } from '../../value/print'
import { readValue } from '../../value/read'
import { itemsOf, numberOf, Scalar, stringOf, Struct, structOf } from '../../value/tree'
import { equipmentDown, equipmentUp } from './equipment'

export const RENAMED = [
  ['FallDistance', 'fall_distance'],
  ['LifeTicks', 'life_ticks'],
] as const

/** Three keys that end in X, Y and Z became one array. */
export const POSITIONS = [
  ['Tile', 'block_pos'],
  ['Sleeping', 'sleeping_pos'],
  ['Bound', 'bound_pos'],
  ['A', 'anchor_pos'],
  ['HomePos', 'home_pos'],
] as const
export const AXES = ['X', 'Y', 'Z']

function retag(entity: Struct, key: string, tag: 'float' | 'double'): void {
  const number = numberOf(entity.get(key))
  if (number !== undefined) entity.set(key, new Scalar(number, undefined, tag))
}

export function entityNbtUp(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  equipmentUp(site, entity)
  retag(entity, 'FallDistance', 'double')
  for (const [older, newer] of RENAMED) entity.rename(older, newer)
  for (const [prefix, key] of POSITIONS) {
    const keys = AXES.map((axis) => prefix + axis)
    if (!keys.some((each) => entity.has(each))) continue
    const numbers = keys.flatMap((each) => numberOf(entity.get(each)) ?? [])
    if (numbers.length < keys.length) {
      site.note(`${keys.join(', ')} became one array, "${key}", in 1.21.5. Give all three there.`)
      continue
    }
    const ints = `[I;${numbers.map(Math.floor).join(',')}]`
    entity.set(key, readValue(ints, parseSnbt(ints, '1.21.5').root), keys[0])
    for (const each of keys) entity.take(each)
  }
}

export function entityNbtDown(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  equipmentDown(site, entity)
  retag(entity, 'fall_distance', 'float')
  for (const [older, newer] of RENAMED) entity.rename(newer, older)
  for (const [prefix, key] of POSITIONS) {
    const numbers = itemsOf(entity.get(key))
    if (numbers.length !== AXES.length) continue
    for (const [index, axis] of [...AXES.entries()].toReversed())
      entity.set(prefix + axis, numbers[index], key)
    entity.take(key)
  }
}

/** `change` may alter the NBT, and may give another type. */
function summonRule(
  change: (site: CommandSite, type: string, nbt: Struct) => string | undefined,
): (site: CommandSite, steps: readonly Step[]) => void {
  return (site, [, entity, position, data]) => {
    const id = entity?.value
    if (!entity || typeof id !== 'object' || id.kind !== 'id' || !site.command.isWhole) return
    const root =
      typeof data?.value === 'object' && data.value.kind === 'data' ? data.value.root : undefined
    const nbt = root ? structOf(site.valueOf(root)) : new Struct([])
    if (!nbt || (data && !root) || (!data && position && site.isHidden(position))) return
    const type = shortId(id.id)
    const other = change(site, type, nbt)
    if (other) site.replace(entity, site.textOf(entity).replace(type, other))
    const text = printValue(nbt, { syntax: 'snbt', version: site.move.to.version })
    const { end } = position ?? entity
    if (root) site.replace(root, text)
    else if (nbt.members.length > 0)
      site.replace({ start: end, end }, `${position ? '' : ' ~ ~ ~'} ${text}`)
  }
}

function isLingering(nbt: Struct): boolean {
  return shortId(stringOf(structOf(nbt.get('Item'))?.get('id')) ?? '') === 'lingering_potion'
}

export const summonUp = summonRule((_, type, nbt) => {
  if (type === 'phantom') nbt.rename('Size', 'size')
  // From 1.21.5 a cloud without one lasts for ever.
  if (type === 'area_effect_cloud' && !nbt.has('Duration')) nbt.set('Duration', 0)
  if (type !== 'potion') return undefined
  return isLingering(nbt) ? 'lingering_potion' : 'splash_potion'
})

export const summonDown = summonRule((site, type, nbt) => {
  if (type === 'phantom') nbt.rename('size', 'Size')
  if (
    type === 'area_effect_cloud' &&
    (!nbt.has('Duration') || numberOf(nbt.get('Duration')) === -1)
  )
    site.note(
      'Before 1.21.5 a cloud has no endless Duration. Check that this one lasts as long as it should.',
    )
  if (type !== 'marker' && nbt.has('data'))
    site.note('Before 1.21.5 only a marker keeps "data". Keep it on a marker or in a storage.')
  if (type === 'lingering_potion' && !nbt.has('Item'))
    nbt.set('Item', { id: 'minecraft:lingering_potion' })
  return type === 'splash_potion' || (type === 'lingering_potion' && isLingering(nbt))
    ? 'potion'
    : undefined
})

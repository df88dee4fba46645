// What 1.21.5 reshaped in entities' NBT, and what `summon` shows by naming the type.
import { shortId } from '../../../game/resourceId'
import type { Step } from '../../../mcfunction/command'
import type { CommandSite, ValueSite } from '../../rules'
import { isMatched } from '../../sites'
import { printValue } from '../../value/print'
import { booleanOf, numberOf, Scalar, shortIdOf, Struct, structOf } from '../../value/tree'
import { equipmentDown, equipmentUp } from './equipment'

export function entityNbtUp(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  equipmentUp(site, entity)
  // A minecart now shows its block without being told to.
  if (entity.has('DisplayState') && booleanOf(entity.get('CustomDisplayTile')))
    entity.take('CustomDisplayTile')
  else if (entity.has('DisplayState') && !entity.has('CustomDisplayTile') && !isMatched(site))
    site.note(
      'From 1.21.5 a minecart shows its "DisplayState" even without CustomDisplayTile:1b. Check that it should.',
    )
}

export function entityNbtDown(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  equipmentDown(site, entity)
  if (isMatched(site)) return
  if (entity.has('DisplayState'))
    entity.set('CustomDisplayTile', new Scalar(1, undefined, 'byte'), 'DisplayState')
  else if (entity.has('DisplayOffset'))
    site.note('Before 1.21.5 "DisplayOffset" needs a "DisplayState" and CustomDisplayTile:1b.')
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
  return shortIdOf(structOf(nbt.get('Item'))?.get('id')) === 'lingering_potion'
}

export const summonUp = summonRule((_, type, nbt) => {
  // From 1.21.5 a cloud without one lasts for ever.
  if (type === 'area_effect_cloud' && !nbt.has('Duration')) nbt.set('Duration', 0)
  if (type !== 'potion') return undefined
  return isLingering(nbt) ? 'lingering_potion' : 'splash_potion'
})

export const summonDown = summonRule((site, type, nbt) => {
  if (
    type === 'area_effect_cloud' &&
    (!nbt.has('Duration') || numberOf(nbt.get('Duration')) === -1)
  )
    site.note(
      'Before 1.21.5 a cloud has no endless Duration. Check that this one lasts as long as it should.',
    )
  if (type === 'lingering_potion' && !nbt.has('Item'))
    nbt.set('Item', { id: 'minecraft:lingering_potion' })
  return type === 'splash_potion' || (type === 'lingering_potion' && isLingering(nbt))
    ? 'potion'
    : undefined
})

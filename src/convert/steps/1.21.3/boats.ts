// A boat's wood was its `Type`, and is part of its entity type from 1.21.2.
import { shortId } from '../../../game/resourceId'
import type { IdValue, SelectorOption, Step } from '../../../mcfunction/command'
import type { CommandSite, Noter, ValueSite } from '../../rules'
import { isMatched } from '../../sites'
import { printValue } from '../../value/print'
import { itemsOf, respelt, stringOf, Struct, structOf } from '../../value/tree'
import { idLike, isId, onStruct, setId } from '../shared/edits'

const WOODS = 'oak spruce birch jungle acacia cherry dark_oak mangrove bamboo'.split(' ')

interface Boat {
  readonly kind: string
  readonly wood: string
  readonly type: string
}

const BOATS: readonly Boat[] = ['boat', 'chest_boat'].flatMap((kind) =>
  WOODS.map((wood) => ({
    kind,
    wood,
    type: `${wood}_${wood === 'bamboo' ? kind.replace('boat', 'raft') : kind}`,
  })),
)

export const BOAT_TYPES: readonly string[] = BOATS.map(({ type }) => type)

const BY_WOOD =
  'From 1.21.2 each wood has its own type of boat, such as oak_boat or oak_chest_boat.'
const BY_NBT =
  'Before 1.21.2 the types are boat and chest_boat, with the wood in NBT: {Type:"oak"}.'

function boatsOfKind(id: string | undefined): Boat[] {
  return BOATS.filter(({ kind }) => kind === shortId(id ?? ''))
}

function boatOfType(id: string | undefined): Boat | undefined {
  return BOATS.find(({ type }) => type === shortId(id ?? ''))
}

function isBoatTag(id: string | undefined): boolean {
  return id === '#boat' || id === '#minecraft:boat'
}

export const boatTestUp = onStruct((entity, site) => {
  const details = structOf(entity.get('type_specific'))
  const isBoat = isId(details?.get('type'), 'boat')
  const types = itemsOf(entity.get('type')).map(stringOf)
  if (!isBoat && !types.some((type) => boatsOfKind(type).length > 0)) return
  const wood = isBoat ? stringOf(details?.get('variant')) : undefined
  const isUnread = types.some((type) => type === undefined || type.startsWith('#'))
  if (isUnread || (isBoat && !wood)) return site.note(BY_WOOD)
  if (!isBoat && types.length === 1 && shortId(types[0] ?? '') === 'boat')
    return entity.set('type', idLike(types[0] ?? '', '#boat'))
  const ids = (types.length > 0 ? types : ['minecraft:boat', 'minecraft:chest_boat']).flatMap(
    (id = '') => {
      const boats = boatsOfKind(id).filter((boat) => !isBoat || boat.wood === wood)
      return isBoat || boats.length > 0 ? boats.map(({ type }) => idLike(id, type)) : id
    },
  )
  entity.set('type', ids.length === 1 ? ids[0] : ids)
  if (isBoat) entity.take('type_specific')
})

export const boatTestDown = onStruct((entity, site) => {
  const types = itemsOf(entity.get('type')).map(stringOf)
  if (isBoatTag(types[0])) return setId(entity, 'type', 'boat')
  const boats = new Set(types.flatMap((type) => boatOfType(type) ?? []))
  if (boats.size === 0) return
  const woods = new Set(Array.from(boats, ({ wood }) => wood))
  const isAnyWood = [...boats].every(({ kind }) =>
    boatsOfKind(kind).every((each) => boats.has(each)),
  )
  const isOneWood = woods.size === 1 && types.every(boatOfType) && !entity.has('type_specific')
  if (types.includes(undefined) || (!isAnyWood && !isOneWood)) return site.note(BY_NBT)
  const ids = new Set(
    types.map((id = '') => {
      const boat = boatOfType(id)
      return boat ? idLike(id, boat.kind) : id
    }),
  )
  entity.set('type', ids.size === 1 ? [...ids][0] : [...ids])
  if (isOneWood)
    entity.set('type_specific', { type: 'minecraft:boat', variant: [...woods][0] }, 'type')
})

/** Takes the wood out of a boat's NBT, and gives its new type. */
export function boatUp(id: string, nbt: Struct | undefined, site: Noter): string | undefined {
  const boats = boatsOfKind(id)
  if (boats.length === 0) return undefined
  const wood = !nbt ? undefined : nbt.has('Type') ? stringOf(nbt.get('Type')) : 'oak'
  const boat = boats.find((each) => each.wood === wood)
  if (boat) nbt?.take('Type')
  else site.note(BY_WOOD)
  return boat && idLike(id, boat.type)
}

/** Puts the wood into a boat's NBT, and gives its old type. */
export function boatDown(id: string, nbt: Struct | undefined, site: Noter): string | undefined {
  const boat = boatOfType(id)
  if (!boat) return undefined
  if (!nbt) site.note(BY_NBT)
  else if (boat.wood !== 'oak') nbt.set('Type', boat.wood)
  return nbt && idLike(id, boat.kind)
}

/** For `summon` and `execute summon`, which takes no NBT. */
export function summonBoat(convert: typeof boatUp) {
  return (site: CommandSite, steps: readonly Step[]): void => {
    for (const [index, word] of steps.entries()) {
      const type = steps[index + 1]
      if (word.name !== 'summon' || !type || site.isHidden(type)) continue
      const [pos, data] = index === 0 ? steps.slice(2) : []
      const held = typeof data?.value === 'object' ? data.value : undefined
      const root = held?.kind === 'data' ? held.root : undefined
      const isUnread = data ? !root : pos !== undefined && site.isHidden(pos)
      const nbt = isUnread ? undefined : root ? structOf(site.valueOf(root)) : new Struct([])
      const id = convert(site.textOf(type), nbt, site)
      if (!id || !nbt) continue
      const text = printValue(nbt, { syntax: 'snbt', version: site.move.to.version })
      if (root) site.replace(root, text)
      else if (nbt.keys.length > 0 && index > 0) {
        site.note(BY_NBT)
        continue
      } else if (nbt.keys.length > 0) {
        const { end } = pos ?? type
        if (pos) site.replace({ start: end, end }, ` ${text}`)
        else return site.replace(type, `${id} ~ ~ ~ ${text}`)
      }
      site.replace(type, id)
    }
  }
}

function optionsOf({ value }: Step): readonly SelectorOption[] {
  return typeof value === 'object' && value.kind === 'selector' ? value.options : []
}

function typeOf({ key, value }: SelectorOption): IdValue | undefined {
  return key === 'type' && typeof value === 'object' && value.kind === 'id' ? value : undefined
}

export function boatSelectorUp(site: CommandSite, step: Step): void {
  const options = optionsOf(step)
  for (const option of options) {
    const type = typeOf(option)
    const boats = type && !type.isTag && !site.isHidden(option) ? boatsOfKind(type.id) : []
    if (!type || boats.length === 0) continue
    const written = site.textOf(type)
    const woodTest = options.flatMap((each) => {
      const { key, value } = each
      const isNbt = key === 'nbt' && typeof value === 'object' && value.kind === 'data'
      const nbt = isNbt ? structOf(site.valueOf(value.root)) : undefined
      return isNbt && nbt?.has('Type') ? { nbt, root: value.root, isNegated: each.isNegated } : []
    })[0]
    if (woodTest && !woodTest.isNegated && !option.isNegated) {
      const id = boatUp(written, woodTest.nbt, site)
      if (!id) continue
      site.replace(type, id)
      site.replaceValue(woodTest.root, woodTest.nbt)
    } else if (woodTest) site.note(BY_WOOD)
    else if (shortId(type.id) === 'boat') site.replace(type, idLike(written, '#boat'))
    else if (option.isNegated)
      site.replace(option, boats.map((boat) => `type=!${idLike(written, boat.type)}`).join(','))
    else site.note(`${BY_WOOD} Make an entity type tag of the chest boats, and select that.`)
  }
}

export function boatSelectorDown(site: CommandSite, step: Step): void {
  for (const option of optionsOf(step)) {
    const type = typeOf(option)
    if (!type || site.isHidden(option)) continue
    const sign = option.isNegated ? '!' : ''
    const written = site.textOf(type)
    const boat = type.isTag ? undefined : boatOfType(type.id)
    if (type.isTag && type.id === 'minecraft:boat')
      site.replace(option, `type=${sign}${idLike(written, 'boat')}`)
    else if (boat && option.isNegated) site.note(BY_NBT)
    else if (boat)
      site.replace(option, `type=${idLike(written, boat.kind)},nbt={Type:"${boat.wood}"}`)
  }
}

/** For an entity whose NBT has its id, as a passenger's does. */
export function boatNbt(convert: typeof boatUp): (site: ValueSite) => void {
  return onStruct((nbt, site) => {
    const id = stringOf(nbt.get('id'))
    const converted = id && convert(id, nbt, site)
    if (converted) nbt.set('id', respelt(nbt.get('id'), converted))
    if (convert !== boatUp || !WOODS.includes(stringOf(nbt.get('Type')) ?? '')) return
    if (site.names.includes('mergedNbt'))
      site.note(`${BY_WOOD} To change its wood, summon another.`)
    // A selector that names the type has its own rule.
    else if (isMatched(site) && !site.names.includes('typedSelector'))
      site.note(`${BY_WOOD} Test the type in place of "Type".`)
  })
}

// Item, block, fluid, location and entity predicates.
import { shortId } from '../../../game/resourceId'
import type { ValueRules, ValueSite } from '../../rules'
import {
  copyOf,
  itemsOf,
  List,
  respelt,
  stringOf,
  Struct,
  structOf,
  type Value,
} from '../../value/tree'
import { onStruct } from '../shared/edits'
import { nbtOfTests, testsOf } from './itemTests'
import { compoundOf, snbtOf, writtenAs } from './nbt'

function alone(value: Value): Value {
  const [only, second] = itemsOf(value)
  return only && !second ? only : value
}

/** Ids and a tag had a key each, and now share one. */
function idsUp(struct: Struct, older: string, newer: string, site: ValueSite): void {
  const tag = stringOf(struct.get('tag'))
  if (tag !== undefined && struct.has(older))
    site.note(
      `One test can no longer name both ${older} and a tag, and the tag is now ignored. Keep one of them.`,
    )
  else if (tag !== undefined) return struct.rename('tag', newer, (old) => respelt(old, `#${tag}`))
  struct.rename(older, newer, alone)
}

function idsDown(struct: Struct, key: string): void {
  const id = stringOf(struct.get(key))
  if (id?.startsWith('#')) struct.rename(key, 'tag', (old) => respelt(old, id.slice(1)))
  else if (id !== undefined) struct.rename(key, key, (old) => [old])
}

/** Where 1.20.4 takes one id. */
function oneId(
  struct: Struct,
  newer: string,
  older: string,
  site: ValueSite,
  takesTag = false,
): void {
  const value = struct.get(newer)
  if (!value) return
  const id = stringOf(alone(value))
  if (id !== undefined && (takesTag || !id.startsWith('#'))) struct.rename(newer, older, alone)
  else site.note(`1.20.4 tests only one id in ${older}. Write a test for each, joined by any_of.`)
}

function itemUp(test: Struct, site: ValueSite): void {
  idsUp(test, 'items', 'items', site)
  const predicates = new Struct([])
  const durability = test.take('durability')
  if (durability) predicates.set('minecraft:damage', { durability })
  for (const key of ['enchantments', 'stored_enchantments'])
    predicates.set(`minecraft:${key}`, test.take(key))
  predicates.set('minecraft:potion_contents', test.take('potion'))
  const nbt = compoundOf(test.get('nbt'), site.syntax)
  const item = stringOf(test.get('items'))
  const tests = nbt && testsOf(nbt, item?.startsWith('#') ? undefined : item, site)
  if (tests) {
    if (tests.components.members.length > 0)
      test.rename('nbt', 'components', () => writtenAs(tests.components, site.syntax))
    const added = structOf(writtenAs(tests.predicates, site.syntax))
    for (const key of added?.keys ?? []) {
      const [held, more] = [predicates.get(key), added?.get(key)]
      if (held instanceof List) for (const each of itemsOf(more)) held.push(each)
      else if (held)
        site.note('This tested the potion twice. Only the test outside the NBT was kept.')
      else predicates.set(`minecraft:${key}`, more)
    }
    test.take('nbt')
  } else if (test.has('nbt'))
    site.note('This NBT cannot be read, and is ignored from 1.20.5. Rewrite it as component tests.')
  if (predicates.members.length > 0) test.set('predicates', predicates)
}

function itemDown(test: Struct, site: ValueSite): void {
  idsDown(test, 'items')
  const predicates = copyOf(structOf(test.get('predicates')) ?? new Struct([]))
  const components = structOf(test.get('components')) ?? new Struct([])
  const damage = structOf(predicates.get('damage'))
  const durability = damage?.take('durability')
  if (durability && damage?.members.length === 0) predicates.take('damage')
  const potion = predicates.get('potion_contents')
  const isOnePotion = potion && stringOf(alone(potion))?.startsWith('#') === false
  if (isOnePotion) predicates.take('potion_contents')
  const own = {
    durability,
    enchantments: predicates.take('enchantments'),
    stored_enchantments: predicates.take('stored_enchantments'),
    potion: isOnePotion ? alone(potion) : undefined,
  }
  const nbt = nbtOfTests({ components, predicates }, site.syntax, site)
  if (!nbt) return
  test.take('predicates')
  test.take('components')
  for (const [key, value] of Object.entries(own)) if (value) test.set(key, value)
  if (nbt.members.length > 0) test.set('nbt', snbtOf(nbt))
}

/** 1.20.4 takes NBT only in a string. */
function nbtAsText(struct: Struct, site: ValueSite): void {
  const nbt = struct.get('nbt') instanceof Struct && compoundOf(struct.get('nbt'), site.syntax)
  if (nbt) struct.set('nbt', snbtOf(nbt))
}

export const PREDICATES_UP: ValueRules = {
  itemPredicate: onStruct(itemUp),
  blockPredicate: onStruct((block, site) => idsUp(block, 'blocks', 'blocks', site)),
  locationPredicate: onStruct((location, site) => {
    location.rename('biome', 'biomes')
    location.rename('structure', 'structures')
    const fluid = structOf(location.get('fluid'))
    if (fluid) idsUp(fluid, 'fluid', 'fluids', site)
  }),
  entityPredicate: onStruct((entity) => {
    if (stringOf(structOf(entity.get('type_specific'))?.get('type')) === 'any')
      entity.take('type_specific')
  }),
}

export const PREDICATES_DOWN: ValueRules = {
  itemPredicate: onStruct(itemDown),
  blockPredicate: onStruct((block, site) => {
    // Inside can_break and can_place_on, it is converted with its component.
    if (site.parent?.names.includes('locationPredicate')) idsDown(block, 'blocks')
    nbtAsText(block, site)
  }),
  locationPredicate: onStruct((location, site) => {
    oneId(location, 'biomes', 'biome', site)
    oneId(location, 'structures', 'structure', site)
    const fluid = structOf(location.get('fluid'))
    if (fluid && stringOf(fluid.get('fluids'))?.startsWith('#')) idsDown(fluid, 'fluids')
    else if (fluid) oneId(fluid, 'fluids', 'fluid', site)
  }),
  entityPredicate: onStruct((entity, site) => {
    oneId(entity, 'type', 'type', site, true)
    nbtAsText(entity, site)
    if (entity.has('slots') || structOf(entity.get('equipment'))?.has('body'))
      site.note(
        '1.20.4 ignores tests of slots and of body armour, so more entities pass. Test their NBT instead.',
      )
    const details = structOf(entity.get('type_specific'))
    const type = stringOf(details?.get('type'))
    if (!details || type === undefined) return
    if (type !== shortId(type)) details.set('type', respelt(details.get('type'), shortId(type)))
    oneId(details, 'variant', 'variant', site)
  }),
}

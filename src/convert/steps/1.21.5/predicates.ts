// An entity's variant was a `type_specific` test before 1.21.5, and is a component from then on.
import type { ValueSite } from '../../rules'
import { itemsOf, shortIdOf, stringOf, structOf, type Struct } from '../../value/tree'
import { joinPotions, splitPotions } from './potions'

const VARIANTS = [
  ...'axolotl cat fox frog horse llama mooshroom painting parrot rabbit villager wolf'
    .split(' ')
    .map((type) => ({ type, key: 'variant', component: `${type}/variant` })),
  { type: 'salmon', key: 'variant', component: 'salmon/size' },
  { type: 'tropical_fish', key: 'variant', component: 'tropical_fish/pattern' },
  { type: 'sheep', key: 'color', component: 'sheep/color' },
]

function typeOf(details: Struct | undefined): string {
  return shortIdOf(details?.get('type'))
}

function noteStepping(site: ValueSite, entity: Struct): void {
  if (entity.has('stepping_on') && !structOf(entity.get('flags'))?.has('is_on_ground'))
    site.note(
      '"stepping_on" passes in mid-air before 1.21.5, and only on the ground from then on. Check that this is as you want it.',
    )
}

export function entityPredicateUp(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  noteStepping(site, entity)
  splitPotions(entity, 'type')
  structOf(entity.get('slots'))?.rename('horse.saddle', 'saddle')
  const details = structOf(entity.get('type_specific'))
  const variant = VARIANTS.find(({ type, key }) => type === typeOf(details) && details?.has(key))
  if (!details || !variant) return
  const [only, another] = itemsOf(details.get(variant.key))
  if (!only || another || stringOf(only)?.startsWith('#'))
    return site.note(
      `From 1.21.5, "${variant.component}" in "components" tests for one variant, not a list or a tag. Test each in a condition of its own, under any_of.`,
    )
  details.take(variant.key)
  entity.set('components', { [`minecraft:${variant.component}`]: only }, 'type_specific')
  if (details.members.length === 1) entity.take('type_specific')
}

export function entityPredicateDown(site: ValueSite): void {
  const entity = structOf(site.value)
  if (!entity) return
  noteStepping(site, entity)
  joinPotions(entity, 'type')
  structOf(entity.get('slots'))?.rename('saddle', 'horse.saddle')
  const components = structOf(entity.get('components'))
  for (const { type, key, component } of VARIANTS) {
    if (!components?.has(component)) continue
    if (!entity.has('type_specific'))
      entity.set('type_specific', { type: `minecraft:${type}` }, 'components')
    const details = structOf(entity.get('type_specific'))
    if (typeOf(details) === type) details?.set(key, components.take(component))
  }
  if (components?.members.length === 0) entity.take('components')
  for (const key of ['components', 'predicates'])
    if (entity.has(key))
      site.note(
        `Before 1.21.5 an entity's "${key}" are ignored, so more entities pass. Test its "nbt" instead.`,
      )
}

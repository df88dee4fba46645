// An attribute modifier had a UUID and a name, and has an id from 1.21.
import { toGameName, toResourceId } from '../../../game/resourceId'
import type { Step } from '../../../mcfunction/command'
import { uuidInts, uuidOf } from '../../../syntax/snbt'
import type { CommandSite, ValueRules } from '../../rules'
import { intArrayOf } from '../../value/numbers'
import { printValue } from '../../value/print'
import {
  itemsOf,
  List,
  numberOf,
  Scalar,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Input,
  type Value,
} from '../../value/tree'
import type { ComponentsEdit } from '../shared/componentRules'
import { onStruct } from '../shared/edits'

/** Those that a tooltip shows as the item's own damage and speed. */
const OWN_MODIFIERS = [
  ['cb3f55d3-645c-4f38-a497-9c13a33db5cf', 'minecraft:base_attack_damage'],
  ['fa233e1c-4180-4865-b01b-bcce9785aca3', 'minecraft:base_attack_speed'],
] as const

export const UNREAD_UUID =
  'From 1.21 a modifier has an id in place of this UUID, which cannot be read.'
export const UNREAD_ID =
  'Before 1.21 a modifier has a UUID in place of this id, which cannot be read.'

/** As the game upgrades a world, so that the pack still finds the modifiers that it gave before. */
export function idOfUuid(uuid: Value | undefined): string | undefined {
  const ints =
    uuid instanceof List
      ? uuid.items.map((item) => numberOf(item) ?? NaN)
      : uuidInts(stringOf(uuid) ?? '')
  if (ints?.length !== 4 || ints.some(Number.isNaN)) return undefined
  const text = uuidOf(ints)
  return OWN_MODIFIERS.find(([own]) => own === text)?.[1] ?? `minecraft:${text}`
}

/** The same id gives the same UUID in every file. */
function intsOfId(written: string): number[] {
  const id = toResourceId(written)
  const known = OWN_MODIFIERS.find(([, own]) => own === id)?.[0] ?? id.replace(/^minecraft:/, '')
  return uuidInts(known) ?? [1, 2, 3, 4].map((seed) => fnvHash(`${seed} ${id}`))
}

function fnvHash(text: string): number {
  let hash = 0x81_1c_9d_c5
  for (let at = 0; at < text.length; at++)
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x1_00_01_93)
  return hash
}

export function uuidArray(id: string, isSnbt: boolean): Input {
  const ints = intsOfId(id)
  return (isSnbt && intArrayOf(ints.map(toValue))) || ints
}

function modifiersIn(components: Struct): Struct[] {
  const held = components.get('attribute_modifiers')
  const list = held instanceof Struct ? held.get('modifiers') : held
  return itemsOf(list).flatMap((item) => structOf(item) ?? [])
}

export const componentsUp: ComponentsEdit = (components, site) => {
  for (const modifier of modifiersIn(components)) {
    if (!modifier.has('uuid')) continue
    const id = idOfUuid(modifier.get('uuid'))
    if (id) {
      modifier.rename('uuid', 'id', () => id)
      modifier.take('name')
    } else site.note(UNREAD_UUID)
  }
}

export const componentsDown: ComponentsEdit = (components, site) => {
  for (const modifier of modifiersIn(components)) {
    if (!modifier.has('id')) continue
    const id = stringOf(modifier.get('id'))
    if (id) {
      modifier.set('name', id, 'id')
      modifier.rename('id', 'uuid', () => uuidArray(id, site.syntax === 'snbt'))
    } else site.note(UNREAD_ID)
  }
}

export const MODIFIERS_UP: ValueRules = {
  'lootFunction/set_attributes': onStruct((setter, site) => {
    for (const [index, modifier] of itemsOf(setter.get('modifiers')).entries()) {
      if (!(modifier instanceof Struct)) continue
      if (modifier.has('id')) {
        const id = idOfUuid(modifier.get('id'))
        if (id) {
          modifier.set('id', id)
          modifier.take('name')
        } else site.note(UNREAD_UUID)
        continue
      }
      // The game made up a UUID each time, so the id must at least differ from its neighbours'.
      const whole = printValue(modifier, { syntax: 'json', version: site.move.to.version })
      const mark = (fnvHash(index + whole.replaceAll(/\s/g, '')) >>> 0).toString(16)
      const name = toGameName(stringOf(modifier.get('name')) ?? '') || 'modifier'
      modifier.rename('name', 'id', () => `minecraft:${name}_${mark}`)
      site.note(
        'This modifier got a new UUID each time. From 1.21 it has one id, so two items with it no longer add up.',
      )
    }
  }),
  modifierPredicate: onStruct((test, site) => {
    const id = idOfUuid(test.get('uuid'))
    if (id) {
      test.rename('uuid', 'id', () => id)
      test.take('name')
    } else if (test.has('uuid')) site.note(UNREAD_UUID)
    else if (test.has('name')) site.note('From 1.21 a modifier has no name. Test its "id".')
  }),
}

export const MODIFIERS_DOWN: ValueRules = {
  'lootFunction/set_attributes': onStruct((setter, site) => {
    for (const modifier of itemsOf(setter.get('modifiers'))) {
      if (!(modifier instanceof Struct)) continue
      const id = stringOf(modifier.get('id'))
      if (id) {
        modifier.set('id', uuidOf(intsOfId(id)))
        modifier.set('name', id, 'id')
      } else site.note(UNREAD_ID)
    }
  }),
  modifierPredicate: onStruct((test, site) => {
    const id = stringOf(test.get('id'))
    if (id) test.rename('id', 'uuid', () => uuidOf(intsOfId(id)))
    else if (test.has('id')) site.note(UNREAD_ID)
  }),
}

export function attributeUp(site: CommandSite, steps: readonly Step[]): void {
  const uuid = steps.find(({ name }) => name === 'uuid')
  if (!uuid) return
  const id = site.isHidden(uuid) ? undefined : idOfUuid(new Scalar(site.textOf(uuid)))
  if (!id) return site.note(UNREAD_UUID)
  const name = steps.find((step) => step.name === 'name')
  site.replace({ start: uuid.start, end: (name ?? uuid).end }, id)
}

export function attributeDown(site: CommandSite, steps: readonly Step[]): void {
  const place = steps.findIndex(({ name }) => name === 'id')
  const step = steps[place]
  if (!step) return
  if (site.isHidden(step)) return site.note(UNREAD_ID)
  const id = site.textOf(step)
  const name = steps[place - 1]?.name === 'add' ? ` "${id}"` : ''
  site.replace(step, uuidOf(intsOfId(id)) + name)
}

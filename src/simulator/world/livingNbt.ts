// Effects and attributes in NBT.
import { toResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { compoundOf, numberOf, numberTag, type Compound, type Tag } from '../nbt/tag'
import { attributeName, Attributes, OPERATIONS } from './attributes'
import type { Entity } from './entity'
import { maxHealthOf, setHealth } from './health'
import { uuidFromTag } from './uuid'
import type { World } from './world'

function compoundsIn(tag: Tag | undefined): Compound[] {
  return Array.isArray(tag) ? tag.filter((item) => item instanceof Map) : []
}

export function effectsNbt({ game }: World, { effects }: Entity): Compound[] {
  // From 1.20.5, most values are left out where they are the default.
  const unless = (isDefault: boolean, tag: Tag): Tag | undefined =>
    isDefault && atLeast(game.version, '1.20.6') ? undefined : tag
  return [...effects].map(([id, { amplifier, duration, isAmbient, isVisible }]) =>
    compoundOf({
      id,
      amplifier: unless(amplifier === 0, numberTag('byte', amplifier)),
      duration: unless(duration === 0, numberTag('int', duration)),
      ambient: unless(!isAmbient, numberTag('byte', Number(isAmbient))),
      show_particles: unless(isVisible, numberTag('byte', Number(isVisible))),
      show_icon: numberTag('byte', Number(isVisible)),
    }),
  )
}

/** Takes effects, attributes and the team out of `nbt`, and sets the health. */
export function takeLiving(world: World, entity: Entity, nbt: Compound): void {
  entity.effects.clear()
  for (const effect of compoundsIn(nbt.get('active_effects'))) {
    const id = effect.get('id')
    if (typeof id !== 'string') continue
    entity.effects.set(toResourceId(id), {
      amplifier: (numberOf(effect.get('amplifier')) ?? 0) & 255,
      duration: numberOf(effect.get('duration')) ?? 0,
      isAmbient: Boolean(numberOf(effect.get('ambient'))),
      isVisible: numberOf(effect.get('show_particles')) !== 0,
    })
  }
  const isNew = atLeast(world.game.version, '1.21.1')
  for (const each of compoundsIn(nbt.get(isNew ? 'attributes' : 'Attributes')))
    loadAttribute(world, entity, each, isNew)
  const isKnown = world.part(Attributes).knownBase(entity, 'max_health') !== undefined
  const health = numberOf(nbt.get('Health')) ?? (isKnown ? maxHealthOf(world, entity) : undefined)
  if (health !== undefined) setHealth(world, entity, health)
  joinTeam(world, entity, nbt.get('Team'))
  for (const key of ['active_effects', 'attributes', 'Attributes', 'Health', 'Team'])
    nbt.delete(key)
}

function joinTeam({ scoreboard }: World, { holder }: Entity, name: Tag | undefined): void {
  const team = typeof name === 'string' ? scoreboard.teams.get(name) : undefined
  if (team) scoreboard.setTeam(holder, team)
}

function loadAttribute(world: World, entity: Entity, nbt: Compound, isNew: boolean): void {
  const id = nbt.get(isNew ? 'id' : 'Name')
  if (typeof id !== 'string') return
  const attribute = world.part(Attributes).of(entity, attributeName(id))
  attribute.base = numberOf(nbt.get(isNew ? 'base' : 'Base')) ?? 0
  for (const modifier of compoundsIn(nbt.get(isNew ? 'modifiers' : 'Modifiers'))) {
    const name = isNew ? modifier.get('id') : uuidFromTag(modifier.get('UUID'))
    const written = modifier.get(isNew ? 'operation' : 'Operation')
    const operation = typeof written === 'string' ? OPERATIONS.indexOf(written) : numberOf(written)
    const amount = numberOf(modifier.get(isNew ? 'amount' : 'Amount')) ?? 0
    if (typeof name === 'string')
      attribute.modifiers.set(isNew ? toResourceId(name) : name, {
        amount,
        operation: operation ?? 0,
      })
  }
}

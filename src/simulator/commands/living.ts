// `effect`, `attribute` and `damage`.
import { shortId } from '../../game/resourceId'
import { uuidInts, uuidOf } from '../../syntax/snbt'
import type { Action, Args, Compiler } from '../engine/args'
import { toInt } from '../nbt/tag'
import { fail } from '../outcome'
import { entitiesOf, entityOf } from '../selectors'
import { attributeName, Attributes, OPERATIONS } from '../world/attributes'
import { inflict } from '../world/damage'
import { addEffect, isInstant, removeEffects } from '../world/effects'
import type { Entity } from '../world/entity'
import { isLiving } from '../world/entityTypes'
import { described } from './entities'

function effectChange(args: Args): (entity: Entity, source: Entity | undefined) => boolean {
  const { world } = args
  if (args.word(1) === 'clear')
    return (entity) =>
      removeEffects(world, entity, args.has(3) ? [args.of('id', 3).id] : [...entity.effects.keys()])
  const { id } = args.of('id', 3)
  // An instant effect counts in ticks.
  const [unit, usual] = isInstant(id) ? [1, 1] : [20, 30]
  const duration = args.hasLiteral('infinite') ? -1 : unit * (args.has(4) ? args.number(4) : usual)
  const amplifier = args.has(5) ? args.number(5) : 0
  const isVisible = args.value(6) !== true
  return (entity, cause) =>
    addEffect(world, entity, id, { amplifier, duration, isAmbient: false, isVisible }, cause)
}

export const effect: Compiler<Action> = (args) => {
  const { world } = args
  const select = entitiesOf(args, 2)
  const change = effectChange(args)
  const isClearing = args.word(1) === 'clear'
  return (source) => {
    const changed = select(source).filter((entity) => change(entity, source.entity))
    if (changed.length === 0)
      fail(
        isClearing
          ? 'There is no such effect to remove'
          : 'They are immune to that effect, or have a stronger one',
      )
    world.feedback(() => `Changed the effects of ${described(world, changed)}`)
    return changed.length
  }
}

/** As they were named in 1.20.4. */
const OLD_OPERATIONS = ['add', 'multiply_base', 'multiply']

function modifierId(args: Args): string {
  if (args.has('id')) return args.of('id', 'id').id
  return uuidOf(uuidInts(args.string('uuid')) ?? [])
}

function attributeAction(args: Args, name: string): (entity: Entity) => number {
  const { world } = args
  const attributes = world.part(Attributes)
  const scale = args.has('scale') ? args.number('scale') : 1
  const read = (value: number): number => {
    world.feedback(() => `The value is ${value}`)
    return toInt(value * scale)
  }
  const verb = args.word(4)
  if (args.word(3) === 'get') return (entity) => read(attributes.value(entity, name))
  if (verb === 'get') return (entity) => read(attributes.base(entity, name))
  const id = args.word(3) === 'modifier' ? modifierId(args) : ''
  const missing = `The attribute ${name} has no modifier ${id}`
  if (verb === 'value') {
    return (entity) => {
      const all = new Map([
        ...attributes.of(entity, name).modifiers,
        ...attributes.ofEffects(entity, name),
      ])
      return read(all.get(id)?.amount ?? fail(missing))
    }
  }
  const written = args.word(-1) ?? ''
  const operation = Math.max(OPERATIONS.indexOf(written), OLD_OPERATIONS.indexOf(written))
  return (entity) => {
    const attribute = attributes.of(entity, name)
    if (verb === 'add') {
      if (attribute.modifiers.has(id)) fail(`The attribute ${name} has the modifier ${id} already`)
      attribute.modifiers.set(id, { amount: args.number('value'), operation })
    } else if (verb !== 'remove') attribute.base = verb === 'set' ? args.number('value') : undefined
    else if (!attribute.modifiers.delete(id)) fail(missing)
    world.feedback(() => `Changed the ${name} of ${described(world, [entity])}`)
    return 1
  }
}

export const attribute: Compiler<Action> = (args) => {
  const select = entityOf(args, 1)
  const act = attributeAction(args, attributeName(args.of('id', 2).id))
  return (source) => {
    const entity = select(source)
    return isLiving(entity.type) ? act(entity) : fail(`A ${shortId(entity.type)} has no attributes`)
  }
}

export const damage: Compiler<Action> = (args) => {
  const { world } = args
  const select = entityOf(args, 1)
  const amount = Math.fround(args.number(2))
  const type = args.has(3) ? args.of('id', 3).id : 'minecraft:generic'
  const attackers = ['entity', 'cause']
    .filter((key) => args.has(key))
    .map((key) => entityOf(args, key))
  return (source) => {
    const entity = select(source)
    const involved = attackers.map((attackerFor) => attackerFor(source))
    if (!inflict(world, entity, amount, { type, direct: involved[0], attacker: involved.at(-1) }))
      fail('The target cannot be hurt by that now')
    world.feedback(() => `Dealt ${args.number(2)} damage to ${described(world, [entity])}`)
    return 1
  }
}

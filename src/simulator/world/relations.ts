// What `execute on` follows.
import { shortId } from '../../game/resourceId'
import { compoundIn, type Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Wounds } from './damage'
import { Player, type Entity } from './entity'
import { isLiving } from './entityTypes'
import { uuidFromTag } from './uuid'
import type { World } from './world'

const REMEMBERED_TICKS = 100

export function relatedTo(world: World, entity: Entity, relation: string): readonly Entity[] {
  const { type, data, passengers, vehicle } = entity
  const named = (tag: Tag | undefined): Entity[] => {
    const found = world.entities.get(uuidFromTag(tag) ?? '')
    return found ? [found] : []
  }
  const isMob = isLiving(type) && !(entity instanceof Player) && type !== 'minecraft:armor_stand'
  switch (relation) {
    case 'passengers':
      return passengers
    case 'vehicle':
      return vehicle ? [vehicle] : []
    case 'controller':
      if (isMob && passengers.length > 0) notSimulated(`who steers a ${shortId(type)}`)
      return /boat$|raft$/.test(type)
        ? passengers.slice(0, 1).filter((each) => isLiving(each.type))
        : []
    case 'owner':
      return isMob ? named(data.get('Owner')) : []
    case 'origin':
      return isMob
        ? named(data.get('owner'))
        : named(data.get(type === 'minecraft:item' ? 'Thrower' : 'Owner'))
    case 'leasher':
      return named(compoundIn(data.get('leash') ?? data.get('Leash')).get('UUID'))
    case 'attacker': {
      if (type === 'minecraft:interaction')
        return named(compoundIn(data.get('attack')).get('player'))
      const wound = world.part(Wounds).last.get(entity)
      return wound?.attacker && world.gameTime - wound.time <= REMEMBERED_TICKS
        ? [wound.attacker]
        : []
    }
    default:
      if (isMob && !data.has('NoAI')) notSimulated(`whom a ${shortId(type)} would attack`)
      return named(compoundIn(data.get('interaction')).get('player'))
  }
}

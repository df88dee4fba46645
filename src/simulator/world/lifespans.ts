// The entities that end by themselves.
import { shortId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { numberOf, numberTag, type NumberType } from '../nbt/tag'
import { notSimulated } from '../outcome'
import type { Entity } from './entity'
import { isLiving } from './entityTypes'
import { distanceSquared } from './geometry'
import { remove } from './lifecycle'
import { DESPAWN_TICKS, UnknownEntities } from './unknownEntities'
import type { World } from './world'

const AGELESS = -32_768
/** The fewest ticks that each lasts. None lasts five seconds more. */
const FLEETING = new Map(Object.entries({ lightning_bolt: 2, evoker_fangs: 20, eye_of_ender: 80 }))
const LONGEST_OVERSTAY = 100
const CLOUD_EFFECTS = ['potion_contents', 'Potion', 'effects']

class Ages {
  readonly ticks = new WeakMap<Entity, number>()
}

/** Adds to a number in its NBT, and gives the sum. */
export function count({ data }: Entity, key: string, type: NumberType, step = 1): number {
  const sum = ((numberOf(data.get(key)) ?? 0) + step) | 0
  data.set(key, numberTag(type, sum))
  return sum
}

export function tickLifespan(world: World, entity: Entity): void {
  const name = shortId(entity.type)
  const read = (key: string): number | undefined => numberOf(entity.data.get(key))
  if (name === 'area_effect_cloud') return tickCloud(world, entity)
  if (name === 'item' || name === 'experience_orb') {
    if (read('Age') !== AGELESS && count(entity, 'Age', 'short') >= DESPAWN_TICKS)
      remove(world, entity)
  } else if (name === 'firework_rocket') {
    if (count(entity, 'Life', 'int') > (read('LifeTime') ?? 0)) remove(world, entity)
  } else if (name === 'tnt') {
    if (read('fuse') === undefined) entity.data.set('fuse', numberTag('short', 80))
    if (count(entity, 'fuse', 'short', -1) > 0) return
    remove(world, entity)
    notSimulated('the explosion of tnt')
  } else if (FLEETING.has(name)) {
    const { ticks } = world.part(Ages)
    const age = (ticks.get(entity) ?? 0) + 1
    ticks.set(entity, age)
    if (age <= (FLEETING.get(name) ?? 0) + (read('Warmup') ?? 0)) return
    remove(world, entity)
    world.part(UnknownEntities).add(entity.type, entity, `how long a ${name} lasts`, {
      isPlain: false,
      ticks: LONGEST_OVERSTAY,
      tags: entity.tags,
    })
  }
}

function tickCloud(world: World, cloud: Entity): void {
  const isNew = atLeast(world.game.version, '1.21.5')
  const read = (key: string, usual: number): number => numberOf(cloud.data.get(key)) ?? usual
  const [wait, duration] = [read('WaitTime', isNew ? 20 : 0), read('Duration', isNew ? -1 : 0)]
  const age = count(cloud, 'Age', 'int')
  // Older packs make a lasting cloud by letting this sum overflow.
  if (!(isNew && duration === -1) && age >= ((wait + duration) | 0)) return remove(world, cloud)
  if (age < wait) return
  const growth = read('RadiusPerTick', 0)
  const radius = Math.fround(read('Radius', isNew ? 3 : 0) + Math.fround(growth))
  if (growth !== 0 && radius < 0.5) return remove(world, cloud)
  if (growth !== 0) cloud.data.set('Radius', numberTag('float', Math.min(32, radius)))
  if (age % 5 !== 0 || !CLOUD_EFFECTS.some((key) => cloud.data.has(key))) return
  for (const { type, dimension, position } of world.entities.values()) {
    const isNear = distanceSquared(position, cloud.position) <= (radius + 2) ** 2
    if (isNear && dimension === cloud.dimension && isLiving(type))
      notSimulated('the effects that an area effect cloud gives')
  }
}

/** A large slime leaves two to four smaller ones. */
export function removeCorpse(world: World, mob: Entity): void {
  remove(world, mob)
  // One that was summoned with NBT and no size is the smallest.
  const size = numberOf(mob.data.get('Size')) ?? (mob.tags.size > 0 ? 0 : 1)
  if (!/:(slime|magma_cube)$/.test(mob.type) || size <= 0) return
  world.part(UnknownEntities).add(mob.type, mob, `what a ${shortId(mob.type)} splits into`, {
    isPlain: false,
    ticks: Infinity,
    tags: atLeast(world.game.version, '1.21.3') ? mob.tags : undefined,
  })
}

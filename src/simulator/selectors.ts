// Which entities a selector finds, and in what order.
import type { Selector, SelectorOption } from '../mcfunction/command'
import { uuidInts, uuidOf } from '../syntax/snbt'
import type { Args } from './engine/args'
import { fail, notSimulated } from './outcome'
import { compileChance, SCATTER, type Chance } from './selectorDoubts'
import { compileTests, rangeOf } from './selectorTests'
import { Player, type Entity } from './world/entity'
import { boxBetween, distanceSquared, mapAxes, overlaps, type Vec3 } from './world/geometry'
import { isAlive } from './world/health'
import { hitboxOf } from './world/hitbox'
import { checkSeatBeyond } from './world/seats'
import type { Source } from './world/source'
import { UnknownEntities, type UnknownEntity } from './world/unknownEntities'
import type { World } from './world/world'

export type Select<Found = Entity[]> = (source: Source) => Found

const SORTS: Readonly<Record<string, string>> = { p: 'nearest', n: 'nearest', r: 'random' }
const DIMENSIONS = ['minecraft:overworld', 'minecraft:the_nether', 'minecraft:the_end']

/** Hears of each entity that may be there and may match. Gives whether the command does away with it. */
export type OnUnknown = (unknown: UnknownEntity, isSure: boolean) => boolean

export function compileSelector(
  selector: Selector,
  world: World,
  onUnknown: OnUnknown = ({ what }) => notSimulated(what),
): Select {
  const { base, name = '', options } = selector
  if (base === undefined) return byName(name, world)
  if (base === 's' && options.length === 0) return ({ entity }) => (entity ? [entity] : [])
  const option = (key: string): SelectorOption['value'] | undefined =>
    options.find((each) => each.key === key)?.value
  const [x, y, z, dx, dy, dz, limit] = ['x', 'y', 'z', 'dx', 'dy', 'dz', 'limit']
    .map(option)
    .map((value) => (typeof value === 'number' ? value : undefined))
  const distance = rangeOf(option('distance'))
  const volume =
    (dx ?? dy ?? dz) === undefined ? undefined : boxBetween([0, 0, 0], [dx ?? 0, dy ?? 0, dz ?? 0])
  const isLocal = (x ?? y ?? z ?? volume ?? distance) !== undefined
  const isAny = base === 'e' || base === 'n'
  const isPlayers = !isAny || options.some(isForPlayers)
  const bySection = !isPlayers && (volume ?? distance?.max) !== undefined
  const sort = option('sort') ?? SORTS[base] ?? 'arbitrary'
  const most = limit ?? (base in SORTS ? 1 : Infinity)
  const { cheap, costly } = compileTests(options, world)
  const [nearest, furthest] = [(distance?.min ?? 0) ** 2, (distance?.max ?? Infinity) ** 2]
  const unknowns = world.part(UnknownEntities)
  let chanceOf: ((unknown: UnknownEntity) => Chance) | undefined

  return (source) => {
    const { position } = source
    const from: Vec3 = [x ?? position[0], y ?? position[1], z ?? position[2]]
    const box = volume && {
      min: mapAxes((axis) => volume.min[axis] + from[axis]),
      max: mapAxes((axis) => volume.max[axis] + 1 + from[axis]),
    }
    const away = (entity: Entity): number => distanceSquared(entity.position, from)
    const isNear = (entity: Entity): boolean => {
      if (!distance) return true
      if (entity.vehicle) {
        for (const limit of [distance.min, distance.max])
          if (limit) checkSeatBeyond(entity, Math.sqrt(away(entity)) - limit)
      }
      return away(entity) >= nearest && away(entity) <= furthest
    }
    const passes = (entity: Entity): boolean =>
      (!box || (mayReach(entity, box.min, box.max) && overlaps(hitboxOf(world, entity), box))) &&
      costly(entity)
    const { entity: self } = source
    if (base === 's') return self && cheap(self) && isNear(self) && passes(self) ? [self] : []
    const candidates: Entity[] = []
    for (const entity of world.entities.values()) {
      if (isPlayers && !(entity instanceof Player)) continue
      if (isLocal && entity.dimension !== source.dimension) continue
      if (cheap(entity) && isNear(entity) && (!isAny || isAlive(entity))) candidates.push(entity)
    }
    if (!isPlayers) candidates.sort(bySection ? compareSections : compareDimensions)
    const found: Entity[] = []
    for (const entity of candidates) {
      if (passes(entity) && found.push(entity) >= most && sort === 'arbitrary') break
    }
    if (sort === 'nearest') found.sort((a, b) => away(a) - away(b))
    if (sort === 'furthest') found.sort((a, b) => away(b) - away(a))
    if (sort === 'nearest' || sort === 'furthest') checkSeatsInOrder(found, most, away)
    if (!isPlayers && unknowns.all.size > 0) {
      const last = sort === 'nearest' ? found[most - 1] : undefined
      const reach = last ? Math.sqrt(away(last)) : (distance?.max ?? Infinity)
      // With the selector's place grown by `slack` blocks.
      const isInside = (standIn: Entity, slack: number): boolean => {
        const gap = Math.sqrt(away(standIn))
        const min = distance?.min
        return (
          (!isLocal || standIn.dimension === source.dimension) &&
          gap <= reach + slack &&
          (!min || gap >= min - slack) &&
          (!box || mayReach(standIn, box.min, box.max, slack))
        )
      }
      unknowns.forget((unknown) => {
        if (!isInside(unknown.standIn, SCATTER)) return false
        const chance = (chanceOf ??= compileChance(options, world))(unknown)
        if (chance === 'no') return false
        // It might take the place of one that is known.
        if (most < Infinity) notSimulated(unknown.what)
        return onUnknown(unknown, chance === 'surely' && isInside(unknown.standIn, -SCATTER))
      })
    }
    return (sort === 'random' ? shuffled(found, world) : found).slice(0, most)
  }
}

/** A rider's unknown seat matters where it could change the order of the first `most`. */
function checkSeatsInOrder(
  sorted: readonly Entity[],
  most: number,
  away: (entity: Entity) => number,
): void {
  for (const [index, entity] of sorted.entries()) {
    if (!entity.vehicle) continue
    const rivals = index < most ? [sorted[index - 1], sorted[index + 1]] : [sorted[most - 1]]
    for (const rival of rivals)
      if (rival) checkSeatBeyond(entity, Math.sqrt(away(entity)) - Math.sqrt(away(rival)))
  }
}

function byName(name: string, world: World): Select {
  const ints = uuidInts(name)
  const uuid = ints && uuidOf(ints)
  return () => {
    const entity = uuid
      ? world.entities.get(uuid)
      : world.players.find((player) => player.name.toLowerCase() === name.toLowerCase())
    return entity ? [entity] : []
  }
}

function isForPlayers({ key, isNegated, value }: SelectorOption): boolean {
  if (key !== 'type') return key === 'gamemode' || key === 'level' || key === 'advancements'
  return !isNegated && typeof value === 'object' && 'id' in value && value.id === 'minecraft:player'
}

/** No entity is larger, so one of unknown size is surely outside a box that is further off. */
const LARGEST = 64

function mayReach({ position }: Entity, min: Vec3, max: Vec3, slack = LARGEST): boolean {
  return position.every(
    (at, axis) => at > (min[axis] ?? 0) - slack && at < (max[axis] ?? 0) + slack,
  )
}

function compareDimensions(a: Entity, b: Entity): number {
  // The pack's own dimensions come last.
  const rank = ({ dimension }: Entity): number => DIMENSIONS.indexOf(dimension) >>> 0
  return a.dimension === b.dimension ? 0 : rank(a) - rank(b)
}

/** A search in a box walks 16-block sections by x, then z, then y. Negative z and y come last. */
function compareSections(a: Entity, b: Entity): number {
  const section = ({ position }: Entity, axis: 0 | 1 | 2): number => Math.floor(position[axis] / 16)
  const unsigned = (axis: 1 | 2): number => (section(a, axis) >>> 0) - (section(b, axis) >>> 0)
  return section(a, 0) - section(b, 0) || unsigned(2) || unsigned(1)
}

function shuffled(entities: readonly Entity[], { random }: World): Entity[] {
  return entities
    .map((entity) => ({ entity, lot: random.fraction() }))
    .toSorted((a, b) => a.lot - b.lot)
    .map(({ entity }) => entity)
}

/** May find none. */
export function selectorOf(args: Args, key: string | number): Select {
  return compileSelector(args.of('selector', key), args.world)
}

/** Fails where it finds none. An argument that is left out stands for `@s`, here and below. */
export function entitiesOf(args: Args, key: string | number): Select {
  const select = selectorOrSelf(args, key)
  return (source) => {
    const found = select(source)
    return found.length > 0 ? found : fail('No entity was found')
  }
}

export function entityOf(args: Args, key: string | number): Select<Entity> {
  const select = selectorOrSelf(args, key)
  return (source) => select(source)[0] ?? fail('No entity was found')
}

export function playersOf(args: Args, key: string | number): Select<Player[]> {
  const select = selectorOrSelf(args, key)
  return (source) => {
    const found = select(source).filter((entity) => entity instanceof Player)
    return found.length > 0 ? found : fail('No player was found')
  }
}

export function selectorOrSelf(args: Args, key: string | number, onUnknown?: OnUnknown): Select {
  if (args.has(key)) return compileSelector(args.of('selector', key), args.world, onUnknown)
  return compileSelector({ kind: 'selector', base: 's', options: [] }, args.world)
}

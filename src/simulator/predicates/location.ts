// Tests on places, blocks and fluids.
import { shortId, type ResourceId } from '../../game/resourceId'
import { blockPredicate } from '../../schema/definitions/itemsAndText'
import { locationPredicate } from '../../schema/definitions/locationPredicate'
import { childOf, stringAt } from '../../syntax/value'
import { asRead, type Node } from '../loot/reading'
import { notSimulated } from '../outcome'
import { blockAt, mapAxes, type Vec3 } from '../world/geometry'
import type { World } from '../world/world'
import {
  mismatchOfBoolean,
  mismatchOfFields,
  mismatchOfId,
  mismatchOfNbt,
  mismatchOfRange,
  mismatchOfTag,
  unless,
  type Verdict,
} from './mismatch'
import { blockIn, type BlockFacts } from './blockFacts'
import { Blocks } from '../world/blocks'
import { Places } from '../world/places'

export function mismatchOfLocation(
  world: World,
  node: Node,
  dimension: ResourceId,
  position: Vec3,
): Verdict {
  const at = blockAt(position)
  return mismatchOfFields(node && asRead(world.game, node, locationPredicate), (key, value) => {
    switch (key) {
      case 'position':
        return mismatchOfFields(value, (axis, range) =>
          mismatchOfRange(range, position['xyz'.indexOf(axis)] ?? 0, axis),
        )
      case 'dimension':
        return mismatchOfId(world, value, 'dimension', dimension, 'the dimension')
      case 'biome':
      case 'biomes':
        return mismatchOfId(
          world,
          value,
          'worldgen/biome',
          world.part(Places).biomeAt(dimension, at),
          'the biome',
        )
      case 'structure':
      case 'structures':
        return mismatchOfId(
          world,
          value,
          'worldgen/structure',
          world.part(Places).structureAt(dimension, at),
          'the structure',
        )
      case 'block':
        return mismatchOfBlock(world, value, dimension, at)
      case 'fluid':
        return mismatchOfFluid(world, value, blockIn(world, dimension, at))
      case 'smokey':
        return mismatchOfBoolean(value, isSmokey(world, dimension, at), 'being in smoke')
      default:
        return key === 'light' && !childOf(value, 'light')
          ? undefined
          : notSimulated(key === 'light' ? 'light levels' : `the location test ${key}`)
    }
  })
}

export function mismatchOfBlock(
  world: World,
  node: Node,
  dimension: ResourceId,
  at: Vec3,
): Verdict {
  const block = blockIn(world, dimension, at)
  return mismatchOfFields(node && asRead(world.game, node, blockPredicate), (key, value) => {
    switch (key) {
      case 'block':
      case 'blocks':
        return mismatchOfId(world, value, 'block', block.id, 'the block')
      case 'tag':
        return mismatchOfTag(world, value, 'block', block.id, 'the block')
      case 'state':
      case 'properties':
        return mismatchOfStates(value, block.stateOf)
      case 'nbt':
        return mismatchOfNbt(world, value, world.part(Blocks).nbt(dimension, at), 'the block’s NBT')
      case 'components':
      case 'predicates':
        return notSimulated('the components of a block')
      default:
        return undefined
    }
  })
}

/** Each state is a word, or limits. */
export function mismatchOfStates(
  node: Node,
  stateOf: (name: string) => string | undefined,
): Verdict {
  return mismatchOfFields(node, (name, test) => {
    const state = stateOf(name)
    if (state === undefined) return { node: test, reason: `there is no state ${name}` }
    if (test.type === 'string')
      return unless(test.value === state, test, `${name} is ${state}, not ${test.value}`)
    const [min = state, max = state] = [stringAt(test, 'min'), stringAt(test, 'max')]
    return unless(
      rankOf(min) <= rankOf(state) && rankOf(state) <= rankOf(max),
      test,
      `${name} is ${state}, which is out of range`,
    )
  })
}

function rankOf(state: string): number {
  if (state === 'true' || state === 'false') return Number(state === 'true')
  return /^\d+$/.test(state) ? Number(state) : notSimulated('the order of a block state’s words')
}

const UNDER_WATER = /^(kelp|kelp_plant|seagrass|tall_seagrass|bubble_column)$/

function mismatchOfFluid(world: World, node: Node, { id, stateOf }: BlockFacts): Verdict {
  const name = shortId(id)
  const isLiquid = name === 'water' || name === 'lava'
  const kind = isLiquid
    ? name
    : UNDER_WATER.test(name) || stateOf('waterlogged') === 'true'
      ? 'water'
      : 'empty'
  const level = isLiquid ? Number(stateOf('level') ?? 0) : 0
  const fluid = `minecraft:${level > 0 ? 'flowing_' : ''}${kind}`
  const states = new Map<string, string>()
  if (kind !== 'empty') states.set('falling', String(level >= 8))
  if (level > 0) states.set('level', String(level >= 8 ? 8 : 8 - level))
  return mismatchOfFields(node, (key, value) => {
    if (key === 'state') return mismatchOfStates(value, (state) => states.get(state))
    return (key === 'tag' ? mismatchOfTag : mismatchOfId)(world, value, 'fluid', fluid, 'the fluid')
  })
}

function isSmokey(world: World, dimension: ResourceId, [x, y, z]: Vec3): boolean {
  const below = [1, 2, 3, 4, 5].map((depth) => blockIn(world, dimension, [x, y - depth, z]))
  const fire = below.findIndex(
    ({ id, stateOf }) => id.endsWith('campfire') && stateOf('lit') === 'true',
  )
  const isClear = below.slice(0, Math.max(0, fire - 1)).every(({ id }) => /[:_]air$/.test(id))
  return fire >= 0 && (isClear || notSimulated('whether smoke passes a block'))
}

export function mismatchOfDistance(node: Node, from: Vec3, to: Vec3): Verdict {
  const [x, y, z] = mapAxes((axis) => Math.abs(Math.fround(from[axis] - to[axis])))
  const distances = new Map(
    Object.entries({ x, y, z, horizontal: Math.hypot(x, z), absolute: Math.hypot(x, y, z) }),
  )
  return mismatchOfFields(node, (key, range) => {
    const distance = distances.get(key)
    return distance === undefined
      ? undefined
      : mismatchOfRange(range, distance, `the ${key} distance`)
  })
}

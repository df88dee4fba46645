// The plain NBT keys of entities, each with the value that it starts with, which also gives its type.
import { shortId, type ResourceId } from '../../game/resourceId'
import { atLeast, type GameVersion } from '../../game/versions'
import { numberTag, type Tag } from '../nbt/tag'
import { isDisplay, isLiving } from './entityTypes'

export interface Fields {
  /** Always saved. */
  readonly defaults: ReadonlyMap<string, Tag>
  /** Saved only once they are given. */
  readonly optional: ReadonlySet<string>
  /** Whether it has no other keys, so that the game drops any other that is written. */
  readonly isComplete: boolean
}

const NO = numberTag('byte', 0)
const YES = numberTag('byte', 1)
const short = (value: number): Tag => numberTag('short', value)
const int = (value: number): Tag => numberTag('int', value)
const float = (value: number): Tag => numberTag('float', value)

/** Saved only while they are true. */
export const FLAGS = [
  'CustomNameVisible',
  'Silent',
  'NoGravity',
  'Glowing',
  'HasVisualFire',
  'NoAI',
  'Marker',
]

const DISPLAY = {
  billboard: 'fixed',
  interpolation_duration: int(0),
  teleport_duration: int(0),
  view_range: float(1),
  shadow_radius: float(0),
  shadow_strength: float(1),
  width: float(0),
  height: float(0),
  glow_color_override: int(-1),
}

function ownFields(name: string, version: GameVersion): [Record<string, Tag>, ...string[]] {
  const isNew = atLeast(version, '1.21.5')
  switch (name) {
    case 'marker':
      return [isNew ? {} : { data: new Map() }]
    case 'interaction':
      return [{ width: float(1), height: float(1), response: NO }, 'attack', 'interaction']
    case 'item_display':
      return [{ item_display: 'none' }]
    case 'block_display':
      return [{ block_state: new Map([['Name', 'minecraft:air']]) }]
    case 'text_display': {
      const style = { shadow: NO, see_through: NO, default_background: NO, alignment: 'center' }
      const sizes = { line_width: int(200), text_opacity: numberTag('byte', -1) }
      return [{ text: isNew ? '' : '""', background: int(0x40_00_00_00), ...style, ...sizes }]
    }
    case 'item':
      return [{ Age: short(0), Health: short(5), PickupDelay: short(0) }, 'Owner', 'Thrower']
    case 'armor_stand': {
      const looks = { Invisible: NO, Small: NO, ShowArms: NO, NoBasePlate: NO }
      return [{ ...looks, DisabledSlots: int(0), Pose: new Map() }]
    }
    case 'player': {
      const food = { foodLevel: int(20), foodSaturationLevel: float(5), foodTickTimer: int(0) }
      const rest = { foodExhaustionLevel: float(0), SleepTimer: short(0), seenCredits: NO }
      return [{ ...food, ...rest, Fire: short(-20), OnGround: YES }]
    }
    default:
      return isLiving(name)
        ? [{ PersistenceRequired: NO }, 'Owner', 'leash', 'Leash', 'DeathLootTable']
        : [{}]
  }
}

function readFields(type: ResourceId, version: GameVersion): Fields {
  const name = shortId(type)
  const [own, ...optional] = ownFields(name, version)
  const isStill = name === 'marker' || name === 'interaction' || isDisplay(type)
  const isNew = atLeast(version, '1.21.5')
  const defaults = {
    Air: short(300),
    Invulnerable: NO,
    PortalCooldown: int(0),
    ...(isNew ? { fall_distance: numberTag('double', 0) } : { FallDistance: float(0) }),
    // For the others, these hang on physics.
    ...(isStill && { Fire: short(0), OnGround: NO }),
    ...(isLiving(type) && {
      AbsorptionAmount: float(0),
      HurtTime: short(0),
      DeathTime: short(0),
      FallFlying: NO,
    }),
    ...(isDisplay(type) && DISPLAY),
    ...own,
  }
  return {
    defaults: new Map(Object.entries(defaults)),
    optional: new Set([
      ...FLAGS,
      ...optional,
      'CustomName',
      'TicksFrozen',
      ...(isNew ? ['data'] : []),
      ...(isDisplay(type) ? ['brightness', 'transformation'] : []),
    ]),
    isComplete: isStill,
  }
}

const KNOWN = new Map<string, Fields>()

export function fieldsOf(type: ResourceId, version: GameVersion): Fields {
  const key = `${version} ${type}`
  const fields = KNOWN.get(key) ?? readFields(type, version)
  KNOWN.set(key, fields)
  return fields
}

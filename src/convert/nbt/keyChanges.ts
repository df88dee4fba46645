// The keys of entities and block entities that each version moved, retyped, ended or began. `changeKeys.ts` applies them.
import type { GameVersion } from '../../game/versions'
import type { NumberTag } from '../../syntax/value'
import { Scalar, shortIdOf, Struct, structOf, type Value } from '../value/tree'

interface Scope {
  readonly of?: 'block'
  /** The entity types that it concerns, or those that it does not. With neither, all. */
  readonly types?: readonly string[]
  readonly except?: readonly string[]
  /**
   * For a key that other types have too, where the type does not show. It is listed if `unsure`.
   * If `common`, it is so much more often the others' that it is left alone.
   */
  readonly shared?: 'unsure' | 'common'
  readonly only?: 'up' | 'down'
  /** The step's own rules deal with it in values. */
  readonly inPathsOnly?: true
}

/** Paths, older then newer. Those that end in an index are the three parts of one position. */
export interface Moved extends Scope {
  readonly moves: readonly (readonly [older: string, newer: string])[]
}

/** Keys go by their names before the step's moves. */
export interface Retyped extends Scope {
  readonly keys: readonly string[]
  readonly tags: readonly [older: NumberTag, newer: NumberTag]
}

export interface Listed extends Scope {
  readonly keys: readonly string[]
  /** Follows the key's name. Without it, the key is just said not to be there. */
  readonly reason?: string
  /** Only a value that is like this is listed, and no path. */
  readonly when?: (value: Value) => boolean
}

export type KeyChange = Moved | Retyped | Listed

const AXES = ['X', 'Y', 'Z']
const BLOCK = { of: 'block' } as const
const PATHS = { inPathsOnly: true } as const
const CLOUD = { types: ['area_effect_cloud'] }
const PLAYER = { types: ['player'] }
const FARM = ['chicken', 'cow', 'pig']

function renamed(older: string, newer: string, scope?: Scope): Moved {
  return { moves: [[older, newer]], ...scope }
}

function position(prefix: string, array: string, scope?: Scope, axes = AXES): Moved {
  return { moves: axes.map((axis, index) => [prefix + axis, `${array}[${index}]`]), ...scope }
}

/** `keys` are parted by spaces. */
function ended(keys: string, rest?: Omit<Listed, 'keys'>): Listed {
  return { keys: keys.split(' '), only: 'up', ...rest }
}

function begun(keys: string, rest?: Omit<Listed, 'keys'>): Listed {
  return { keys: keys.split(' '), only: 'down', ...rest }
}

/** Both keys are listed, each on its way out. */
function replaced(older: string, newer: string, scope?: Scope): Listed[] {
  const reason = (other: string): string => `gives way to "${other}", which differs in form`
  return [
    ended(older, { reason: reason(newer), ...scope }),
    begun(newer, { reason: reason(older), ...scope }),
  ]
}

function isParticle(value: Value, ...types: string[]): boolean {
  return types.includes(shortIdOf(structOf(value)?.get('type')))
}

const INLINE_PAINTING = {
  types: ['painting'],
  when: (value: Value) => value instanceof Struct,
  reason: 'must be the id of a painting variant',
}

/** By the version that brought them. */
export const KEY_CHANGES: Partial<Record<GameVersion, readonly KeyChange[]>> = {
  '1.20.6': [
    position('FlowerPos.', 'flower_pos', PATHS),
    position('HivePos.', 'hive_pos', PATHS),
    position('PatrolTarget.', 'patrol_target', PATHS),
    position('WanderTarget.', 'wander_target', PATHS),
    position('BeamTarget.', 'beam_target', PATHS),
    position('Leash.', 'leash', PATHS),
    renamed('Leash.UUID', 'leash.UUID', PATHS),
    renamed('ArmorItem', 'body_armor_item', { ...PATHS, only: 'up' }),
    renamed('DecorItem', 'body_armor_item', { ...PATHS, only: 'up' }),
    begun('body_armor_item', {
      ...PATHS,
      reason: 'is "ArmorItem" on a horse, and "DecorItem" on a llama',
    }),
    ended('Potion effects custom_potion_effects', {
      ...PATHS,
      reason: 'is part of a cloud’s "potion_contents", or of an arrow’s "item"',
    }),
    ended('Color', {
      types: ['area_effect_cloud', 'arrow'],
      shared: 'common',
      reason: 'is part of a cloud’s "potion_contents", or of an arrow’s "item"',
    }),
    begun('potion_contents', { ...PATHS, reason: 'gives way to "Potion", "Color" and "effects"' }),
    { keys: ['Particle'], ...CLOUD, ...PATHS, reason: 'changes between a string and a compound' },
    begun('body_armor_drop_chance raid_omen_position spawn_extra_particles_on_fall'),
    begun('variant', { types: ['wolf'], shared: 'unsure' }),
    position('FlowerPos.', 'flower_pos', { ...BLOCK, ...PATHS }),
    position('ExitPortal.', 'exit_portal', { ...BLOCK, ...PATHS }),
    ...replaced('SkullOwner', 'profile', { ...BLOCK, ...PATHS }),
    ...replaced('Patterns', 'patterns', { ...BLOCK, ...PATHS }),
    ...replaced('Bees', 'bees', { ...BLOCK, ...PATHS }),
    begun('custom_name SpawnData.equipment', BLOCK),
  ],
  '1.21.1': [
    ...replaced('power', 'acceleration_power', PATHS),
    ...replaced('ShotFromCrossbow', 'weapon', PATHS),
    begun('current_impulse_context_reset_grace_time'),
    begun('variant', INLINE_PAINTING),
    ended('IsPlaying RecordStartTick TickCount', {
      ...BLOCK,
      reason: 'gives way to "ticks_since_song_started", which is there while a song plays',
    }),
    begun('ticks_since_song_started', {
      ...BLOCK,
      reason: 'gives way to "IsPlaying", "RecordStartTick" and "TickCount"',
    }),
  ],
  '1.21.3': [
    ended('Type', {
      types: ['boat', 'chest_boat'],
      shared: 'unsure',
      ...PATHS,
      reason: 'gives way to an entity type for each wood',
    }),
    begun('explosion_power ender_pearls'),
    begun('type', { types: ['salmon'], shared: 'common' }),
    begun('Age ForcedAge', { types: ['dolphin', 'squid', 'glow_squid'], shared: 'common' }),
    begun('normal_config ominous_config', {
      ...BLOCK,
      when: (value) => value instanceof Scalar,
      reason: 'cannot be an id, and must be written out',
    }),
  ],
  '1.21.4': [
    renamed('TNTFuse', 'fuse', { types: ['tnt_minecart'], only: 'up' }),
    renamed('TNTFuse', 'fuse', { types: ['tnt_minecart'], only: 'down', shared: 'unsure' }),
    begun('explosion_speed_factor last_hurt_by_mob ticks_since_last_hurt_by_mob'),
    begun('last_hurt_by_player last_hurt_by_player_memory_time'),
    begun('home_pos', { types: ['creaking'] }),
    renamed('BurnTime', 'lit_time_remaining', BLOCK),
    renamed('CookTime', 'cooking_time_spent', BLOCK),
    renamed('CookTimeTotal', 'cooking_total_time', BLOCK),
    begun('lit_total_time creaking', BLOCK),
  ],
  '1.21.5': [
    { keys: ['FallDistance', 'fall_distance'], tags: ['float', 'double'] },
    renamed('FallDistance', 'fall_distance'),
    position('Tile', 'block_pos'),
    position('Sleeping', 'sleeping_pos'),
    renamed('LifeTicks', 'life_ticks', { types: ['vex'] }),
    position('Bound', 'bound_pos', { types: ['vex'] }),
    position('A', 'anchor_pos', { types: ['phantom'] }),
    renamed('Size', 'size', { types: ['phantom'], only: 'up', shared: 'unsure' }),
    renamed('Size', 'size', { types: ['phantom'], only: 'down' }),
    position('HomePos', 'home_pos', { types: ['turtle'], only: 'up' }),
    position('HomePos', 'home_pos', { types: ['turtle'], only: 'down', shared: 'unsure' }),
    renamed('HasEgg', 'has_egg', { types: ['turtle'] }),
    ended('TravelPosX TravelPosY TravelPosZ', { types: ['turtle'] }),
    ended('TreasurePosX TreasurePosY TreasurePosZ', { types: ['dolphin'] }),
    ended('CanDuplicate', {
      types: ['allay'],
      reason: 'gives way to a "DuplicationCooldown" of 0',
    }),
    ended('CustomDisplayTile', { reason: 'is gone, and a "DisplayState" always shows' }),
    begun('DisplayState DisplayOffset', { ...PATHS, reason: 'needs CustomDisplayTile:1b' }),
    ended('Saddle', { ...PATHS, reason: 'gives way to the item in "equipment.saddle"' }),
    position('Spawn', 'respawn.pos', PLAYER),
    ...(
      [
        ['SpawnDimension', 'respawn.dimension'],
        ['SpawnAngle', 'respawn.angle'],
        ['SpawnForced', 'respawn.forced'],
      ] as const
    ).flatMap(([older, newer]) => [
      ended(older, { ...PLAYER, reason: `is "${newer}", and may be left out at its default` }),
      begun(newer, { ...PLAYER, reason: `is "${older}", and is there even at its default` }),
    ]),
    position('enteredNetherPosition.', 'entered_nether_pos', PATHS, ['x', 'y', 'z']),
    ...replaced('enteredNetherPosition', 'entered_nether_pos'),
    begun('data', {
      except: ['marker'],
      shared: 'common',
      reason: 'is kept only by a marker, so it needs a marker or a storage',
    }),
    begun('potion_duration_scale', CLOUD),
    begun('variant', { types: FARM, shared: 'unsure' }),
    begun('sound_variant', { types: ['wolf'] }),
    { keys: ['hit_direction', 'facing'], tags: ['int', 'byte'], ...BLOCK },
    begun('strict', BLOCK),
  ],
  '1.21.6': [
    renamed('Particle', 'custom_particle', CLOUD),
    ended('custom_particle', {
      ...CLOUD,
      when: (value) => isParticle(value, 'entity_effect', 'tinted_leaves'),
      reason: 'keeps its own colour, and does not take that of the potion',
    }),
    ended('variant', INLINE_PAINTING),
    begun('locator_bar_icon home_radius'),
    begun('home_pos', { except: ['turtle', 'creaking'], shared: 'unsure' }),
    begun('owner', { types: ['vex', 'tnt'] }),
  ],
  '1.21.10': [
    renamed('respawn.angle', 'respawn.yaw', PLAYER),
    begun('respawn.pitch', PLAYER),
    begun('errors', BLOCK),
  ],
  '1.21.11': [renamed('AngryAt', 'angry_at'), ...replaced('AngerTime', 'anger_end_time', PATHS)],
  '26.1': [
    ended('ignore_fall_damage_from_current_explosion', PLAYER),
    begun('current_explosion_impact_pos current_impulse_context_reset_grace_time', {
      except: ['player'],
      shared: 'common',
    }),
    begun('AgeLocked VillagerDataFinalized'),
    begun('sound_variant', { types: [...FARM, 'cat'], shared: 'unsure' }),
  ],
  '26.2': [ended('HurtByTimestamp'), begun('last_explosion_impact_pos', PLAYER)],
  '26.3': [
    begun('invulnerable_time post_effects can_break'),
    begun('Team', {
      types: ['marker', 'interaction', 'item', 'item_display', 'block_display', 'text_display'],
      shared: 'common',
      reason: 'is read only by living entities, so this one needs "team join"',
    }),
    {
      keys: 'BrewTime cooking_total_time cooking_time_spent lit_time_remaining lit_total_time'.split(
        ' ',
      ),
      tags: ['short', 'int'],
      ...BLOCK,
    },
    { keys: ['Fuel'], tags: ['byte', 'int'], ...BLOCK },
    begun('total_brew_time total_fuel speed_multiplier', BLOCK),
    {
      keys: ['sherds'],
      ...BLOCK,
      ...PATHS,
      reason: 'changes between a list and a key for each side',
    },
  ],
}

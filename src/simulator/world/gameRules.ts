import { shortId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { currentRuleName } from '../../mcfunction/oldSyntax/gameRules'
import type { World } from './world'

/** Every rule that is not here is a flag that starts on. */
const DEFAULTS = new Map(
  Object.entries({
    immediate_respawn: 0,
    keep_inventory: 0,
    lava_source_conversion: 0,
    limited_crafting: 0,
    reduced_debug_info: 0,
    tnt_explosion_drop_decay: 0,
    universal_anger: 0,
    allowFireTicksAwayFromPlayer: 0,
    fire_spread_radius_around_player: 128,
    max_block_modifications: 32_768,
    max_command_forks: 65_536,
    max_command_sequence_length: 65_536,
    max_entity_cramming: 24,
    max_minecart_speed: 8,
    max_snow_accumulation_height: 1,
    players_nether_portal_creative_delay: 0,
    players_nether_portal_default_delay: 80,
    players_sleeping_percentage: 100,
    random_tick_speed: 3,
    respawn_radius: 10,
    spawn_chunk_radius: 2,
  }),
)

class GameRules {
  readonly changed = new Map<string, number>()
}

/** Today's name, but for the two old flags of fire, which became one number. */
function keyOf(name: string): string {
  return /FireTick/.test(name) ? name : currentRuleName(shortId(name))
}

/** `disableRaids` is the opposite of today's `raids`. */
function asNamed(name: string, value: number): number {
  return name.startsWith('disable') ? 1 - value : value
}

/** By its name in any version, such as `keep_inventory` or `keepInventory`. A flag is 1 or 0. */
export function gameRule(world: World, name: string): number {
  const key = keyOf(name)
  const hasOldDelay = key.endsWith('creative_delay') && !atLeast(world.game.version, '1.21.4')
  const initial = hasOldDelay ? 1 : (DEFAULTS.get(key) ?? 1)
  return asNamed(name, world.part(GameRules).changed.get(key) ?? initial)
}

export function setGameRule(world: World, name: string, value: number): void {
  const key = keyOf(name)
  world.part(GameRules).changed.set(key, asNamed(name, value))
  if (key === 'max_command_sequence_length') world.limits.commands = Math.max(1, value)
  if (key === 'max_command_forks') world.limits.forks = value
}

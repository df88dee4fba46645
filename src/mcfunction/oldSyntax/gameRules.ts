// 1.21.11 gave every game rule a new name. Most only went from camelCase to snake_case.
import type { GameData } from '../../game/gameData'

const IRREGULAR = new Map(
  Object.entries({
    announceAdvancements: 'show_advancement_messages',
    commandBlocksEnabled: 'command_blocks_work',
    commandModificationBlockLimit: 'max_block_modifications',
    disableElytraMovementCheck: 'elytra_movement_check',
    disablePlayerMovementCheck: 'player_movement_check',
    disableRaids: 'raids',
    doDaylightCycle: 'advance_time',
    doEntityDrops: 'entity_drops',
    doFireTick: 'fire_spread_radius_around_player',
    allowFireTicksAwayFromPlayer: 'fire_spread_radius_around_player',
    doImmediateRespawn: 'immediate_respawn',
    doInsomnia: 'spawn_phantoms',
    doLimitedCrafting: 'limited_crafting',
    doMobLoot: 'mob_drops',
    doMobSpawning: 'spawn_mobs',
    doPatrolSpawning: 'spawn_patrols',
    doTileDrops: 'block_drops',
    doTraderSpawning: 'spawn_wandering_traders',
    doVinesSpread: 'spread_vines',
    doWardenSpawning: 'spawn_wardens',
    doWeatherCycle: 'advance_weather',
    maxCommandChainLength: 'max_command_sequence_length',
    maxCommandForkCount: 'max_command_forks',
    minecartMaxSpeed: 'max_minecart_speed',
    naturalRegeneration: 'natural_health_regeneration',
    snowAccumulationHeight: 'max_snow_accumulation_height',
    spawnRadius: 'respawn_radius',
    spawnerBlocksEnabled: 'spawner_blocks_work',
  }),
)

export function currentRuleName(old: string): string {
  return IRREGULAR.get(old) ?? old.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
}

/** The name and value that this version has for a rule written as on the other side of that change. */
export function ruleIn(
  { commands }: GameData,
  written: string,
  value: string | undefined,
): { name: string; value: string | undefined } | undefined {
  const names = Object.keys(commands.children?.gamerule?.children ?? {})
  if (names.includes(written)) return undefined
  const short = written.replace(/^minecraft:/, '')
  const name =
    names.find((each) => each === currentRuleName(written)) ??
    [...IRREGULAR.keys(), ...names].find(
      (each) => currentRuleName(each) === short && names.includes(each),
    )
  if (!name) return undefined
  const isFlag = value === 'true' || value === 'false'
  if (isFlag && [written, name].some((each) => each.startsWith('disable')))
    return { name, value: String(value === 'false') }
  return { name, value: written === 'doFireTick' && value === 'false' ? '0' : value }
}

// What one player's screen shows, but for the chat.
import type { ResourceId } from '../../game/resourceId'
import { shownRows } from '../../scoreboard/sidebarRows'
import type { JsonValue } from '../../syntax/value'
import { clamp } from '../math/clamp'
import { NOT_SIMULATED } from '../outcome'
import {
  bossBarsOf,
  sidebarOf,
  titleScreenOf,
  type SidebarState,
  type Title,
} from '../world/screen'
import type { Player } from '../world/entity'
import type { Vec3 } from '../world/geometry'
import { Places } from '../world/places'
import type { World } from '../world/world'
import { Feed, type Toast } from './feed'
import { itemViewOf, type ItemView } from './items'

/** The game, too, stops drawing them a third of the way down. */
const MOST_BOSS_BARS = 5

interface ShownBar {
  readonly id: ResourceId
  readonly name: JsonValue
  readonly color: string
  /** From 0 to 1. */
  readonly share: number
  readonly notches: number
}

export interface Hud {
  readonly dimension: ResourceId
  readonly biome: ResourceId | undefined
  readonly position: Vec3
  readonly posture: { readonly sneak: boolean; readonly sprint: boolean }
  readonly title: (Title & { readonly opacity: number }) | undefined
  readonly actionBar: JsonValue | undefined
  readonly toasts: readonly Toast[]
  readonly bossBars: readonly ShownBar[]
  readonly sidebar: SidebarState | undefined
  readonly hotbar: readonly (ItemView | undefined)[]
  readonly selectedSlot: number
  readonly level: number
  readonly progress: number
}

export function hudOf(world: World, player: Player): Hud {
  const { dimension, position, selectedSlot, level, progress } = player
  const { title, actionBar } = titleScreenOf(world, player)
  const sidebar = sidebarOf(world, player)
  return {
    dimension,
    position,
    selectedSlot,
    level,
    progress,
    actionBar,
    biome: biomeOf(world, player),
    posture: { sneak: player.isSneaking, sprint: player.isSprinting },
    title: title && { ...title, opacity: opacityOf(title, world.gameTime) },
    toasts: world.part(Feed).toastsOf(player.name),
    bossBars: bossBarsOf(world, player)
      .slice(0, MOST_BOSS_BARS)
      .map(({ id, name, color, value, max, style }) => ({
        id,
        name,
        color,
        share: clamp(value / max, 0, 1),
        notches: Number(/\d+/.exec(style)?.[0] ?? 1),
      })),
    sidebar: sidebar && { ...sidebar, rows: shownRows(sidebar.rows) },
    hotbar: Array.from({ length: 9 }, (_, slot) => {
      const stack = player.slots.get(`hotbar.${slot}`)
      return stack && itemViewOf(world, stack)
    }),
  }
}

function opacityOf({ since, times: { fadeIn, stay, fadeOut } }: Title, now: number): number {
  const age = now - since
  if (age < fadeIn) return age / fadeIn
  return age < fadeIn + stay ? 1 : 1 - (age - fadeIn - stay) / fadeOut
}

function biomeOf(world: World, { dimension, position }: Player): ResourceId | undefined {
  try {
    return world.part(Places).biomeAt(dimension, position)
  } catch (thrown) {
    if (thrown === NOT_SIMULATED) return undefined
    throw thrown
  }
}

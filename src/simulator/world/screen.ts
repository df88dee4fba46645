// What a player's screen shows, as plain data that can leave the worker.
import type { ResourceId } from '../../game/resourceId'
import type { JsonValue } from '../../syntax/value'
import { onTeam } from '../text/names'
import type { Player } from './entity'
import type { NumberFormat } from './scoreboard'
import type { World } from './world'

/** Its fields are named as in `bossbar set`. */
export interface BossBar {
  readonly id: ResourceId
  name: JsonValue
  color: string
  style: string
  value: number
  max: number
  visible: boolean
  /** By name, sorted. */
  players: readonly string[]
}

export class BossBars {
  readonly bars = new Map<ResourceId, BossBar>()
}

export function bossBarsOf(world: World, player: Player): BossBar[] {
  const bars = [...world.part(BossBars).bars.values()]
  return structuredClone(bars.filter((bar) => bar.visible && bar.players.includes(player.name)))
}

/** In ticks, as `title … times` sets them. */
export interface TitleTimes {
  readonly fadeIn: number
  readonly stay: number
  readonly fadeOut: number
}

export interface Title {
  readonly title: JsonValue
  readonly subtitle: JsonValue | undefined
  readonly times: TitleTimes
  /** The game time at which it began to fade in. */
  readonly since: number
}

const DEFAULT_TIMES: TitleTimes = { fadeIn: 10, stay: 70, fadeOut: 20 }
const ACTION_BAR_TICKS = 60

/** One player's titles. A subtitle waits for a title, and goes when that does. */
class TitleScreen {
  times = DEFAULT_TIMES
  #title: JsonValue | undefined
  #subtitle: JsonValue | undefined
  #since = 0
  #actionBar: { readonly text: JsonValue; readonly since: number } | undefined

  constructor(private readonly world: World) {}

  get title(): Title | undefined {
    this.#expire()
    if (this.#title === undefined) return undefined
    return { title: this.#title, subtitle: this.#subtitle, times: this.times, since: this.#since }
  }

  get actionBar(): JsonValue | undefined {
    const bar = this.#actionBar
    return bar && this.world.gameTime < bar.since + ACTION_BAR_TICKS ? bar.text : undefined
  }

  show(kind: 'title' | 'subtitle' | 'actionbar', text: JsonValue): void {
    const since = this.world.gameTime
    this.#expire()
    if (kind === 'actionbar') this.#actionBar = { text, since }
    else if (kind === 'subtitle') this.#subtitle = text
    else [this.#title, this.#since] = [text, since]
  }

  clear(resetsTimes: boolean): void {
    this.#title = this.#subtitle = undefined
    if (resetsTimes) this.times = DEFAULT_TIMES
  }

  #expire(): void {
    const { fadeIn, stay, fadeOut } = this.times
    const isOver = this.world.gameTime >= this.#since + fadeIn + stay + fadeOut
    if (this.#title !== undefined && isOver) this.clear(false)
  }
}

class TitleScreens {
  readonly byPlayer = new WeakMap<Player, TitleScreen>()
}

export function titleScreenOf(world: World, player: Player): TitleScreen {
  const { byPlayer } = world.part(TitleScreens)
  const screen = byPlayer.get(player) ?? new TitleScreen(world)
  byPlayer.set(player, screen)
  return screen
}

export interface SidebarState {
  readonly title: JsonValue
  readonly numberFormat: NumberFormat | undefined
  /** Every score, in no order: the screen picks the rows that show. */
  readonly rows: readonly {
    readonly holder: string
    readonly score: number
    readonly displayName: JsonValue
    readonly numberFormat: NumberFormat | undefined
  }[]
}

/** The slot of the player's team colour beats the common one. */
export function sidebarOf({ scoreboard }: World, player?: Player): SidebarState | undefined {
  const color = player && scoreboard.teamOf(player.name)?.options.get('color')
  const own = typeof color === 'string' && scoreboard.displayed.get(`sidebar.team.${color}`)
  const objective = own || scoreboard.displayed.get('sidebar')
  if (!objective) return undefined
  const rows = Array.from(objective.scores, ([holder, { value, displayName, numberFormat }]) => ({
    holder,
    score: value,
    displayName: onTeam(scoreboard.teamOf(holder), displayName ?? holder),
    numberFormat,
  }))
  return { title: objective.displayName, numberFormat: objective.numberFormat, rows }
}

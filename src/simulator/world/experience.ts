import { clamp } from '../math/clamp'
import type { Player } from './entity'

const float = Math.fround
const MOST = 2 ** 31 - 1

export function pointsForNextLevel({ level }: Player): number {
  if (level >= 30) return 112 + (level - 30) * 9
  return level >= 15 ? 37 + (level - 15) * 5 : 7 + level * 2
}

export function addLevels(player: Player, levels: number): void {
  player.level = Math.min(MOST, player.level + levels)
  if (player.level >= 0) return
  player.level = 0
  player.progress = 0
  player.totalExperience = 0
}

/** The bar is a float, and its rounding shows in `xp query`. */
export function addPoints(player: Player, points: number): void {
  const needed = (): number => float(pointsForNextLevel(player))
  player.progress = float(player.progress + float(float(points) / needed()))
  player.totalExperience = clamp(player.totalExperience + points, 0, MOST)
  while (player.progress < 0) {
    const owed = float(player.progress * needed())
    const hadLevel = player.level > 0
    addLevels(player, -1)
    player.progress = hadLevel ? float(1 + float(owed / needed())) : 0
  }
  while (player.progress >= 1) {
    const spare = float(float(player.progress - 1) * needed())
    addLevels(player, 1)
    player.progress = float(spare / needed())
  }
}

// `experience`, `gamemode` and the spawn points.
import type { Action, Args, Compiler } from '../engine/args'
import { fail, notSimulated } from '../outcome'
import { blockPositionOf } from '../positions'
import { playersOf } from '../selectors'
import type { Player } from '../world/entity'
import { addLevels, addPoints, pointsForNextLevel } from '../world/experience'
import { blockAt, type Vec3 } from '../world/geometry'
import { SpawnPoints } from '../world/lifecycle'
import type { Source } from '../world/source'
import { described } from './entities'

export const experience: Compiler<Action> = (args) => {
  const { world } = args
  const select = playersOf(args, 2)
  const isLevels = args.hasLiteral('levels')
  if (args.word(1) === 'query') {
    const amountOf = (player: Player): number =>
      isLevels
        ? player.level
        : Math.floor(Math.fround(player.progress * pointsForNextLevel(player)))
    return (source) => {
      const [amount = 0] = select(source).map(amountOf)
      world.feedback(() => `${amount} ${isLevels ? 'levels' : 'points'}`)
      return amount
    }
  }
  const amount = args.number(3)
  const change = (player: Player): boolean => {
    if (args.word(1) === 'add') (isLevels ? addLevels : addPoints)(player, amount)
    else if (isLevels) player.level = amount
    else if (amount >= pointsForNextLevel(player)) return false
    else player.progress = Math.fround(amount / pointsForNextLevel(player))
    return true
  }
  return (source) => {
    const players = select(source)
    if (players.filter(change).length === 0) fail('That is more points than the level holds')
    world.feedback(() => `Changed the experience of ${described(world, players)}`)
    return players.length
  }
}

export const gamemode: Compiler<Action> = (args) => {
  const { world } = args
  const mode = args.string(1)
  const select = playersOf(args, 2)
  return (source) => {
    const changed = select(source).filter(({ gameMode }) => gameMode !== mode)
    for (const player of changed) {
      player.gameMode = mode
      world.feedback(() => `${player.name} is now in ${mode} mode`)
    }
    return changed.length
  }
}

function blockOrHere(args: Args): (source: Source) => Vec3 {
  return args.has('pos') ? blockPositionOf(args, 'pos') : ({ position }) => blockAt(position)
}

export const spawnpoint: Compiler<Action> = (args) => {
  const { world } = args
  const select = playersOf(args, 1)
  const positionFor = blockOrHere(args)
  return (source) => {
    const players = select(source)
    const place = { position: positionFor(source), dimension: source.dimension }
    for (const player of players) world.part(SpawnPoints).byPlayer.set(player, place)
    world.feedback(
      () => `Set the spawn point of ${described(world, players)} to ${place.position.join(', ')}`,
    )
    return players.length
  }
}

export const setworldspawn: Compiler<Action> = (args) => {
  const { world } = args
  const positionFor = blockOrHere(args)
  return (source) => {
    if (source.dimension !== 'minecraft:overworld')
      notSimulated('a world spawn outside the Overworld')
    world.spawn = positionFor(source)
    world.feedback(() => `Set the world spawn to ${world.spawn.join(', ')}`)
    return 1
  }
}

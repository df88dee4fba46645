// Sounds and particles are only logged, but who would notice them decides the result.
import { shortId } from '../../game/resourceId'
import type { Action, Args, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { positionOf } from '../positions'
import { playersOf } from '../selectors'
import { Player } from '../world/entity'
import { blockAt, centreOf, distanceSquared, type Vec3 } from '../world/geometry'
import type { Source } from '../world/source'

function placeOf(args: Args): (source: Source) => Vec3 {
  return args.has('pos') ? positionOf(args, 'pos') : ({ position }) => position
}

function namesOf(players: readonly Player[]): string {
  return players.map(({ name }) => name).join(', ')
}

function spelled(position: Vec3): string {
  return position.map((axis) => Number(axis.toFixed(2))).join(' ')
}

export const playsound: Compiler<Action> = (args) => {
  const sound = shortId(args.of('id', 1).id)
  const targets = args.has('targets')
    ? playersOf(args, 'targets')
    : ({ entity }: Source) => (entity instanceof Player ? [entity] : [])
  const place = placeOf(args)
  const reach = 16 * Math.max(1, args.has('volume') ? args.number('volume') : 1)
  const carries = args.has('minVolume') && args.number('minVolume') > 0
  return (source) => {
    const position = place(source)
    const hearers = targets(source).filter(
      (player) =>
        player.dimension === source.dimension &&
        (carries || distanceSquared(player.position, position) <= reach ** 2),
    )
    if (hearers.length === 0) fail('Nobody is near enough to hear the sound')
    const message = `${sound} at ${spelled(position)}, for ${namesOf(hearers)}`
    args.world.say({ kind: 'sound', message })
    return hearers.length
  }
}

export const stopsound: Compiler<Action> = (args) => {
  const targets = playersOf(args, 1)
  const category = args.word(2) === '*' ? undefined : args.word(2)
  const what = args.has(3) ? shortId(args.of('id', 3).id) : `all ${category ?? 'kinds of'} sounds`
  return (source) => {
    const players = targets(source)
    args.world.say({ kind: 'sound', message: `Stopped ${what}, for ${namesOf(players)}` })
    return players.length
  }
}

export const particle: Compiler<Action> = (args) => {
  const { world } = args
  const name = shortId(args.of('particle', 1).particle.id)
  const viewers = args.has('viewers') ? playersOf(args, 'viewers') : () => world.players
  const place = placeOf(args)
  const reach = args.hasLiteral('force') ? 512 : 32
  return (source) => {
    const position = place(source)
    const seers = viewers(source).filter((player) => {
      const isNear = distanceSquared(centreOf(blockAt(player.position)), position) < reach ** 2
      return isNear && player.dimension === source.dimension
    })
    if (seers.length === 0) fail('Nobody is near enough to see the particle')
    const message = `${name} at ${spelled(position)}, for ${namesOf(seers)}`
    world.say({ kind: 'particle', message })
    return seers.length
  }
}

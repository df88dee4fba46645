import type { JsonValue } from '../../syntax/value'
import type { Action, Args, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { compileSelector, playersOf } from '../selectors'
import { displayNameOf } from '../text/names'
import { joined, textOf } from '../text/resolve'
import { titleScreenOf } from '../world/screen'
import type { Player } from '../world/entity'
import type { Source } from '../world/source'
import type { World } from '../world/world'

type Kind = 'chat' | 'title' | 'subtitle' | 'actionbar'

/** Readers who get the same text share one entry of the log. */
function send(
  world: World,
  kind: Kind,
  readers: readonly Player[],
  textFor: (reader: Player) => JsonValue,
): number {
  const entries = new Map<string, { text: JsonValue; to: string[] }>()
  for (const reader of readers) {
    const text = textFor(reader)
    if (kind !== 'chat') titleScreenOf(world, reader).show(kind, text)
    const key = JSON.stringify(text)
    const entry = entries.get(key) ?? { text, to: [] }
    entries.set(key, entry)
    entry.to.push(reader.name)
  }
  for (const entry of entries.values()) world.say({ kind, ...entry })
  return readers.length
}

export const tellraw: Compiler<Action> = (args) => {
  const targets = playersOf(args, 1)
  const text = textOf(args, 2)
  return (source) => send(args.world, 'chat', targets(source), (reader) => text(source, reader))
}

export const title: Compiler<Action> = (args) => {
  const { world } = args
  const targets = playersOf(args, 1)
  const verb = args.word(2)
  if (verb === 'title' || verb === 'subtitle' || verb === 'actionbar') {
    const text = textOf(args, 3)
    return (source) => send(world, verb, targets(source), (reader) => text(source, reader))
  }
  return (source) => {
    const players = targets(source)
    for (const player of players) {
      const screen = titleScreenOf(world, player)
      if (verb !== 'times') screen.clear(verb === 'reset')
      else screen.times = { fadeIn: args.number(3), stay: args.number(4), fadeOut: args.number(5) }
    }
    world.feedback(() => (verb === 'times' ? 'Changed the times of titles' : 'Cleared the title'))
    return players.length
  }
}

/** The last argument, with its selectors turned into names. */
function messageOf(args: Args): (source: Source) => JsonValue {
  const { world } = args
  const parts = args.of('message', -1).parts.map((part) => {
    if (typeof part === 'string') return () => part
    const select = compileSelector(part, world)
    return (source: Source) => joined(select(source).map((entity) => displayNameOf(world, entity)))
  })
  return (source) => ({ text: '', extra: parts.map((part) => part(source)) })
}

function senderOf(world: World, { entity }: Source): JsonValue {
  return entity ? displayNameOf(world, entity) : 'Server'
}

/** Logged even where no player is there, since the server's console shows it. */
function broadcast(before: string, between: string): Compiler<Action> {
  return (args) => {
    const { world } = args
    const message = messageOf(args)
    return (source) => {
      const text = [before, senderOf(world, source), between, message(source)]
      world.say({ kind: 'chat', to: world.players.map(({ name }) => name), text })
      return 1
    }
  }
}

export const say = broadcast('[', '] ')
export const me = broadcast('* ', ' ')

/** Also `tell` and `w`. */
export const msg: Compiler<Action> = (args) => {
  const { world } = args
  const targets = playersOf(args, 1)
  const message = messageOf(args)
  return (source) => {
    const readers = targets(source)
    const extra = [senderOf(world, source), ' whispers to you: ', message(source)]
    world.feedback(() => `Whispered to ${readers.map(({ name }) => name).join(', ')}`)
    return send(world, 'chat', readers, () => ({ text: '', color: 'gray', italic: true, extra }))
  }
}

/** Also `tm`. */
export const teammsg: Compiler<Action> = (args) => {
  const { world } = args
  const message = messageOf(args)
  return (source) => {
    const sender = source.entity ?? fail('Only an entity can write to its team')
    const { name, members, options } =
      world.scoreboard.teamOf(sender.holder) ?? fail('The sender is on no team')
    const color = options.get('color')
    const label = { text: '[', extra: [options.get('displayName') ?? name, ']'] }
    const team = color === 'reset' ? label : { ...label, color }
    const line = [team, ' <', displayNameOf(world, sender), '> ', message(source)]
    const readers = world.players.filter((player) => members.has(player.name))
    return send(world, 'chat', readers, (reader) => [reader === sender ? '-> ' : '', ...line])
  }
}

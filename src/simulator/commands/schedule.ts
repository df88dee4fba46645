import type { IdValue } from '../../mcfunction/command'
import { atLeast } from '../../game/versions'
import type { Action, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { Schedules } from '../world/schedules'

export const schedule: Compiler<Action> = (args) => {
  const { world } = args
  const schedules = world.part(Schedules)
  const { version } = world.game
  if (args.word(1) === 'clear') {
    const written = args.value(2)
    const name = typeof written === 'string' ? written : nameOf(args.of('id', 2))
    const { start = 0, end = 0 } = args.steps[2] ?? {}
    // Up to 26.2 the game compares the text as written, so one without its namespace matches nothing.
    const canMatch = atLeast(version, '26.3') || end - start === name.length
    return () => (canMatch && schedules.clear(name)) || fail(`Nothing is scheduled as ${name}`)
  }
  const target = args.of('id', 2)
  const name = nameOf(target)
  const delay = args.number(3)
  return () => {
    const loaded = target.isTag
      ? undefined
      : (world.data.function(target.id) ?? fail(`Unknown function ${name}`))
    if (delay === 0) fail('A function cannot be scheduled for the current tick')
    if (loaded?.variables.length && atLeast(version, '1.21.3'))
      fail('A macro function cannot be scheduled')
    const due = world.gameTime + delay
    if (!args.hasLiteral('append')) schedules.clear(name)
    if (!schedules.entries.some((entry) => entry.name === name && entry.due === due))
      schedules.entries.push({ target, name, due })
    world.feedback(() => `Scheduled ${name} for game time ${due}`)
    return due % (2 ** 31 - 1)
  }
}

function nameOf({ id, isTag }: IdValue): string {
  return isTag ? `#${id}` : id
}

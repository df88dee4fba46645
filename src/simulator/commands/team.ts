import { isSame } from '../../syntax/inlineChanges'
import type { JsonValue } from '../../syntax/value'
import type { Action, Args, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { labelOf } from '../text/resolve'
import type { Team } from '../world/scoreboard'
import type { Source } from '../world/source'
import { holdersOf } from './scoreArguments'
import { listed } from './wording'

const DEFAULTS = Object.entries({
  color: 'reset',
  prefix: '',
  suffix: '',
  friendlyFire: true,
  seeFriendlyInvisibles: true,
  nametagVisibility: 'always',
  deathMessageVisibility: 'always',
  collisionRule: 'always',
})

export const team: Compiler<Action> = (args) => {
  const { world } = args
  const { teams } = world.scoreboard
  const verb = args.word(1)
  if (verb === 'join' || verb === 'leave') return move(args)
  if (verb === 'modify') return modify(args)
  if (verb === 'add') return add(args)
  if (!args.has(2)) return () => listed(world, 'Teams', [...teams.keys()])
  return () => {
    const { name, members } = teamIn(args)
    if (verb === 'list') return listed(world, `Members of ${name}`, [...members])
    if (verb === 'remove') {
      teams.delete(name)
      world.feedback(() => `Removed the team ${name}`)
      return teams.size
    }
    const count = members.size || fail(`The team ${name} is already empty`)
    members.clear()
    world.feedback(() => `Emptied the team ${name}`)
    return count
  }
}

function teamIn(args: Args): Team {
  const name = args.string(2)
  return args.world.scoreboard.teams.get(name) ?? fail(`There is no team ${name}`)
}

function add(args: Args): Action {
  const { teams } = args.world.scoreboard
  const name = args.string(2)
  const label = args.has(3) ? labelOf(args, 3) : () => name
  return (source) => {
    if (teams.has(name)) fail(`The team ${name} already exists`)
    const options = new Map<string, JsonValue>([...DEFAULTS, ['displayName', label(source)]])
    teams.set(name, { name, members: new Set(), options })
    args.world.feedback(() => `Added the team ${name}`)
    return teams.size
  }
}

function move(args: Args): Action {
  const { world } = args
  const isJoining = args.word(1) === 'join'
  const members = args.has('members')
    ? holdersOf(args, 'members')
    : ({ entity }: Source) => [entity?.holder ?? fail('Only an entity can join a team')]
  return (source) => {
    const joined = isJoining ? teamIn(args) : undefined
    const holders = members(source)
    for (const holder of holders) world.scoreboard.setTeam(holder, joined)
    world.feedback(() => `Now on ${joined ? joined.name : 'no team'}: ${holders.join(', ')}`)
    return holders.length
  }
}

function modify(args: Args): Action {
  const option = args.word(3) ?? ''
  const written = args.value(4) ?? args.word(4) ?? ''
  const valueFor = typeof written === 'object' ? labelOf(args, 4) : () => written
  const isAffix = option === 'prefix' || option === 'suffix'
  return (source) => {
    const { name, options } = teamIn(args)
    const value = valueFor(source)
    if (!isAffix && isSame(options.get(option), value)) fail(`${name} already has that ${option}`)
    options.set(option, value)
    args.world.feedback(() => `Changed ${option} of ${name}`)
    return Number(isAffix)
  }
}

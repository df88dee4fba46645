// The small commands on the world as a whole.
import { DIFFICULTIES } from '../../game/settings'
import { atLeast } from '../../game/versions'
import type { Action, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { Clocks } from '../world/clocks'
import { Difficulty } from '../world/difficulty'
import { gameRule, setGameRule } from '../world/gameRules'

export const gamerule: Compiler<Action> = (args) => {
  const { world } = args
  const name = args.word(1) ?? ''
  const wanted = args.has(2) ? Number(args.value(2)) : undefined
  const isFlag = args.steps[1]?.node.children?.value?.parser === 'brigadier:bool'
  return () => {
    world.part(Clocks).catchUp()
    const old = gameRule(world, name)
    if (wanted === old && atLeast(world.game.version, '26.3'))
      fail(`${name} has that value already`)
    if (wanted !== undefined) setGameRule(world, name, wanted)
    const value = wanted ?? old
    const verb = wanted === undefined ? 'is' : 'is now'
    world.feedback(() => `${name} ${verb} ${isFlag ? value === 1 : value}`)
    return value
  }
}

export const difficulty: Compiler<Action> = (args) => {
  const { world } = args
  const current = world.part(Difficulty)
  const wanted = args.word(1)
  return () => {
    if (wanted === current.name) fail(`The difficulty is already ${wanted}`)
    current.name = wanted ?? current.name
    world.feedback(() => `The difficulty is ${current.name}`)
    return wanted ? 0 : DIFFICULTIES.indexOf(current.name)
  }
}

export const seed: Compiler<Action> =
  ({ world }) =>
  () => {
    world.feedback(() => `The seed is ${world.seed}`)
    return world.seed | 0
  }

export const reload: Compiler<Action> =
  ({ world }) =>
  () => {
    world.isReloadDue = true
    world.feedback(() => 'The pack reloads before the next tick')
    return 0
  }

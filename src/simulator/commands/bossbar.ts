import { isSame } from '../../syntax/inlineChanges'
import type { JsonValue } from '../../syntax/value'
import type { Action, Args, Compiler, Store } from '../engine/args'
import { fail } from '../outcome'
import { compileSelector } from '../selectors'
import { textOf } from '../text/resolve'
import { BossBars, type BossBar } from '../world/screen'
import type { Source } from '../world/source'
import { listed } from './wording'

export const bossbar: Compiler<Action> = (args) => {
  const { world } = args
  const { bars } = world.part(BossBars)
  const verb = args.word(1)
  if (verb === 'list') return () => listed(world, 'Boss bars', [...bars.keys()])
  if (verb === 'set') return set(args)
  if (verb === 'get') return get(args)
  const { id } = args.of('id', 2)
  const name = verb === 'add' ? textOf(args, 3) : undefined
  return (source) => {
    if (!name) bars.delete(barIn(args, 2).id)
    else if (bars.has(id)) fail(`The boss bar ${id} already exists`)
    else {
      const looks = { color: 'white', style: 'progress', visible: true }
      bars.set(id, { id, name: name(source), value: 0, max: 100, players: [], ...looks })
    }
    world.feedback(() => `${name ? 'Added' : 'Removed'} the boss bar ${id}`)
    return bars.size
  }
}

function barIn(args: Args, index: number): BossBar {
  const { id } = args.of('id', index)
  return args.world.part(BossBars).bars.get(id) ?? fail(`There is no boss bar ${id}`)
}

function get(args: Args): Action {
  const field = args.word(3)
  return () => {
    const { id, value, max, visible, players } = barIn(args, 2)
    const online = args.world.players.filter(({ name }) => players.includes(name))
    const numbers = new Map(Object.entries({ value, max, visible: Number(visible) }))
    const result = numbers.get(field ?? '') ?? online.length
    args.world.feedback(() => `${id} has ${field} ${result}`)
    return result
  }
}

function set(args: Args): Action {
  const field = args.word(3) ?? ''
  const valueFor = settingOf(args)
  return (source) => {
    const bar = barIn(args, 2)
    const value = valueFor(source)
    if (isSame(Reflect.get(bar, field), value)) fail(`Nothing changed in the boss bar ${bar.id}`)
    Object.assign(bar, { [field]: value })
    args.world.feedback(() => `Changed ${field} of ${bar.id}`)
    return typeof value === 'number' ? value : field === 'players' ? bar.players.length : 0
  }
}

function settingOf(args: Args): (source: Source) => JsonValue {
  if (args.word(3) === 'name') return textOf(args, 4)
  const written = args.value(4) ?? args.word(4)
  if (written === undefined) return () => []
  if (typeof written !== 'object') return () => written
  const select = compileSelector(args.of('selector', 4), args.world)
  return (source) =>
    select(source)
      .map(({ holder }) => holder)
      .toSorted()
}

export const bossbarStore: Compiler<Store> = (args) => {
  const field = args.word(2) === 'max' ? 'max' : 'value'
  return () => {
    const bar = barIn(args, 1)
    return (value) => {
      bar[field] = value
    }
  }
}

// The options of a selector that look at one entity alone.
import type { NumberRange, OptionValue, SelectorOption } from '../mcfunction/command'
import { Progress } from './advancements/progress'
import { wrapDegrees } from './math/trigonometry'
import { matches, tagOf } from './nbt/tag'
import { testPredicateId } from './predicates/conditions'
import { Player, type Entity } from './world/entity'
import { nameOf } from './world/entityName'
import { entityNbt } from './world/entityNbt'
import { sourceAt } from './world/source'
import type { World } from './world/world'

type Test = (entity: Entity) => boolean

/** `costly` holds what may turn out not to be simulated, so that it is asked of as few as possible. */
export function compileTests(
  options: readonly SelectorOption[],
  world: World,
): { cheap: Test; costly: Test } {
  const allOf = (chosen: readonly SelectorOption[]): Test => {
    const tests = chosen.flatMap((option) => testOf(option, world) ?? [])
    return (entity) => tests.every((test) => test(entity))
  }
  return {
    cheap: allOf(options.filter((option) => !isCostly(option))),
    costly: allOf(options.filter(isCostly)),
  }
}

function isCostly({ key, value }: SelectorOption): boolean {
  if (key === 'nbt' || key === 'predicate' || key === 'advancements') return true
  return typeof value === 'object' && value.kind === 'id' && value.isTag
}

export function rangeOf(value: OptionValue | undefined): NumberRange | undefined {
  return typeof value === 'object' && value.kind === 'range' ? value : undefined
}

function isWithin(value: number | undefined, { min, max }: NumberRange): boolean {
  return value !== undefined && value >= (min ?? value) && value <= (max ?? value)
}

function testOf({ key, isNegated, value }: SelectorOption, world: World): Test | undefined {
  if (typeof value === 'number') return undefined
  const test =
    typeof value === 'string' ? wordTest(key, value, world) : valueTest(key, value, world)
  if (!test || !isNegated) return test
  // A missing predicate passes nobody, and a game mode only players, even after `!`.
  const canPass: Test = (entity) =>
    typeof value === 'object' && value.kind === 'id' && key === 'predicate'
      ? world.data.resource('predicate', value.id) !== undefined
      : key !== 'gamemode' || entity instanceof Player
  return (entity) => canPass(entity) && !test(entity)
}

function wordTest(key: string, word: string, world: World): Test | undefined {
  switch (key) {
    case 'tag':
      return word ? ({ tags }) => tags.has(word) : ({ tags }) => tags.size === 0
    case 'team':
      return ({ holder }) => (world.scoreboard.teamOf(holder)?.name ?? '') === word
    case 'name':
      return (entity) => nameOf(world, entity) === word
    case 'gamemode':
      return (entity) => entity instanceof Player && entity.gameMode === word
    default:
      return undefined
  }
}

function valueTest(
  key: string,
  value: Exclude<OptionValue, string | number>,
  world: World,
): Test | undefined {
  switch (value.kind) {
    case 'id':
      if (key === 'predicate') return (entity) => testPredicateId(world, value.id, sourceAt(entity))
      return value.isTag
        ? ({ type }) => world.data.isInTag('entity_type', value.id, type)
        : ({ type }) => type === value.id
    case 'range':
      if (key === 'level')
        return (entity) => entity instanceof Player && isWithin(entity.level, value)
      return key === 'distance' ? undefined : angleTest(value, key === 'y_rotation' ? 0 : 1)
    case 'data': {
      const pattern = tagOf(value.root)
      return (entity) => matches(pattern, entityNbt(world, entity), world.game.version)
    }
    case 'scores': {
      // Of two tests of one objective, the last counts.
      const tests = [...new Map(value.tests)]
      const { objectives } = world.scoreboard
      return ({ holder }) =>
        tests.every(([name, range]) =>
          isWithin(objectives.get(name)?.scores.get(holder)?.value, range),
        )
    }
    case 'advancements': {
      const progress = world.part(Progress)
      const tests = [...new Map(value.tests)]
      return (entity) =>
        entity instanceof Player &&
        tests.every(([id, wanted]) => {
          if (!progress.exists(id)) return false
          if (typeof wanted === 'boolean') return progress.isDone(entity, id) === wanted
          return wanted.every(
            ([name, isDone]) =>
              progress.exists(id, name) && progress.isDone(entity, id, name) === isDone,
          )
        })
    }
  }
}

/** An open end is 0 or 359, and a range may run through 180. */
function angleTest(range: NumberRange, axis: 0 | 1): Test {
  const [min, max] = [wrapDegrees(range.min ?? 0), wrapDegrees(range.max ?? 359)]
  return ({ rotation }) => {
    const angle = wrapDegrees(rotation[axis])
    return min > max ? angle >= min || angle <= max : angle >= min && angle <= max
  }
}

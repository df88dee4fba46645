// What a command may read or change, judged from its text alone. It errs toward too much.
import { toResourceId } from '../../game/resourceId'
import type { OptionValue, ArgumentValue, Step } from '../../mcfunction/command'
import type { LoadedData } from '../world/loadedData'
import { wordsIn } from './words'

/**
 * A part of the world, from the general to the particular: `['score', objective, holder]`,
 * `['storage', id, key]`, or one word, such as `['blocks']` or `['weather']`. `[]` is all of it.
 */
export type Part = readonly string[]

export const EVERYTHING: Part = []
const BLOCKS: Part = ['blocks']
const ENTITIES: Part = ['entities']
export const PLACES: Part = ['entities', 'places']
const PLACED_OPTIONS = new Set(['distance', 'dx', 'dy', 'dz', 'nbt'])
const PLACED_KEYS = new Set(['Pos', 'Motion', 'OnGround', 'FallDistance', 'fall_distance'])

const CHANGES = new Map(
  Object.entries<readonly Part[]>({
    // Whatever could tell that one of these ran is not simulated either.
    'playsound stopsound particle title locate seed list help return': [],
    'say me msg tell w teammsg tm tellraw': [['chat']],
    'setblock fill clone fillbiome': [BLOCKS],
    weather: [['weather']],
    forceload: [['forceload']],
    worldborder: [['worldborder']],
    'place item loot': [BLOCKS, ENTITIES],
    'attribute clear effect enchant experience gamemode give kill ride rotate spreadplayers summon tag team teleport tp xp':
      [ENTITIES],
  }).flatMap(([names, parts]) => names.split(' ').map((name) => [name, parts] as const)),
)

export function overlaps(a: Part, b: Part): boolean {
  return a.every((name, index) => index >= b.length || name === b[index])
}

/** In text order, and then those that its predicates, loot and texts look at. */
export function partsRead(steps: readonly Step[], data: LoadedData): Part[] {
  const values = steps.flatMap(({ node, value }): (ArgumentValue | OptionValue | undefined)[] => {
    if (typeof value === 'object' && value.kind === 'selector')
      return value.options.flatMap((option) => (option.key === 'predicate' ? [option.value] : []))
    const isId = typeof value === 'object' && value.kind === 'id'
    return isId || /:(loot_|component)|provider/.test(node.parser ?? '') ? [value] : []
  })
  const words = wordsIn(values, data)
  const parts = partsNamed(steps)
  // Any word may be the name of an objective or of a storage.
  for (const word of words) parts.push(['score', word], ['storage', toResourceId(word)])
  if (['condition', 'type', 'selector', 'nbt'].some((key) => words.has(key)))
    parts.push(ENTITIES, BLOCKS)
  if (words.has('weather_check') || words.has('minecraft:weather_check')) parts.push(['weather'])
  return [...words].some((word) => /^interpret$|^@.\[/.test(word)) ? [...parts, EVERYTHING] : parts
}

function partsNamed(steps: readonly Step[]): Part[] {
  return steps.flatMap((_, index) => partsAt(steps, index))
}

function partsAt(steps: readonly Step[], index: number): Part[] {
  const [before, step, after] = [steps[index - 1], steps[index], steps[index + 1]]
  if (!step) return []
  const { value, name } = step
  const { parser = '' } = step.node
  if (value === undefined)
    return ['chat', 'forceload', 'worldborder'].includes(name) ? [[name]] : []
  if (parser.endsWith(':objective') && typeof value === 'string') {
    const holder =
      typeof before?.value === 'object' && before.value.kind === 'selector' && before.value.name
    return [holder && holder !== '*' ? ['score', value, holder] : ['score', value]]
  }
  if (parser.endsWith(':block_pos')) return [BLOCKS]
  if (typeof value !== 'object') return []
  if (value.kind === 'id' && before?.name === 'storage') {
    const key =
      typeof after?.value === 'object' && after.value.kind === 'path'
        ? after.value.steps[0]
        : undefined
    return [key?.type === 'key' ? ['storage', value.id, key.key] : ['storage', value.id]]
  }
  if (value.kind !== 'selector') return []
  if (!value.base && parser.endsWith(':score_holder'))
    return after?.node.parser?.endsWith(':objective') ? [] : [['score']]
  const tested = value.options.flatMap(({ value: option }): Part[] => {
    if (typeof option === 'object' && option.kind === 'scores')
      return option.tests.map(([objective]) => ['score', objective])
    return []
  })
  const isPlaced =
    value.options.some(({ key }) => PLACED_OPTIONS.has(key)) || asksForPlace(steps, index)
  return [...tested, isPlaced ? ENTITIES : ['entities', 'other']]
}

/** By what stands around the selector at `index`. */
function asksForPlace(steps: readonly Step[], index: number): boolean {
  const [first, second, own, after] = [-2, -1, 0, 1].map((offset) => steps[index + offset])
  if (typeof after?.value === 'object' && after.value.kind === 'path') {
    const [step] = after.value.steps
    return step?.type !== 'key' || PLACED_KEYS.has(step.key)
  }
  return (
    isLiteral(second, 'at') ||
    ['positioned', 'facing', 'with'].some((word) => isLiteral(first, word)) ||
    own?.name === 'destination' ||
    isLiteral(after, 'inside')
  )
}

/** From the word after the last `run`. Empty for an `execute` that ends in a test. */
function finalCommand(steps: readonly Step[]): readonly Step[] {
  const rest = steps.slice(steps.findLastIndex((step) => isLiteral(step, 'run')) + 1)
  return rest[0]?.name === 'execute' ? [] : rest
}

export function isLiteral(step: Step | undefined, word: string): boolean {
  return step?.name === word && step.node.type === 'literal'
}

/** Leaves out what the functions that it calls change. */
export function partsChanged(steps: readonly Step[]): Part[] {
  const stored = steps.flatMap((step, index): Part[] => {
    if (isLiteral(step, 'summon')) return [ENTITIES]
    if (!isLiteral(step, 'store')) return []
    return steps[index + 2]?.name === 'bossbar'
      ? [EVERYTHING]
      : partsNamed(steps.slice(index + 2, index + 5))
  })
  const command = finalCommand(steps)
  const [name, verb] = [command[0]?.name, command[1]?.name]
  if (!name || name === 'function' || (name === 'data' && verb === 'get')) return stored
  const named = partsNamed(command)
  if (name === 'data') return [...stored, ...named.slice(0, 1)]
  if (name === 'scoreboard' && command[2]?.name === 'add' && verb === 'objectives')
    return [
      ...stored,
      typeof command[3]?.value === 'string' ? ['score', command[3].value] : EVERYTHING,
    ]
  if (name === 'scoreboard' && verb === 'players')
    return [...stored, ...named.filter(([kind]) => kind === 'score')]
  return [...stored, ...(CHANGES.get(name) ?? [EVERYTHING])]
}

/** The one score that the command sets whatever it was, and which it names first. */
export function scoreReplaced(steps: readonly Step[]): Part | undefined {
  const words = steps
    .map(({ name, node, value }) => (node.type === 'literal' ? name : value === '=' ? '=' : '_'))
    .join(' ')
  const replaces =
    /^scoreboard players (set|operation _ _ =) /.test(words) ||
    /^execute store \w+ score _ _ run (?!execute|function|return)/.test(words)
  const [first] = replaces ? partsNamed(steps) : []
  return first?.length === 3 ? first : undefined
}

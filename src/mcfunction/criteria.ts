// What an objective can count.
import type { GameData } from '../game/gameData'
import { isValidId, namespaceOf, shortId, toResourceId, type ResourceId } from '../game/resourceId'
import { TEXT_COLORS } from '../syntax/textRuns'

export const MIN_SCORE = -(2 ** 31)
export const MAX_SCORE = 2 ** 31 - 1

/** The criteria that are a single word, each with what it counts. */
export const SIMPLE_CRITERIA: ReadonlyMap<string, string> = new Map(
  Object.entries({
    dummy: 'Changed only by commands',
    trigger: 'Set by players with /trigger',
    deathCount: 'Deaths',
    playerKillCount: 'Players killed',
    totalKillCount: 'Mobs and players killed',
    health: 'Health',
    food: 'Food level',
    air: 'Air left',
    armor: 'Armor points',
    xp: 'Experience points',
    level: 'Experience level',
  }),
)

export const TEAM_CRITERIA = new Map([
  ['teamkill', 'Kills of'],
  ['killedByTeam', 'Deaths to'],
])

export const STATISTIC_TYPES = new Map(
  Object.entries({
    mined: { registry: 'block', words: 'Mined' },
    crafted: { registry: 'item', words: 'Crafted' },
    used: { registry: 'item', words: 'Used' },
    broken: { registry: 'item', words: 'Worn out' },
    picked_up: { registry: 'item', words: 'Picked up' },
    dropped: { registry: 'item', words: 'Dropped' },
    killed: { registry: 'entity_type', words: 'Killed' },
    killed_by: { registry: 'entity_type', words: 'Killed by' },
    custom: { registry: 'custom_stat', words: 'Statistic' },
  }),
)

interface Statistic {
  readonly registry: string
  readonly words: string
  readonly id: ResourceId
}

/** What a criterion counts, in players' words. Undefined for text that is no criterion. */
export function describeCriterion(criterion: string, game: GameData): string | undefined {
  const statistic = statisticOf(criterion)
  if (statistic) return `${statistic.words}: ${game.nameOf(statistic.registry, statistic.id)}`
  const [, kind = '', color = ''] = /^(\w+)\.(\w+)$/.exec(criterion) ?? []
  const words = TEAM_CRITERIA.get(kind)
  if (words && TEXT_COLORS.has(color)) return `${words} the ${color.replace('_', ' ')} team`
  return SIMPLE_CRITERIA.get(criterion)
}

/** Why the game would refuse a criterion, and with it the whole function, if it would. */
export function criterionRefusal(criterion: string, game: GameData): string | undefined {
  if (describeCriterion(criterion, game) === undefined) {
    return 'The game has no such criterion. A statistic looks like minecraft.mined:minecraft.stone.'
  }
  const statistic = statisticOf(criterion)
  if (!statistic || namespaceOf(statistic.id) !== 'minecraft') return undefined
  const registry = game.registry(statistic.registry)
  if (!registry?.exact || registry.ids.has(statistic.id)) return undefined
  return `Minecraft ${game.version} cannot count “${shortId(statistic.id)}” that way. Check its spelling.`
}

/** Both halves are ids with a dot in place of the colon. */
function statisticOf(criterion: string): Statistic | undefined {
  const [type, id, ...extra] = criterion.split(':').map((half) => half.replace('.', ':'))
  const known = STATISTIC_TYPES.get(shortId(type ?? ''))
  if (!known || !id || extra.length > 0 || !isValidId(id)) return undefined
  return { ...known, id: toResourceId(id) }
}

const READ_ONLY = new Set(['health', 'food', 'air', 'armor', 'xp', 'level'])

/** Commands cannot change the scores of such an objective. */
export function isReadOnly(criterion: string): boolean {
  return READ_ONLY.has(criterion)
}

/** One spelling for each criterion, since a statistic may leave out either `minecraft.`. */
export function canonicalCriterion(criterion: string): string {
  if (!statisticOf(criterion)) return criterion
  const halves = criterion.split(':')
  return halves.map((half) => (half.includes('.') ? half : `minecraft.${half}`)).join(':')
}

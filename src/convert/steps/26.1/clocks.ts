// There was one time for all dimensions. From 26.1 it is the Overworld's clock, and there are others.
import { shortId } from '../../../game/resourceId'
import type { Step } from '../../../mcfunction/command'
import type { CommandSite, ValueSite } from '../../rules'
import { respelt, shortIdOf, structOf } from '../../value/tree'
import { isResultUsed } from '../shared/commandResult'

const OVERWORLD = 'minecraft:overworld'
const ONE_CLOCK =
  'Before 26.1 there is only the time of the Overworld. Keep this clock in a score instead.'
const MARKERS = new Map(Object.entries({ day: 1000, noon: 6000, night: 13000, midnight: 18000 }))
const NAMED_TIME =
  'A named time sets the count of days back to 0 before 26.1, and from then on moves forward to that time.'

function noteResult(site: CommandSite, first: Step, action: Step): void {
  if (['set', 'add'].includes(action.name) && isResultUsed(site, first))
    site.note(
      `"time ${action.name}" gives the time of day before 26.1, and the clock’s total ticks from then on. Check what uses the result.`,
    )
}

/** The clock is named, since without it the command fails in the Nether and takes the End's own clock there. */
export function timeOfClock(site: CommandSite, [first, action, what]: readonly Step[]): void {
  if (!first || !action || site.isHidden(action)) return
  if (action.name === 'query') {
    if (!what || site.isHidden(what))
      return site.note(
        'From 26.1, "query daytime" is "query day", and "query day" is "query day repetition". Change what the macro is given.',
      )
    if (what.name === 'gametime') return
    site.replace(what, what.name === 'day' ? 'day repetition' : 'day')
  } else if (action.name === 'set' && what) {
    // Only a number still sets the count of days back.
    const ticks = MARKERS.get(what.name)
    if (ticks) site.replace(what, String(ticks))
    else if (/^\$\([^)]*\)$/.test(site.textOf(what)))
      site.note(`${NAMED_TIME} Check what the macro is given.`)
  }
  site.replace(action, `of ${OVERWORLD} ${action.name}`)
  noteResult(site, first, action)
}

export function timeOfWorld(site: CommandSite, [first, ...rest]: readonly Step[]): void {
  const [of, clock] = rest[0]?.name === 'of' ? rest : []
  const [action, what, repetition] = rest.slice(of ? 2 : 0)
  const idOf = (step: Step): string => shortId(site.textOf(step))
  if (!first || !action) return
  if (clock && idOf(clock) !== 'overworld') return site.note(ONE_CLOCK)
  if (!what || action.name === 'rate')
    return site.note('Before 26.1, time can only be stopped and started, by a game rule.')
  if (what.name === 'timemarker' && !site.isHidden(what)) {
    if (!MARKERS.has(idOf(what)))
      return site.note(
        'Before 26.1 the only named times are day, noon, night and midnight. Give this one in ticks.',
      )
    site.replace(what, idOf(what))
    site.note(`${NAMED_TIME} Check that nothing counts on the days or the moon.`)
  } else if (action.name === 'query' && what.name !== 'gametime') {
    if (idOf(what) !== 'day')
      return site.note(
        'Before 26.1, "time query" gives only daytime, day (the count of days) and gametime. Work this out from them.',
      )
    site.replace(
      { start: what.start, end: (repetition ?? what).end },
      repetition ? 'day' : 'daytime',
    )
  }
  if (of) site.replace({ start: of.start, end: action.start }, '')
  noteResult(site, first, action)
}

export function addClock({ value }: ValueSite): void {
  const struct = structOf(value)
  if (!struct?.has('clock'))
    struct?.set('clock', OVERWORLD, struct.has('condition') ? 'condition' : 'type')
}

/** Whether it was the Overworld's, and so could go. */
export function removeClock(site: ValueSite): boolean {
  const struct = structOf(site.value)
  const isOverworld = !struct?.has('clock') || shortIdOf(struct.get('clock')) === 'overworld'
  if (isOverworld) struct?.take('clock')
  else site.note(ONE_CLOCK)
  return isOverworld
}

export function setType({ value }: ValueSite, name: string): void {
  const struct = structOf(value)
  struct?.set('type', respelt(struct.get('type'), `minecraft:${name}`))
}

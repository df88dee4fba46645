// Which tags mean "on load" and "every tick" in a pack, with Lantern Load or without.
import { toResourceId, type ResourceId } from '../game/resourceId'
import { readLines } from '../mcfunction/lines'
import { Draft, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { LOAD_TAG, setInFunctionTag, TICK_TAG } from './functionTags'
import { functionText } from './functionText'
import { ensureTicking, lanternId, MAIN_LOAD, PHASES, usesLantern } from './lanternLoad'
import { addToList, entriesOf, lists } from './tagLists'

export type Moment = 'load' | 'tick'

/** The game's own tag comes last. */
export function tagsOf(draft: Draft, namespace: string, moment: Moment): ResourceId[] {
  const own = moment === 'load' ? LOAD_TAG : TICK_TAG
  if (!usesLantern(draft)) return [own]
  return moment === 'load' ? [...PHASES, own] : [lanternId(draft, namespace, 'tick'), own]
}

/** The functions that those tags list themselves. */
export function listedAt(pack: Pack, namespace: string, moment: Moment): Set<ResourceId> {
  const draft = new Draft(pack)
  const entries = tagsOf(draft, namespace, moment).flatMap((tag) => entriesOf(draft, tag))
  return new Set(entries.filter(({ isTag }) => !isTag).map(({ id }) => id))
}

export function setRuns(
  draft: Draft,
  namespace: string,
  moment: Moment,
  id: ResourceId,
  isOn: boolean,
): void {
  const tags = tagsOf(draft, namespace, moment)
  if (!isOn) for (const tag of tags) setInFunctionTag(draft, tag, id, false)
  if (!isOn || tags.some((tag) => lists(draft, tag, id))) return
  if (!usesLantern(draft))
    setInFunctionTag(draft, moment === 'load' ? LOAD_TAG : TICK_TAG, id, true)
  else
    setInFunctionTag(
      draft,
      moment === 'load' ? MAIN_LOAD : ensureTicking(draft, namespace),
      id,
      true,
    )
}

/** As `addToList`, and for Lantern Load's tick list, also sets up the ticking. */
export function addToRunList(pack: Pack, namespace: string, tag: ResourceId, target: string): Edit {
  const edit = addToList(pack, tag, target)
  const draft = new Draft(pack).include(edit)
  if (usesLantern(draft) && tag === lanternId(draft, namespace, 'tick'))
    ensureTicking(draft, namespace)
  return draft.toEdit(edit.label)
}

/** The functions that one always schedules for the next tick. */
export function scheduledNextTick(draft: Draft, id: ResourceId): ResourceId[] {
  const text = functionText(draft, id) ?? ''
  if (!text.includes('schedule ')) return []
  return readLines(text).flatMap((line) => {
    const target = /^schedule function ([^#\s]+) 1t?( replace)?$/.exec(line.text)?.[1]
    return target === undefined ? [] : toResourceId(target)
  })
}

// The Lantern Load convention. Its ids are shared: every pack that uses it ships the same files.
import { namespaceOf, pathOf, type ResourceId } from '../game/resourceId'
import { withoutLine } from '../mcfunction/lineEdits'
import { readLines } from '../mcfunction/lines'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { resourcePath } from '../pack/resourcePath'
import { pathFor } from '../pack/resources'
import type { JsonInput } from '../syntax/jsonFormat'
import { LOAD_TAG, TICK_TAG } from './functionTags'
import { appendTo, functionText, hasCommand } from './functionText'
import {
  entriesOf,
  insertEntry,
  lists,
  setEntries,
  tagPath,
  wholeEntriesOf,
  type ListEntry,
} from './tagLists'
import { uninstallId } from './uninstall'

export const STATUS = 'load.status'
export const PRE_LOAD: ResourceId = 'load:pre_load'
export const MAIN_LOAD: ResourceId = 'load:load'
export const POST_LOAD: ResourceId = 'load:post_load'
export const PHASES = [PRE_LOAD, MAIN_LOAD, POST_LOAD]
const ROOT = 'load:_private/load'
const INIT = 'load:_private/init'

/** The functions that a pack gets in its own namespace, and the comment that heads each. */
const PARTS = {
  version: '# Tells other packs that this one is here, and in which version.',
  start: '# Runs once every pack has loaded. Starts ticking, unless a required pack is missing.',
  tick: '# Stands in for #minecraft:tick. It schedules itself first, so nothing below can stop it.',
  missing: '# Says which required packs are missing, as soon as somebody is there to read it.',
}
export type LanternPart = keyof typeof PARTS

export function usesLantern(draft: Draft): boolean {
  return lists(draft, LOAD_TAG, `#${ROOT}`)
}

export function isLanternPart(id: ResourceId): boolean {
  return /^lantern\/(version|start|tick|missing)$/.test(pathOf(id))
}

/** Parts stay together in the namespace that they were first written in. The tick tag shares its function's id. */
export function lanternId(draft: Draft, namespace: string, part: LanternPart): ResourceId {
  const homes = PHASES.flatMap((phase) => entriesOf(draft, phase))
    .filter(({ id }) => isLanternPart(id))
    .map(({ id }) => namespaceOf(id))
  return `${homes.includes(namespace) ? namespace : (homes[0] ?? namespace)}:lantern/${part}`
}

/** Makes a part where it is missing, and lists it in its phase. */
export function ensurePart(draft: Draft, namespace: string, part: LanternPart): ResourceId {
  const id = lanternId(draft, namespace, part)
  if (functionText(draft, id) === undefined) appendTo(draft, id, [PARTS[part]])
  const phase = part === 'version' ? MAIN_LOAD : part === 'start' && POST_LOAD
  if (phase && !lists(draft, phase, id)) insertEntry(draft, phase, id)
  return id
}

/** Sets up ticking by `schedule`, and gives the tag that lists what ticks. */
export function ensureTicking(draft: Draft, namespace: string): ResourceId {
  const start = ensurePart(draft, namespace, 'start')
  const tick = ensurePart(draft, namespace, 'tick')
  const again = `schedule function ${tick} 1t replace`
  for (const [id, command] of [
    [start, again],
    [tick, again],
    [tick, `function #${tick}`],
  ] as const) {
    if (!hasCommand(draft, id, command)) appendTo(draft, id, [command])
  }
  if (!draft.file(tagPath(draft.pack, tick))) draft.create('tag/function', tick, { values: [] })
  return tick
}

/** Leave `version` out where a function of the pack sets one already. */
export function enableLantern(pack: Pack, namespace: string, version?: number): Edit {
  const draft = new Draft(pack)
  const label = 'switch Lantern Load on'
  if (usesLantern(draft)) return draft.toEdit(label)
  refuseOverlays(pack)
  writeSharedFiles(draft)
  // A phase that was called directly would come to contain itself.
  const loads = wholeEntriesOf(draft, LOAD_TAG).filter(
    ({ id, isTag }) => !isTag || !PHASES.includes(id),
  )
  const ticks = wholeEntriesOf(draft, TICK_TAG)
  setEntries(draft, LOAD_TAG, [`#${ROOT}`])
  setEntries(draft, MAIN_LOAD, rawsOf([...wholeEntriesOf(draft, MAIN_LOAD), ...loads]))
  if (version !== undefined) {
    const id = ensurePart(draft, namespace, 'version')
    appendTo(draft, id, [`scoreboard players set ${namespace} ${STATUS} ${version}`])
  }
  if (ticks.length > 0) {
    const tag = ensureTicking(draft, namespace)
    setEntries(draft, tag, rawsOf([...wholeEntriesOf(draft, tag), ...ticks]))
    setEntries(draft, TICK_TAG, [])
  }
  return draft.toEdit(label)
}

function writeSharedFiles(draft: Draft): void {
  if (functionText(draft, INIT) === undefined) {
    appendTo(draft, INIT, [
      '# Lantern Load: forget the last load, so that only packs that are still here have a version.',
      `scoreboard objectives add ${STATUS} dummy`,
      `scoreboard players reset * ${STATUS}`,
    ])
  }
  const phases = PHASES.map((phase) => ({ id: `#${phase}`, required: false }))
  if (entriesOf(draft, INIT).length === 0) setEntries(draft, INIT, [INIT])
  if (entriesOf(draft, ROOT).length === 0) setEntries(draft, ROOT, [`#${INIT}`, ...phases])
}

/** With `keepsStatus` the objective is still created, for functions of the pack's own that use it. */
export function disableLantern(pack: Pack, namespace: string, keepsStatus = false): Edit {
  const draft = new Draft(pack)
  const label = 'switch Lantern Load off'
  if (!usesLantern(draft)) return draft.toEdit(label)
  refuseOverlays(pack)
  const tick = lanternId(draft, namespace, 'tick')
  const home = namespaceOf(tick)
  const gone = new Set(
    Object.keys(PARTS)
      .map((part) => `${home}:lantern/${part}`)
      .filter((id) => stripPart(draft, id)),
  )
  const inner = wholeEntriesOf(draft, ROOT)
    .flatMap((entry) =>
      entry.isTag && [INIT, ...PHASES].includes(entry.id) ? wholeEntriesOf(draft, entry.id) : entry,
    )
    .filter(({ id }) => id !== INIT && !gone.has(id))
  const loads = wholeEntriesOf(draft, LOAD_TAG).flatMap((entry) =>
    entry.target === `#${ROOT}` ? inner : entry,
  )
  const ticks = wholeEntriesOf(draft, tick)
  setEntries(draft, LOAD_TAG, rawsOf(loads))
  if (ticks.length > 0)
    setEntries(draft, TICK_TAG, rawsOf([...wholeEntriesOf(draft, TICK_TAG), ...ticks]))
  if (!gone.has(tick)) insertEntry(draft, TICK_TAG, tick, 0)
  for (const tag of [ROOT, INIT, ...PHASES, tick]) draft.put(tagPath(pack, tag), undefined)
  draft.put(pathFor(pack, 'function', INIT), undefined)
  // The uninstall function would otherwise name a task and an objective that are gone.
  if (!keepsStatus) stripPart(draft, uninstallId(home))
  if (keepsStatus) {
    const id = `${home}:load_status`
    const command = `scoreboard objectives add ${STATUS} dummy`
    if (!hasCommand(draft, id, command)) appendTo(draft, id, [command])
    if (!lists(draft, LOAD_TAG, id)) insertEntry(draft, LOAD_TAG, id, 0)
  }
  return draft.toEdit(label)
}

const GENERATED =
  /^(scoreboard players (re)?set \S+ load\.status\b|execute unless score \S+ load\.status matches \S+ run (tellraw |return run function \S+:lantern\/missing$)|(execute unless entity @a run return run )?(schedule function |schedule clear |function #)\S+:lantern\/(tick|missing)( |$))/

/** Takes out what was generated. A part that holds the user's own lines stays. True where it is gone. */
function stripPart(draft: Draft, id: ResourceId): boolean {
  let text = functionText(draft, id) ?? ''
  for (const line of readLines(text).toReversed()) {
    if (GENERATED.test(line.text) || Object.values(PARTS).includes(line.text))
      text = withoutLine(text, line)
  }
  const path = pathFor(draft.pack, 'function', id)
  if (text.trim() === '') draft.put(path, undefined)
  else draft.write(path, text)
  return text.trim() === ''
}

function rawsOf(entries: readonly ListEntry[]): JsonInput[] {
  return entries.map(({ raw }) => raw)
}

/** An overlay's tag replaces the base's whole, so moving one copy would break the other versions. */
function refuseOverlays(pack: Pack): void {
  for (const { directory } of pack.meta.overlays) {
    for (const tag of [LOAD_TAG, TICK_TAG, ...PHASES]) {
      const path = `${directory}/${resourcePath('tag/function', tag, pack.version)}`
      if (!pack.files.has(path)) continue
      throw new EditError(
        `An overlay has its own #${tag}, in ${path}. Switching would break the other game versions, so move that list to the base first.`,
      )
    }
  }
}

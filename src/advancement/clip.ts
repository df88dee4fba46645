import type { ResourceId } from '../game/resourceId'
import { isGameVersion, type GameVersion } from '../game/versions'
import { EditError } from '../pack/edit'
import { jsonValueOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { findResource } from '../pack/resources'
import { isJsonObject, type JsonValue } from '../syntax/value'
import { Advancements } from './advancements'

/** Copied advancements with their reward functions, each as the text of its file. */
export interface Clip {
  readonly version: GameVersion
  /** Tells the pack that it came from apart from any other. */
  readonly source: string
  readonly advancements: ReadonlyMap<ResourceId, string>
  readonly functions: ReadonlyMap<ResourceId, string>
}

const FORMAT = 'packwright-advancements-1'

/** Leaves out ids that are not in the pack. */
export function clipOf(pack: Pack, ids: Iterable<ResourceId>, source: string): Clip {
  const index = pack.view(Advancements)
  const advancements = new Map<ResourceId, string>()
  const functions = new Map<ResourceId, string>()
  const textAt = (path: string): string => pack.files.get(path)?.text ?? ''
  for (const id of ids) {
    const summary = index.get(id)
    if (!summary) continue
    const { path, isBroken, rewardFunction: reward } = summary
    if (isBroken) throw new EditError(`${path} is not valid JSON, so fix its text first.`)
    advancements.set(id, textAt(path))
    const rewardPath = reward && findResource(pack, 'function', reward)
    if (reward && rewardPath) functions.set(reward, textAt(rewardPath))
  }
  return { version: pack.version, source, advancements, functions }
}

export function formatClip({ version, source, advancements, functions }: Clip): string {
  return JSON.stringify({
    format: FORMAT,
    version,
    source,
    advancements: Object.fromEntries(advancements),
    functions: Object.fromEntries(functions),
  })
}

export function parseClip(text: string): Clip {
  const value = jsonValueOf(PackFile.fromText(text))
  if (!isJsonObject(value) || value.format !== FORMAT) {
    throw new EditError('The clipboard holds no advancements. Copy some from a tree first.')
  }
  const { version, source } = value
  if (typeof version !== 'string' || !isGameVersion(version)) {
    throw new EditError('These advancements are for a game version that this editor does not know.')
  }
  return {
    version,
    source: typeof source === 'string' ? source : '',
    advancements: textsOf(value.advancements),
    functions: textsOf(value.functions),
  }
}

function textsOf(value: JsonValue | undefined): Map<ResourceId, string> {
  const damaged = new EditError('The advancements on the clipboard are damaged. Copy them again.')
  if (!isJsonObject(value)) throw damaged
  const texts = new Map<ResourceId, string>()
  for (const [id, text] of Object.entries(value)) {
    if (typeof text !== 'string') throw damaged
    texts.set(id, text)
  }
  return texts
}

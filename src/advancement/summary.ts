import { toResourceId, type ResourceId } from '../game/resourceId'
import { jsonOf, strictValueOf } from '../pack/jsonFile'
import type { PackFile } from '../pack/packFile'
import { isLargeJson } from '../syntax/jsonReparse'
import {
  childOf,
  isJsonObject,
  keysOf,
  stringAt,
  toJsonValue,
  type JsonObject,
  type JsonValue,
} from '../syntax/value'
import { hasGlint, iconItemOf } from './icon'

export const FRAMES = ['task', 'goal', 'challenge'] as const
export type Frame = (typeof FRAMES)[number]

export interface Display {
  readonly title: JsonValue | undefined
  readonly description: JsonValue | undefined
  readonly icon: ResourceId | undefined
  readonly hasGlint: boolean
  readonly frame: Frame
  readonly background: string | undefined
  readonly hidden: boolean
}

/** What the tree needs of one advancement's file. */
export interface AdvancementSummary {
  readonly path: string
  /** The name of the library that holds the file, unless the pack does. */
  readonly library?: string
  readonly parent: ResourceId | undefined
  readonly display: Display | undefined
  /** Of an event hook's criteria, each once. One with a display lists none. */
  readonly triggers: readonly ResourceId[]
  readonly rewardFunction: ResourceId | undefined
  /** Its text is not a JSON object, so the rest is a best guess. */
  readonly isBroken: boolean
}

export function summarize(path: string, file: PackFile): AdvancementSummary {
  const { parent, display, rewards, triggers, isBroken } = readValue(file) ?? readTree(file)
  return {
    path,
    parent: idOf(parent),
    display: isJsonObject(display) ? displayOf(display) : undefined,
    triggers: isJsonObject(display) ? [] : idsOf(triggers()),
    rewardFunction: isJsonObject(rewards) ? idOf(rewards.function) : undefined,
    isBroken,
  }
}

function idOf(value: JsonValue | undefined): ResourceId | undefined {
  return typeof value === 'string' ? toResourceId(value) : undefined
}

function idsOf(values: readonly (JsonValue | undefined)[]): ResourceId[] {
  return [...new Set([...new Set(values)].flatMap((value) => idOf(value) ?? []))]
}

export function displayOf(display: JsonObject): Display {
  return {
    title: display.title,
    description: display.description,
    icon: iconItemOf(display.icon),
    hasGlint: hasGlint(display.icon),
    frame: FRAMES.find((frame) => frame === display.frame) ?? 'task',
    background: typeof display.background === 'string' ? display.background : undefined,
    hidden: display.hidden === true,
  }
}

interface Fields extends Record<'parent' | 'display' | 'rewards', JsonValue | undefined> {
  readonly triggers: () => (JsonValue | undefined)[]
  readonly isBroken: boolean
}

/** Quickest for nearly every file. A large one is better left to its tree, which outlasts an edit. */
function readValue(file: PackFile): Fields | undefined {
  const value = isLargeJson(file.text) ? undefined : strictValueOf(file)
  if (!isJsonObject(value)) return undefined
  const { parent, display, rewards, criteria } = value
  const triggers: Fields['triggers'] = () =>
    Object.values(isJsonObject(criteria) ? criteria : {})
      .filter(isJsonObject)
      .map(({ trigger }) => trigger)
  return { parent, display, rewards, triggers, isBroken: false }
}

function readTree(file: PackFile): Fields {
  const { root, errors } = jsonOf(file)
  const [parent, display, rewards] = ['parent', 'display', 'rewards'].map((key) => {
    const node = childOf(root, key)
    return node && toJsonValue(node)
  })
  const criteria = childOf(root, 'criteria')
  const triggers: Fields['triggers'] = () =>
    keysOf(criteria).map((name) => stringAt(criteria, name, 'trigger'))
  return {
    parent,
    display,
    rewards,
    triggers,
    isBroken: errors.length > 0 || root.type !== 'object',
  }
}

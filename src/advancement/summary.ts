import { toResourceId, type ResourceId } from '../game/resourceId'
import { jsonOf } from '../pack/jsonFile'
import type { PackFile } from '../pack/packFile'
import { isJsonObject, toJsonValue, type JsonObject, type JsonValue } from '../syntax/value'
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
  /** Of its criteria, each once. */
  readonly triggers: readonly ResourceId[]
  readonly rewardFunction: ResourceId | undefined
  /** Its text is not a JSON object, so the rest is a best guess. */
  readonly isBroken: boolean
}

export function summarize(path: string, file: PackFile): AdvancementSummary {
  const { value, isBroken } = read(file)
  const { parent, display, criteria, rewards }: JsonObject = isJsonObject(value) ? value : {}
  return {
    path,
    parent: idOf(parent),
    display: isJsonObject(display) ? displayOf(display) : undefined,
    triggers: triggersOf(criteria),
    rewardFunction: isJsonObject(rewards) ? idOf(rewards.function) : undefined,
    isBroken: isBroken || !isJsonObject(value),
  }
}

function idOf(value: JsonValue | undefined): ResourceId | undefined {
  return typeof value === 'string' ? toResourceId(value) : undefined
}

function triggersOf(criteria: JsonValue | undefined): ResourceId[] {
  const all = isJsonObject(criteria) ? Object.values(criteria).filter(isJsonObject) : []
  const written = new Set(all.map(({ trigger }) => trigger))
  return [...new Set([...written].flatMap((trigger) => idOf(trigger) ?? []))]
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

/** The native parser is several times faster, and nearly every file passes it. */
function read(file: PackFile): { value: JsonValue; isBroken: boolean } {
  try {
    // oxlint-disable-next-line typescript/no-unsafe-assignment -- JSON.parse gives nothing else
    const value: JsonValue = JSON.parse(file.text)
    return { value, isBroken: false }
  } catch {
    const { root, errors } = jsonOf(file)
    return { value: toJsonValue(root), isBroken: errors.length > 0 }
  }
}

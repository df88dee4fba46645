// `setblock` with a sign.
import type { GameData } from '../../game/gameData'
import { shortId, toResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { compoundChange, isSame, optionalEdits, snbtNotation } from '../../syntax/inlineChanges'
import { childOf } from '../../syntax/value'
import { wordEdits, type CommandForm } from './commandForm'
import { sourceOf, type CommandSite } from './commandSite'
import {
  flagChange,
  needsOpFeatures,
  readFlag,
  readSide,
  sideChange,
  type SignSide,
} from './signText'

/** The end of the block's id. */
export const SIGN_MOUNTS = ['wall_hanging_sign', 'hanging_sign', 'wall_sign', 'sign'] as const
export type SignMount = (typeof SIGN_MOUNTS)[number]

export interface SignFields {
  readonly position: string
  readonly wood: string
  readonly mount: SignMount
  /** Sixteenths of a turn from south, through west. On a wall it is rounded to a quarter. */
  readonly rotation: number
  readonly front: SignSide
  readonly back: SignSide
  readonly isWaxed: boolean
}

export type SignForm = CommandForm<'sign', SignFields>

export const FACINGS = ['south', 'west', 'north', 'east']

export function isOnWall(mount: SignMount): boolean {
  return mount.startsWith('wall')
}

export function nearestQuarter(rotation: number): number {
  return Math.round(rotation / 4) % 4
}

export function signWoods(game: GameData): string[] {
  return [...(game.registry('block')?.ids ?? [])].flatMap(
    (id) => /^minecraft:(.+)_wall_hanging_sign$/.exec(id)?.[1] ?? [],
  )
}

/** Keeps the states that the new block has too. */
function statesFor(written: string, { mount, rotation }: SignFields): string {
  const turn = isOnWall(mount)
    ? `facing=${FACINGS[nearestQuarter(rotation)]}`
    : `rotation=${rotation}`
  const isTurn = (state: string): boolean => /^\s*(facing|rotation)\b/.test(state)
  const states = written
    .slice(1, -1)
    .split(',')
    .filter((state) => state.trim() && (mount === 'hanging_sign' || !/^\s*attached\b/.test(state)))
  const all = states.some(isTurn)
    ? states.map((old) => (isTurn(old) ? turn : old))
    : [turn, ...states]
  return `[${all.join(',')}]`
}

export function readSign(site: CommandSite): SignForm | undefined {
  const { game } = site
  const [command, position, step] = site.steps
  if (command?.name !== 'setblock' || !position || !step) return undefined
  if (typeof step.value !== 'object' || step.value.kind !== 'block') return undefined
  const { block, nbt } = step.value
  const id = sourceOf(site, block)
  const mount = SIGN_MOUNTS.find((each) => id.endsWith(`_${each}`))
  if (!mount || shortId(id).includes(':')) return undefined
  const states = {
    ...game.blockDefaults(toResourceId(id)),
    ...Object.fromEntries(step.value.states),
  }
  const rotation = isOnWall(mount)
    ? FACINGS.indexOf(states.facing ?? 'north') * 4
    : Number(states.rotation ?? 0)
  const front = readSide(site, childOf(nbt, 'front_text'))
  const back = readSide(site, childOf(nbt, 'back_text'))
  const isWaxed = readFlag(childOf(nbt, 'is_waxed'))
  if (!(rotation >= 0) || !front || !back || isWaxed === undefined) return undefined

  const wood = shortId(id).slice(0, -mount.length - 1)
  const namespace = id.slice(0, id.indexOf(':') + 1)
  const stateRange = { start: block.end, end: nbt?.start ?? step.end }
  const oldLines = [...front.lines, ...back.lines]
  const editsFor: SignForm['editsFor'] = (next) => {
    const turns = next.mount !== mount || next.rotation !== rotation
    const gainsFeatures =
      atLeast(game.version, '26.3') &&
      [...next.front.lines, ...next.back.lines].some(
        (line, at) => !isSame(line, oldLines[at]) && needsOpFeatures(line),
      )
    const hasFeatures = readFlag(childOf(nbt, 'allow_op_features')) ?? true
    const tags = {
      front_text: sideChange(site, front, next.front),
      back_text: sideChange(site, back, next.back),
      is_waxed: flagChange(isWaxed, next.isWaxed),
      allow_op_features: flagChange(hasFeatures, hasFeatures || gainsFeatures),
    }
    return [
      ...wordEdits(site, position, next.position),
      ...wordEdits(site, block, `${namespace}${next.wood}_${next.mount}`),
      ...(turns ? wordEdits(site, stateRange, statesFor(sourceOf(site, stateRange), next)) : []),
      ...optionalEdits(compoundChange(tags, snbtNotation(game.version)), nbt, step.end),
    ]
  }
  const fields = { position: sourceOf(site, position), wood, mount, rotation, front, back, isWaxed }
  return { kind: 'sign', fields, editsFor }
}

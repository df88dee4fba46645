// A pack's version in `load.status`, and the other packs that it requires there.
import type { GameData } from '../game/gameData'
import { namespaceOf } from '../game/resourceId'
import { MAX_SCORE } from '../mcfunction/criteria'
import { prependCommand, withoutLine } from '../mcfunction/lineEdits'
import { readLines } from '../mcfunction/lines'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { parseJson } from '../syntax/json'
import type { Range } from '../syntax/textEdit'
import { stringAt } from '../syntax/value'
import {
  appendTo,
  changeFunction,
  commandsIn,
  functionText,
  hasCommand,
  replaceAt,
  textAt,
  type CommandPlace,
} from './functionText'
import { ensurePart, ensureTicking, isLanternPart, lanternId, STATUS } from './lanternLoad'

export interface StatusScore extends CommandPlace {
  readonly holder: string
  /** A number, or for a test a range such as `2..`. */
  readonly value: string
  readonly valueRange: Range
}

export interface PackStatus {
  readonly versions: readonly StatusScore[]
  /** One for each other pack and range that is tested. */
  readonly required: readonly StatusScore[]
  /** Whether any function but the generated ones names the objective. */
  readonly isUsedByHand: boolean
}

export interface Requirement {
  /** The other pack's score holder. */
  readonly holder: string
  readonly min: number
  readonly max?: number
  readonly message: string
}

/** `paths` must include every function that names `load.status`. */
export function readStatus(pack: Pack, game: GameData, paths: Iterable<string>): PackStatus {
  const versions: StatusScore[] = []
  const tests = new Map<string, StatusScore>()
  let isUsedByHand = false
  for (const { command, last, ...place } of commandsIn(pack, game, paths, /load\.status/)) {
    if (namespaceOf(place.owner) === 'load') continue
    const { steps } = command
    const word = (index: number): string => textAt(place.line, steps[index])
    steps.forEach((step, at) => {
      if (!step.node.parser?.endsWith('objective') || word(at) !== STATUS) return
      isUsedByHand ||= !isLanternPart(place.owner) && last[2]?.name !== 'reset'
      const isTest = word(at + 1) === 'matches'
      const valueRange = steps[at + (isTest ? 2 : 1)]
      if (!valueRange || place.line.kind === 'macro') return
      const score = {
        ...place,
        holder: word(at - 1),
        value: textAt(place.line, valueRange),
        valueRange,
      }
      if (isTest) tests.set(`${score.holder} ${score.value}`, score)
      else if (word(at - 2) === 'set') versions.push(score)
    })
  }
  const required = [...tests.values()].filter(
    ({ holder }) => !versions.some((own) => own.holder === holder),
  )
  return { versions, required, isUsedByHand }
}

function checkVersion(version: number): void {
  if (Number.isInteger(version) && version >= 0 && version <= MAX_SCORE) return
  throw new EditError('A version is a whole number from 0 to 2,147,483,647, such as 102 for 1.2.')
}

/** Changes the line `at`, or else adds one for the namespace. */
export function setVersion(pack: Pack, namespace: string, version: number, at?: StatusScore): Edit {
  checkVersion(version)
  const draft = new Draft(pack)
  if (at) replaceAt(draft, at, at.valueRange, String(version))
  else
    appendTo(draft, ensurePart(draft, namespace, 'version'), [
      `scoreboard players set ${namespace} ${STATUS} ${version}`,
    ])
  return draft.toEdit('set version')
}

/**
 * Replaces any earlier requirement of that pack. The test is in `#load:post_load`, so it holds in
 * whatever order the packs are enabled.
 */
export function requirePack(pack: Pack, namespace: string, requirement: Requirement): Edit {
  const { holder, min, max, message } = requirement
  if (!/^[^\s@*]\S*$/.test(holder)) {
    throw new EditError(
      `Give the name that the pack has in ${STATUS}: one word, not starting with @ or *.`,
    )
  }
  if (holder === namespace) throw new EditError('A pack cannot require itself.')
  checkVersion(min)
  checkVersion(max ?? min)
  if (max !== undefined && max < min) throw new EditError('The newest version is below the oldest.')
  const draft = new Draft(pack)
  dropTests(draft, namespace, holder)
  const start = ensurePart(draft, namespace, 'start')
  const missing = ensurePart(draft, namespace, 'missing')
  const unless = `execute unless score ${holder} ${STATUS} matches ${min === max ? min : `${min}..${max ?? ''}`} run`
  changeFunction(draft, start, (text) =>
    prependCommand(text, `${unless} return run function ${missing}`),
  )
  const opening = [
    `schedule clear ${lanternId(draft, namespace, 'tick')}`,
    `scoreboard players reset ${namespace} ${STATUS}`,
    `execute unless entity @a run return run schedule function ${missing} 1s replace`,
  ]
  // The tick function is named above, so it has to exist.
  ensureTicking(draft, namespace)
  // A message that still waits for a player from an earlier load would stop the pack again.
  const cancel = `schedule clear ${missing}`
  if (!hasCommand(draft, start, cancel)) appendTo(draft, start, [cancel])
  appendTo(draft, missing, [
    ...opening.filter((command) => !hasCommand(draft, missing, command)),
    `${unless} tellraw @a ${JSON.stringify({ text: message, color: 'red' })}`,
  ])
  return draft.toEdit('require a pack')
}

export function stopRequiring(pack: Pack, namespace: string, holder: string): Edit {
  const draft = new Draft(pack)
  dropTests(draft, namespace, holder)
  return draft.toEdit('stop requiring a pack')
}

/** The text of the generated message, where it is still plain. */
export function missingMessage(pack: Pack, namespace: string, holder: string): string | undefined {
  const draft = new Draft(pack)
  const lines = readLines(functionText(draft, lanternId(draft, namespace, 'missing')) ?? '')
  const text = lines.find((line) => isTestOf(line.text, holder))?.text ?? ''
  return text.includes('{') ? stringAt(parseJson(text, text.indexOf('{')).root, 'text') : undefined
}

function isTestOf(command: string, holder: string): boolean {
  return command.startsWith(`execute unless score ${holder} ${STATUS} matches `)
}

function dropTests(draft: Draft, namespace: string, holder: string): void {
  for (const part of ['start', 'missing'] as const) {
    const id = lanternId(draft, namespace, part)
    if (functionText(draft, id) === undefined) continue
    changeFunction(draft, id, (text) =>
      readLines(text)
        .filter((line) => isTestOf(line.text, holder))
        .reduceRight(withoutLine, text),
    )
  }
}

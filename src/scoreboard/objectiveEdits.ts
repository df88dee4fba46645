import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import { criterionRefusal } from '../mcfunction/criteria'
import { readLines } from '../mcfunction/lines'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { appendToLoadFunction } from '../schedule/loadFunction'
import { escapeRegExp } from '../syntax/patterns'
import type { JsonValue } from '../syntax/value'
import {
  ADD_LENGTH,
  defaultRenderType,
  modifying,
  SET_DISPLAY,
  type NumberFormat,
  type Objective,
} from './objectives'
import { rulesOf } from './rules'
import { findObjective } from './scoreboard'
import { enablersOf, startingValuesOf } from './scores'
import {
  addSetting,
  functionOf,
  nameRefusal,
  settingsLike,
  textSpelling,
  writeDisplayName,
  writeSetting,
} from './setup'
import { changeLines, deletion } from './statementEdits'

export interface NewObjective {
  readonly name: string
  readonly criterion: string
  readonly displayName?: JsonValue
}

/** Why a new objective cannot have this name, if it cannot. */
export function objectiveNameRefusal(pack: Pack, game: GameData, name: string): string | undefined {
  const taken = findObjective(pack, game, name)
  return taken
    ? `${name} already exists: ${functionOf(taken.definitions[0])} creates it.`
    : nameRefusal(name)
}

export function creationCommand(
  pack: Pack,
  game: GameData,
  { name, criterion, displayName }: NewObjective,
): string {
  const reason = objectiveNameRefusal(pack, game, name) ?? criterionRefusal(criterion, game)
  if (reason) throw new EditError(reason)
  const text = textSpelling(displayName || undefined, ' ')?.(pack.version) ?? ''
  return `scoreboard objectives add ${name} ${criterion}${text}`
}

/** Writes the command into the load function of the namespace, and says which that is. */
export function addObjective(
  pack: Pack,
  game: GameData,
  namespace: string,
  objective: NewObjective & { readonly isOnSidebar?: boolean },
): Edit & { function: ResourceId } {
  const draft = new Draft(pack)
  const commands = [creationCommand(pack, game, objective)]
  if (objective.isOnSidebar) commands.push([...SET_DISPLAY, 'sidebar', objective.name].join(' '))
  const id = appendToLoadFunction(draft, namespace, commands)
  return { ...draft.toEdit('add objective'), function: id }
}

export function setCriterion(
  pack: Pack,
  game: GameData,
  objective: Objective,
  criterion: string,
): Edit {
  const reason = criterionRefusal(criterion, game)
  if (reason) throw new EditError(reason)
  return changeLines(
    new Draft(pack),
    objective.definitions.map((at) => ({
      at,
      type: 'words',
      from: 4,
      to: ADD_LENGTH,
      text: criterion,
    })),
  ).toEdit('change criterion')
}

export function setDisplayName(
  pack: Pack,
  objective: Objective,
  text: JsonValue | undefined,
): Edit {
  const head = modifying(objective.name, 'displayname')
  return writeDisplayName(pack, objective, head, ADD_LENGTH, text).toEdit('change display name')
}

export function setRenderType(
  pack: Pack,
  objective: Objective,
  type: Objective['renderType'],
): Edit {
  const spell = type === defaultRenderType(objective.criterion) ? undefined : (): string => type
  return writeSetting(pack, objective, modifying(objective.name, 'rendertype'), spell).toEdit(
    'change render type',
  )
}

export function setNumberFormat(
  pack: Pack,
  objective: Objective,
  format: NumberFormat | undefined,
): Edit {
  const spell =
    format?.type === 'blank'
      ? (): string => 'blank'
      : textSpelling(format?.value, `${format?.type} `)
  return writeSetting(pack, objective, modifying(objective.name, 'numberformat'), spell).toEdit(
    'change number format',
  )
}

export function setDisplaySlot(
  pack: Pack,
  objective: Objective,
  slot: string,
  isShown: boolean,
): Edit {
  const draft = new Draft(pack)
  const head = [...SET_DISPLAY, slot, objective.name]
  const existing = settingsLike(objective, head)
  if (!isShown) changeLines(draft, existing.map(deletion))
  else if (existing.length === 0) addSetting(draft, objective, () => head.join(' '))
  return draft.toEdit('change display slot')
}

/** Deletes the lines that its form shows, and counts the other commands that name it. */
export function removeObjective(
  pack: Pack,
  game: GameData,
  name: string,
): Edit & { mentions: number } {
  const own = [
    ...(findObjective(pack, game, name)?.statements ?? []),
    ...startingValuesOf(pack, game, name).map(({ statement }) => statement),
    ...rulesOf(pack, game, name).flatMap(({ statements }) => statements),
    ...enablersOf(pack, game, name),
  ]
  const lines = new Map(own.map((each) => [`${each.line.start} ${each.path}`, each]))
  const draft = changeLines(new Draft(pack), [...lines.values()].map(deletion))
  return { ...draft.toEdit('remove objective'), mentions: countMentions(draft, name) }
}

function countMentions(draft: Draft, name: string): number {
  const word = new RegExp(`(?<![\\w.+-])${escapeRegExp(name)}(?![\\w.+-])`)
  let count = 0
  for (const path of draft.pack.files.keys()) {
    const text = path.endsWith('.mcfunction') ? draft.file(path)?.text : undefined
    if (!text?.includes(name)) continue
    for (const { kind, text: command } of readLines(text)) {
      if (kind !== 'comment' && /score|trigger/.test(command) && word.test(command)) count++
    }
  }
  return count
}

import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import { readLines } from '../mcfunction/lines'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { pathFor } from '../pack/resources'
import { appendToLoadFunction } from '../schedule/loadFunction'
import { applyTextEdits, type Range, type TextEdit } from '../syntax/textEdit'
import { criterionRefusal } from '../mcfunction/criteria'
import { Objectives } from './objectives'

export interface NewObjective {
  readonly name: string
  readonly criterion: string
  /** Plain text. */
  readonly displayName?: string
}

/** Why a new objective cannot have this name, if it cannot. */
export function objectiveNameRefusal(pack: Pack, name: string): string | undefined {
  if (name === '') return 'Give the objective a name.'
  if (!/^[\w.+-]+$/.test(name))
    return 'A name takes only A-Z, a-z, 0-9 and _ . + -, with no spaces.'
  const taken = pack.view(Objectives).get(name)
  return taken && `${name} already exists: ${taken.definitions[0].function} creates it.`
}

/** Writes the command into the load function of the namespace, and says which that is. */
export function addObjective(
  pack: Pack,
  game: GameData,
  namespace: string,
  { name, criterion, displayName }: NewObjective,
): Edit & { function: ResourceId } {
  const reason = objectiveNameRefusal(pack, name) ?? criterionRefusal(criterion, game)
  if (reason) throw new EditError(reason)
  // A JSON string is a text component in every version, whether read as JSON or as SNBT.
  const component = displayName ? ` ${JSON.stringify(displayName)}` : ''
  const draft = new Draft(pack)
  const command = `scoreboard objectives add ${name} ${criterion}${component}`
  const id = appendToLoadFunction(draft, namespace, [command])
  return { ...draft.toEdit('add objective'), function: id }
}

/** Deletes the lines that create or set it up, and counts the other commands that name it. */
export function removeObjective(pack: Pack, name: string): Edit & { mentions: number } {
  const draft = new Draft(pack)
  for (const [id, commands] of pack.view(Objectives).commands) {
    const lines = commands.filter((command) => command.name === name)
    if (lines.length === 0) continue
    const path = pathFor(pack, 'function', id)
    const text = draft.file(path)?.text ?? ''
    const deletions = lines.map(({ line }) => lineDeletion(text, line))
    draft.write(path, applyTextEdits(text, deletions))
  }
  return { ...draft.toEdit('remove objective'), mentions: countMentions(draft, name) }
}

/** Takes the indentation and the line ending too. */
function lineDeletion(text: string, range: Range): TextEdit {
  let { start } = range
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--
  const tail = /[^\r\n]*(?:\r\n|\n|\r)?/y
  tail.lastIndex = range.end
  return { start, end: range.end + (tail.exec(text)?.[0].length ?? 0), text: '' }
}

function countMentions(draft: Draft, name: string): number {
  const word = new RegExp(`(?<![\\w.+-])${name.replace(/\W/g, '\\$&')}(?![\\w.+-])`)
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

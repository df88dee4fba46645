// Reading and changing the commands of a function, for the edits of this folder.
import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import type { Command, Step } from '../mcfunction/command'
import { innermostStart } from '../mcfunction/commandTree'
import { appendCommands } from '../mcfunction/lineEdits'
import { fileRange, readLines, type Line } from '../mcfunction/lines'
import { parseLine } from '../mcfunction/parseLine'
import type { Draft } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { findResource, pathFor } from '../pack/resources'
import { applyTextEdits, type Range } from '../syntax/textEdit'

export interface CommandPlace {
  readonly path: string
  /** The function that it stands in. */
  readonly owner: ResourceId
  readonly line: Line
}

export interface FoundCommand extends CommandPlace {
  readonly command: Command
  /** The steps after the last `run`. */
  readonly last: readonly Step[]
}

/** Parses the lines that match `hint`, in those of `paths` that are functions of the pack's version. */
export function* commandsIn(
  pack: Pack,
  game: GameData,
  paths: Iterable<string>,
  hint: RegExp,
): Generator<FoundCommand> {
  for (const path of paths) {
    const location = locate(path)
    if (location?.kind !== 'function' || findResource(pack, 'function', location.id) !== path)
      continue
    for (const line of readLines(pack.files.get(path)?.text ?? '')) {
      if (line.kind === 'comment' || !hint.test(line.text)) continue
      const command = parseLine(line, game)
      const last = command.steps.slice(innermostStart(command.steps))
      yield { path, owner: location.id, line, command, last }
    }
  }
}

export function textAt(line: Line, range: Range | undefined): string {
  return range ? line.text.slice(range.start, range.end) : ''
}

/** `range` is in the line's own text. */
export function replaceAt(
  draft: Draft,
  { path, line }: CommandPlace,
  range: Range,
  text: string,
): void {
  draft.write(
    path,
    applyTextEdits(draft.file(path)?.text ?? '', [{ ...fileRange(line, range), text }]),
  )
}

export function functionText(draft: Draft, id: ResourceId): string | undefined {
  return draft.file(pathFor(draft.pack, 'function', id))?.text
}

/** Creates the function where it is missing, and refuses an id that the game would skip. */
export function changeFunction(
  draft: Draft,
  id: ResourceId,
  change: (text: string) => string,
): void {
  const text = functionText(draft, id)
  if (text === undefined) draft.create('function', id, change(''))
  else draft.write(pathFor(draft.pack, 'function', id), change(text))
}

export function appendTo(draft: Draft, id: ResourceId, commands: readonly string[]): void {
  changeFunction(draft, id, (text) => appendCommands(text, commands))
}

export function hasCommand(draft: Draft, id: ResourceId, command: string): boolean {
  return readLines(functionText(draft, id) ?? '').some(({ text }) => text === command)
}

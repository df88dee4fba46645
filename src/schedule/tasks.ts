// A task is whatever some `schedule function` names, with the commands that start, repeat and cancel it.
import type { GameData } from '../game/gameData'
import { toResourceId } from '../game/resourceId'
import { isReturn, readLines } from '../mcfunction/lines'
import { Draft } from '../pack/edit'
import type { Pack } from '../pack/pack'
import type { Range } from '../syntax/textEdit'
import { LOAD_TAG } from './functionTags'
import { commandsIn, functionText, textAt, type CommandPlace } from './functionText'
import { functionsRunBy, targetOf, type Target } from './tagLists'

export interface TaskLine extends CommandPlace {
  /** `repeat` is a schedule inside the scheduled function itself. */
  readonly role: 'start' | 'repeat' | 'cancel'
  /** As written, such as `5s`. Empty for `cancel`. */
  readonly delay: string
  readonly delayRange?: Range
  readonly isOnLoad: boolean
  readonly isConditional: boolean
  /** Under `return run` or `store`, so that the line does more than schedule. */
  readonly givesResult: boolean
  readonly fault?: TaskFault
}

export interface TaskFault {
  readonly message: string
  readonly fix?: { readonly label: string; readonly range: Range; readonly text: string }
}

export interface Task {
  readonly target: Target
  readonly lines: readonly TaskLine[]
  readonly isMacro: boolean
}

export function isMacroFunction(draft: Draft, target: Target): boolean {
  const text = target.startsWith('#') ? '' : (functionText(draft, target) ?? '')
  return readLines(text).some(({ kind }) => kind === 'macro')
}

/** `paths` must include every function with a `schedule` command. Sorted by target. */
export function readTasks(pack: Pack, game: GameData, paths: Iterable<string>): Task[] {
  const draft = new Draft(pack)
  const onLoad = functionsRunBy(draft, LOAD_TAG)
  const byTarget = new Map<Target, TaskLine[]>()
  const appends = new Map<TaskLine, Range>()
  for (const { command, last, ...place } of commandsIn(pack, game, paths, /schedule /)) {
    const [first, verb, name, time, mode] = last
    const written = textAt(place.line, name)
    if (first?.name !== 'schedule' || !name || written.includes('$(')) continue
    const isTag = written.startsWith('#')
    const target = targetOf({ id: toResourceId(written.slice(Number(isTag))), isTag })
    const role = verb?.name === 'clear' ? 'cancel' : target === place.owner ? 'repeat' : 'start'
    if (role !== 'cancel' && !time) continue
    const before = command.steps.slice(0, -last.length).map((step) => step.name)
    const line: TaskLine = {
      ...place,
      role,
      delay: textAt(place.line, time),
      delayRange: time,
      isOnLoad: onLoad.has(place.owner),
      isConditional: before.includes('execute'),
      givesResult: before.includes('return') || before.includes('store'),
      fault:
        role === 'cancel'
          ? bareName(written, target, name)
          : role === 'repeat'
            ? returnAbove(draft, place)
            : undefined,
    }
    if (mode?.name === 'append') appends.set(line, mode)
    const lines = byTarget.get(target) ?? []
    byTarget.set(target, lines)
    lines.push(line)
  }
  const tasks = Array.from(byTarget, ([target, found]) => {
    const loops = found.some(({ role, isConditional }) => role === 'repeat' && !isConditional)
    const lines = found.map((line) => {
      const range = appends.get(line)
      const doubles = range && line.role === 'start' && (line.isOnLoad || loops)
      return doubles ? { ...line, fault: doubling(range) } : line
    })
    lines.sort(
      (a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || a.owner.localeCompare(b.owner),
    )
    return { target, lines, isMacro: isMacroFunction(draft, target) }
  })
  return tasks
    .filter(({ lines }) => lines[0]?.role !== 'cancel')
    .sort((a, b) => a.target.localeCompare(b.target))
}

const ROLES = ['start', 'repeat', 'cancel']

function doubling(range: Range): TaskFault {
  const message = 'With append, each start or /reload adds a run to those still waiting.'
  return { message, fix: { label: 'Use replace', range, text: 'replace' } }
}

function bareName(written: string, target: Target, range: Range): TaskFault | undefined {
  if (written === target) return undefined
  const message = 'Up to 26.2, this cancels nothing unless the namespace is written out.'
  return { message, fix: { label: 'Add the namespace', range, text: target } }
}

/** A `return` under a condition is the usual way to end a loop, so only a plain one is a fault. */
function returnAbove(draft: Draft, { path, line }: CommandPlace): TaskFault | undefined {
  const exit = readLines(draft.file(path)?.text ?? '').find(isReturn)
  if (!exit || exit.start >= line.start) return undefined
  return {
    message: `The return on line ${exit.number} ends the function first, so it never repeats.`,
  }
}

import type { ResourceId } from '../game/resourceId'
import { TICKS_BY_UNIT } from '../mcfunction/arguments/numbers'
import { prependCommand, withoutLine } from '../mcfunction/lineEdits'
import { readLines } from '../mcfunction/lines'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { appendTo, changeFunction, functionText, hasCommand, replaceAt } from './functionText'
import { appendToLoadFunction, findLoadFunction } from './loadFunction'
import type { Target } from './tagLists'
import { isMacroFunction, type Task, type TaskLine } from './tasks'

export interface NewTask {
  /** Created where it is missing. */
  readonly id: ResourceId
  /** As the game writes it: `10t`, `5s`, `0.5d`. The first run waits this long too. */
  readonly delay: string
  readonly repeats: boolean
  /** The function that starts it. Without one, it starts on load. */
  readonly startedBy?: ResourceId
}

function ticksOf(delay: string): number | undefined {
  const [, amount, unit = ''] = /^(\d+\.?\d*|\.\d+)([tsd]?)$/.exec(delay) ?? []
  return amount === undefined
    ? undefined
    : Math.round(Number(amount) * (TICKS_BY_UNIT.get(unit) ?? 1))
}

function checkDelay(delay: string): void {
  const ticks = ticksOf(delay)
  if (ticks === undefined)
    throw new EditError('Write a time such as 10t (ticks), 5s or 1d (game days).')
  if (ticks < 1) throw new EditError('The game cannot wait less than one tick.')
  if (ticks >= 2 ** 31) throw new EditError('The game cannot wait more than 2,147,483,647 ticks.')
}

export function addTask(pack: Pack, namespace: string, task: NewTask): Edit {
  const { id, delay, repeats, startedBy } = task
  checkDelay(delay)
  const draft = new Draft(pack)
  if (isMacroFunction(draft, id))
    throw new EditError(`${id} has macro lines, and a schedule cannot pass arguments.`)
  if (functionText(draft, id) === undefined)
    appendTo(draft, id, [
      repeats ? '# Repeats by scheduling itself again.' : '# Runs once, after a delay.',
    ])
  const starter = startedBy ?? findLoadFunction(draft, namespace)
  if (starter === id)
    throw new EditError(`${id} would start itself. Give the task a function of its own.`)
  const isScheduledIn = (owner: ResourceId): boolean =>
    readLines(functionText(draft, owner) ?? '').some(({ text }) =>
      text.startsWith(`schedule function ${id} `),
    )
  if (isScheduledIn(id)) throw new EditError(`${id} repeats already. Change its time in the list.`)
  if (starter && isScheduledIn(starter)) throw new EditError(`${starter} schedules ${id} already.`)
  // `replace` drops the run that is still waiting from before a /reload.
  const command = `schedule function ${id} ${delay} replace`
  // At the top, no `return` can keep it from repeating, and a `schedule clear` below can stop it.
  if (repeats) changeFunction(draft, id, (text) => prependCommand(text, command))
  if (startedBy) appendTo(draft, startedBy, [command])
  else appendToLoadFunction(draft, namespace, [command])
  return draft.toEdit('add task')
}

export function setDelay(pack: Pack, line: TaskLine, delay: string): Edit {
  checkDelay(delay)
  const draft = new Draft(pack)
  if (line.delayRange) replaceAt(draft, line, line.delayRange, delay)
  return draft.toEdit('change time')
}

export function fixTaskLine(pack: Pack, line: TaskLine): Edit {
  const draft = new Draft(pack)
  const fix = line.fault?.fix
  if (fix) replaceAt(draft, line, fix.range, fix.text)
  return draft.toEdit('fix task')
}

/** Makes running `id` cancel the task. The function is created where it is missing. */
export function addCancel(pack: Pack, target: Target, id: ResourceId): Edit {
  const draft = new Draft(pack)
  const command = `schedule clear ${target}`
  if (hasCommand(draft, id, command)) throw new EditError(`${id} cancels it already.`)
  appendTo(draft, id, [command])
  return draft.toEdit('add a way to cancel')
}

/** Removes the commands that schedule and cancel it. Its function stays. */
export function removeTask(pack: Pack, { lines }: Task): Edit {
  const draft = new Draft(pack)
  for (const { path, owner, line, givesResult } of lines.toSorted(
    (a, b) => b.line.start - a.line.start,
  )) {
    if (givesResult) {
      throw new EditError(
        `Line ${line.number} of ${owner} also returns or stores a result, so change that line by hand first.`,
      )
    }
    draft.write(path, withoutLine(draft.file(path)?.text ?? '', line))
  }
  return draft.toEdit('remove task')
}

import type { Task } from './convertPack'

/** By message, the rarest first: a thousand alike must not bury the one that differs. */
export function groupTasks<Item extends Task>(
  tasks: readonly Item[],
): [message: string, tasks: Item[]][] {
  const groups = new Map<string, Item[]>()
  for (const task of tasks) {
    if (!groups.get(task.message)?.push(task)) groups.set(task.message, [task])
  }
  return [...groups].sort(([, a], [, b]) => a.length - b.length)
}

/** Each message, then its places, then a blank line. */
export function taskLines(tasks: readonly Task[]): string[] {
  return groupTasks(tasks).flatMap(([message, members]) =>
    [message].concat(
      members.map(({ path, line }) => `  ${path}:${line}`),
      '',
    ),
  )
}

/** As in "3 places need a person". */
export function tasksInWords({ length }: readonly Task[]): string {
  if (length === 0) return 'nothing needs a person'
  return `${length.toLocaleString('en')} ${length === 1 ? 'place needs' : 'places need'} a person`
}

import type { Task } from './convertPack'

/** By message, the rarest first: a thousand alike must not bury the one that differs. */
export function groupTasks(tasks: readonly Task[]): [message: string, tasks: Task[]][] {
  const groups = new Map<string, Task[]>()
  for (const task of tasks) {
    if (!groups.get(task.message)?.push(task)) groups.set(task.message, [task])
  }
  return [...groups].sort(([, a], [, b]) => a.length - b.length)
}

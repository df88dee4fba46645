import type { Conversion, Task } from '../../convert/convertPack'
import { lineMap } from '../../convert/lineMap'
import type { Checklist, ChecklistEntry } from '../../pack/checklist'
import type { Pack } from '../../pack/pack'
import { newPackId } from '../../storage/savedPacks'

const LONGEST_EXCERPT = 160

function excerptsOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/).map((line) => line.trim().slice(0, LONGEST_EXCERPT))
}

/** `textAt` gives the text that the tasks' lines refer to. */
export function entriesOf(
  tasks: readonly Task[],
  from: string,
  textAt: (path: string) => string,
): ChecklistEntry[] {
  const batch = newPackId()
  const excerpts = new Map<string, string[]>()
  return tasks.map(({ path, line, message }, at) => {
    if (!excerpts.has(path)) excerpts.set(path, excerptsOf(textAt(path)))
    const excerpt = excerpts.get(path)?.[line - 1] ?? ''
    return { id: `${batch}-${at}`, path, line, excerpt, message, from, isDone: false }
  })
}

/** The nearest line that still reads as the entry's did, or else the same number. */
export function lineNow({ line, excerpt }: ChecklistEntry, text: string): number {
  const excerpts = excerptsOf(text)
  for (let away = 0; excerpt !== '' && away < Math.max(excerpts.length, line); away++) {
    if (excerpts[line - 1 + away] === excerpt) return line + away
    if (excerpts[line - 1 - away] === excerpt) return line - away
  }
  return Math.min(line, excerpts.length)
}

/** A conversion's tasks, then what is still open from before, at its place in the converted pack. */
export function checklistAfter(pack: Pack, { from, to, files, tasks }: Conversion): Checklist {
  const written = new Map(files.map(({ path, file }) => [path, file]))
  const moved = new Map(files.flatMap((each) => (each.isCopy ? [] : [[each.oldPath, each.path]])))
  const textAt = (path: string): string => (written.get(path) ?? pack.files.get(path))?.text ?? ''
  const listed = new Set(tasks.map(({ path, line }) => `${path}:${line}`))
  const earlier = pack.checklist.flatMap((entry) => {
    const before = pack.files.get(entry.path)?.text
    // What was left in one version's form is right again in that version.
    if (entry.isDone || entry.from === to || before === undefined) return []
    const path = moved.get(entry.path) ?? entry.path
    const isJson = !path.endsWith('.mcfunction')
    const line = lineMap(before, textAt(path), isJson)(lineNow(entry, before))
    if (listed.has(`${path}:${line}`)) return []
    return [{ ...entry, path, line, excerpt: excerptsOf(textAt(path))[line - 1] ?? '' }]
  })
  return [...entriesOf(tasks, from, textAt), ...earlier]
}

// The safety net: what the check finds in the converted pack and did not find before.
import { Checker, type LoadGame, type PackProblems } from '../analysis/checker'
import { positionIn } from '../analysis/position'
import type { Pack } from '../pack/pack'
import { versionOfFile } from '../pack/resources'
import type { Problem } from '../syntax/problem'
import type { ConvertedFile, Task } from './convertPack'
import { lineMap } from './lineMap'

export async function newProblems(
  source: Pack,
  target: Pack,
  files: readonly ConvertedFile[],
  loadGame: LoadGame,
  onProgress: (share: number) => void,
): Promise<Task[]> {
  const after = await check(target, loadGame, (share) => onProgress(share / 2))
  const found = Array.from(after, ([path, all]) => [path, all.filter(isSerious)] as const).filter(
    ([path, all]) => all.length > 0 && versionOfFile(target, path).version === target.version,
  )
  if (found.length === 0) return []
  const before = await check(source, loadGame, (share) => onProgress((1 + share) / 2))
  const oldPaths = new Map(files.map(({ path, oldPath }) => [path, oldPath]))
  return found.flatMap(([path, problems]) => {
    const oldPath = oldPaths.get(path) ?? path
    const [oldFile, file] = [source.files.get(oldPath), target.files.get(path)]
    const known = new Map<string, number>()
    const old = before.get(oldPath)
    if (old) {
      const moved = lineMap(oldFile?.text ?? '', file?.text ?? '', !path.endsWith('.mcfunction'))
      for (const problem of old) {
        const key = keyOf(problem, moved(positionIn(oldFile, problem.start).line))
        known.set(key, (known.get(key) ?? 0) + 1)
      }
    }
    return problems.flatMap((problem) => {
      const { line } = positionIn(file, problem.start)
      const key = keyOf(problem, line)
      const count = known.get(key) ?? 0
      known.set(key, count - 1)
      return count > 0 ? [] : [{ path, line, message: problem.message }]
    })
  })
}

function isSerious({ severity }: Problem): boolean {
  return severity !== 'info'
}

/** Not the message, which names the version. An old error that now stops the world is news. */
function keyOf({ severity, code, stopsWorld }: Problem, line: number): string {
  return `${line} ${severity} ${code} ${stopsWorld !== undefined}`
}

function check(
  pack: Pack,
  loadGame: LoadGame,
  onProgress: (share: number) => void,
): Promise<PackProblems> {
  const checker = new Checker(pack, loadGame)
  // Each file is read, and then linked.
  const steps = 2 * checker.waiting
  let done = 0
  return checker.work(() => {
    onProgress(Math.min(++done / steps, 1))
    return false
  })
}

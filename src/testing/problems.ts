import { checkPack } from '../analysis/checker'
import { fixEdit } from '../analysis/fixes'
import { listProblems, type FileProblem } from '../analysis/groups'
import type { Pack } from '../pack/pack'
import { gameData } from './gameData'

export async function problemsOf(pack: Pack): Promise<FileProblem[]> {
  return listProblems(await checkPack(pack, gameData))
}

/** Each problem as "severity code". */
export async function codesOf(pack: Pack): Promise<string[]> {
  return (await problemsOf(pack)).map(({ problem }) => `${problem.severity} ${problem.code}`)
}

/** Applies the first fix of every problem as one edit, and gives the codes that remain. */
export async function fixAll(pack: Pack): Promise<string[]> {
  const fixes = (await problemsOf(pack)).flatMap(({ path, problem }) =>
    (problem.fixes ?? []).slice(0, 1).map((fix) => ({ path, fix })),
  )
  pack.apply(fixEdit(pack, fixes).changes)
  return codesOf(pack)
}

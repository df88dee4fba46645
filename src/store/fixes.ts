// Apart from `problems.ts`, which the first tree needs, since fixes bring the schema and the command parser.
import { fixEdit, type FileFix } from '../analysis/fixes'
import { resourcePath } from '../pack/resourcePath'
import { versionOfFile } from '../pack/resources'
import type { Fix } from '../syntax/problem'
import { applyEdit, openPack } from './openPack'
import { showFile } from './showFile'

/** `path` is the file that the problem is in. Gives whether the pack took the edit. What it creates is opened. */
export function applyFix(path: string, fix: Fix): boolean {
  if (!applyFixes([{ path, fix }])) return false
  if ('action' in fix && fix.action.type === 'create') {
    const { pack } = openPack()
    showFile(resourcePath(fix.action.kind, fix.action.id, versionOfFile(pack, path).version))
  }
  return true
}

/** One undo step. */
export function applyFixes(fixes: readonly FileFix[]): boolean {
  return applyEdit((pack) => fixEdit(pack, fixes)) !== undefined
}

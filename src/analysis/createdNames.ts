// Objectives, teams and boss bars, which exist only once a command has created them.
import { toResourceId } from '../game/resourceId'
import type { Use } from '../mcfunction/command'
import { couldBuild } from '../mcfunction/macroHoles'
import { changeTo, type Fix, type Problem } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import { rangeOf } from './jsonFix'
import type { SymbolIndex } from './symbolIndex'

export const CREATED_KINDS: ReadonlyMap<string, string> = new Map([
  ['objective', 'objective'],
  ['team', 'team'],
  ['bossbar', 'boss bar'],
])

export function neverCreated(use: Use, index: SymbolIndex): Problem | undefined {
  const { kind, id } = use
  if (index.isCreated(use)) return undefined
  for (const pattern of index.patternsOf(kind)) {
    if (couldBuild(pattern, id)) return undefined
    if (kind === 'bossbar' && couldBuild(toResourceId(pattern), id)) return undefined
  }
  const meant = nearest(id, index.definedIds(kind))
  const fixes: Fix[] = [
    { label: 'Create it on load', action: { type: 'createOnLoad', kind, id } },
    { label: 'Mark as external', action: { type: 'declare', kind, id } },
  ]
  if (meant) fixes.unshift(changeTo(use, meant))
  return {
    ...rangeOf(use),
    code: 'never-created',
    severity: 'warning',
    message: `No function creates the ${CREATED_KINDS.get(kind)} ${id}. Unless another pack does, whatever uses it fails.${meant ? ` Did you mean ${meant}?` : ''}`,
    group: `${kind} ${id}`,
    fixes,
  }
}

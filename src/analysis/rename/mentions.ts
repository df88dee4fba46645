// Text that looks like a name. It is only ever listed, never changed.
import { namespaceOf, pathOf } from '../../game/resourceId'
import type { Use } from '../../mcfunction/command'
import { escapeRegExp } from '../../syntax/patterns'
import type { Range } from '../../syntax/textEdit'
import { matchOf, nameOf, prefixOf, shapeOf, type RenameTarget } from './target'

/** Leaves out what the parser has accounted for. `uses` is all of the file's, in text order. */
export function mentionsIn(text: string, target: RenameTarget, uses: readonly Use[]): Range[] {
  // A sound that stays behind in a namespace is worth a look; a team with an objective's name is not.
  const known =
    target.kind === 'namespace' ? uses.filter((use) => matchOf(target, use) !== 'no') : uses
  const mentions: Range[] = []
  let next = 0
  for (const { index: start, 0: found } of text.matchAll(patternOf(target))) {
    const end = start + found.length
    while ((known[next]?.end ?? Infinity) <= start) next++
    if (found && (known[next]?.start ?? Infinity) >= end) mentions.push({ start, end })
  }
  return mentions
}

function patternOf(target: RenameTarget): RegExp {
  const shape = shapeOf(target.kind)
  if (shape === 'word' || shape === 'criterion') {
    return new RegExp(`(?<![\\w.+-])${escapeRegExp(nameOf(target))}(?![\\w+-]|\\.\\w)`, 'g')
  }
  const prefix = prefixOf(target)
  const id = prefix ?? target.id
  const isShort = namespaceOf(id) === 'minecraft' && pathOf(id) !== ''
  const name = isShort ? `(?:minecraft:)?${escapeRegExp(pathOf(id))}` : escapeRegExp(id)
  return new RegExp(`(?<![\\w./-])${name}${prefix ? '' : '(?![\\w/-]|\\.\\w)'}`, 'g')
}

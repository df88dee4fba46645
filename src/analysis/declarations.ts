// `#declare objective kills`: a comment that says that something outside the pack provides a name.
import { toResourceId } from '../game/resourceId'
import type { Use } from '../mcfunction/command'

/** Other tools write these too, some as `#define`. */
const DECLARATION = /^([ \t]*#[ \t]?de(?:clare|fine)[ \t]+([a-z_/]+)[ \t]+#?)(\S+)/gm
const KIND_BY_WORD = new Map([
  ['tag', 'entity_tag'],
  ['entity', 'score_holder'],
])
/** These have no namespace. */
const PLAIN_KINDS = new Set(['objective', 'team', 'entity_tag', 'score_holder'])

export function declarationsIn(text: string): Use[] {
  if (!/#[ \t]?de(clare|fine)/.test(text)) return []
  return Array.from(
    text.matchAll(DECLARATION),
    ({ 1: lead = '', 2: word = '', 3: name = '', index }) => {
      const kind = KIND_BY_WORD.get(word) ?? word
      const isPlain = PLAIN_KINDS.has(kind)
      // The `#` is part of a fake player's name, but not of a tag's id.
      const sign = isPlain && lead.endsWith('#') ? '#' : ''
      const end = index + lead.length + name.length
      const id = isPlain ? sign + name : toResourceId(name)
      return { kind, id, role: 'declare', start: end - name.length - sign.length, end }
    },
  )
}

export function declarationOf(kind: string, id: string): string {
  return `#declare ${kind} ${id}`
}

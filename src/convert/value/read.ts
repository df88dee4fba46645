import { overlaps, type Range } from '../../syntax/textEdit'
import type { ValueNode } from '../../syntax/value'
import { List, Scalar, Struct, type Member, type Value } from './tree'

const UP_TO_COMMA = /^(?:\/\*[^]*?\*\/|(?:\/\/|#)[^\r\n]*|[^,])*/

/** `holes` are macro variables. Whatever they touch is kept, and cannot be read. */
export function readValue(text: string, node: ValueNode, holes: readonly Range[] = []): Value {
  const scalar = (each: ValueNode): Scalar => {
    const isHidden = holes.some((hole) => overlaps(hole, each))
    const value = 'value' in each && !isHidden ? each.value : undefined
    return new Scalar(
      value,
      text.slice(each.start, each.end),
      each.type === 'number' ? each.tag : undefined,
    )
  }
  const read = (each: ValueNode, indent: string): Value => {
    // `uuid(…)` is a list to the game, but not in its text.
    if (
      (each.type !== 'object' && each.type !== 'array') ||
      !'[{'.includes(text.charAt(each.start))
    )
      return scalar(each)
    const parts =
      each.type === 'object' ? each.entries : each.items.map((value) => ({ key: undefined, value }))
    const open = text.slice(
      each.start,
      each.start + (each.type === 'array' && each.arrayOf ? 3 : 1),
    )
    let at = each.start + open.length
    let lineIndent = indent
    const members = parts.map(({ key, value }, index): Member => {
      const lead = text.slice(at, (key ?? value).start)
      const colon = key && text.slice(key.end, value.start)
      const next = parts[index + 1]
      const trail = next
        ? (UP_TO_COMMA.exec(text.slice(value.end, (next.key ?? next.value).start))?.[0] ?? '')
        : ''
      at = value.end + (next ? trail.length + 1 : 0)
      lineIndent = indentAfter(lead + (colon ?? ''), lineIndent)
      return {
        key: key && scalar(key),
        value: read(value, lineIndent),
        lead,
        colon,
        trail,
        wasFirst: index === 0,
      }
    })
    const [first, later] = members
    const spacing = {
      open,
      tail: text.slice(at, each.end - 1),
      indent,
      leads: [blankOf(first), blankOf(later)] as const,
      colon: first?.colon,
    }
    return each.type === 'object' ? new Struct(members, spacing) : new List(members, spacing)
  }
  return read(node, '')
}

/** A lead without its comments, for a new member to copy. */
function blankOf(member: Member | undefined): string | undefined {
  return member && /(?:\r\n|\n|\r)?[ \t]*$/.exec(member.lead ?? '')?.[0]
}

/** The indentation of the line that goes on after some text. */
export function indentAfter(text: string, before: string): string {
  return /[\r\n]([ \t]*)[^\r\n]*$/.exec(text)?.[1] ?? before
}

import { outlineOf, type Part } from '../../schema/outline'
import { isWithin } from '../../schema/place'

export interface Showing {
  readonly revealed: readonly string[]
  readonly picked: readonly string[]
}

/** Whether a part has a row. The others wait behind "Add". */
export function isShown(part: Part, showing: Showing): boolean {
  const { place, field } = part
  if (!leadsToPick(part, showing)) {
    const isRevealed = showing.revealed.some((trail) => isWithin(trail, place.trail))
    return Boolean(place.node ?? (isRevealed || field?.required === true || field?.usual))
  }
  // Nesting that exists only to hold a value shown flat is no news to the user.
  const { head, parts } = outlineOf(place)
  const hasOwnValue = head?.node !== undefined && !showing.picked.includes(head.trail)
  return hasOwnValue || parts.some((inner) => isShown(inner, showing))
}

function leadsToPick({ place }: Part, { picked }: Showing): boolean {
  return picked.some((trail) => isWithin(trail, place.trail))
}

export interface Addable {
  readonly part: Part
  /** The labels of the hidden rows above it. */
  readonly above: readonly string[]
}

/** The hidden parts. Those around a value shown flat are opened up, so that a mob's details are one step away. */
export function addableParts(
  parts: readonly Part[],
  showing: Showing,
  above: readonly string[] = [],
): Addable[] {
  return parts.flatMap((part) => {
    if (!leadsToPick(part, showing)) return isShown(part, showing) ? [] : [{ part, above }]
    const labels = part.origin === 'field' ? [...above, part.label] : above
    return addableParts(outlineOf(part.place).parts, showing, labels)
  })
}

/** Whether it is the next item of the rows' own list, and not of one that is shown flat among them. */
export function endsList({ origin, field }: Part): boolean {
  return origin === 'next' && !field
}

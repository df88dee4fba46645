// Ids, and the plain names of objectives, teams and tags.
import { isValidId, toResourceId } from '../../game/resourceId'
import { nounOfKind } from '../../schema/references'
import { changeTo } from '../../syntax/problem'
import { isWordCode } from '../../syntax/snbt'
import type { IdValue, Use } from '../command'
import { isNumericId, nameOfNumericId } from '../oldSyntax/numericIds'
import type { CommandReader } from '../reader'

export interface Meaning extends Pick<Use, 'role' | 'lazy' | 'isBound'> {
  /** Undefined for an id that names nothing that we keep track of. */
  readonly kind: string | undefined
  readonly withTags?: boolean
  /** Inserted after a completion. */
  readonly suffix?: string
}

/** Capitals are read too, so that the message can be about them. */
function isIdCode(code: number): boolean {
  return code === 0x3a || code === 0x2f || (code !== 0x2b && isWordCode(code))
}

export function readId(
  reader: CommandReader,
  { kind, withTags, role, lazy, isBound, suffix }: Meaning,
): IdValue {
  const outer = reader.at
  const isTag = withTags === true && reader.take('#')
  const start = reader.at
  const written = reader.readWhile(isIdCode)
  const end = reader.at
  reader.token(outer, 'resource')
  if (kind) reader.offer(outer, { kind, withTags, suffix })
  if (!written)
    reader.fail(
      'invalid-id',
      reader.peek() === '#' ? 'A tag cannot be used here.' : 'Expected an id here.',
    )
  const id = toResourceId(written)
  if (!isValidId(id)) {
    const lower = written.toLowerCase()
    const fix = isValidId(lower) && changeTo({ start, end }, lower)
    reader.report(
      'invalid-id',
      'An id may hold only a-z, 0-9, _ . - / and one colon.',
      { start, end },
      fix,
    )
  } else if (kind && !isTag && isNumericId(kind, written)) {
    const name = nameOfNumericId(kind, written)
    const advice = name
      ? `Today this is ${name}.`
      : `Today each ${nounOfKind(kind)} has a name, and no number.`
    const fix = !!name && changeTo({ start, end }, name)
    reader.report('old-syntax', `Numeric ids are from before 1.13. ${advice}`, { start, end }, fix)
  } else if (kind) {
    reader.use({ start, end, kind: isTag ? `tag/${kind}` : kind, id, role, lazy, isBound })
  }
  return { kind: 'id', id, isTag, start: outer, end }
}

/** May be empty, as in `tag=`. */
export function readName(reader: CommandReader, { kind, role, suffix }: Meaning): string {
  const start = reader.at
  const name = reader.readWord()
  reader.token(start, 'name')
  if (kind && (role !== 'define' || kind === 'entity_tag')) reader.offer(start, { kind, suffix })
  if (kind && name) reader.use({ start, end: reader.at, kind, id: name, role })
  return name
}

export function noteCriterion(
  reader: CommandReader,
  start: number,
  advancement: string,
  name: string,
): void {
  reader.token(start, 'name')
  reader.offer(start, { kind: `criterion ${advancement}` })
  if (name) reader.use({ start, end: reader.at, kind: 'criterion', id: `${advancement} ${name}` })
}

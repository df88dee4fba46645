// Which keys an object has, lacks and repeats, and which case a dispatch names.
import { namespaceOf, shortId } from '../game/resourceId'
import { inSpan, type GameVersion, type VersionSpan } from '../game/versions'
import type { Range } from '../syntax/textEdit'
import { nearest } from '../syntax/spelling'
import { entryOf, type Entry, type ObjectNode, type ValueNode } from '../syntax/value'
import type { Findings } from './findings'
import { caseNamed, caseOf, casesOf, nameOfCase } from './resolve'
import type { Case, DispatchSchema, Field } from './schema'
import { respell } from './validateScalars'

/** JSON has no comments, so people write them as keys that they know the game ignores. */
const REMARK = /^[_#$/]|comment/i

/** An object's opening brace, so that a problem with the whole does not underline every line of it. */
export function headOf({ start }: Range): Range {
  return { start, end: start + 1 }
}

/** The entries that the game reads: of several with one key, the last. */
export function keptEntries(findings: Findings, { entries }: ObjectNode): readonly Entry[] {
  if (entries.length <= FEW_KEYS && !hasRepeat(entries)) return entries
  const last = new Map(entries.map((entry) => [entry.key.value, entry]))
  if (last.size === entries.length) return entries
  return entries.filter((entry) => {
    const { key } = entry
    if (last.get(key.value) === entry) return true
    if (!REMARK.test(key.value)) {
      const message = `"${key.value}" is written again further down, so the game ignores this one.`
      findings.report(key, 'warning', 'duplicate-key', message)
    }
    return false
  })
}

/** Up to here, comparing each pair costs less than building a map. */
const FEW_KEYS = 12

function hasRepeat(entries: readonly Entry[]): boolean {
  for (let at = 1; at < entries.length; at++) {
    const key = entries[at]?.key.value
    for (let before = 0; before < at; before++) if (entries[before]?.key.value === key) return true
  }
  return false
}

export interface KeyCheck {
  /** For every version. */
  readonly fields: readonly Field[]
  readonly present: ReadonlySet<Field>
  readonly unknown: readonly Entry[]
  readonly keysAreIds: boolean
  /** Whether the game would load this value under that field's key. */
  readonly accepts: (field: Field, value: ValueNode) => boolean
}

export function reportKeys(findings: Findings, node: ObjectNode, check: KeyCheck): void {
  const { version } = findings.context.game
  const { fields, present, unknown, keysAreIds, accepts } = check
  const absent = new Set(fields.filter((field) => !present.has(field) && inSpan(version, field)))
  for (const { key, value } of unknown) {
    const name = keysAreIds ? shortId(key.value) : key.value
    if (keysAreIds && namespaceOf(name) !== 'minecraft') {
      const message = `The game does not know "${name}". Unless a mod adds it, it refuses this file.`
      findings.report(key, 'info', 'unknown-key', message)
      continue
    }
    if (!keysAreIds && REMARK.test(name)) continue
    const former = fields.find((field) => field.key === name)
    const meant = meantField(name, former, [...absent])
    if (meant) absent.delete(meant)
    const cause = former
      ? `"${name}" ${outOfSpan(former, version)}`
      : `The game does not know "${name}" here`
    const isRefused = keysAreIds || meant?.required === true
    const outcome = isRefused
      ? 'so the game refuses this file'
      : 'so it is ignored, as if it were not written'
    // A file that loads must not be mended into one that does not.
    const canRename = meant !== undefined && (isRefused || accepts(meant, value))
    const more = meant && !canRename ? ' Its value has to change too.' : ''
    findings.report(
      key,
      isRefused ? 'error' : 'warning',
      'unknown-key',
      `${cause}, ${former ? outcome : outcome.replace('the game ', 'it ')}.${adviceOn(meant, isRefused)}${more}`,
      canRename && respell(findings, key, meant.key, `Change to "${meant.key}"`),
    )
  }
  for (const field of absent) {
    if (!field.required) continue
    const message = `"${field.key}" (${field.label}) is missing, so the game refuses this file.`
    findings.report(headOf(node), 'error', 'missing-field', message)
  }
}

function adviceOn(meant: Field | undefined, isRefused: boolean): string {
  if (!meant) return ''
  const effect =
    meant.ifIgnored ?? (meant.main ? `Any ${meant.label.toLowerCase()} will match.` : undefined)
  return `${effect && !isRefused ? ` ${effect}` : ''} Did you mean "${meant.key}"?`
}

function meantField(name: string, former: Field | undefined, absent: Field[]): Field | undefined {
  const known = absent.find(
    (field) => field.label === former?.label || field.mistakenAs?.includes(name),
  )
  if (known || former) return known
  const spelt = nearest(
    name,
    absent.map(({ key }) => key),
  )
  return absent.find(({ key }) => key === spelt)
}

function outOfSpan(span: VersionSpan, version: GameVersion): string {
  return inSpan(version, { since: span.since })
    ? `was last read in ${span.until}`
    : `is only read from ${span.since} on`
}

/** Undefined, with the reason reported, where the object names no case of this version. */
export function findCase(
  findings: Findings,
  node: ObjectNode,
  schema: DispatchSchema,
): Case | undefined {
  const { version } = findings.context.game
  const named = entryOf(node, schema.key)?.value
  const noun = schema.noun.toLowerCase()
  if (named && named.type !== 'string' && named.type !== 'null') {
    const message = `The game refuses this: "${schema.key}" takes the name of a ${noun}, in quotes.`
    if (named.type !== 'missing') findings.report(named, 'error', 'wrong-type', message)
    return undefined
  }
  const chosen = caseOf(schema, node, version)
  if (chosen) return chosen
  if (named?.type !== 'string') {
    const misplaced = node.entries.find(
      ({ value }) => value.type === 'string' && caseNamed(schema, value.value, version),
    )?.key
    const advice = misplaced ? ` In ${version} it takes the place of "${misplaced.value}".` : ''
    findings.report(
      misplaced ?? headOf(node),
      'error',
      'missing-field',
      `"${schema.key}" (${schema.noun}) is missing, so the game refuses this file.${advice}`,
      misplaced && respell(findings, misplaced, schema.key, `Change to "${schema.key}"`),
    )
    return undefined
  }
  const name = schema.plainNames ? named.value : shortId(named.value)
  if (!schema.plainNames && /^[a-z0-9_.-]+:/.test(name)) {
    const message = `The game has no ${noun} ${name}. Unless a mod adds it, it refuses this file.`
    findings.report(named, 'info', 'unknown-type', message)
    return undefined
  }
  const cases = casesOf(schema, version)
  const former = schema.cases.find((each) => each.name === name)
  const spelt = former
    ? undefined
    : nearest(
        name,
        cases.map((each) => each.name),
      )
  const meant = cases.find((each) => each.label === former?.label || each.name === spelt)
  const cause = former
    ? `The ${noun} "${name}" ${outOfSpan(former, version)}`
    : `There is no ${noun} "${name}"`
  findings.report(
    named,
    'error',
    'unknown-type',
    `${cause}, so the game refuses this file.${meant ? ` Did you mean "${meant.name}"?` : ''}`,
    meant && respell(findings, named, nameOfCase(schema, meant)),
  )
  return undefined
}

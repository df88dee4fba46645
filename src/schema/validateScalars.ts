import { isValidId, namespaceOf, pathOf, toGameName, toResourceId } from '../game/resourceId'
import { inSpan } from '../game/versions'
import { insideQuotes, isQuoted } from '../syntax/embedded'
import { changeTo, replacement, type Fix } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import type { NumberNode, StringNode } from '../syntax/value'
import type { Findings } from './findings'
import { nounOfKind } from './references'
import type { Bounds, EnumSchema, IdSchema } from './schema'

/** Changes what a string says, and quotes it where a bare word could not say that. */
export function respell(findings: Findings, node: StringNode, to: string, label?: string): Fix {
  const { text } = findings.context
  const written = isQuoted(text, node) || /^[a-z_][\w.+-]*$/i.test(to) ? to : `"${to}"`
  return replacement(label ?? `Change to ${to}`, insideQuotes(text, node), written)
}

export function validateNumber(findings: Findings, node: NumberNode, bounds: Bounds): void {
  const { integer, min = -Infinity, max = Infinity } = bounds
  const value = integer ? Math.trunc(node.value) : node.value
  if (value < min || value > max) {
    const allowed =
      max === Infinity
        ? `at least ${min}`
        : min === -Infinity
          ? `at most ${max}`
          : `from ${min} to ${max}`
    const closest = String(Math.min(Math.max(value, min), max))
    const message = `The game refuses ${node.value} here: it must be ${allowed}.`
    findings.report(node, 'error', 'out-of-range', message, changeTo(node, closest))
  } else if (value !== node.value) {
    const message = `This takes a whole number, so the game reads ${node.value} as ${value}.`
    const fix = changeTo(node, String(value))
    findings.report(node, 'warning', 'fraction-dropped', message, fix)
  }
}

export function validateEnum(findings: Findings, node: StringNode, schema: EnumSchema): void {
  const { version } = findings.context.game
  const word = schema.areIds ? toResourceId(node.value) : node.value
  if (schema.values.some((each) => each.value === word && inSpan(version, each))) return
  const values = schema.values.filter((each) => inSpan(version, each))
  const words = values.map(({ value }) => value)
  const former = schema.values.find(({ value }) => value === word)
  const meant = values.find(({ label }) => label === former?.label)?.value ?? nearest(word, words)
  const advice = meant
    ? `Did you mean "${meant}"?`
    : `It takes ${words.slice(0, 8).join(', ') || 'none'}${words.length > 8 ? ' and more' : ''}.`
  const message = schema.lazy
    ? `"${node.value}" cannot occur here, so ${schema.otherwise ?? 'this never matches'}. ${advice}`
    : `The game refuses "${node.value}" here${former ? ` in ${version}` : ''}. ${advice}`
  findings.report(
    node,
    schema.lazy ? 'warning' : 'error',
    'unknown-value',
    message,
    !!meant && respell(findings, node, meant),
  )
}

export function validateId(
  findings: Findings,
  node: StringNode,
  { registry, tag, lazy, negatable }: Pick<IdSchema, 'registry' | 'tag' | 'lazy' | 'negatable'>,
): void {
  const { text } = findings.context
  const isTag = node.value.startsWith('#')
  const hasSign = isTag || (negatable === true && node.value.startsWith('!'))
  const sign = hasSign ? node.value.charAt(0) : ''
  const written = node.value.slice(sign.length)
  if (isTag && !tag) {
    const wantsBareTag = registry?.startsWith('tag/') === true
    const message = wantsBareTag
      ? 'The game refuses "#" here: write the tag’s id without it.'
      : `The game refuses a tag here: it takes ${registry ? `the id of one ${nounOfKind(registry)}` : 'an id'}.`
    findings.report(
      node,
      'error',
      'invalid-id',
      message,
      wantsBareTag && respell(findings, node, written),
    )
  } else if (!isValidId(written)) {
    const path = pathOf(written).split('/').map(toGameName).join('/')
    const id = written.includes(':') ? `${toGameName(namespaceOf(written))}:${path}` : path
    const message = `The game refuses "${node.value}": an id may hold only a-z, 0-9, _ . - / and one colon.`
    const fix = path !== '' && isValidId(id) && respell(findings, node, sign + id)
    findings.report(node, 'error', 'invalid-id', message, fix)
  } else if (!isTag && tag === 'required') {
    const message = 'The game refuses this: it takes a tag, which starts with "#".'
    findings.report(node, 'error', 'invalid-id', message, respell(findings, node, `#${written}`))
  } else if (registry) {
    const { start, end } = insideQuotes(text, node)
    findings.references.push({
      start: start + sign.length,
      end,
      kind: isTag ? `tag/${registry}` : registry,
      id: toResourceId(written),
      lazy,
      needsQuotes: !isQuoted(text, node),
    })
  }
}

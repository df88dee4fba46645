// Arguments that name a resource, or may hold one inline.
import { shortId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { any, id, map, string as anyString } from '../../schema/build'
import { missing } from '../../schema/definitions/rules'
import { slotSource } from '../../schema/definitions/slotSource'
import type { Schema } from '../../schema/schema'
import { entryOf } from '../../syntax/value'
import type { ArgumentType } from './argumentType'
import { readSnbt } from './data'
import { readId, readName, noteCriterion } from './ids'
import { meaningOfWord, wordAt } from './meanings'
import { slot } from './words'

/** `lazy` is for keys, which the game looks up only when the command runs. */
export function resource(withTags: boolean, lazy: boolean): ArgumentType {
  return (reader, { node }) =>
    readId(reader, { kind: shortId(String(node.properties?.registry)), withTags, lazy })
}

export const functionOrTag: ArgumentType = (reader, place) => {
  const isCleared = wordAt(place, -1) === 'clear'
  const role = isCleared ? undefined : wordAt(place, 0) === 'schedule' ? 'schedule' : 'call'
  return readId(reader, { kind: 'function', withTags: true, lazy: true, role })
}

/** The id is looked up as the function loads, so a missing one drops the function. */
export function idOrInline(kind: string, schema: Schema): ArgumentType {
  return (reader) => {
    const { version } = reader.game
    const isNumber = kind.endsWith('_provider') && /[-+.\d]/.test(reader.peek())
    if (!isNumber && !/["'{[]/.test(reader.peek())) return readId(reader, { kind, isBound: true })
    const isQuotedId = /["']/.test(reader.peek()) && !atLeast(version, '1.21.6')
    const inline = isQuotedId ? id(kind) : schema
    return { kind: 'data', root: readSnbt(reader, inline) }
  }
}

/** A feature has no schema, so all that is certain is that it names its type. */
export const feature: ArgumentType = idOrInline('worldgen/feature', {
  ...map('Key', anyString(), (key) => (key === 'type' ? id() : any)),
  rule: (node) => (entryOf(node, 'type') ? undefined : missing(node, 'This needs "type".')),
})

/** A slot's name, or a slot source by its id or inline. */
export const slots: ArgumentType = (reader, place) => {
  const start = reader.at
  if (/^(?:["'{[]|[\w.-]*:)/.test(reader.text.slice(start, start + 256)))
    return idOrInline('slot_source', slotSource)(reader, place)
  const name = slot(true)(reader, place)
  reader.offer(start, { kind: 'slot_source' })
  return name
}

/** An id in which `*` and `?` are wildcards. */
export const resourceSelector: ArgumentType = (reader, { node }) => {
  const start = reader.at
  const pattern = reader.readToGap()
  reader.token(start, 'resource')
  reader.offer(start, { kind: shortId(String(node.properties?.registry)) })
  if (/^[a-z0-9_.:/*?-]+$/.test(pattern)) return pattern
  return reader.fail(
    'invalid-id',
    'Expected an id, in which * and ? may stand for any text.',
    reader.since(start),
  )
}

export const string: ArgumentType = (reader, place) => {
  const start = reader.at
  const type = place.node.properties?.type
  if (type === 'word') {
    return (
      readName(reader, meaningOfWord(place)) ||
      reader.fail('command-syntax', 'Expected a name of letters, digits and _ . + - here.')
    )
  }
  if (type === 'phrase') {
    const phrase = reader.readString()
    reader.token(start, 'string')
    return reader.at > start
      ? phrase
      : reader.fail('command-syntax', 'Expected a word, or text in quotes.')
  }
  if (place.name === 'function') {
    // Before 26.3 `schedule clear` takes raw text, so any goes, but it can only match an id.
    if (/^#?[a-z0-9_.:/-]*$/.test(reader.text.slice(start)))
      return readId(reader, { kind: 'function', withTags: true, lazy: true })
  }
  const rest = reader.text.slice(start)
  reader.at = reader.text.length
  const advancement = place.name === 'criterion' ? place.steps.at(-1) : undefined
  const named = advancement && !reader.overlapsHole(advancement) ? advancement.value : undefined
  if (typeof named === 'object' && named.kind === 'id') noteCriterion(reader, start, named.id, rest)
  else reader.token(start, 'string')
  return rest || reader.fail('command-syntax', 'Expected text here.')
}

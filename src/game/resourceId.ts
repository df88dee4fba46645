/** An id with its namespace spelt out, such as `minecraft:stone`. */
export type ResourceId = string

const NAMESPACE = /^[a-z0-9_.-]+$/
const PATH = /^[a-z0-9_./-]*$/

/** Spells out the default namespace: the game reads `x` and `:x` as `minecraft:x`. */
export function toResourceId(text: string): ResourceId {
  const colon = text.indexOf(':')
  if (colon > 0) return text
  return colon === 0 ? `minecraft${text}` : `minecraft:${text}`
}

export function namespaceOf(id: string): string {
  const colon = id.indexOf(':')
  return colon > 0 ? id.slice(0, colon) : 'minecraft'
}

export function pathOf(id: string): string {
  return id.slice(id.indexOf(':') + 1)
}

/** Drops the default namespace and keeps any other. */
export function shortId(id: string): string {
  return namespaceOf(id) === 'minecraft' ? pathOf(id) : id
}

export function isValidNamespace(text: string): boolean {
  return NAMESPACE.test(text) && text !== '..'
}

/** Whether the game can parse this text as an id. */
export function isValidId(text: string): boolean {
  return isValidNamespace(namespaceOf(text)) && PATH.test(pathOf(text))
}

/** The nearest name that the game accepts: `My Pack` gives `my_pack`. May be empty. */
export function toGameName(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9_.-]+/g, '_')
    .replace(/^[_.]+|[_.]+$/g, '')
}

/** The last part of an id as words: `minecraft:story/mine_stone` gives "Mine stone". */
export function idAsWords(id: string): string {
  const words = (pathOf(id).split('/').at(-1) ?? '').replace(/[_.]+/g, ' ').trim()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** What the user means by a typed name: a bare one is in the pack's namespace, and has no extension. */
export function idFromName(name: string, namespace: string): ResourceId {
  const id = name.replace(/\.(mcfunction|json)$/, '')
  return id.indexOf(':') > 0 ? id : `${namespace}:${id.replace(/^:/, '')}`
}

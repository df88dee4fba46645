// The `nbt` of a 1.20.4 icon. Only its outermost keys are read, so the rest keeps its exact text.

interface Tag {
  readonly key: string
  /** With the blanks around it, as it stands between two commas. */
  readonly source: string
  readonly value: string
}

const TOKEN = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[{}[\],"']/g
const KEYED = /^\s*("(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[\w.+-]+)\s*:\s*(\S[^]*)$/

export function unquote(text: string): string {
  return /^["']/.test(text) ? text.slice(1, -1).replace(/\\([^])/g, '$1') : text
}

/** Undefined where the text is not one whole compound. */
function tagsOf(nbt: string): Tag[] | undefined {
  const inside = /^\{([^]*)\}$/.exec(nbt.trim() || '{}')?.[1]
  if (inside === undefined) return undefined
  const sources: string[] = []
  const closers: string[] = []
  let start = 0
  for (const { 0: token, index } of inside.matchAll(TOKEN)) {
    if (token === '"' || token === "'") return undefined
    if (token === '{' || token === '[') closers.push(token === '{' ? '}' : ']')
    else if ((token === '}' || token === ']') && closers.pop() !== token) return undefined
    else if (token === ',' && closers.length === 0) {
      sources.push(inside.slice(start, index))
      start = index + 1
    }
  }
  if (inside.slice(start).trim()) sources.push(inside.slice(start))
  const tags = sources.flatMap((source) => {
    const [, key, value] = KEYED.exec(source) ?? []
    return key && value ? [{ key: unquote(key), source, value: value.trimEnd() }] : []
  })
  return closers.length === 0 && tags.length === sources.length ? tags : undefined
}

export function isCompound(nbt: string): boolean {
  return tagsOf(nbt) !== undefined
}

/** The text of one key's value. */
export function tagIn(nbt: string, key: string): string | undefined {
  return tagsOf(nbt)?.findLast((tag) => tag.key === key)?.value
}

/** Sets or removes one key. Undefined where no key is left. Text that cannot be read is unchanged. */
export function withTag(nbt: string, key: string, value: string | undefined): string | undefined {
  const tags = tagsOf(nbt)
  if (!tags) return nbt
  const written = value === undefined ? [] : [`${key}:${value}`]
  const sources = tags.flatMap((tag) => (tag.key === key ? written : [tag.source]))
  if (!tags.some((tag) => tag.key === key)) sources.push(...written)
  return sources.length === 0 ? undefined : `{${sources.join(',')}}`
}

import type { Problem } from '../../syntax/problem'
import type { Range } from '../../syntax/textEdit'
import { stringAt, type ValueNode } from '../../syntax/value'
import { fieldOf, keyRange, rangeOf } from '../jsonFix'

/** Flags, atomic groups, possessive repeats and quoting, which Java has and JavaScript lacks. */
const JAVA_ONLY = /\(\?[a-zU>-]|[*+?}]\+|\\Q|&&/

function invalid(range: Range, cause: string): Problem {
  const message = `${cause}, so the game drops the filter.`
  return { ...rangeOf(range), code: 'invalid-filter', severity: 'error', message }
}

export function* filterProblems(root: ValueNode): Generator<Problem> {
  const section = fieldOf(root, 'filter')
  if (!section) return
  const block = fieldOf(section, 'block')
  if (block?.type !== 'array') {
    yield invalid(keyRange(root, 'filter'), '"filter" needs a list called "block"')
    return
  }
  for (const entry of block.items) {
    if (entry.type !== 'object') yield invalid(entry, 'An entry must be {"namespace", "path"}')
    for (const key of ['namespace', 'path']) {
      const pattern = fieldOf(entry, key)
      if (pattern && (pattern.type !== 'string' || !isPattern(pattern.value))) {
        yield invalid(pattern, `"${key}" is not a regular expression`)
      } else if (pattern && key === 'path' && /^\^?\/?data\/|^\w+:/.test(pattern.value)) {
        yield {
          ...rangeOf(pattern),
          code: 'filter-path',
          severity: 'warning',
          message: 'The game matches paths such as recipe/x.json, so this hides nothing.',
        }
      }
    }
  }
  const extra = unintendedPair(block.items)
  if (extra) {
    yield {
      ...keyRange(section, 'block'),
      code: 'filter-pooled',
      severity: 'warning',
      message: `The game pairs the namespace of any entry with the path of any other, so this also hides ${extra}.`,
    }
  }
}

export function isPattern(text: string): boolean {
  try {
    return JAVA_ONLY.test(text) || new RegExp(text) instanceof RegExp
  } catch {
    return false
  }
}

/** A namespace and a path that no single entry joins. An absent one matches everything. */
function unintendedPair(entries: readonly ValueNode[]): string | undefined {
  const pathsByNamespace = new Map<string, Set<string>>()
  const patternOf = (entry: ValueNode, key: string): string =>
    (stringAt(entry, key) ?? '').replace(/^\.[*+]$/, '')
  for (const entry of entries) {
    const namespace = patternOf(entry, 'namespace')
    const paths = pathsByNamespace.get(namespace) ?? new Set()
    pathsByNamespace.set(namespace, paths.add(patternOf(entry, 'path')))
  }
  const everywhere = pathsByNamespace.get('')
  const allPaths = new Set(entries.map((entry) => patternOf(entry, 'path')))
  for (const [namespace, paths] of pathsByNamespace) {
    for (const path of allPaths) {
      if ([paths, everywhere].some((each) => each?.has(path) || each?.has(''))) continue
      return `${path || 'every file'} in ${namespace || 'every namespace'}`
    }
  }
  return undefined
}

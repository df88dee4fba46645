// Finding text in files, and replacing it.
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { escapeRegExp, fitsParts } from '../syntax/patterns'
import { applyTextEdits, lineEndingOf, type Range } from '../syntax/textEdit'

export interface SearchQuery {
  readonly text: string
  readonly matchesCase: boolean
  readonly isWholeWord: boolean
  readonly isRegExp: boolean
}

export interface Match extends Range {
  /** Of a regular expression that has any, by number and by name. */
  readonly groups?: Readonly<Record<string, string | undefined>>
}

export interface FileMatches {
  readonly path: string
  /** The content that the ranges refer to. */
  readonly file: PackFile
  readonly matches: readonly Match[]
}

const LETTER = String.raw`[\w\u00c0-\u1fff]`

/** Throws a `SyntaxError` for a regular expression that is not one. */
export function compileQuery({ text, matchesCase, isWholeWord, isRegExp }: SearchQuery): RegExp {
  const flags = matchesCase ? 'gm' : 'gim'
  const plain = new RegExp(isRegExp ? text : escapeRegExp(text), flags)
  return isWholeWord ? new RegExp(`(?<!${LETTER})(?:${plain.source})(?!${LETTER})`, flags) : plain
}

/** The pattern sees every line end as `\n`, so a match never splits a CRLF. Empty matches are left out. */
export function findMatches(text: string, pattern: RegExp, limit = Infinity): Match[] {
  const matches: Match[] = []
  let [skipped, nextBreak] = [0, text.indexOf('\r\n')]
  const inText = (offset: number): number => {
    for (; nextBreak >= 0 && nextBreak < offset + skipped; skipped++) {
      nextBreak = text.indexOf('\r\n', nextBreak + 2)
    }
    return offset + skipped
  }
  for (const found of text.replaceAll('\r\n', '\n').matchAll(pattern)) {
    if (matches.length >= limit) break
    if (found[0] === '') continue
    const range = { start: inText(found.index), end: inText(found.index + found[0].length) }
    if (found.length === 1) matches.push(range)
    else
      matches.push({
        ...range,
        groups: { ...Object.fromEntries(found.entries()), ...found.groups },
      })
  }
  return matches
}

/** Parts of paths between commas. `*` stands for anything, and a leading `!` leaves those files out. */
export function pathFilter(filter: string): (path: string) => boolean {
  const terms = filter
    .toLowerCase()
    .split(',')
    .map((term) => term.trim())
  const partsOf = (term: string): string[] => `*${term}*`.split('*')
  const wanted = terms.filter((term) => /^[^!]/.test(term)).map(partsOf)
  const unwanted = terms.filter((term) => /^!./.test(term)).map((term) => partsOf(term.slice(1)))
  return (path) => {
    const fits = (parts: readonly string[]): boolean => fitsParts(path.toLowerCase(), parts)
    return (wanted.length === 0 || wanted.some(fits)) && !unwanted.some(fits)
  }
}

export interface Replacement {
  readonly text: string
  /** `$1`, `$<name>`, `$&`, `$$`, `\n`, `\t` and `\\` then have their meanings. */
  readonly isRegExp: boolean
}

export function replacementFor(text: string, match: Match, replacement: Replacement): string {
  if (!replacement.isRegExp) return replacement.text
  const { groups = {} } = match
  const fixed: Record<string, string | undefined> = {
    $$: '$',
    '$&': text.slice(match.start, match.end),
    '\\n': '\n',
    '\\t': '\t',
    '\\\\': '\\',
  }
  const expanded = replacement.text.replace(/\$(?:[$&1-9]|<\w+>)|\\[nt\\]/g, (token) => {
    const name = token.replace(/[$<>]/g, '')
    return fixed[token] ?? (Object.hasOwn(groups, name) ? (groups[name] ?? '') : token)
  })
  return expanded.includes('\n') ? expanded.replace(/\r?\n/g, lineEndingOf(text)) : expanded
}

/** Each file keeps its encoding and its line endings. */
export function replaceMatches(
  pack: Pack,
  files: readonly FileMatches[],
  replacement: Replacement,
): Edit {
  const draft = new Draft(pack)
  for (const { path, file, matches } of files) {
    if (pack.files.get(path) !== file) {
      throw new EditError(`${path} has changed since it was searched. Try again.`)
    }
    const edits = matches.map((match) => ({
      ...match,
      text: replacementFor(file.text, match, replacement),
    }))
    draft.put(path, file.inSameEncoding(applyTextEdits(file.text, edits)))
  }
  return draft.toEdit('replace')
}

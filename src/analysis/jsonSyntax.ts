// The game has read JSON with three degrees of strictness, by kind of file and by version.
import { atLeast, type GameVersion } from '../game/versions'
import { parseJson, type ParsedJson, type Quirk, type QuirkKind } from '../syntax/json'
import { replacement, type Fix, type Problem } from '../syntax/problem'
import { lineEndingOf } from '../syntax/textEdit'
import { stringAt } from '../syntax/value'
import { outcomeOf, type Family } from './kinds'

type Strictness = 'lenient' | 'semi-strict' | 'strict'

interface QuirkRule {
  readonly code: string
  readonly what: string
  readonly acceptedBy: readonly Strictness[]
  readonly fix: (text: string, quirk: Quirk) => Fix
}

const remove = (label: string) => (_: string, quirk: Quirk) => replacement(label, quirk, '')
const rewrite =
  (label: string, change: (written: string) => string) => (text: string, quirk: Quirk) =>
    replacement(label, quirk, change(text.slice(quirk.start, quirk.end)))

const TRAILING_COMMA: QuirkRule = {
  code: 'json-trailing-comma',
  what: 'a comma after the last item',
  acceptedBy: [],
  fix: remove('Remove the comma'),
}

const RULES: Record<QuirkKind, QuirkRule> = {
  comment: { code: 'json-comment', what: 'comments', acceptedBy: ['lenient'], fix: removeComment },
  unquoted: {
    code: 'json-quotes',
    what: 'text without double quotes',
    acceptedBy: ['lenient'],
    fix: rewrite('Use double quotes', (word) => JSON.stringify(word)),
  },
  'single-quoted': {
    code: 'json-quotes',
    what: 'single quotes',
    acceptedBy: ['lenient'],
    fix: rewrite('Use double quotes', (quoted) => JSON.stringify(stringAt(parseJson(quoted).root))),
  },
  'trailing-comma-in-object': TRAILING_COMMA,
  'trailing-comma-in-array': TRAILING_COMMA,
  'escaped-apostrophe': {
    code: 'json-escape',
    what: 'a backslash before an apostrophe',
    acceptedBy: ['lenient', 'semi-strict'],
    fix: rewrite('Remove the backslash', () => "'"),
  },
  'raw-control-character': {
    code: 'json-control-character',
    what: 'a line break or tab inside quotes',
    acceptedBy: ['lenient', 'semi-strict'],
    fix: rewrite('Write it as an escape', (char) => JSON.stringify(char).slice(1, -1)),
  },
  'keyword-case': {
    code: 'json-keyword-case',
    what: 'capitals in true, false or null',
    acceptedBy: ['lenient', 'semi-strict'],
    fix: rewrite('Write it in lower case', (word) => word.toLowerCase()),
  },
  'trailing-text': {
    code: 'json-trailing-text',
    what: 'anything after the last bracket',
    acceptedBy: ['semi-strict'],
    fix: remove('Remove what follows'),
  },
}

export function strictnessOf(family: Family | 'meta', version: GameVersion): Strictness {
  if (atLeast(version, '1.21.6')) return 'strict'
  if (family === 'meta') return 'semi-strict'
  return family === 'reloaded' && !atLeast(version, '1.21.3') ? 'semi-strict' : 'lenient'
}

/** Words or a code fence before the JSON, as when it is pasted from a chat. The parser takes them for the value. */
export function preambleProblem(
  text: string,
  { root }: ParsedJson,
  family: Family | 'meta',
  version: GameVersion,
): Problem | undefined {
  if (root.type !== 'string' || /["']/.test(text.charAt(root.start))) return undefined
  const [opener, closer] = [text.indexOf('{'), text.lastIndexOf('}')]
  if (opener < 0 || closer < opener) return undefined
  const edits = [
    { start: 0, end: opener, text: '' },
    { start: closer + 1, end: text.length, text: lineEndingOf(text) },
  ]
  return {
    start: root.start,
    end: root.end,
    code: 'json-syntax',
    severity: 'error',
    message: `There is text before the JSON, so ${outcomeOf(family, version)}.`,
    fixes: [{ label: 'Keep only the JSON', edits }],
  }
}

export function jsonSyntaxProblems(
  text: string,
  { errors: [fault], quirks }: ParsedJson,
  family: Family | 'meta',
  version: GameVersion,
): Problem[] {
  const strictness = strictnessOf(family, version)
  const outcome = outcomeOf(family, version)
  const problems: Problem[] = []
  for (const quirk of quirks) {
    const { kind, start, end } = quirk
    const { code, what, acceptedBy, fix } = RULES[kind]
    // Past a fault the parser is guessing.
    if (acceptedBy.includes(strictness) || (fault && start >= fault.start)) continue
    if (kind === 'trailing-text' && family === 'meta') continue
    // A tag has no place for the null that a lenient reader adds. Other lists may.
    const addsNull =
      kind === 'trailing-comma-in-array' && strictness === 'lenient' && family !== 'tag'
    problems.push({
      code,
      start,
      end,
      severity: addsNull ? 'warning' : 'error',
      message: addsNull
        ? `Minecraft ${version} reads this comma as one more item, null, which most lists refuse.`
        : `Minecraft ${version} does not allow ${what} in this JSON, so ${outcome}.`,
      // Keys after the end mean that a bracket came too early, and must not be thrown away.
      fixes: kind === 'trailing-text' && text.includes('":', start) ? [] : [fix(text, quirk)],
      group: addsNull ? 'null' : `${kind} ${family}`,
    })
  }
  if (fault) {
    const cause = text.trim() === '' ? 'The file is empty' : fault.message
    const message = `${cause}. This is not JSON, so ${outcome}.`
    problems.push({ ...fault, code: 'json-syntax', severity: 'error', message })
  }
  return problems
}

/** Takes the blanks before it too, and its line where it stands alone. */
function removeComment(text: string, { start, end }: Quirk): Fix {
  let from = start
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--
  const startsLine = from === 0 || text[from - 1] === '\n'
  const lineEnd = startsLine ? (/^\r?\n/.exec(text.slice(end, end + 2))?.[0] ?? '') : ''
  return replacement('Remove the comment', { start: from, end: end + lineEnd.length }, '')
}

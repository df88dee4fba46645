import { macroVariables, readLines } from './lines'

/** What a function's own text says about it. All of it is the user's plain text. */
export interface FunctionDoc {
  /** The lines of the comment at its top. An empty one parts paragraphs. */
  readonly lines: readonly string[]
  /** Each macro variable in order of first use, with what `@param` says of it. */
  readonly variables: ReadonlyMap<string, string | undefined>
}

const PARAM = /^@(?:param|arg|macro)\s+(?:\{[^}]*\}\s+)?(?:\$\()?([\p{L}\p{Nd}_]+)\)?[\s:-]*(.*)$/u
const RULE = /^([-=#*_~])\1{2,}$/
const LICENCE = /\bcopyright\b|\bSPDX-/i

/** The prose, then a line for each macro variable. */
export function paragraphsOf(doc: FunctionDoc): string[] {
  const prose = doc.lines.join('\n').split(/\n\n|\n(?=@|[-*] )/)
  const variables = Array.from(
    doc.variables,
    ([name, help]) => `Needs $(${name})${help ? `: ${help}` : ''}`,
  )
  return [...prose.filter(Boolean), ...variables]
}

/** Of the comments above the first command: the one marked `#>`, else the first that is no licence. */
export function docCommentOf(text: string): FunctionDoc {
  const lines = readLines(text)
  const blocks: string[][] = []
  let next = 0
  for (const { kind, text: line, number } of lines) {
    if (kind !== 'comment') break
    if (number !== next || line.startsWith('#>')) blocks.push([])
    blocks.at(-1)?.push(line)
    next = number + 1
  }
  const block =
    blocks.find(([first]) => first?.startsWith('#>')) ??
    blocks.find((each) => !each.some((line) => LICENCE.test(line)))
  const variables = new Map<string, string | undefined>()
  for (const line of lines)
    for (const { name } of macroVariables(line)) variables.set(name, undefined)

  const prose: string[] = []
  for (const line of block ?? []) {
    // By custom a doc comment opens with the function's own id.
    if (/^#>\s*[\w.-]+:[\w./-]*$/.test(line)) continue
    const words = line.replace(/^#+>?/, '').trim()
    const [, name, help] = PARAM.exec(words) ?? []
    if (name !== undefined && variables.has(name)) variables.set(name, help || undefined)
    else if (!RULE.test(words) && (words || prose.at(-1))) prose.push(words)
  }
  if (prose.at(-1) === '') prose.pop()
  return { lines: prose, variables }
}

import type { Range, TextEdit } from './textEdit'

/** Error: the game refuses or drops it. Warning: it loads but will not do what was meant. */
export type Severity = 'error' | 'warning' | 'info'

/** Plain data throughout, so that it can cross from a worker. */
export interface Problem extends Range {
  /** Kebab case, listed in docs/problems.md, and never renamed. */
  readonly code: string
  readonly severity: Severity
  /** Names the cause and the consequence. */
  readonly message: string
  readonly fixes?: readonly Fix[]
  /** Problems that share a code and a group have one cause, and are listed as one. */
  readonly group?: string
  /** The version in which this error stops the world from opening. The check of a pack sets it. */
  readonly stopsWorld?: string
}

export type Fix =
  /** Edits the text that the problem is in. */
  | { readonly label: string; readonly edits: readonly TextEdit[] }
  | { readonly label: string; readonly action: FixAction }

/** A fix that is more than an edit of one text. `analysis/` carries these out. */
export type FixAction =
  | { readonly type: 'create'; readonly kind: string; readonly id: string }
  /** Adds the command that creates an objective, team or boss bar to the load function. */
  | { readonly type: 'createOnLoad'; readonly kind: string; readonly id: string }
  /** Writes the comment that says that another pack provides a name. */
  | { readonly type: 'declare'; readonly kind: string; readonly id: string }
  /** Moves a file, or a folder with all that it holds. */
  | { readonly type: 'move'; readonly from: string; readonly to: string }
  /** Saves the problem's file as UTF-8 with no byte-order mark. */
  | { readonly type: 'saveAsUtf8' }
  /** Writes a `pack.mcmeta` for the version that the pack is checked as. */
  | { readonly type: 'createMeta' }

/** Worst first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info']

export function worstSeverity(problems: readonly Problem[]): Severity | undefined {
  return SEVERITIES.find((worst) => problems.some(({ severity }) => severity === worst))
}

export function replacement(label: string, { start, end }: Range, text: string): Fix {
  return { label, edits: [{ start, end, text }] }
}

/** A replacement whose label is the new text. */
export function changeTo(range: Range, text: string): Fix {
  return replacement(`Change to ${text}`, range, text)
}

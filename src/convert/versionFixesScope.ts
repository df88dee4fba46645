// Apart from the rules, so that the check can tell whether to load them.
import type { Problem } from '../syntax/problem'

/** The faults that a form from another version can show as. */
const CODES = new Set(
  'unknown-key unknown-type unknown-value unknown-id missing-field wrong-type invalid-id invalid-value invalid-json invalid-snbt old-syntax command-syntax incomplete-command invalid-number background-form background-on-child invalid-selector'.split(
    ' ',
  ),
)

export function mayBeOtherVersion({ code, severity }: Problem): boolean {
  return severity !== 'info' && CODES.has(code)
}

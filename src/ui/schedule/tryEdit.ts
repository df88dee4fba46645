import type { Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import { applyEdit, openPack } from '../../store/openPack'
import { refusalOf } from '../kit/NameDialog'

/** Applies an edit, or gives the reason for its refusal, for a field to show. */
export function tryEdit(makeEdit: (pack: Pack) => Edit): string | undefined {
  const refusal = refusalOf(() => makeEdit(openPack().pack))
  if (refusal === undefined) applyEdit(makeEdit)
  return refusal
}

/** `Number` would read an empty field as 0, and `1e3` as 1000. */
export function wholeNumberOf(text: string): number {
  return /^\d+$/.test(text.trim()) ? Number(text) : NaN
}

import { replaced } from '../../syntax/inlineChanges'
import type { Range, TextEdit } from '../../syntax/textEdit'
import { sourceOf, type CommandSite } from './commandSite'

/** A command read into fields, and the way back. */
export interface CommandForm<Kind extends string, Fields> {
  readonly kind: Kind
  readonly fields: Fields
  /** Edits to the line, for only the fields that differ from those that were read. */
  readonly editsFor: (fields: Fields) => TextEdit[]
}

/** For a field that holds an argument as it is written. */
export function wordEdits(site: CommandSite, range: Range, text: string): TextEdit[] {
  return sourceOf(site, range) === text ? [] : replaced(range, text)
}

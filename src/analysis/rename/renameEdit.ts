import { shortId } from '../../game/resourceId'
import type { Use } from '../../mcfunction/command'
import { Draft, EditError, type Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import type { Work } from '../../pack/work'
import { escapedFor, unclosedQuote } from '../../syntax/embedded'
import { applyTextEdits, type TextEdit } from '../../syntax/textEdit'
import type { Survey } from './survey'
import { nameOf, nounOf, prefixOf, renamedId, renamedPath, shapeOf } from './target'
import type { RenameTarget } from './target'

/** `to` must have passed `renameRefusal`. Each file keeps its encoding. */
export function* renameEdit(pack: Pack, { target, files }: Survey, to: string): Work<Edit> {
  const draft = new Draft(pack)
  for (const { path, file, moves } of files) {
    if (pack.files.get(path) !== file) throw new EditError(`${path} has changed. Try again.`)
    // All leave before any arrives, since a folder can move into itself.
    if (moves) draft.put(path, undefined)
  }
  for (const { path, file, moves, uses } of files) {
    if (!moves && uses.length === 0) continue
    yield
    const newPath = moves ? renamedPath(target, to, path) : path
    if (moves && draft.file(newPath)) throw new EditError(`${newPath} already exists.`)
    const edits = uses.map((use) => editOfUse(file.text, use, target, to))
    draft.put(
      newPath,
      uses.length > 0 ? file.inSameEncoding(applyTextEdits(file.text, edits)) : file,
    )
  }
  return draft.toEdit(`rename ${nounOf(target)}`)
}

/** What one use becomes. An id that left out `minecraft:` still does, if it can. */
export function editOfUse(text: string, use: Use, target: RenameTarget, to: string): TextEdit {
  const { start, end } = use
  const shape = shapeOf(target.kind)
  let name = nameOf({ kind: target.kind, id: to })
  if (shape === 'criterion') name = JSON.stringify(name).slice(1, -1)
  else if (shape !== 'word') {
    name = renamedId(target, to, use.pattern ?? use.id)
    const isShort = text.slice(start, end) === shortId(use.id) && shortId(name) !== ''
    if (isShort && !(prefixOf(target) && use.pattern)) name = shortId(name)
  }
  // In a command, a name comes straight after a colon only as a bare word of SNBT.
  const isBare =
    use.needsQuotes ?? (shape === 'word' && /: ?$/.test(text.slice(Math.max(start - 2, 0), start)))
  if (!isBare || /^(?!true$|false$)[a-z_][\w.+-]*$/i.test(name)) {
    return { start, end, text: name }
  }
  const quote = quoteAt(text, start)
  return { start, end, text: quote + name + quote }
}

/** A double quote, escaped once more for each double-quoted string that the place is inside. */
function quoteAt(text: string, offset: number): string {
  let before = text.slice(text.lastIndexOf('\n', offset) + 1, offset)
  const around: string[] = []
  for (let open = unclosedQuote(before); open >= 0; open = unclosedQuote(before)) {
    around.unshift(before.charAt(open))
    before = before.slice(open + 1).replace(/\\(.)/g, '$1')
  }
  return around.reduce((quote, outer) => escapedFor(outer, quote), '"')
}

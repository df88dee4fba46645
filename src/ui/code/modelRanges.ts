import { Range, type editor, type IPosition, type IRange } from 'monaco-editor/editor'
import { lineStarts } from '../../syntax/lineIndex'
import type { Range as OffsetRange } from '../../syntax/textEdit'

export function rangeIn(model: editor.ITextModel, { start, end }: OffsetRange): IRange {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end))
}

/** In the file's own text, whose line endings need not be the model's. */
export function offsetInFile(text: string, { lineNumber, column }: IPosition): number {
  return (lineStarts(text, lineNumber)[lineNumber - 1] ?? text.length) + column - 1
}

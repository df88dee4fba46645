// Hovers in functions, and in every JSON file that has a schema.
import { languages, type editor, type IMarkdownString, type IPosition } from 'monaco-editor/editor'
import { explain, explainValue, type Explanation } from '../../mcfunction/describe'
import { parseJson } from '../../syntax/json'
import { dialectOf, jsonContextOf, withCommandContext } from './assistContext'
import { pathOfModel } from './documents'
import { COMMAND_LANGUAGES } from './languages'
import { escapeMarkdown, previewHtml } from './markdown'
import { rangeIn } from './modelRanges'

const MOST_PARAGRAPHS = 40

export function registerHover(): void {
  languages.registerHoverProvider(['json', ...COMMAND_LANGUAGES], { provideHover })
}

async function provideHover(
  model: editor.ITextModel,
  position: IPosition,
): Promise<languages.Hover | undefined> {
  const path = pathOfModel(model)
  if (path === undefined) return undefined
  const [text, offset] = [model.getValue(), model.getOffsetAt(position)]
  const isJson = model.getLanguageId() === 'json'
  const { description, preview } = await withCommandContext(
    await dialectOf(path),
    (context): Explanation => {
      if (!isJson) return explain(text, offset, context)
      const value = jsonContextOf(path, text, parseJson(text).root, context)
      return value ? explainValue(value, offset, context) : {}
    },
  )
  const range = description?.range ?? preview?.range
  if (!range || model.isDisposed()) return undefined
  const contents: IMarkdownString[] = []
  if (preview?.runs.length) contents.push({ value: previewHtml(preview.runs), supportHtml: true })
  if (description) {
    const paragraphs = description.paragraphs.slice(0, MOST_PARAGRAPHS).map(escapeMarkdown)
    contents.push({
      value: [`**${escapeMarkdown(description.title)}**`, ...paragraphs].join('\n\n'),
    })
  }
  return { range: rangeIn(model, range), contents }
}

// Hovers in functions, and in every JSON file that has a schema.
import { languages, type editor, type IMarkdownString, type IPosition } from 'monaco-editor/editor'
import { explain, explainValue, type Explanation } from '../../mcfunction/describe'
import { sourceAt } from '../../pack/libraries'
import { openPack } from '../../store/openPack'
import { parseJson } from '../../syntax/json'
import { dialectOf, jsonContextOf, withCommandContext } from './assistContext'
import { COMMAND_LANGUAGES } from './languages'
import { addressOfModel } from './libraryModels'
import { escapeMarkdown, previewHtml } from './markdown'
import { rangeIn } from './modelRanges'

const MOST_PARAGRAPHS = 40

export function registerHover(): void {
  languages.registerHoverProvider(['json', ...COMMAND_LANGUAGES], { provideHover })
}

/** A link shows its whole address, and holds nothing that Markdown would read. */
function withLink(paragraph: string): string {
  const [, lead, url] = /^(Documentation:) (https:\/\/[\w./#%?=~+-]+)$/.exec(paragraph) ?? []
  return url ? `${lead} [${escapeMarkdown(url)}](${url})` : escapeMarkdown(paragraph)
}

async function provideHover(
  model: editor.ITextModel,
  position: IPosition,
): Promise<languages.Hover | undefined> {
  const path = addressOfModel(model)
  if (path === undefined) return undefined
  const [text, offset] = [model.getValue(), model.getOffsetAt(position)]
  const isJson = model.getLanguageId() === 'json'
  const { description, preview } = await withCommandContext(
    await dialectOf(path),
    (context): Explanation => {
      if (!isJson) return explain(text, offset, context)
      const value = jsonContextOf(
        sourceAt(openPack().pack, path)?.path ?? path,
        text,
        parseJson(text).root,
        context,
      )
      return value ? explainValue(value, offset, context) : {}
    },
  )
  const range = description?.range ?? preview?.range
  if (!range || model.isDisposed()) return undefined
  const contents: IMarkdownString[] = []
  if (preview?.runs.length) contents.push({ value: previewHtml(preview.runs), supportHtml: true })
  if (description) {
    const paragraphs = description.paragraphs.slice(0, MOST_PARAGRAPHS).map(withLink)
    contents.push({
      value: [`**${escapeMarkdown(description.title)}**`, ...paragraphs].join('\n\n'),
    })
  }
  return { range: rangeIn(model, range), contents }
}

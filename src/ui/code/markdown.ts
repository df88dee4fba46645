import { colorCode, TEXT_FLAGS, type TextRun } from '../../syntax/textRuns'

/** Monaco reads every hover as Markdown. This shows as the text itself, on one line. */
export function escapeMarkdown(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[!-/:-@[-`{-~]/g, '\\$&')
}

const MOST_PREVIEWED = 2000
const FLAG_TAGS = { bold: 'b', italic: 'i', underlined: 'ins', strikethrough: 'del' } as const

/** Text as the game's chat shows it, in the little HTML that a hover allows. */
export function previewHtml(runs: readonly TextRun[]): string {
  let room = MOST_PREVIEWED
  let html = ''
  for (const { text, style } of runs) {
    const shown = text.length > room ? `${text.slice(0, room)}…` : text
    // As entities, no character can be taken for HTML or Markdown.
    let piece = shown.replace(/[^\p{L}\p{N}]/gu, (char) =>
      char === '\n' ? '<br>' : `&#${char.codePointAt(0)};`,
    )
    for (const flag of TEXT_FLAGS) {
      if (flag !== 'obfuscated' && style[flag])
        piece = `<${FLAG_TAGS[flag]}>${piece}</${FLAG_TAGS[flag]}>`
    }
    html += `<span style="color:${colorCode(style.color) ?? '#ffffff'};">${piece}</span>`
    room -= text.length
    if (room < 0) break
  }
  return `<span style="background-color:#212121;display:inline-block;border-radius:4px;">${html}</span>`
}

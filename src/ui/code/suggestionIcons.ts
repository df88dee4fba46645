// Monaco has no option for a suggestion's icon, so a style sheet finds each row by its label.
import { ATLAS_IMAGE, cellOf, useIconAtlas } from '../kit/iconAtlas'

const SIZE = 16
const sheet = new CSSStyleSheet()
document.adoptedStyleSheets.push(sheet)
let shown = ''

export function showIcons(
  rows: readonly { label: string; id: string; registry: string | undefined }[],
): void {
  const atlas = useIconAtlas.getState()
  if (!atlas) return
  const image = new URL(ATLAS_IMAGE, document.baseURI).href
  const rules = rows.flatMap(({ label, id, registry }) => {
    const cell = cellOf(atlas, registry ?? '', id)
    if (cell === undefined) return []
    const [x, y] = [cell[0] * SIZE, cell[1] * SIZE]
    return `.suggest-widget .monaco-list-row[aria-label^="${CSS.escape(label)},"] .suggest-icon::before {
      content: '' !important; display: block; width: ${SIZE}px; height: ${SIZE}px;
      background: url("${image}") ${-x}px ${-y}px / ${atlas.columns * SIZE}px auto }`
  })
  const css = rules.join('\n')
  // Replacing a sheet has the page's styles worked out again, even where it says the same.
  if (css !== shown) sheet.replaceSync((shown = css))
}

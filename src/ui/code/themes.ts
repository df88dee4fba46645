import { editor } from 'monaco-editor/editor'
import { TOKEN_COLORS } from './tokens'

/** Light, then dark. Monaco takes no CSS variables, so these repeat values of kit/tokens.css. */
const COLORS = {
  'editor.background': ['#ffffff', '#1b1f1e'],
  'editor.foreground': ['#1b211e', '#e9edeb'],
  'editor.lineHighlightBackground': ['#17201c08', '#ffffff08'],
  'editor.lineHighlightBorder': ['#00000000', '#00000000'],
  'editor.selectionBackground': ['#14773f30', '#4cc98340'],
  'editor.inactiveSelectionBackground': ['#14773f1c', '#4cc98324'],
  'editor.placeholder.foreground': ['#59635e', '#a0aaa5'],
  'editorCursor.foreground': ['#14773f', '#4cc983'],
  'editorLineNumber.foreground': ['#667069', '#8b9690'],
  'editorLineNumber.activeForeground': ['#1b211e', '#e9edeb'],
  'editorIndentGuide.background1': ['#e1e4e0', '#2d3331'],
  'editorHoverWidget.foreground': ['#1b211e', '#e9edeb'],
  'editorWidget.background': ['#ffffff', '#252a29'],
  'editorWidget.border': ['#c3c9c3', '#454d4a'],
  'editorError.foreground': ['#bd2530', '#ff8a8a'],
  'editorWarning.foreground': ['#8a5600', '#f0bd5c'],
  'editorInfo.foreground': ['#1d5fb0', '#86b9f7'],
  'input.background': ['#f6f7f5', '#161918'],
  'menu.background': ['#ffffff', '#252a29'],
  'list.activeSelectionBackground': ['#e3f3e9', '#1c3528'],
  'list.activeSelectionForeground': ['#1b211e', '#e9edeb'],
  'list.highlightForeground': ['#14773f', '#4cc983'],
  'list.focusHighlightForeground': ['#14773f', '#4cc983'],
  focusBorder: ['#14773f', '#4cc983'],
} as const

export function themeName(isDark: boolean): string {
  return isDark ? 'packwright-dark' : 'packwright-light'
}

export function defineThemes(): void {
  for (const isDark of [false, true]) {
    const side = isDark ? 1 : 0
    editor.defineTheme(themeName(isDark), {
      base: isDark ? 'vs-dark' : 'vs',
      inherit: false,
      rules: Object.entries(TOKEN_COLORS).map(([token, pair]) => ({
        token,
        foreground: pair[side],
      })),
      colors: Object.fromEntries(Object.entries(COLORS).map(([key, pair]) => [key, pair[side]])),
    })
  }
}

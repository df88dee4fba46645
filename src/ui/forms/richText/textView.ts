// How the document is drawn, and what keys, pastes and drops do to it.
import { redo, undo } from 'prosemirror-history'
import type { Node } from 'prosemirror-model'
import { NodeSelection, type EditorState, type Transaction } from 'prosemirror-state'
import type { EditorProps, EditorView } from 'prosemirror-view'
import type { GameData } from '../../../game/gameData'
import { chipKindOf } from '../../../syntax/richText'
import { hasEvent } from '../../../syntax/textEvents'
import {
  colorCode,
  plainText,
  styleOf,
  textRuns,
  type TextFlag,
  type TextStyle,
} from '../../../syntax/textRuns'
import type { JsonObject } from '../../../syntax/value'
import { withKeys } from '../../../syntax/valueEdits'
import { cssOfStyle } from '../../kit/GameText'
import type { RichTextEditorProps } from './editorProps'
import css from './richText.module.css'
import { chipIn, restyle, selectedChip, selectedStyles, styleIn } from './textDocument'

/** Marks a transaction as an undo step of its own. */
export const OWN_STEP = 'ownStep'

const FLAG_KEYS = new Map<string, TextFlag>([
  ['b', 'bold'],
  ['i', 'italic'],
  ['u', 'underlined'],
])

export function hasFlag(state: EditorState, flag: TextFlag, base: TextStyle): boolean {
  return selectedStyles(state).every((style) => styleOf(style, base)[flag])
}

/** A flag is written only where it differs from what the game would show anyway. */
export function toggleFlag(state: EditorState, flag: TextFlag, base: TextStyle): Transaction {
  const isOn = !hasFlag(state, flag, base)
  const value = isOn === Boolean(base[flag]) ? undefined : isOn
  return restyle(state, (style) => withKeys(style, { [flag]: value })).setMeta(OWN_STEP, true)
}

function isDark(color: string | undefined): boolean {
  const code = colorCode(color)
  if (!code) return false
  const part = (at: number): number => Number.parseInt(code.slice(at, at + 2), 16)
  return 0.3 * part(1) + 0.59 * part(3) + 0.11 * part(5) < 45
}

function drawStyle(style: JsonObject): HTMLElement {
  const dom = document.createElement('span')
  const shown = styleOf(style, {})
  Object.assign(dom.style, cssOfStyle(shown))
  dom.toggleAttribute('data-obfuscated', shown.obfuscated === true)
  dom.toggleAttribute('data-dark', isDark(shown.color))
  dom.toggleAttribute('data-event', hasEvent(style))
  return dom
}

function drawChip(node: Node, game: GameData): HTMLElement {
  const chip = chipIn(node)
  const dom = Object.assign(document.createElement('span'), {
    className: chipKindOf(chip) ? css.chip : css.keptChip,
    title: JSON.stringify(chip),
  })
  for (const { text, style } of textRuns(chip, game)) {
    dom.append(Object.assign(drawStyle(style), { textContent: text }))
  }
  if (!dom.hasChildNodes()) dom.append('…')
  return dom
}

export function viewProps(props: RichTextEditorProps, openChip: () => void): EditorProps {
  const { label, multiline = false, game, baseStyle = {}, placeholder = '' } = props
  const plainOf = (data: DataTransfer | null): string =>
    (data?.getData('text/plain') ?? '').replace(/\r\n?|\n/g, multiline ? '\n' : ' ')

  const handleKeyDown = (view: EditorView, event: KeyboardEvent): boolean => {
    const { state } = view
    if (event.key === 'Enter') {
      if (selectedChip(state) !== undefined) openChip()
      else if (multiline) view.dispatch(state.tr.insertText('\n').scrollIntoView())
      return true
    }
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return false
    const letter = event.key.toLowerCase()
    // These two arrive only inside a dialog. Elsewhere the pack's history takes them first.
    if (letter === 'z' || letter === 'y') {
      return (letter === 'y' || event.shiftKey ? redo : undo)(state, (tr) => view.dispatch(tr))
    }
    const flag = event.shiftKey ? undefined : FLAG_KEYS.get(letter)
    if (flag) view.dispatch(toggleFlag(state, flag, baseStyle))
    return flag !== undefined
  }

  return {
    attributes: ({ doc }) => ({
      role: 'textbox',
      'aria-label': label,
      'aria-multiline': String(multiline),
      'data-placeholder': doc.childCount === 0 ? placeholder : '',
      class: css.text ?? '',
    }),
    handleKeyDown,
    handleDOMEvents: {
      // Undo in a field with nothing to undo goes to whichever field the browser last saw edited.
      beforeinput: (view, event) => {
        const isStray = event.inputType.startsWith('history') && !view.hasFocus()
        if (isStray) event.preventDefault()
        return isStray
      },
    },
    handleClickOn: (view, _, node, at, __, isDirect) => {
      if (!isDirect || node.type.name !== 'chip') return false
      view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, at)))
      openChip()
      return true
    },
    handlePaste: (view, event) => {
      const text = plainOf(event.clipboardData)
      if (text) view.dispatch(view.state.tr.insertText(text).setMeta(OWN_STEP, true))
      return true
    },
    handleDrop: (view, event, _, isMove) => {
      if (isMove) return false
      const at = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos
      const text = plainOf(event.dataTransfer)
      if (text && at !== undefined) view.dispatch(view.state.tr.insertText(text, at))
      return true
    },
    clipboardTextSerializer: ({ content }) =>
      content.textBetween(0, content.size, '', (node) => plainText(chipIn(node), game)),
    markViews: { style: (mark) => ({ dom: drawStyle(styleIn([mark])) }) },
    nodeViews: { chip: (node) => ({ dom: drawChip(node, game) }) },
  }
}

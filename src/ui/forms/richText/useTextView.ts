import { history } from 'prosemirror-history'
import { EditorState, type Transaction } from 'prosemirror-state'
import { Decoration, DecorationSet, EditorView } from 'prosemirror-view'
import { useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react'
import { componentOf, inheritedStyle, spansOf } from '../../../syntax/richText'
import { isJsonObject, type JsonValue } from '../../../syntax/value'
import type { RichTextEditorProps } from './editorProps'
import { catchUp, documentOf, marksFor, spansIn } from './textDocument'
import { OWN_STEP, viewProps } from './textView'

const FROM_OUTSIDE = 'fromOutside'

export interface TextView {
  readonly state: EditorState
  /** Applies a change, made from the newest state. */
  readonly run: (change: (state: EditorState) => Transaction, isTyping?: boolean) => void
  readonly focus: () => void
}

function stateOf(value: JsonValue): EditorState {
  const doc = documentOf(spansOf(value))
  // An empty text has no span to hold its style, so the style waits for the first letter.
  const isBlank = doc.childCount === 0 && isJsonObject(value)
  const storedMarks = isBlank ? marksFor(inheritedStyle(value)) : undefined
  return EditorState.create({ doc, storedMarks, plugins: [history()] })
}

function heldSelection({ doc, selection: { from, to } }: EditorState): DecorationSet {
  return DecorationSet.create(
    doc,
    from < to ? [Decoration.inline(from, to, { 'data-held': '' })] : [],
  )
}

/** Puts an editable view in `box` and keeps it in step with `value`, which is the only truth. */
export function useTextView(
  box: RefObject<HTMLElement | null>,
  props: RichTextEditorProps,
  openChip: () => void,
  isPanelOpen: boolean,
): TextView {
  const [state, setState] = useState(() => stateOf(props.value))
  const view = useRef<EditorView>(undefined)

  const dispatch = useEffectEvent((own: EditorView, tr: Transaction): void => {
    const before = own.state
    own.updateState(before.apply(tr))
    setState(own.state)
    if (own.state.doc.eq(before.doc) || tr.getMeta(FROM_OUTSIDE)) return
    props.onChange(componentOf(spansIn(own.state.doc), props.value), !tr.getMeta(OWN_STEP))
  })
  const create = useEffectEvent(
    (): EditorView => new EditorView(box.current, { ...viewProps(props, openChip), state }),
  )

  useLayoutEffect(() => {
    const own = create()
    own.setProps({ dispatchTransaction: (tr) => dispatch(own, tr) })
    view.current = own
    return () => {
      view.current = undefined
      own.destroy()
    }
  }, [props.game, props.label, props.multiline, props.placeholder])

  // The browser stops showing the selection once a panel takes the focus.
  useLayoutEffect(() => {
    view.current?.setProps({ decorations: isPanelOpen ? heldSelection : undefined })
  }, [isPanelOpen])

  // After every render, since a change that the owner refuses leaves `value` as it was.
  useLayoutEffect(() => {
    const own = view.current
    const tr = own && !own.composing && catchUp(own.state, documentOf(spansOf(props.value)))
    if (tr) own.dispatch(tr.setMeta(FROM_OUTSIDE, true).setMeta('addToHistory', false))
  })

  return {
    state,
    run: (change, isTyping) =>
      view.current?.dispatch(change(view.current.state).setMeta(OWN_STEP, !isTyping)),
    focus: () => view.current?.focus(),
  }
}

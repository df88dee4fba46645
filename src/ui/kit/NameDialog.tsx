import { useState, type ReactElement, type ReactNode } from 'react'
import { EditError, type Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { Dialog } from './Dialog'
import { TextField } from './TextField'

export interface NameRequest {
  readonly title: string
  readonly label: string
  readonly submitLabel: string
  readonly initial: string
  readonly placeholder?: string
  readonly help: ReactNode
  /** Tried on each key press, so that the reason for a refusal shows before the user submits. */
  readonly makeEdit: (pack: Pack, name: string) => Edit
  readonly onDone: (name: string) => void
}

/** Asks for the name of something to create or rename, and applies the edit. */
export function NameDialog(props: NameRequest & { onClose: () => void }): ReactElement {
  const { title, label, submitLabel, initial, placeholder, help, makeEdit, onDone, onClose } = props
  const [text, setText] = useState(initial)
  const pack = useOpenPack((open) => open.pack)
  const name = text.trim()
  const isUntouched = name === initial || name === ''
  const refusal = isUntouched ? undefined : refusalOf(() => makeEdit(pack, name))
  const run = (): void => {
    if (!applyEdit((current) => makeEdit(current, name))) return
    onClose()
    onDone(name)
  }
  return (
    <Dialog
      title={title}
      onClose={onClose}
      width={500}
      submit={{ label: submitLabel, run, isDisabled: isUntouched || refusal !== undefined }}
    >
      <TextField
        code
        autoFocus
        label={label}
        value={text}
        onChange={setText}
        onFocus={({ target }) => selectLastPart(target)}
        placeholder={placeholder}
        help={help}
        error={refusal}
      />
    </Dialog>
  )
}

export function refusalOf(makeEdit: () => Edit): string | undefined {
  try {
    makeEdit()
    return undefined
  } catch (error) {
    if (error instanceof EditError) return error.message
    throw error
  }
}

/** So that typing replaces the name and keeps its folder and extension. */
export function selectLastPart(input: EventTarget, { hasExtension = true } = {}): void {
  if (!(input instanceof HTMLInputElement)) return
  const { value } = input
  const start = Math.max(value.lastIndexOf('/'), value.indexOf(':')) + 1
  const dot = hasExtension ? value.lastIndexOf('.') : -1
  input.setSelectionRange(start, dot > start ? dot : value.length)
}

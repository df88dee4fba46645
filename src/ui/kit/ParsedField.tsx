import { useState, type ReactElement } from 'react'
import { TextField, type TextFieldProps } from './TextField'

interface ParsedFieldProps extends Omit<TextFieldProps, 'value' | 'onChange' | 'error'> {
  readonly value: string
  /** Takes the text, or gives the reason why it cannot. */
  readonly onText: (text: string) => string | undefined
  /** Waits for Enter or for the focus to leave, for changes too large to make on each key. */
  readonly onBlurOnly?: boolean
}

/** A text field for values that are not valid at every key press, such as numbers and names. */
export function ParsedField({
  value,
  onText,
  onBlurOnly,
  ...props
}: ParsedFieldProps): ReactElement {
  const [typed, setTyped] = useState<{ text: string; error?: string; isOwn: boolean }>()
  const [seen, setSeen] = useState(value)
  if (seen !== value) {
    // A change that did not come from typing here, such as an undo, replaces what was typed.
    setSeen(value)
    setTyped(typed?.isOwn ? { ...typed, isOwn: false } : undefined)
  }

  const type = (text: string): void => {
    const error = onBlurOnly ? undefined : onText(text)
    setTyped({ text, error, isOwn: !onBlurOnly && !error })
  }
  const finish = (): void => {
    if (!typed) return
    const error = onBlurOnly && typed.text !== value ? onText(typed.text) : typed.error
    setTyped(error ? { text: typed.text, error, isOwn: false } : undefined)
  }
  return (
    <TextField
      {...props}
      value={typed?.text ?? value}
      error={typed?.error}
      onChange={type}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && !props.multiline) finish()
        else if (event.key === 'Escape' && typed) setTyped(undefined)
        else event.continuePropagation()
      }}
    />
  )
}

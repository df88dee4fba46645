import clsx from 'clsx'
import type { ReactElement, ReactNode } from 'react'
import {
  TextField as AriaTextField,
  FieldError,
  Input,
  Label,
  Text,
  TextArea,
  type TextFieldProps as AriaTextFieldProps,
} from 'react-aria-components'
import css from './field.module.css'

export interface TextFieldProps extends Omit<AriaTextFieldProps, 'className' | 'children'> {
  readonly label: string
  /** Where the label already stands beside the field. */
  readonly hideLabel?: boolean
  readonly help?: ReactNode
  readonly error?: ReactNode
  readonly placeholder?: string
  readonly multiline?: boolean
  /** For ids, paths and JSON. */
  readonly code?: boolean
  readonly className?: string
}

export function TextField(props: TextFieldProps): ReactElement {
  const { label, hideLabel, help, error, placeholder, multiline, code, className, ...rest } = props
  const Control = multiline ? TextArea : Input
  return (
    <AriaTextField
      autoComplete="off"
      {...rest}
      aria-label={hideLabel ? label : undefined}
      isInvalid={Boolean(error)}
      validationBehavior="aria"
      className={clsx(css.field, className)}
    >
      {!hideLabel && <Label className={css.label}>{label}</Label>}
      <Control
        placeholder={placeholder}
        spellCheck={!code}
        className={clsx(css.input, code && css.code)}
      />
      {help && !error && (
        <Text slot="description" className={css.help}>
          {help}
        </Text>
      )}
      <FieldError className={css.error}>{error}</FieldError>
    </AriaTextField>
  )
}

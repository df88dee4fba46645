import type { ReactElement, ReactNode } from 'react'
import css from './Labelled.module.css'
import { Hint, Stack } from './Layout'

/** A caption over controls that have accessible names of their own. */
export function Labelled({
  label,
  children,
}: {
  label: string
  children: ReactNode
}): ReactElement {
  return (
    <Stack gap={4}>
      <Hint>{label}</Hint>
      {children}
    </Stack>
  )
}

/** The commands that a form will write. */
export function Commands({
  label,
  commands,
}: {
  label: string
  commands: readonly string[]
}): ReactElement {
  return (
    <Labelled label={label}>
      <div className={css.commands}>
        {commands.map((command, index) => (
          <code key={index}>{command}</code>
        ))}
      </div>
    </Labelled>
  )
}

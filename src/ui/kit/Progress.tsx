import type { ReactElement } from 'react'
import css from './Progress.module.css'

/** Without a fraction, the bar shows only that work is going on. */
export function Progress({ label, fraction }: { label: string; fraction?: number }): ReactElement {
  return (
    <label className={css.progress}>
      {label}
      <progress value={fraction} />
    </label>
  )
}

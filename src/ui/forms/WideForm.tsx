import type { ReactElement, ReactNode } from 'react'
import css from './form.module.css'
import { WideContext } from './formContext'

/** For a form that has a screen to itself. The items of its lists are cards that fold and move. */
export function WideForm({ children }: { children: ReactNode }): ReactElement {
  return (
    <WideContext value>
      <div className={css.wide}>{children}</div>
    </WideContext>
  )
}

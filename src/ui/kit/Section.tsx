import { ChevronRight } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Button } from 'react-aria-components'
import { create } from 'zustand'
import css from './Section.module.css'

/** By title, so that a section stays folded from one resource to the next. */
const useFolded = create<Readonly<Record<string, boolean>>>(() => ({}))

interface SectionProps {
  readonly title: string
  readonly startsFolded?: boolean
  /** Stands at the right of the title. */
  readonly aside?: ReactNode
  readonly children: ReactNode
}

/** A part of a long form, which folds away. */
export function Section({
  title,
  startsFolded = false,
  aside,
  children,
}: SectionProps): ReactElement {
  const isFolded = useFolded((folded) => folded[title] ?? startsFolded)
  return (
    <section aria-label={title} className={css.section}>
      <div className={css.header}>
        <h3>
          <Button
            aria-expanded={!isFolded}
            className={css.toggle}
            onPress={() => useFolded.setState({ [title]: !isFolded })}
          >
            <ChevronRight aria-hidden />
            {title}
          </Button>
        </h3>
        {aside}
      </div>
      {!isFolded && <div className={css.body}>{children}</div>}
    </section>
  )
}

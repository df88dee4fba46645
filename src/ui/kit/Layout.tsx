import clsx from 'clsx'
import { CircleAlert, Info, TriangleAlert, type LucideIcon } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import css from './Layout.module.css'

interface BoxProps {
  readonly gap?: number
  readonly className?: string
  readonly children: ReactNode
}

export function Stack({ gap = 12, className, children }: BoxProps): ReactElement {
  return (
    <div className={clsx(css.stack, className)} style={{ gap }}>
      {children}
    </div>
  )
}

export function Row({ gap = 8, className, children }: BoxProps): ReactElement {
  return (
    <div className={clsx(css.row, className)} style={{ gap }}>
      {children}
    </div>
  )
}

/** A pane of a screen: a bar of the standard height over content that fills the rest. */
export function Pane({ bar, children }: { bar: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className={css.pane}>
      <div className={css.bar}>{bar}</div>
      <div className={css.content}>{children}</div>
    </div>
  )
}

/** Takes the bar's spare room, so that what follows stands at the right. */
export function PaneTitle({ children }: { children: ReactNode }): ReactElement {
  return <h2 className={css.paneTitle}>{children}</h2>
}

export function Hint({ children }: { children: ReactNode }): ReactElement {
  return <p className={css.hint}>{children}</p>
}

interface EmptyStateProps {
  readonly icon: LucideIcon
  readonly title: string
  /** What to do next. */
  readonly children?: ReactNode
  readonly actions?: ReactNode
}

export function EmptyState({
  icon: Icon,
  title,
  children,
  actions,
}: EmptyStateProps): ReactElement {
  return (
    <div className={css.empty}>
      <span className={css.emptyIcon}>
        <Icon aria-hidden />
      </span>
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {actions && <Row>{actions}</Row>}
    </div>
  )
}

export type Tone = 'error' | 'warning' | 'info'
const TONE_ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info }

export function ToneIcon({ tone }: { tone: Tone }): ReactElement {
  const Icon = TONE_ICONS[tone]
  return <Icon aria-label={tone} color={`var(--${tone})`} />
}

interface CalloutProps {
  readonly tone: Tone
  readonly children: ReactNode
  readonly actions?: ReactNode
  /** Edge to edge, as a banner. */
  readonly flush?: boolean
}

export function Callout({ tone, children, actions, flush }: CalloutProps): ReactElement {
  return (
    <div
      role={tone === 'error' ? 'alert' : 'note'}
      className={clsx(css.callout, flush && css.flush)}
      style={{ background: `var(--${tone}-soft)` }}
    >
      <div className={css.calloutText}>
        <ToneIcon tone={tone} />
        <div>{children}</div>
      </div>
      {actions}
    </div>
  )
}

export function Loading(): ReactElement {
  return (
    <div className={css.empty}>
      <span className={css.spinner} role="progressbar" aria-label="Loading" />
    </div>
  )
}

import clsx from 'clsx'
import type { LucideIcon } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import {
  Button as AriaButton,
  Tooltip,
  TooltipTrigger,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components'
import css from './Button.module.css'

export interface ButtonProps extends Omit<AriaButtonProps, 'children' | 'className'> {
  readonly variant?: 'plain' | 'primary' | 'quiet' | 'link' | 'danger'
  readonly icon?: LucideIcon
  readonly className?: string
  readonly children?: ReactNode
}

export function Button({
  variant = 'plain',
  icon: Icon,
  className,
  children,
  ...props
}: ButtonProps): ReactElement {
  return (
    <AriaButton {...props} className={clsx(css.button, css[variant], className)}>
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  )
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon
  /** Its accessible name and its tooltip. */
  readonly label: string
}

export function IconButton({ label, className, ...props }: IconButtonProps): ReactElement {
  return (
    <WithTooltip text={label}>
      <Button
        variant="quiet"
        {...props}
        aria-label={label}
        className={clsx(css.square, className)}
      />
    </WithTooltip>
  )
}

/** The child must be a react-aria control. */
export function WithTooltip({
  text,
  children,
}: {
  text: ReactNode
  children: ReactNode
}): ReactElement {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {children}
      <Tooltip offset={6} className={css.tooltip}>
        {text}
      </Tooltip>
    </TooltipTrigger>
  )
}

import clsx from 'clsx'
import type { LucideIcon } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
  Popover,
  Separator,
} from 'react-aria-components'
import css from './list.module.css'

/** `trigger` is a `Button` or an `IconButton`; the children are `MenuItem`s. */
export function Menu({
  trigger,
  children,
}: {
  trigger: ReactNode
  children: ReactNode
}): ReactElement {
  return (
    <MenuTrigger>
      {trigger}
      <Popover offset={4} className={css.popover}>
        <AriaMenu className={css.list}>{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  )
}

interface MenuItemProps {
  readonly label: string
  readonly icon?: LucideIcon
  /** A shortcut, or a few words more. */
  readonly detail?: string
  readonly danger?: boolean
  readonly isDisabled?: boolean
  readonly onAction?: () => void
}

export function MenuItem({
  label,
  icon: Icon,
  detail,
  danger,
  ...props
}: MenuItemProps): ReactElement {
  return (
    <AriaMenuItem {...props} textValue={label} className={clsx(css.item, danger && css.danger)}>
      {Icon && <Icon aria-hidden />}
      {label}
      {detail && <span className={css.detail}>{detail}</span>}
    </AriaMenuItem>
  )
}

export function MenuSeparator(): ReactElement {
  return <Separator className={css.separator} />
}

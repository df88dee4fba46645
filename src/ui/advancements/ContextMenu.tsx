import { Fragment, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { Menu, Popover } from 'react-aria-components'
import list from '../kit/list.module.css'
import { MenuItem, MenuSeparator } from '../kit/Menu'
import { isOnTree } from './clipboard'
import { useTreeMarks } from './marks'
import css from './screen.module.css'
import { focusTree, select, selection } from './selection'
import {
  chordOf,
  pageCommands,
  selectionCommands,
  type TreeCommand,
  type TreePage,
} from './treeCommands'
import { useLongPress } from './useLongPress'

interface OpenMenu {
  readonly left: number
  readonly top: number
  readonly groups: readonly (readonly TreeCommand[])[]
}

/** Gives a menu to whatever in it has a `data-advancement`, and another to the space around them. */
export function ContextMenu({
  page,
  children,
}: {
  page: TreePage
  children: ReactNode
}): ReactElement {
  const [menu, setMenu] = useState<OpenMenu>()
  const anchor = useRef<HTMLSpanElement>(null)

  const open = (event: MouseEvent | KeyboardEvent): boolean => {
    const { target } = event
    // Windows sends the Menu key's own event after the menu has opened.
    if (menu) event.preventDefault()
    if (!(target instanceof Element) || !isOnTree(target) || useTreeMarks.getState().onPress)
      return false
    event.preventDefault()
    const id = target.closest('[data-advancement]')?.getAttribute('data-advancement') ?? undefined
    if (id === undefined || !selection().has(id)) select(id)
    const box = target.getBoundingClientRect()
    const [left, top] =
      'clientX' in event ? [event.clientX, event.clientY] : [box.left + 26, box.top + 26]
    setMenu({ left, top, groups: id === undefined ? pageCommands(page) : selectionCommands(page) })
    return true
  }
  const watchPress = useLongPress(open)
  const close = (): void => {
    setMenu(undefined)
    focusTree()
  }
  return (
    <div
      role="presentation"
      className={css.panel}
      onContextMenu={(event) => open(event.nativeEvent)}
      onPointerDownCapture={watchPress}
      onKeyDownCapture={(event) =>
        ['Shift+F10', 'ContextMenu'].includes(chordOf(event)) && open(event.nativeEvent)
      }
    >
      {children}
      <span ref={anchor} style={{ position: 'fixed', left: menu?.left, top: menu?.top }} />
      {menu && (
        <Popover
          isOpen
          triggerRef={anchor}
          placement="right top"
          offset={2}
          aria-label="Actions"
          onOpenChange={close}
          className={list.popover}
        >
          <Menu aria-label="Actions" autoFocus="first" onClose={close} className={list.list}>
            {menu.groups.map((group, at) => (
              <Fragment key={group[0]?.label}>
                {at > 0 && <MenuSeparator />}
                {group.map(({ label, icon, keys, danger, run }) => (
                  <MenuItem
                    key={label}
                    label={label}
                    icon={icon}
                    detail={keys?.[0]}
                    danger={danger}
                    onAction={run}
                  />
                ))}
              </Fragment>
            ))}
          </Menu>
        </Popover>
      )}
    </div>
  )
}

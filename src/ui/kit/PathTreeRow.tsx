import { useDraggable } from '@dnd-kit/core'
import { ChevronDown, ChevronRight, Ellipsis, Pencil, Trash2, type LucideIcon } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Button } from './Button'
import { Menu, MenuItem } from './Menu'
import css from './PathTree.module.css'
import { parentOf, type TreeEntry, type TreeRow } from './PathTreeRows'

export const ROW_HEIGHT = 26
const INDENT = 12

export interface RowOptions {
  readonly iconOf: (path: string) => LucideIcon
  /** Shown after a file's name. */
  readonly badgeOf?: (path: string) => string | undefined
  /** Menu items to stand before Rename and Delete. */
  readonly folderActions: (folder: string) => ReactNode
  readonly onRename: (entry: TreeEntry) => void
  readonly onDelete: (entry: TreeEntry) => void
  /** Lets rows be dragged into folders. From the keyboard, `onRename` does that job. */
  readonly onMove?: (entry: TreeEntry, folder: string) => void
  /** The folder that a drag is over. */
  readonly dropTarget?: string
}

interface PathTreeRowProps extends RowOptions {
  readonly id: string
  readonly row: TreeRow
  readonly index: number
  readonly isActive: boolean
  readonly isSelected: boolean
  readonly onPress: () => void
}

export function PathTreeRow(props: PathTreeRowProps): ReactElement {
  const { id, row, index, isActive, isSelected, onPress, onRename, onDelete } = props
  const name = row.name || '(no name)'
  const { setNodeRef, listeners } = useDraggable({ id: row.key, disabled: !props.onMove })
  const folder = row.isFolder ? row.path : parentOf(row)
  const look = row.isFolder
    ? { Icon: row.isOpen ? ChevronDown : ChevronRight }
    : { Icon: props.iconOf(row.path), badge: props.badgeOf?.(row.path) }
  return (
    <div
      id={id}
      role="treeitem"
      aria-label={name}
      aria-level={row.depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={row.isFolder ? row.isOpen : undefined}
      aria-selected={isSelected}
      data-active={isActive || undefined}
      data-drop={folder}
      data-target={folder === props.dropTarget || undefined}
      className={css.row}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
    >
      <div
        ref={setNodeRef}
        {...listeners}
        role="none"
        title={row.path}
        className={css.label}
        style={{ paddingLeft: 6 + row.depth * INDENT }}
        onClick={onPress}
      >
        <look.Icon aria-hidden />
        <span className={css.name}>{name}</span>
        {look.badge && <span className={css.badge}>{look.badge}</span>}
      </div>
      <Menu
        trigger={
          <Button
            variant="quiet"
            icon={Ellipsis}
            aria-label={`Actions for ${name}`}
            excludeFromTabOrder={!isActive}
            className={css.actions}
          />
        }
      >
        {row.isFolder && props.folderActions(row.path)}
        <MenuItem label="Rename or move" icon={Pencil} detail="F2" onAction={() => onRename(row)} />
        <MenuItem label="Delete" icon={Trash2} detail="Del" danger onAction={() => onDelete(row)} />
      </Menu>
    </div>
  )
}

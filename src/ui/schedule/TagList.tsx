import {
  DndContext,
  PointerSensor,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
  closestCenter,
} from '@dnd-kit/core'
import { ArrowDown, ArrowRightLeft, ArrowUp, Ellipsis, GripVertical, Plus, X } from 'lucide-react'
import { useState, type KeyboardEvent, type ReactElement } from 'react'
import { VisuallyHidden } from 'react-aria-components'
import type { ResourceId } from '../../game/resourceId'
import { isLanternPart } from '../../schedule/lanternLoad'
import { addToRunList } from '../../schedule/runLists'
import {
  moveToList,
  removeFromList,
  reorderList,
  targetPath,
  type ListEntry,
} from '../../schedule/tagLists'
import { isMacroFunction } from '../../schedule/tasks'
import { Draft } from '../../pack/edit'
import { useGameData } from '../../store/gameData'
import { applyEdit, openPack, useOpenPack } from '../../store/openPack'
import { IdPicker } from '../forms/IdPicker'
import { Button, IconButton } from '../kit/Button'
import { Menu, MenuItem } from '../kit/Menu'
import { DRAG_SENSOR_OPTIONS } from '../kit/underPointer'
import { Paged, TargetLink } from './parts'
import css from './Schedule.module.css'

interface TagListProps {
  readonly tag: ResourceId
  readonly entries: readonly ListEntry[]
  /** Lists that an entry can be moved to. */
  readonly others?: readonly ResourceId[]
}

export function AddToList({ tag }: { tag: ResourceId }): ReactElement {
  const add = (target: string): void =>
    void applyEdit((pack) => addToRunList(pack, openPack().namespace, tag, target))
  return (
    <IdPicker label="Function" registry="function" tag="allowed" game={useGameData()} onPick={add}>
      <Button variant="quiet" icon={Plus} aria-label={`Add function to #${tag}`}>
        Add function
      </Button>
    </IdPicker>
  )
}

/** A tag's entries in running order, which a drag or the arrow keys change. */
export function TagList({ tag, entries, others = [] }: TagListProps): ReactElement | undefined {
  const sensors = useSensors(useSensor(PointerSensor, DRAG_SENSOR_OPTIONS))
  const [said, setSaid] = useState('')
  const move = (from: number, to: number): void => {
    if (from === to || to < 0 || to >= entries.length) return
    if (applyEdit((pack) => reorderList(pack, tag, from, to)))
      setSaid(`${entries[from]?.target} is now ${to + 1} of ${entries.length}`)
  }
  // Keyed by name, so that the focus follows an entry as it moves.
  const seen = new Map<string, number>()
  const rows = entries.map((entry) => {
    seen.set(entry.target, (seen.get(entry.target) ?? 0) + 1)
    return { entry, key: `${entry.target} ${seen.get(entry.target)}` }
  })
  const indexOf = (key: string | number): number => rows.findIndex((row) => row.key === key)
  if (entries.length === 0) return undefined
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{
        screenReaderInstructions: { draggable: 'Press the up or down arrow to move it.' },
      }}
      onDragEnd={({ active, over }) => over && move(indexOf(active.id), indexOf(over.id))}
    >
      <Paged items={rows} size={40}>
        {(shown) => (
          <ol aria-label={`#${tag}`} className={css.list}>
            {shown.map(({ entry, key }, at) => (
              <EntryRow
                key={key}
                id={key}
                tag={tag}
                entry={entry}
                others={others}
                isLast={at === rows.length - 1}
                moveBy={(step) => move(at, at + step)}
              />
            ))}
          </ol>
        )}
      </Paged>
      <VisuallyHidden aria-live="polite">{said}</VisuallyHidden>
    </DndContext>
  )
}

interface EntryRowProps extends Required<Omit<TagListProps, 'entries'>> {
  readonly id: string
  readonly entry: ListEntry
  readonly isLast: boolean
  readonly moveBy: (step: number) => void
}

function EntryRow({ id, tag, entry, others, isLast, moveBy }: EntryRowProps): ReactElement {
  const { attributes, listeners, setNodeRef, transform, isDragging } = useDraggable({ id })
  const { setNodeRef: setDropRef, isOver } = useDroppable({ id })
  const { target, index, isOptional } = entry
  const note = useOpenPack(({ pack }) => {
    if (!pack.files.has(targetPath(pack, target)))
      return isOptional
        ? 'from another pack, if present'
        : 'not in this pack: without it, nothing here runs'
    if (isMacroFunction(new Draft(pack), target)) return 'has macro lines, so it needs arguments'
    return isLanternPart(entry.id) ? 'written for Lantern Load' : isOptional && 'optional'
  })
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
    event.preventDefault()
    moveBy(event.key === 'ArrowUp' ? -1 : 1)
  }
  return (
    <li ref={setDropRef}>
      <div
        ref={setNodeRef}
        className={`${css.item} ${css.line}`}
        data-dragging={isDragging || undefined}
        data-over={(isOver && !isDragging) || undefined}
        style={transform ? { translate: `0 ${transform.y}px` } : undefined}
      >
        <button
          type="button"
          {...attributes}
          {...listeners}
          aria-label={`Move ${target}`}
          className={css.handle}
          onKeyDown={onKeyDown}
        >
          <GripVertical aria-hidden />
        </button>
        <div className={`${css.line} ${css.grow}`}>
          <TargetLink target={target} />
          {note && <span className={css.note}>{note}</span>}
        </div>
        <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${target}`} />}>
          <MenuItem
            label="Run earlier"
            icon={ArrowUp}
            isDisabled={index === 0}
            onAction={() => moveBy(-1)}
          />
          <MenuItem
            label="Run later"
            icon={ArrowDown}
            isDisabled={isLast}
            onAction={() => moveBy(1)}
          />
          {others.map((other) => (
            <MenuItem
              key={other}
              label={`Move to #${other}`}
              icon={ArrowRightLeft}
              onAction={() => applyEdit((pack) => moveToList(pack, tag, index, other))}
            />
          ))}
          <MenuItem
            label="Remove from the list"
            icon={X}
            onAction={() => applyEdit((pack) => removeFromList(pack, tag, index))}
          />
        </Menu>
      </div>
    </li>
  )
}

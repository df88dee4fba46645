import {
  DndContext,
  PointerSensor,
  pointerWithin,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core'
import { ChevronDown } from 'lucide-react'
import { Fragment, useState, type ReactElement, type ReactNode } from 'react'
import { moveToGroup, type Groups } from '../../../advancement/requirements'
import { Button, IconButton } from '../../kit/Button'
import { Menu, MenuItem, MenuSeparator } from '../../kit/Menu'
import css from './inspector.module.css'

interface RequirementGroupsProps {
  readonly groups: Groups
  readonly wordsFor: (name: string) => string
  readonly onChange: (groups: Groups) => void
}

const PAGE = 20
const DRAG = { activationConstraint: { distance: 4 } }

/** Criteria are dragged between groups. Each also has a menu that does the same by keyboard. */
export function RequirementGroups(props: RequirementGroupsProps): ReactElement {
  const { groups, onChange } = props
  const [limit, setLimit] = useState(PAGE)
  // Moving remounts a criterion, which would drop the keyboard's focus.
  const [moved, setMoved] = useState<string>()
  const sensors = useSensors(useSensor(PointerSensor, DRAG))
  const shown = groups.slice(0, limit)
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={pointerWithin}
      onDragEnd={({ active, over }) => {
        const [from = 0, index = 0] = String(active.id).split(' ').map(Number)
        const name = groups[from]?.[index]
        if (over && name !== undefined) onChange(moveToGroup(groups, name, from, Number(over.id)))
      }}
    >
      {shown.map((group, from) => (
        <Fragment key={from}>
          {from > 0 && <span className={css.joint}>and</span>}
          <Group index={from}>
            {group.slice(0, limit).map((name, index) => (
              <Fragment key={`${index} ${name}`}>
                {index > 0 && <span className={css.joint}>or</span>}
                <Member
                  {...props}
                  {...{ name, from, index, limit }}
                  hasFocus={moved === name}
                  onChange={(changed) => {
                    setMoved(name)
                    onChange(changed)
                  }}
                />
              </Fragment>
            ))}
          </Group>
        </Fragment>
      ))}
      {(groups.length > limit || shown.some((group) => group.length > limit)) && (
        <Button variant="link" onPress={() => setLimit(limit * 2)}>
          Show more
        </Button>
      )}
      <Group isNew index={groups.length}>
        Drag here to start a new group
      </Group>
    </DndContext>
  )
}

function Group({
  index,
  isNew,
  children,
}: {
  index: number
  isNew?: boolean
  children: ReactNode
}): ReactElement {
  const { setNodeRef, isOver } = useDroppable({ id: String(index) })
  return (
    <div
      ref={setNodeRef}
      role="group"
      aria-label={isNew ? 'New group' : `Group ${index + 1}`}
      data-new={isNew}
      data-over={isOver || undefined}
      className={css.group}
    >
      {children}
    </div>
  )
}

interface MemberProps extends RequirementGroupsProps {
  readonly name: string
  readonly from: number
  readonly index: number
  readonly limit: number
  readonly hasFocus: boolean
}

function Member(props: MemberProps): ReactElement {
  const { groups, wordsFor, onChange, name, from, index, limit, hasFocus } = props
  const { setNodeRef, listeners, transform } = useDraggable({ id: `${from} ${index}` })
  const others = groups.slice(0, limit).flatMap((group, to) => (group.includes(name) ? [] : [to]))
  const isElsewhere = groups.some((group, other) => other !== from && group.includes(name))
  const item = (label: string, source: number | undefined, to: number): ReactElement => (
    <MenuItem
      key={label}
      label={label}
      onAction={() => onChange(moveToGroup(groups, name, source, to))}
    />
  )
  return (
    <span
      ref={setNodeRef}
      className={css.member}
      style={transform ? { translate: `${transform.x}px ${transform.y}px`, zIndex: 1 } : undefined}
    >
      <span {...listeners} title={name}>
        {wordsFor(name)}
      </span>
      <Menu trigger={<IconButton icon={ChevronDown} label={`Move ${name}`} autoFocus={hasFocus} />}>
        {others.map((to) => item(`Move to group ${to + 1}`, from, to))}
        {item('Move to a new group', from, groups.length)}
        {others.length > 0 && <MenuSeparator />}
        {others.map((to) => item(`Also count for group ${to + 1}`, undefined, to))}
        {isElsewhere && item('Take out of this group', from, -1)}
      </Menu>
    </span>
  )
}

import { DndContext, DragOverlay, PointerSensor, useSensor, useSensors } from '@dnd-kit/core'
import type { DragEndEvent } from '@dnd-kit/core'
import { ArrowRight, Plus, X } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { createPortal } from 'react-dom'
import type { GameData } from '../../game/gameData'
import {
  craftsAlike,
  gridPatches,
  isEmptyGrid,
  resultItemPath,
  takesTagAmongOthers,
  type Grid,
  type Ingredient,
} from '../../recipe/grid'
import type { Place } from '../../schema/place'
import { nodeAt, stringAt } from '../../syntax/value'
import formCss from '../forms/form.module.css'
import { useForm } from '../forms/formContext'
import { labelOfId } from '../forms/idOptions'
import { IdIcon, IdPicker } from '../forms/IdPicker'
import { OpenReference } from '../forms/OpenReference'
import { Button, IconButton } from '../kit/Button'
import { Callout, Hint, Stack } from '../kit/Layout'
import { Segmented } from '../kit/Toggles'
import { DRAG_SENSOR_OPTIONS, underPointer } from '../kit/underPointer'
import css from './crafting.module.css'
import { ItemPalette } from './ItemPalette'
import { Slot, SlotFace } from './Slot'

const SHAPES = [
  { value: 'shaped', label: 'In this shape' },
  { value: 'shapeless', label: 'In any order' },
] as const

const PLACES = ['Top', 'Middle', 'Bottom'].flatMap((row) =>
  ['left', 'centre', 'right'].map((column) => `${row} ${column}`),
)

interface CraftingTableProps {
  readonly root: Place
  readonly saved: Grid
  readonly made: { readonly item: string; readonly count: number } | undefined
}

export function CraftingTable({ root, saved, made }: CraftingTableProps): ReactElement {
  const { patch } = useForm()
  const { game, node } = root
  // A file holds neither where on the table its shape stands, nor an empty table.
  const [laid, setLaid] = useState<{ grid: Grid; means: Grid }>()
  const grid = laid && craftsAlike(laid.means, saved) ? laid.grid : saved
  const [held, setHeld] = useState<string>()
  const [chosen, setChosen] = useState<number>()
  const [dragged, setDragged] = useState<Ingredient>()
  const { slots } = grid

  const lay = (next: Grid): void => {
    const isEmpty = isEmptyGrid(next)
    setLaid({ grid: next, means: isEmpty ? saved : next })
    const patches = node && !isEmpty ? gridPatches(node, next, game.version) : []
    if (patches.length > 0) patch(root, patches)
  }
  const put = (index: number, slot: Ingredient): void =>
    lay({ ...grid, slots: slots.with(index, slot) })
  const resultPath = resultItemPath(node, game.version)
  const setResult = ([item]: Ingredient): void => {
    if (item && !item.startsWith('#') && !made) patch(root, [{ set: resultPath, value: item }])
  }
  /** A slot's drag id is its index, and a palette item's is its id. */
  const contentOf = (id: string | number): Ingredient =>
    typeof id === 'number' ? (slots[id] ?? []) : [id]
  const drop = ({ active: { id }, collisions }: DragEndEvent): void => {
    setDragged(undefined)
    const target = collisions?.[0]?.id
    const to = target === undefined ? undefined : Number(target)
    if (target === 'result') setResult(contentOf(id))
    else if (typeof id === 'string') {
      if (to !== undefined) put(to, [id])
    } else if (to === undefined) put(id, [])
    else lay({ ...grid, slots: slots.with(id, contentOf(to)).with(to, contentOf(id)) })
  }
  const result = made?.item ?? stringAt(node, ...resultPath)
  const count = nodeAt(node, ['result', 'count'])

  return (
    <DndContext
      sensors={useSensors(useSensor(PointerSensor, DRAG_SENSOR_OPTIONS))}
      collisionDetection={underPointer}
      autoScroll={false}
      onDragStart={({ active }) => setDragged(contentOf(active.id))}
      onDragCancel={() => setDragged(undefined)}
      onDragEnd={drop}
    >
      <div className={css.bench}>
        <Stack gap={8} className={css.left}>
          <Segmented
            label="Shape"
            options={SHAPES}
            value={grid.isShaped ? 'shaped' : 'shapeless'}
            onChange={(shape) => lay({ ...grid, isShaped: shape === 'shaped' })}
          />
          <div className={css.table} role="group" aria-label="Crafting grid">
            <div className={css.grid}>
              {slots.map((slot, index) => (
                <Slot
                  key={index}
                  dragId={index}
                  dropId={String(index)}
                  place={PLACES[index]}
                  content={slot}
                  game={game}
                  isPressed={chosen === index}
                  onClear={() => put(index, [])}
                  onPress={() => {
                    setChosen(index)
                    if (held) put(index, slot.join() === held ? [] : [held])
                  }}
                />
              ))}
            </div>
            <ArrowRight aria-hidden />
            <Slot
              dropId="result"
              place="Makes"
              content={result ? [result] : []}
              count={made?.count ?? (count?.type === 'number' ? count.value : 1)}
              game={game}
              onPress={() => setResult(held ? [held] : [])}
            />
          </div>
          {chosen === undefined ? (
            <Hint>
              Drag items onto the grid, or pick one and then press slots. Right-click or Delete
              empties a slot.
            </Hint>
          ) : (
            <Choices
              place={PLACES[chosen] ?? ''}
              slot={contentOf(chosen)}
              game={game}
              onChange={(slot) => put(chosen, slot)}
            />
          )}
        </Stack>
        <ItemPalette game={game} used={slots.flat()} held={held} onHold={setHeld} />
      </div>
      {isEmptyGrid(grid) && (
        <Callout tone="warning">
          The game refuses a recipe with no ingredient, so the file stays as it was until you place
          one.
        </Callout>
      )}
      {createPortal(
        <DragOverlay dropAnimation={null} className={css.dragged}>
          {dragged && <SlotFace content={dragged} game={game} />}
        </DragOverlay>,
        document.body,
      )}
    </DndContext>
  )
}

interface ChoicesProps {
  readonly place: string
  readonly slot: Ingredient
  readonly game: GameData
  readonly onChange: (slot: Ingredient) => void
}

/** All that one slot accepts. */
function Choices({ place, slot, game, onChange }: ChoicesProps): ReactElement {
  const mixes = takesTagAmongOthers(game.version)
  return (
    <div role="group" aria-label="Chosen slot" className={css.chosen}>
      <Hint>{place} accepts</Hint>
      <div className={formCss.chips}>
        {[...new Set(slot)].map((choice) => (
          <span key={choice} className={formCss.chip}>
            <IdIcon id={choice} registry="item" />
            {labelOfId(choice, 'item', game)}
            <OpenReference id={choice} registry="item" />
            <IconButton
              icon={X}
              label={`Remove ${labelOfId(choice, 'item', game)}`}
              onPress={() => onChange(slot.filter((each) => each !== choice))}
            />
          </span>
        ))}
        {(mixes || !slot[0]?.startsWith('#')) && (
          <IdPicker
            label="Ingredient"
            registry="item"
            tag={mixes || slot.length === 0 ? 'allowed' : undefined}
            game={game}
            onPick={(choice) => onChange([...new Set([...slot, choice])])}
          >
            <Button variant="link" icon={Plus}>
              {slot.length === 0 ? 'Choose an item or tag' : 'Or another item'}
            </Button>
          </IdPicker>
        )}
      </div>
    </div>
  )
}

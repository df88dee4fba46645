import { ChevronLeft, ChevronRight, Pencil, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { VisuallyHidden } from 'react-aria-components'
import type { GameData } from '../../game/gameData'
import { describeCriterion } from '../../mcfunction/criteria'
import { removeObjective } from '../../scoreboard/objectiveEdits'
import type { Objective } from '../../scoreboard/objectives'
import { functionOf } from '../../scoreboard/setup'
import type { SymbolPlace } from '../../store/symbols'
import { applyEdit, notifyUndoable } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { show } from '../../store/route'
import { openPlace } from '../code/places'
import { Button, IconButton } from '../kit/Button'
import { GameText } from '../kit/GameText'
import { Hint } from '../kit/Layout'
import { Menu, MenuItem } from '../kit/Menu'
import { LineLink } from './parts'
import css from './Scoreboards.module.css'
import { useObjectivePlaces, Uses } from './Uses'

const PAGE_SIZE = 50

interface ObjectiveTableProps {
  readonly objectives: readonly Objective[]
  /** The name of one to start at and highlight. */
  readonly marked: string | undefined
  readonly game: GameData
}

export function ObjectiveTable({ objectives, marked, game }: ObjectiveTableProps): ReactElement {
  const [wantedPage, setPage] = useState(() => {
    const index = objectives.findIndex(({ name }) => name === marked)
    return Math.floor(Math.max(index, 0) / PAGE_SIZE)
  })
  const [followed, setFollowed] = useState(marked)
  if (followed !== marked) {
    setFollowed(marked)
    const index = objectives.findIndex(({ name }) => name === marked)
    if (index >= 0) setPage(Math.floor(index / PAGE_SIZE))
  }
  const places = useObjectivePlaces()
  const lastPage = Math.ceil(objectives.length / PAGE_SIZE) - 1
  const page = Math.min(wantedPage, lastPage)
  const first = page * PAGE_SIZE
  const rows = objectives.slice(first, first + PAGE_SIZE)
  return (
    <>
      <div key={page} className={css.scroller}>
        <table aria-label="Objectives" className={css.table}>
          <thead>
            <tr>
              <th>Name</th>
              <th>What it counts</th>
              <th className={css.secondary}>Display name</th>
              <th className={css.secondary}>Created in</th>
              <th>Used by</th>
              <th className={css.actions}>
                <VisuallyHidden>Actions</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <ObjectiveRow
                key={row.name}
                objective={row}
                places={places && (places.get(row.name) ?? [])}
                isMarked={row.name === marked}
                game={game}
              />
            ))}
          </tbody>
        </table>
      </div>
      {lastPage > 0 && (
        <div className={css.pager}>
          <Hint>
            {first + 1} – {first + rows.length} of {objectives.length}
          </Hint>
          <IconButton
            icon={ChevronLeft}
            label="Previous page"
            isDisabled={page === 0}
            onPress={() => setPage(page - 1)}
          />
          <IconButton
            icon={ChevronRight}
            label="Next page"
            isDisabled={page === lastPage}
            onPress={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  )
}

interface ObjectiveRowProps {
  readonly objective: Objective
  readonly places: readonly SymbolPlace[] | undefined
  readonly isMarked: boolean
  readonly game: GameData
}

function ObjectiveRow({ objective, places, isMarked, game }: ObjectiveRowProps): ReactElement {
  const { name, criterion, displayName, definitions } = objective
  const [home, ...others] = definitions
  return (
    <tr ref={isMarked ? reveal : undefined} className={isMarked ? css.marked : undefined}>
      <th scope="row" aria-label={name}>
        <Button variant="link" className={css.link} onPress={() => show('scoreboards', name)}>
          <code>{name}</code>
        </Button>
      </th>
      <td>
        {describeCriterion(criterion, game) ?? 'Not a known criterion'}
        <code className={css.criterion}>{criterion.replaceAll('minecraft.', '')}</code>
      </td>
      <td className={css.secondary}>
        {displayName === undefined ? (
          <Hint>Same as its name</Hint>
        ) : (
          <span className={css.displayName}>
            <GameText text={displayName} game={game} />
          </span>
        )}
      </td>
      <td className={css.secondary}>
        <LineLink statement={home} />{' '}
        {others.length > 0 && (
          <Menu trigger={<Button variant="quiet">and {others.length} more</Button>}>
            {others.map(({ path, line }) => (
              <MenuItem
                key={`${line.number} ${path}`}
                label={functionOf({ path })}
                detail={`line ${line.number}`}
                onAction={() => openPlace(path, line)}
              />
            ))}
          </Menu>
        )}
      </td>
      <td>
        <Uses places={places} isShown={objective.slots.length > 0} />
      </td>
      <td>
        <IconButton
          icon={Pencil}
          label={`Rename ${name}`}
          onPress={() =>
            askToRename({
              kind: 'objective',
              id: name,
              onDone: (to) => show('scoreboards', to, { replace: true }),
            })
          }
        />
        <IconButton icon={Trash2} label={`Remove ${name}`} onPress={() => remove(name, game)} />
      </td>
    </tr>
  )
}

function reveal(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' })
}

function remove(name: string, game: GameData): void {
  const edit = applyEdit((pack) => removeObjective(pack, game, name))
  if (!edit) return
  const { mentions } = edit
  const left =
    mentions === 1 ? '1 other line still mentions' : `${mentions} other lines still mention`
  notifyUndoable(mentions === 0 ? `Removed ${name}.` : `Removed ${name}. ${left} it.`)
}

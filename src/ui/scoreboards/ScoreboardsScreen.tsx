import { ListOrdered, Plus, SearchX } from 'lucide-react'
import { useMemo, useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { describeCriterion } from '../../mcfunction/criteria'
import { Objectives, type Objective } from '../../scoreboard/objectives'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { plainText } from '../../syntax/textRuns'
import { Button } from '../kit/Button'
import { EmptyState, Pane, PaneTitle } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { AddObjectiveDialog } from './AddObjectiveDialog'
import { ObjectiveTable } from './ObjectiveTable'
import css from './Scoreboards.module.css'

export function ScoreboardsScreen(): ReactElement {
  const game = useGameData()
  const all = useOpenPack(({ pack }) => pack.view(Objectives).all)
  const [filter, setFilter] = useState('')
  const [isAdding, setAdding] = useState(false)
  const marked = useRoute(({ resource }) => resource)
  const [revealed, setRevealed] = useState(marked)
  if (revealed !== marked) {
    setRevealed(marked)
    setFilter('')
  }
  const searchTexts = useMemo(() => all.map((each) => searchText(each, game)), [all, game])
  const wanted = filter.trim().toLowerCase()
  const shown = all.filter((_, index) => searchTexts[index]?.includes(wanted))

  const bar = (
    <>
      <PaneTitle>Objectives{all.length > 0 && ` (${all.length.toLocaleString('en')})`}</PaneTitle>
      {all.length > 0 && (
        <TextField
          label="Filter objectives"
          hideLabel
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
          className={css.filter}
        />
      )}
      <Button icon={Plus} onPress={() => setAdding(true)}>
        Add objective
      </Button>
    </>
  )
  return (
    <Pane bar={bar}>
      {all.length === 0 ? (
        <EmptyState
          icon={ListOrdered}
          title="Keep score"
          actions={
            <Button variant="primary" onPress={() => setAdding(true)}>
              Create the first one
            </Button>
          }
        >
          An objective keeps a number for each player, such as coins, deaths or blocks mined. Your
          functions can read it and change it.
        </EmptyState>
      ) : shown.length === 0 ? (
        <EmptyState
          icon={SearchX}
          title="No objective matches"
          actions={<Button onPress={() => setFilter('')}>Clear the filter</Button>}
        />
      ) : (
        <ObjectiveTable
          key={`${wanted} ${marked}`}
          objectives={shown}
          marked={marked}
          game={game}
        />
      )}
      {isAdding && (
        <AddObjectiveDialog
          game={game}
          onClose={() => setAdding(false)}
          onAdded={(name) => {
            setFilter('')
            show('scoreboards', name, { replace: true })
          }}
        />
      )}
    </Pane>
  )
}

function searchText({ name, definitions }: Objective, game: GameData): string {
  const [{ criterion, displayName }] = definitions
  const words = [name, criterion, describeCriterion(criterion, game), plainText(displayName, game)]
  return [...words, ...definitions.map((each) => each.function)].join('\n').toLowerCase()
}

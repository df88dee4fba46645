import { Calculator, ListOrdered, Plus, SearchX } from 'lucide-react'
import { useMemo, useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { describeCriterion } from '../../mcfunction/criteria'
import type { Objective } from '../../scoreboard/objectives'
import { readScoreboard, scoreboardOf } from '../../scoreboard/scoreboard'
import { functionOf } from '../../scoreboard/setup'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { useReadAhead } from '../../store/slices'
import { plainText } from '../../syntax/textRuns'
import { openPlace } from '../code/places'
import { FormulaDialog } from '../commandForms/FormulaDialog'
import { Button } from '../kit/Button'
import { EmptyState, Pane } from '../kit/Layout'
import { Split } from '../kit/Split'
import { TextField } from '../kit/TextField'
import { Segmented } from '../kit/Toggles'
import { AddObjectiveDialog } from './AddObjectiveDialog'
import { ObjectiveInspector } from './ObjectiveInspector'
import { ObjectiveTable } from './ObjectiveTable'
import css from './Scoreboards.module.css'
import { Teams } from './Teams'

export function ScoreboardsScreen(): ReactElement {
  const game = useGameData()
  useReadAhead(
    readScoreboard,
    useOpenPack(({ pack }) => pack),
    game,
  )
  const { objectives: all, teams } = useOpenPack(({ pack }) => scoreboardOf(pack, game))
  const [tab, setTab] = useState<'objectives' | 'teams'>('objectives')
  const [isCalculating, setCalculating] = useState(false)
  const [filter, setFilter] = useState('')
  const [isAdding, setAdding] = useState(false)
  const marked = useRoute(({ resource }) => resource)
  const [revealed, setRevealed] = useState(marked)
  if (revealed !== marked) {
    setRevealed(marked)
    setTab('objectives')
  }
  const selected = all.find(({ name }) => name === marked)
  const searchTexts = useMemo(() => all.map((each) => searchText(each, game)), [all, game])
  const wanted = filter.trim().toLowerCase()
  const shown = all.filter((_, index) => searchTexts[index]?.includes(wanted))
  // One that was opened from elsewhere must not be hidden by the filter.
  if (revealed !== marked && selected && !shown.includes(selected)) setFilter('')

  const tabs = (
    <Segmented
      label="Show"
      value={tab}
      onChange={setTab}
      options={[
        { value: 'objectives', label: `Objectives (${all.length.toLocaleString('en')})` },
        { value: 'teams', label: `Teams (${teams.length})` },
      ]}
    />
  )
  if (tab === 'teams') return <Teams teams={teams} tabs={tabs} game={game} />
  const bar = (
    <>
      {tabs}
      <span className={css.grow} />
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
      <Button icon={Calculator} onPress={() => setCalculating(true)}>
        Formula
      </Button>
      <Button icon={Plus} onPress={() => setAdding(true)}>
        Add objective
      </Button>
    </>
  )
  return (
    <Split
      sideAt="right"
      sideWidth={380}
      side={selected && <ObjectiveInspector key={selected.name} objective={selected} game={game} />}
    >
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
          <ObjectiveTable key={wanted} objectives={shown} marked={marked} game={game} />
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
        {isCalculating && (
          <FormulaDialog
            onClose={() => setCalculating(false)}
            onInserted={(path, end) => openPlace(path, { start: end, end })}
          />
        )}
      </Pane>
    </Split>
  )
}

function searchText(
  { name, criterion, displayName, definitions }: Objective,
  game: GameData,
): string {
  const words = [name, criterion, describeCriterion(criterion, game), plainText(displayName, game)]
  return [...words, ...definitions.map(functionOf)].join('\n').toLowerCase()
}

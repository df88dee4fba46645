import { CopyPlus, Plus } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { addCriteria, criterionNames, hasNoGoalYet } from '../../../advancement/criteria'
import { idPicksOf } from '../../../advancement/criteriaForEach'
import { criterion } from '../../../schema/definitions/triggers'
import { initialCase } from '../../../schema/initialValue'
import { outlineOf, placeAt, placesOf } from '../../../schema/outline'
import { rawOf, type Place } from '../../../schema/place'
import { caseNamed } from '../../../schema/resolve'
import { formatJson } from '../../../syntax/jsonFormat'
import type { JsonObject } from '../../../syntax/value'
import { caseOptions } from '../../forms/controls/CaseControl'
import { FieldProblems, useProblemsAt } from '../../forms/FieldProblems'
import { useForm } from '../../forms/formContext'
import { Button } from '../../kit/Button'
import { Hint, Row } from '../../kit/Layout'
import { Picker } from '../../kit/Picker'
import { search } from '../../kit/search'
import { Section } from '../../kit/Section'
import { ShowMore } from '../../kit/ShowMore'
import { TextField } from '../../kit/TextField'
import { ScoreGoalDialog } from '../../scoreboards/ScoreGoalDialog'
import { CriterionCard } from './CriterionCard'
import { ForEachDialog, type Template } from './ForEachDialog'

/** Every card that is shown is drawn again on each edit of the file. */
const PAGE = 10
/** With more criteria than this, their cards start folded. */
const MOST_OPEN = 3

/** The game has no trigger for these. Each is an objective, a rule and a criterion together. */
const SCORE_GOALS = [
  {
    label: 'A score reaches a number (mine 100 stone, jump 1,000 times…)',
    criterion: 'minecraft.mined:minecraft.stone',
    atLeast: 100,
  },
  {
    label: 'Player kills many of one mob',
    criterion: 'minecraft.killed:minecraft.zombie',
    atLeast: 10,
  },
  {
    label: 'Player uses one item many times',
    criterion: 'minecraft.used:minecraft.carrot_on_a_stick',
    atLeast: 1,
  },
].map((goal) => ({ ...goal, value: goal.criterion, group: 'Counting' }))

export function CriteriaSection({ root, id }: { root: Place; id: string }): ReactElement | null {
  const { patch } = useForm()
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map())
  const [query, setQuery] = useState('')
  const [limit, setLimit] = useState(PAGE)
  const [template, setTemplate] = useState<Template>()
  const [scoreGoal, setScoreGoal] = useState<(typeof SCORE_GOALS)[number]>()
  const { node, game } = root
  const criteria = placeAt(root, 'criteria')
  const faulty = new Set(useProblemsAt(criteria).map(({ path }) => path[1]))
  if (!node || !criteria) return null
  const names = hasNoGoalYet(node) ? [] : criterionNames(node)
  const matches = search(
    names.map((label) => ({ label })),
    query,
  ).map(({ label }) => label)
  // One just added, or one of the first with a problem, is shown even where it falls past the end of the page.
  const shown = matches.filter(
    (name, index) =>
      index < limit || toggled.get(name) || (faulty.size <= PAGE && faulty.has(name)),
  )
  const setOpen = (name: string, isOpen: boolean): void =>
    setToggled(new Map(toggled).set(name, isOpen))
  // Opened for good, so that a card does not fold under the cursor once its problem is cured.
  const toOpen =
    faulty.size <= MOST_OPEN && names.find((name) => faulty.has(name) && !toggled.has(name))
  if (toOpen) setOpen(toOpen, true)
  const blank = (trigger: string): JsonObject => {
    const chosen = caseNamed(criterion, trigger, game.version)
    return chosen ? initialCase(criterion, chosen, game) : {}
  }
  const add = (trigger: string): void => {
    const goal = SCORE_GOALS.find(({ value }) => value === trigger)
    if (goal) return setScoreGoal(goal)
    const added = addCriteria(node, [{ wanted: trigger, value: blank(trigger) }])
    patch(root, added.patches)
    setQuery('')
    for (const name of added.names) setOpen(name, true)
  }
  return (
    <Section
      title="Criteria"
      aside={names.length > 1 && <Hint>{names.length.toLocaleString('en')}</Hint>}
    >
      {names.length === 0 && (
        <Hint>What must the player do? Until you choose, only a command can grant this.</Hint>
      )}
      {faulty.has(undefined) && (
        <FieldProblems place={criteria} except={placesOf(outlineOf(criteria).parts)} />
      )}
      {names.length > PAGE && (
        <TextField
          hideLabel
          type="search"
          label="Find a criterion"
          placeholder="Find a criterion"
          value={query}
          onChange={setQuery}
        />
      )}
      {shown.map((name) => (
        <CriterionCard
          key={name}
          root={root}
          name={name}
          isOpen={toggled.get(name) ?? names.length <= MOST_OPEN}
          advancement={id}
          onOpenChange={setOpen}
          onForEach={(place) =>
            place.node && setTemplate({ text: formatJson(rawOf(place, place.node)), name })
          }
        />
      ))}
      <ShowMore left={matches.length - shown.length} onPress={() => setLimit(limit + PAGE * 4)} />
      <Row gap={4}>
        <Picker
          label="Trigger"
          getOptions={() => [...caseOptions(criterion, game.version), ...SCORE_GOALS]}
          onPick={add}
        >
          <Button icon={Plus} variant={names.length === 0 ? 'primary' : 'plain'}>
            Add criterion
          </Button>
        </Picker>
        <Picker
          label="Trigger"
          getOptions={() =>
            caseOptions(criterion, game.version).filter(
              ({ value }) => idPicksOf(formatJson(blank(value)), game).length > 0,
            )
          }
          onPick={(trigger) => setTemplate({ text: formatJson(blank(trigger)) })}
        >
          <Button icon={CopyPlus} variant="link">
            One for each of…
          </Button>
        </Picker>
      </Row>
      {scoreGoal && (
        <ScoreGoalDialog
          advancement={id}
          start={scoreGoal}
          game={game}
          onClose={() => setScoreGoal(undefined)}
        />
      )}
      {template && (
        <ForEachDialog root={root} template={template} onClose={() => setTemplate(undefined)} />
      )}
    </Section>
  )
}

import { Plus } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { addCriterion, criterionNames, hasNoGoalYet } from '../../../advancement/criteria'
import { criterion } from '../../../schema/definitions/triggers'
import { initialCase } from '../../../schema/initialValue'
import { placeAt } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { caseNamed } from '../../../schema/resolve'
import { caseOptions } from '../../forms/controls/CaseControl'
import { useForm } from '../../forms/formContext'
import { Button } from '../../kit/Button'
import { Hint } from '../../kit/Layout'
import { Picker } from '../../kit/Picker'
import { search } from '../../kit/search'
import { Section } from '../../kit/Section'
import { TextField } from '../../kit/TextField'
import { CriterionCard } from './CriterionCard'

const PAGE = 20
/** With more criteria than this, their cards start folded. */
const MOST_OPEN = 3

export function CriteriaSection({ root }: { root: Place }): ReactElement | null {
  const { patch } = useForm()
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map())
  const [query, setQuery] = useState('')
  const [limit, setLimit] = useState(PAGE)
  const { node, game } = root
  const criteria = placeAt(root, 'criteria')
  if (!node || !criteria) return null
  const names = hasNoGoalYet(node) ? [] : criterionNames(node)
  const matches = search(
    names.map((label) => ({ label })),
    query,
  ).map(({ label }) => label)
  // One just added is shown even where it falls past the end of the page.
  const shown = matches.filter((name, index) => index < limit || toggled.get(name))
  const setOpen = (name: string, isOpen: boolean): void =>
    setToggled(new Map(toggled).set(name, isOpen))
  const add = (trigger: string): void => {
    const chosen = caseNamed(criterion, trigger, game.version)
    if (!chosen) return
    const { name, patches } = addCriterion(node, trigger, initialCase(criterion, chosen, game))
    patch(root, patches)
    setQuery('')
    setOpen(name, true)
  }
  return (
    <Section
      title="Criteria"
      aside={names.length > 1 && <Hint>{names.length.toLocaleString('en')}</Hint>}
    >
      {names.length === 0 && (
        <Hint>What must the player do? Until you choose, only a command can grant this.</Hint>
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
          onOpenChange={setOpen}
        />
      ))}
      {matches.length > shown.length && (
        <Button variant="link" onPress={() => setLimit(limit + PAGE * 2)}>
          Show more ({(matches.length - shown.length).toLocaleString('en')} left)
        </Button>
      )}
      <Picker label="Trigger" getOptions={() => caseOptions(criterion, game.version)} onPick={add}>
        <Button icon={Plus} variant={names.length === 0 ? 'primary' : 'plain'}>
          Add criterion
        </Button>
      </Picker>
    </Section>
  )
}

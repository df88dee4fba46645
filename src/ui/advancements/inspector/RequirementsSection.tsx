import { useMemo, useState, type ReactElement } from 'react'
import { criterionNames, requirementsOf, setNeededCount } from '../../../advancement/criteria'
import { canNeed, describeRequirements, neededCount } from '../../../advancement/requirements'
import { placeAt } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { childOf } from '../../../syntax/value'
import { FieldProblems, useProblemsAt } from '../../forms/FieldProblems'
import { useForm } from '../../forms/formContext'
import { FormRow } from '../../forms/Rows'
import { Hint } from '../../kit/Layout'
import { Section } from '../../kit/Section'
import { Select } from '../../kit/Select'
import { Segmented } from '../../kit/Toggles'
import { pickedNames, summaryOf } from './criterionWords'
import { RequirementGroups } from './RequirementGroups'

type Mode = 'all' | 'any' | 'some' | 'groups'

const MODES = [
  { value: 'all', label: 'All' },
  { value: 'any', label: 'Any one' },
  { value: 'some', label: 'Any N' },
  { value: 'groups', label: 'Groups' },
] as const

export function RequirementsSection({ root }: { root: Place }): ReactElement | null {
  const { patch } = useForm()
  // Groups can amount to "all" or "any" while they are being arranged, and must stay on show.
  const [isArranging, setArranging] = useState(false)
  const { node } = root
  const place = placeAt(root, 'requirements')
  const hasProblems = useProblemsAt(place).length > 0
  const { names, groups, count } = useMemo(() => {
    const read = {
      names: node ? criterionNames(node) : [],
      groups: node ? requirementsOf(node) : [],
    }
    const isWritten = childOf(node, 'requirements') !== undefined
    return { ...read, count: isWritten ? neededCount(read.names, read.groups) : read.names.length }
  }, [node])
  if (!place || (names.length < 2 && !hasProblems)) return null

  const total = names.length
  const counts = names
    .map((_, index) => index + 2)
    .filter((each) => each < total && canNeed(each, total))
  const mode: Mode =
    isArranging || count === undefined
      ? 'groups'
      : count === total
        ? 'all'
        : count === 1
          ? 'any'
          : 'some'
  const need = (needed: number): void => patch(root, [setNeededCount(names, needed)])
  const choose = (chosen: Mode): void => {
    setArranging(chosen === 'groups')
    if (chosen !== 'groups') need({ all: total, any: 1, some: counts[0] ?? 1 }[chosen])
  }
  const words = (name: string, describe: (criterion: Place) => string): string => {
    const criterion = placeAt(root, 'criteria', name)
    return (criterion?.node && describe(criterion)) || name
  }
  return (
    <Section title="Requirements">
      <Segmented
        label="Criteria needed"
        options={MODES.filter(
          ({ value }) => value !== 'some' || counts.length > 0 || mode === 'some',
        )}
        value={mode}
        onChange={choose}
      />
      {mode === 'some' && (
        <FormRow label="How many">
          <Select
            hideLabel
            label="How many"
            options={counts.map((each) => ({
              value: String(each),
              label: `Any ${each} of ${total}`,
            }))}
            value={String(count)}
            onChange={(value) => need(Number(value))}
          />
        </FormRow>
      )}
      {mode === 'groups' && (
        <RequirementGroups
          groups={groups}
          wordsFor={(name) => words(name, pickedNames)}
          onChange={(value) => {
            setArranging(true)
            patch(root, [{ set: ['requirements'], value }])
          }}
        />
      )}
      <FieldProblems place={place} />
      <p aria-live="polite">
        {describeRequirements(names, groups, (name) => words(name, summaryOf), count)}
      </p>
      {mode === 'some' && (
        <Hint>
          The game’s counter counts groups, so it will run to {groups.length}, not to {count}.
        </Hint>
      )}
    </Section>
  )
}

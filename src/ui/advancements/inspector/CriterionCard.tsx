import { ChevronDown, ChevronRight, CopyPlus, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { criterionNameRefusal, removeCriterion } from '../../../advancement/criteria'
import { takesId } from '../../../advancement/criteriaForEach'
import { outlineOf, picksOf, placeAt, placesOf, type PickedPlace } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { notifyError } from '../../../store/notices'
import { renameCriterionTo } from '../../../store/rename'
import { AddPart } from '../../forms/AddPart'
import { Control } from '../../forms/Control'
import { PickedContext, useForm } from '../../forms/formContext'
import { FieldProblems, ProblemBadge } from '../../forms/FieldProblems'
import { FormRow, PartRow, Rows } from '../../forms/Rows'
import { Button, IconButton } from '../../kit/Button'
import { ParsedField } from '../../kit/ParsedField'
import { summaryOf } from './criterionWords'
import { GoalIcon } from './GoalIcon'
import css from './inspector.module.css'

interface CriterionCardProps {
  readonly root: Place
  /** Its id. */
  readonly advancement: string
  readonly name: string
  readonly isOpen: boolean
  readonly onOpenChange: (name: string, isOpen: boolean) => void
  readonly onForEach: (template: Place) => void
}

export function CriterionCard({
  root,
  advancement,
  name,
  isOpen,
  onOpenChange,
  onForEach,
}: CriterionCardProps): ReactElement | null {
  const { patch } = useForm()
  const place = placeAt(root, 'criteria', name)
  const { node } = root
  if (!place || !node) return null
  const picks = picksOf(place)
  const icon = isOpen ? placeAt(root, 'display', 'icon') : undefined
  const rename = (to: string): string | undefined => {
    const refusal = criterionNameRefusal(node, name, to)
    if (refusal || to === name) return refusal
    const onDone = (renamed: string): void => onOpenChange(renamed, true)
    renameCriterionTo({ kind: 'criterion', id: `${advancement} ${name}`, to, onDone }).catch(
      notifyError,
    )
    return undefined
  }
  return (
    <div role="group" aria-label={`Criterion ${name}`} className={css.card}>
      <div className={css.cardHeader}>
        <Button
          variant="quiet"
          icon={isOpen ? ChevronDown : ChevronRight}
          aria-expanded={isOpen}
          className={css.cardToggle}
          onPress={() => onOpenChange(name, !isOpen)}
        >
          <span className={css.cardTitle}>{summaryOf(place)}</span>
          {!isOpen && <code className={css.cardDetail}>{name}</code>}
        </Button>
        {!isOpen && <ProblemBadge place={place} />}
        {isOpen && picks.some(takesId) && (
          <IconButton icon={CopyPlus} label="Copy for each of…" onPress={() => onForEach(place)} />
        )}
        <IconButton
          icon={Trash2}
          label={`Remove criterion ${name}`}
          onPress={() => patch(root, removeCriterion(node, name))}
        />
      </div>
      {isOpen && (
        <div className={css.cardBody}>
          <Conditions place={place} picks={picks} />
          {icon && <GoalIcon icon={icon} picks={picks} />}
          <FormRow
            label="Name"
            help="Commands and requirements refer to the criterion by this name. If it changes, players lose their progress in it."
          >
            <ParsedField
              hideLabel
              code
              onBlurOnly
              label="Criterion name"
              value={name}
              onText={(to) => rename(to.trim())}
            />
          </FormRow>
        </div>
      )}
    </div>
  )
}

function Conditions({
  place,
  picks,
}: {
  place: Place
  picks: readonly PickedPlace[]
}): ReactElement {
  const { head, parts } = outlineOf(place)
  // `conditions` is nesting for the file's sake, so its fields stand beside the trigger.
  const flat = parts.flatMap((part) => {
    const inner = part.name === 'conditions' ? outlineOf(part.place) : undefined
    return inner && !inner.head ? inner.parts : [part]
  })
  return (
    <>
      {head && (
        <FormRow label="When">
          <Control place={head} label="Trigger" />
        </FormRow>
      )}
      <FieldProblems place={place} except={placesOf([...flat, ...picks])} />
      {picks.map(({ label, place: picked, field }) => (
        <PartRow
          key={picked.trail}
          part={{
            place: picked,
            label,
            name: label,
            origin: 'field',
            field: { key: label, schema: picked.schema, ...field, label, usual: true, main: true },
          }}
        />
      ))}
      <PickedContext value={picks.map((pick) => pick.place.trail)}>
        <Rows parts={flat} />
        <AddPart label="Add condition" parts={flat} />
      </PickedContext>
    </>
  )
}

import { ChevronDown, ChevronRight, Copy, X } from 'lucide-react'
import { useState, type ReactElement, type ReactNode } from 'react'
import { choicesAt, registryAt } from '../../schema/formWrites'
import { outlineOf, type Part } from '../../schema/outline'
import { rawOf, type Place } from '../../schema/place'
import { caseOf } from '../../schema/resolve'
import { IconButton } from '../kit/Button'
import { ProblemBadge, useProblemsAt } from './FieldProblems'
import css from './form.module.css'
import { useForm } from './formContext'
import { labelOfId } from './idOptions'
import { IdIcon } from './IdPicker'
import { MoveButtons } from './MoveButtons'

/** The cards of a longer list start folded. */
const FEW = 3
const MOST_FACTS = 4

interface CardProps {
  readonly part: Part
  /** How many items its list has. */
  readonly count: number
  /** Whether it was there when its list was first shown. */
  readonly isOld: boolean
  /** Whether its list must stay, even with nothing in it. */
  readonly keepsList: boolean
  readonly head: ReactNode
  readonly children: ReactNode
}

/** An item of a list that has parts of its own. */
export function Card(props: CardProps): ReactElement {
  const { part, count, isOld, keepsList, head, children } = props
  const form = useForm()
  const { place, label } = part
  const { node, path } = place
  const index = path.at(-1)
  const hasProblem = useProblemsAt(place).length > 0
  const [startsFolded, setStartsFolded] = useState(isOld && count > FEW)
  if (startsFolded && hasProblem) setStartsFolded(false)
  const [chosen, setChosen] = useState<boolean>()
  const isFolded = chosen ?? startsFolded
  return (
    <div role="group" aria-label={label} className={css.card}>
      <div className={css.cardBar}>
        <IconButton
          icon={isFolded ? ChevronRight : ChevronDown}
          label={`${isFolded ? 'Unfold' : 'Fold'} ${label}`}
          aria-expanded={!isFolded}
          className={css.action}
          onPress={() => setChosen(!isFolded)}
        />
        <strong>{label}</strong>
        {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- the button beside it is the keyboard's way */}
        <div className={css.cardHead} onClick={isFolded ? () => setChosen(false) : undefined}>
          {isFolded ? <span className={css.facts}>{factsOf(place)}</span> : head}
        </div>
        {isFolded && <ProblemBadge place={place} />}
        <MoveButtons place={place} label={label} count={count} />
        {node && typeof index === 'number' && (
          <IconButton
            icon={Copy}
            label={`Duplicate ${label}`}
            className={css.action}
            onPress={() =>
              form.patch(place, [{ insert: path.with(-1, index + 1), value: rawOf(place, node) }])
            }
          />
        )}
        <IconButton
          icon={X}
          label={`Remove ${label}`}
          className={css.action}
          onPress={() =>
            form.remove(keepsList ? { ...place, write: (value) => [{ set: path, value }] } : place)
          }
        />
      </div>
      {!isFolded && <div className={css.cardBody}>{children}</div>}
    </div>
  )
}

/** The ids and numbers nearest the top of a value, ids first, to know a folded card by. */
function factsOf(place: Place): ReactElement[] {
  const [ids, rest]: [ReactElement[], ReactElement[]] = [[], []]
  const queue = [{ place, label: '', depth: 0, isItem: true }]
  for (const { place: at, label, depth, isItem } of queue) {
    if (ids.length >= MOST_FACTS) break
    const { head, parts } = outlineOf(at)
    const [id] = head ? choicesAt(head) : []
    const registry = head && registryAt(head)
    if (id !== undefined && registry !== undefined) {
      ids.push(
        <span key={at.trail}>
          <IdIcon id={id} registry={registry} />
          {labelOfId(id, registry, at.game)}
        </span>,
      )
    } else if (head?.node?.type === 'number' && depth === 1) {
      rest.push(<span key={at.trail}>{`${label} ${head.node.value}`}</span>)
    } else if (head?.schema.kind === 'dispatch' && isItem) {
      const chosen = caseOf(head.schema, head.node, at.game.version)
      const isPlainItem = chosen?.name === 'item'
      if (chosen && !isPlainItem) rest.push(<span key={at.trail}>{chosen.label}</span>)
    }
    for (const part of parts.slice(0, 20)) {
      if (part.place.node)
        queue.push({
          place: part.place,
          label: part.label,
          depth: depth + 1,
          isItem: part.origin === 'item',
        })
    }
  }
  return [...ids, ...rest].slice(0, MOST_FACTS)
}

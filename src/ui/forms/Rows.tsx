import { X } from 'lucide-react'
import { use, useState, type ReactElement, type ReactNode } from 'react'
import { outlineOf, placesOf, type Part } from '../../schema/outline'
import type { Place } from '../../schema/place'
import type { Field } from '../../schema/schema'
import { IconButton } from '../kit/Button'
import { ShowMore } from '../kit/ShowMore'
import { Adders, AddItem } from './Adders'
import { AddPart } from './AddPart'
import { Card } from './Card'
import { Control } from './Control'
import { FieldProblems } from './FieldProblems'
import css from './form.module.css'
import { PickedContext, useForm, WideContext } from './formContext'
import { endsList, isShown } from './visibility'

const PAGE = 50

interface RowsProps {
  readonly parts: readonly Part[]
  /** The field of the list whose items are among the parts. */
  readonly listField?: Field
}

/** The rows of the parts that are shown, each with the rows of its own parts beneath. */
export function Rows({ parts, listField }: RowsProps): ReactElement {
  const { revealed } = useForm()
  const picked = use(PickedContext)
  const [limit, setLimit] = useState(PAGE)
  const isWide = use(WideContext)
  const lengths = listLengths(parts)
  const [firstLengths] = useState(lengths)
  const shown = (isWide ? cardsLast(parts) : parts).filter(
    (part) => (isWide && endsList(part)) || isShown(part, { revealed, picked }),
  )
  const rowOf = (part: Part): ReactElement => {
    const { place, origin, label } = part
    if (isWide && endsList(part)) return <AddItem key={place.trail} part={part} />
    const outline = isWide && origin === 'item' ? outlineOf(place) : undefined
    if (!outline || (outline.parts.length === 0 && outline.head?.schema.kind !== 'dispatch')) {
      return <PartRow key={place.trail} part={part} />
    }
    const { head, headField, parts: inner, union } = outline
    return (
      <Card
        key={place.trail}
        part={part}
        count={lengths.get(listOf(place)) ?? 1}
        isOld={Number(place.path.at(-1)) < (firstLengths.get(listOf(place)) ?? 0)}
        keepsList={!part.field && listField?.required === true}
        head={head && <Control place={head} label={label} field={headField} />}
      >
        <FieldProblems place={place} except={placesOf(inner)} />
        <Rows parts={inner} listField={headField} />
        <Adders label="More" parts={inner} union={union} />
      </Card>
    )
  }
  return (
    <>
      {shown.slice(0, limit).map(rowOf)}
      <ShowMore
        left={shown.length - limit}
        className={css.add}
        onPress={() => setLimit(limit * 2)}
      />
    </>
  )
}

/** A pool's rolls would be lost beneath its entries. A row that follows a card in one list stays there. */
function cardsLast(parts: readonly Part[]): Part[] {
  const isLate = ({ origin }: Part, index: number): boolean =>
    origin === 'item' ||
    origin === 'next' ||
    (origin === 'facet' && parts[index - 1]?.origin === 'item')
  return [...parts.filter((part, index) => !isLate(part, index)), ...parts.filter(isLate)]
}

function listOf({ path }: Place): string {
  return path.slice(0, -1).join('/')
}

/** One set of rows can hold the items of several lists, such as a pool's entries and its tests. */
function listLengths(parts: readonly Part[]): Map<string, number> {
  const lengths = new Map<string, number>()
  for (const { place } of parts) {
    const [index, list] = [place.path.at(-1), listOf(place)]
    if (place.node && typeof index === 'number') {
      lengths.set(list, Math.max(index + 1, lengths.get(list) ?? 0))
    }
  }
  return lengths
}

export function PartRow({ part }: { part: Part }): ReactElement {
  const form = useForm()
  const picked = use(PickedContext)
  const { place, label, field, origin } = part
  const { head, headField, parts, union } = outlineOf(place)
  const holdsPick = picked.some((trail) => trail.startsWith(`${place.trail}/`))
  const isRemovable =
    !field?.required &&
    !holdsPick &&
    (!field?.usual || (place.node !== undefined && field.default === undefined))
  // A wide form's rows end in a button of their own for the next item.
  const addable = use(WideContext) ? parts.filter((each) => !endsList(each)) : parts
  const isEmptyList = parts.length === 1 && parts[0]?.origin === 'next' && !head
  return (
    <div role="group" aria-label={label} className={css.part}>
      <FormRow
        label={head && picked.includes(head.trail) ? `${label} details` : label}
        help={field?.help}
        isCode={origin === 'unknown'}
        actions={
          <>
            <AddPart iconOnly label={`Add to ${label}`} parts={head ? addable : []} union={union} />
            {isRemovable && (
              <IconButton
                icon={X}
                label={`Remove ${label}`}
                className={css.action}
                onPress={() => form.remove(place)}
              />
            )}
          </>
        }
      >
        {head && !picked.includes(head.trail) && (
          <Control place={head} label={label} field={headField ?? field} />
        )}
        {!head && (
          <AddPart
            label={isEmptyList ? `Add ${parts[0]?.label.toLowerCase()}` : 'Add'}
            parts={addable}
          />
        )}
      </FormRow>
      <FieldProblems
        place={place}
        except={[...placesOf(parts), head && picked.includes(head.trail) ? head : undefined]}
      />
      <div className={css.nested}>
        <Rows parts={parts} listField={headField ?? field} />
      </div>
    </div>
  )
}

interface FormRowProps {
  readonly label: string
  readonly help?: string
  readonly isCode?: boolean
  readonly actions?: ReactNode
  /** Its problems show beneath the row. */
  readonly place?: Place
  readonly children: ReactNode
}

/** A label, a control and its buttons on one line. The control carries its own accessible name. */
export function FormRow(props: FormRowProps): ReactElement {
  const { label, help, isCode, actions, place, children } = props
  return (
    <div className={css.row}>
      <span className={css.label} title={help} data-help={help && ''}>
        {isCode ? <code>{label}</code> : label}
      </span>
      <div className={css.value}>
        <div className={css.control}>{children}</div>
        {actions}
      </div>
      {place && <FieldProblems place={place} />}
    </div>
  )
}

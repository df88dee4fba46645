import { X } from 'lucide-react'
import { use, useState, type ReactElement, type ReactNode } from 'react'
import { outlineOf, placesOf, type Part } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { Button, IconButton } from '../kit/Button'
import { AddPart } from './AddPart'
import { Control } from './Control'
import { FieldProblems } from './FieldProblems'
import css from './form.module.css'
import { PickedContext, useForm } from './formContext'
import { isShown } from './visibility'

const PAGE = 50

/** The rows of the parts that are shown, each with the rows of its own parts beneath. */
export function Rows({ parts }: { parts: readonly Part[] }): ReactElement {
  const { revealed } = useForm()
  const picked = use(PickedContext)
  const [limit, setLimit] = useState(PAGE)
  const shown = parts.filter((part) => isShown(part, { revealed, picked }))
  return (
    <>
      {shown.slice(0, limit).map((part) => (
        <PartRow key={part.place.trail} part={part} />
      ))}
      {shown.length > limit && (
        <Button variant="link" className={css.add} onPress={() => setLimit(limit * 2)}>
          Show more ({shown.length - limit} left)
        </Button>
      )}
    </>
  )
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
  const isEmptyList = parts.length === 1 && parts[0]?.origin === 'next' && !head
  return (
    <div role="group" aria-label={label} className={css.part}>
      <FormRow
        label={head && picked.includes(head.trail) ? `${label} details` : label}
        help={field?.help}
        isCode={origin === 'unknown'}
        actions={
          <>
            <AddPart iconOnly label={`Add to ${label}`} parts={head ? parts : []} union={union} />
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
            parts={parts}
          />
        )}
      </FormRow>
      <FieldProblems
        place={place}
        except={[...placesOf(parts), head && picked.includes(head.trail) ? head : undefined]}
      />
      <div className={css.nested}>
        <Rows parts={parts} />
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

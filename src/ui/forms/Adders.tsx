// The buttons that add to a wide form.
import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { writeCase } from '../../schema/formWrites'
import { initialValue } from '../../schema/initialValue'
import { outlineOf, type Part } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { caseNamed } from '../../schema/resolve'
import { Button } from '../kit/Button'
import { Picker } from '../kit/Picker'
import { AddPart } from './AddPart'
import { caseOptions } from './controls/CaseControl'
import css from './form.module.css'
import { useForm } from './formContext'
import { endsList, isShown } from './visibility'

const MOST_DIRECT = 3

/** Adds the next item of a list, asking first for its type where it has one. */
export function AddItem({ part }: { part: Part }): ReactElement {
  const { patch, write } = useForm()
  const { place } = part
  const name = part.label.replace(/ \d+$/, '')
  // Some lists are labelled as the start of a sentence, such as "Only if".
  const text = name.endsWith(' if') ? `${name}…` : `Add ${name.toLowerCase()}`
  const { head } = outlineOf(place)
  const schema = head?.schema
  const button = (onPress?: () => void): ReactElement => (
    <Button variant="link" icon={Plus} className={css.add} onPress={onPress}>
      {text}
    </Button>
  )
  if (!head || schema?.kind !== 'dispatch') {
    return button(() => write(place, initialValue(place.schema, place.game)))
  }
  const { version } = place.game
  const add = (name: string): void => {
    const chosen = caseNamed(schema, name, version)
    if (chosen) patch(head, writeCase(head, schema, chosen))
  }
  return (
    <Picker label={schema.noun} getOptions={() => caseOptions(schema, version)} onPick={add}>
      {button()}
    </Picker>
  )
}

interface AddersProps {
  /** For the picker of all that has no button of its own. */
  readonly label: string
  readonly parts: readonly Part[]
  readonly union?: Place
}

/** A list that is still empty has a button for its first item, so that it takes one step. */
export function Adders({ label, parts, union }: AddersProps): ReactElement {
  const { revealed } = useForm()
  const fields = parts.filter((part) => !endsList(part))
  const lists = fields
    .filter((part) => !isShown(part, { revealed, picked: [] }))
    .flatMap((part) => {
      if (part.origin === 'next') return { part, first: part }
      const { head, parts: inner } = outlineOf(part.place)
      return !head && inner.length === 1 && inner[0]?.origin === 'next'
        ? { part, first: inner[0] }
        : []
    })
    .slice(0, MOST_DIRECT)
  const rest = fields.filter((field) => !lists.some(({ part }) => part === field))
  return (
    <div className={css.adders}>
      {lists.map(({ first }) => (
        <AddItem key={first.place.trail} part={first} />
      ))}
      <AddPart label={label} parts={rest} union={union} />
    </div>
  )
}

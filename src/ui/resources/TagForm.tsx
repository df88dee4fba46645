import { Plus, X } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { toResourceId } from '../../game/resourceId'
import { any } from '../../schema/build'
import { placeAt, placesOf, fieldParts } from '../../schema/outline'
import { itemPlace, rawOf, withSchema, type Place } from '../../schema/place'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { Control } from '../forms/Control'
import { FieldProblems } from '../forms/FieldProblems'
import { Fields } from '../forms/Fields'
import { useForm } from '../forms/formContext'
import { labelOfId } from '../forms/idOptions'
import { IdIcon, IdPicker } from '../forms/IdPicker'
import { MoveButtons } from '../forms/MoveButtons'
import { OpenReference } from '../forms/OpenReference'
import { Rows } from '../forms/Rows'
import { Button, IconButton } from '../kit/Button'
import { counted } from '../kit/counted'
import { Hint, Row } from '../kit/Layout'
import { search } from '../kit/search'
import { ShowMore } from '../kit/ShowMore'
import { TextField } from '../kit/TextField'
import { Checkbox } from '../kit/Toggles'
import css from './resources.module.css'

const PAGE = 100
const FEW = 12

function memberOf(node: ValueNode | undefined): string | undefined {
  const text = stringAt(node) ?? stringAt(node, 'id')
  return text?.startsWith('#') ? `#${toResourceId(text.slice(1))}` : text && toResourceId(text)
}

export function TagForm({ root, registry }: { root: Place; registry: string }): ReactElement {
  const { patch } = useForm()
  const [filter, setFilter] = useState('')
  const [limit, setLimit] = useState(PAGE)
  const values = placeAt(root, 'values')
  const [list, schema] = [values?.node, values?.schema]
  if (
    !values ||
    list?.type !== 'array' ||
    schema?.kind !== 'list' ||
    root.schema.kind !== 'object'
  ) {
    return <Fields place={root} label="Tag" addLabel="Add a setting" />
  }
  const members = list.items.map((node, index) => {
    const detail = memberOf(node)
    return { index, detail, label: labelOfId(detail ?? '', registry, root.game) }
  })
  const found = members.length > FEW ? search(members, filter) : members
  const shown = found.slice(0, limit).map(({ index }) => itemPlace(values, schema, index))
  const others = fieldParts(root, root.schema).filter(({ name }) => name !== 'values')
  const add = (id: string): void => {
    if (members.some(({ detail }) => detail === id)) return
    patch(values, [{ insert: [...values.path, members.length], value: id }])
  }
  return (
    <>
      <Row>
        <h3 className={css.heading}>{counted(members.length, 'member')}</h3>
        {members.length > FEW && (
          <TextField
            hideLabel
            type="search"
            label="Filter members"
            placeholder="Filter…"
            value={filter}
            onChange={setFilter}
          />
        )}
        <IdPicker label="Member" registry={registry} tag="allowed" game={root.game} onPick={add}>
          <Button variant="primary" icon={Plus}>
            Add member
          </Button>
        </IdPicker>
      </Row>
      <FieldProblems place={root} except={[...shown, ...placesOf(others)]} />
      <ul className={css.members} aria-label="Members">
        {shown.map((place) => (
          <Member key={place.trail} place={place} registry={registry} count={members.length} />
        ))}
      </ul>
      <ShowMore left={found.length - limit} onPress={() => setLimit(limit * 2)} />
      <Hint>
        {members.length === 0
          ? 'Choose Add member. A member can be another tag, which adds all that it lists.'
          : 'One missing member makes the game drop the whole tag. Mark it optional if it comes from a mod or another pack.'}
      </Hint>
      <Rows parts={others} />
    </>
  )
}

function Member(props: { place: Place; registry: string; count: number }): ReactElement {
  const { place, registry, count } = props
  const { patch } = useForm()
  const { node, path, game } = place
  const id = memberOf(node)
  const name = id ? labelOfId(id, registry, game) : 'Member'
  const required = childOf(node, 'required')
  const setOptional = (isOptional: boolean): void => {
    const idNode = childOf(node, 'id') ?? node
    const written = idNode && rawOf(place, idNode)
    if (node?.type === 'object' && (isOptional || node.entries.length > 2)) {
      patch(place, [{ set: [...path, 'required'], value: !isOptional }])
    } else patch(place, place.write(isOptional ? { id: written, required: false } : written))
  }
  return (
    <li aria-label={name}>
      <Row gap={6}>
        {id ? (
          <>
            <IdIcon id={id} registry={registry} />
            <span className={css.member}>
              {name} {!id.endsWith(name.replace('#', '')) && <code>{id}</code>}
            </span>
            <OpenReference id={id} registry={registry} />
            <Checkbox
              isSelected={required?.type === 'boolean' && !required.value}
              onChange={setOptional}
            >
              Optional
            </Checkbox>
          </>
        ) : (
          <div className={css.member}>
            <Control place={withSchema(place, any)} label={name} field={undefined} />
          </div>
        )}
        {registry === 'function' && <MoveButtons place={place} label={name} count={count} />}
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          onPress={() => patch(place, [{ set: path, value: undefined }])}
        />
      </Row>
      <FieldProblems place={place} />
    </li>
  )
}

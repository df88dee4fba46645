import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { shortId } from '../../../game/resourceId'
import { inSpan } from '../../../game/versions'
import { initialValue } from '../../../schema/initialValue'
import { describedKeys } from '../../../schema/outline'
import { entryPlace } from '../../../schema/place'
import { resolve } from '../../../schema/resolve'
import { Button } from '../../kit/Button'
import { Picker, type PickerOption } from '../../kit/Picker'
import css from '../form.module.css'
import { useForm } from '../formContext'
import { IdPicker } from '../IdPicker'
import type { ControlProps } from './controlProps'

/** Adds a key. The entries are rows of their own beneath. */
export function MapControl({ place }: ControlProps): ReactElement | null {
  const { write } = useForm()
  const { schema, game, node } = place
  if (schema.kind !== 'map') return null
  const key = resolve(schema.key, game.version)
  const add = (name: string): void => {
    const isSame = (other: string): boolean =>
      key.kind === 'id' ? shortId(other) === shortId(name) : other === name
    if (node?.type === 'object' && node.entries.some((entry) => isSame(entry.key.value))) return
    const entry = entryPlace(place, schema, name)
    write(entry, initialValue(entry.schema, game))
  }
  const button = (
    <Button variant="link" icon={Plus} className={css.add}>
      Add {schema.noun.toLowerCase()}
    </Button>
  )
  if (schema.describe) {
    const getOptions = (): PickerOption[] =>
      describedKeys(schema, game).map((each) => ({
        ...each,
        detail: each.value.replace('minecraft:', ''),
        keywords: each.value,
      }))
    return (
      <Picker label={schema.noun} getOptions={getOptions} onPick={add}>
        {button}
      </Picker>
    )
  }
  if (key.kind === 'id') {
    return (
      <IdPicker label={schema.noun} registry={key.registry} tag={key.tag} game={game} onPick={add}>
        {button}
      </IdPicker>
    )
  }
  return (
    <Picker
      label={schema.noun}
      getOptions={() =>
        key.kind === 'enum' ? key.values.filter((each) => inSpan(game.version, each)) : []
      }
      optionFor={
        key.kind === 'enum' ? undefined : (text) => ({ value: text, label: `Use ${text}` })
      }
      onPick={add}
    >
      {button}
    </Picker>
  )
}

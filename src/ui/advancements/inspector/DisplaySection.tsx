import type { ReactElement } from 'react'
import { initialValue } from '../../../schema/initialValue'
import { placeAt, type Part } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { childOf } from '../../../syntax/value'
import { Fields } from '../../forms/Fields'
import { useForm } from '../../forms/formContext'
import { Button } from '../../kit/Button'
import { Hint } from '../../kit/Layout'
import { Section } from '../../kit/Section'

export function DisplaySection({ root }: { root: Place }): ReactElement | null {
  const { write } = useForm()
  const display = placeAt(root, 'display')
  if (!display) return null
  const isRoot = !childOf(root.node, 'parent')
  const applies = ({ name, place }: Part): boolean =>
    name !== 'background' || isRoot || place.node !== undefined
  return (
    <Section title="Display">
      {display.node ? (
        <Fields place={display} label="Display" addLabel="Add" filter={applies} />
      ) : (
        <>
          <Hint>Players never see this advancement. It still triggers and gives its rewards.</Hint>
          <Button onPress={() => write(display, initialValue(display.schema, root.game))}>
            Show it in the tree
          </Button>
        </>
      )}
    </Section>
  )
}

import type { ReactElement } from 'react'
import type { Place } from '../../../schema/place'
import { Fields } from '../../forms/Fields'
import { Section } from '../../kit/Section'

const SHOWN_ELSEWHERE = new Set(['display', 'criteria', 'rewards'])

export function MoreSection({ root }: { root: Place }): ReactElement {
  return (
    <Section title="More" startsFolded>
      <Fields
        place={root}
        label="Advancement"
        addLabel="Add"
        filter={({ name }) => !SHOWN_ELSEWHERE.has(name)}
      />
    </Section>
  )
}

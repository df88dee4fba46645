import type { ReactElement } from 'react'
import { outlineOf, placesOf, type Part } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { AddPart } from '../../forms/AddPart'
import { FieldProblems } from '../../forms/FieldProblems'
import { Rows } from '../../forms/Rows'
import { Section } from '../../kit/Section'
import css from './inspector.module.css'

const WITH_SECTIONS = new Set([
  'display',
  'criteria',
  'requirements',
  'rewards',
  'sends_telemetry_event',
])

function hasSection({ name }: Part): boolean {
  return WITH_SECTIONS.has(name)
}

export function MoreSection({ root }: { root: Place }): ReactElement {
  const parts = outlineOf(root).parts.filter((part) => !hasSection(part))
  return (
    <Section title="More" startsFolded>
      <Rows parts={parts} />
      <AddPart label="Add" parts={parts} />
    </Section>
  )
}

/** Those of the file as a whole, and of the fields that are folded away under More. */
export function FileLevelProblems({ root }: { root: Place }): ReactElement {
  return (
    <div className={css.fileProblems}>
      <FieldProblems place={root} except={placesOf(outlineOf(root).parts.filter(hasSection))} />
    </div>
  )
}

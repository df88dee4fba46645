import type { ReactElement } from 'react'
import type { Draft } from '../../pack/edit'
import { LOAD_TAG, TICK_TAG } from '../../schedule/functionTags'
import { MAIN_LOAD, PHASES, POST_LOAD, PRE_LOAD } from '../../schedule/lanternLoad'
import { tagsOf, type Moment } from '../../schedule/runLists'
import { entriesOf } from '../../schedule/tagLists'
import { Stack } from '../kit/Layout'
import { Card } from './parts'
import css from './Schedule.module.css'
import { AddToList, TagList } from './TagList'

const WORDS = {
  load: {
    title: 'On load',
    hint: 'Runs from top to bottom when the world opens, and after /reload.',
  },
  tick: { title: 'Every tick', hint: 'Runs from top to bottom, 20 times a second.' },
}

const HEADINGS: Record<string, string> = {
  [PRE_LOAD]: 'Early',
  [MAIN_LOAD]: 'Main',
  [POST_LOAD]: 'Late',
  [LOAD_TAG]: 'Outside Lantern Load',
  [TICK_TAG]: 'Outside Lantern Load',
}

interface RunCardProps {
  readonly draft: Draft
  readonly namespace: string
  readonly moment: Moment
}

export function RunCard({ draft, namespace, moment }: RunCardProps): ReactElement {
  const lists = tagsOf(draft, namespace, moment).map((tag) => ({
    tag,
    entries: entriesOf(draft, tag),
  }))
  const [only] = lists
  if (only && lists.length === 1) {
    return (
      <Card {...WORDS[moment]} action={<AddToList tag={only.tag} />}>
        <TagList {...only} />
      </Card>
    )
  }
  // The game's own tag is worth showing only where it lists more than Lantern Load itself.
  const shown = lists.filter(({ tag, entries }) =>
    tag === LOAD_TAG ? entries.length > 1 : tag !== TICK_TAG || entries.length > 0,
  )
  return (
    <Card {...WORDS[moment]}>
      {shown.map(({ tag, entries }) => (
        <Stack key={tag} gap={4}>
          <div className={css.line}>
            <h3 className={css.grow}>
              {HEADINGS[tag] ?? 'By schedule'} <span className={css.note}>#{tag}</span>
            </h3>
            <AddToList tag={tag} />
          </div>
          <TagList
            tag={tag}
            entries={entries}
            others={PHASES.includes(tag) ? PHASES.filter((each) => each !== tag) : []}
          />
        </Stack>
      ))}
    </Card>
  )
}

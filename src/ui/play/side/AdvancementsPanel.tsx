import { Search, Trophy } from 'lucide-react'
import { useEffect, useMemo, type ReactElement } from 'react'
import { create } from 'zustand'
import type { AdvancementTab } from '../../../advancement/advancements'
import type { ResourceId } from '../../../game/resourceId'
import { useGameData } from '../../../store/gameData'
import { useOpenPack } from '../../../store/openPack'
import { usePlayAnswer } from '../../../store/play'
import { show } from '../../../store/route'
import type { PlayCall } from '../../../workers/playClient'
import { TreeCanvas } from '../../advancements/canvas/TreeCanvas'
import { useTreeMarks } from '../../advancements/marks'
import { lookOf, tabNameOf, useAdvancements } from '../../advancements/nodeLook'
import { useProgressRows } from '../../advancements/playerView/PlayerPanel'
import { Button, IconButton } from '../../kit/Button'
import { EmptyState, Hint, Row } from '../../kit/Layout'
import { Picker } from '../../kit/Picker'
import { Select } from '../../kit/Select'
import { useAttempt } from './attempts'
import { Criteria } from './Criteria'
import css from './side.module.css'

const askDone: PlayCall<readonly ResourceId[] | undefined> = (api) => api.doneAdvancements()

const usePicked = create<{ id?: ResourceId; tabKey?: string }>(() => ({}))

function pick(id: ResourceId | undefined): void {
  usePicked.setState({ id })
  useAttempt.setState({ attempt: undefined })
}

export function AdvancementsPanel(): ReactElement {
  const [index, game, picked] = [useAdvancements(), useGameData(), usePicked()]
  const [tabs, hooks] = [useOpenPack(() => index.tabs), useOpenPack(() => index.hooks)]
  const answer = usePlayAnswer(askDone, ({ progressChanges }) => progressChanges)
  const done = useMemo(() => new Set(answer), [answer])
  const id = picked.id !== undefined && index.shown(picked.id) ? picked.id : undefined
  const tabKey = (id === undefined ? undefined : index.tabOf(id)?.key) ?? picked.tabKey
  const tab = tabs.find(({ key }) => key === tabKey) ?? tabs[0]
  useEffect(() => usePicked.setState({ tabKey }), [tabKey])
  if (!tab && hooks.length === 0) {
    const make = <Button onPress={() => show('advancements')}>Make an advancement</Button>
    return (
      <EmptyState icon={Trophy} title="No advancements yet" actions={make}>
        Your pack’s advancements light up here as you earn them.
      </EmptyState>
    )
  }
  const members = tab?.members.filter((each) => index.shown(each)?.display) ?? []
  const doneCount = members.filter((each) => done.has(each)).length
  return (
    <>
      <Row className={css.treeBar}>
        {tabs.length > 1 ? (
          <Select
            hideLabel
            label="Advancement tab"
            className={css.grows}
            options={tabs.map((each) => ({ value: each.key, label: tabNameOf(each, index, game) }))}
            value={tab?.key}
            onChange={(key) => usePicked.setState({ tabKey: key, id: undefined })}
          />
        ) : (
          <strong className={css.grows}>{tab ? tabNameOf(tab, index, game) : 'Event hooks'}</strong>
        )}
        {tab && (
          <output className={css.tally} data-complete={doneCount === members.length || undefined}>
            {doneCount.toLocaleString('en')} of {members.length.toLocaleString('en')} done
          </output>
        )}
        <Picker
          label="Advancement"
          getOptions={() =>
            [...new Set([...tabs.flatMap((each) => each.members), ...hooks])]
              .filter((each) => index.shown(each))
              .map((value) => ({
                value,
                label: lookOf(value, index.shown(value), game).name,
                detail: value,
              }))
          }
          picked={id === undefined ? [] : [id]}
          onPick={pick}
        >
          <IconButton icon={Search} label="Find an advancement or event hook" />
        </Picker>
      </Row>
      {tab && <LitTree key={tab.key} tab={tab} done={done} id={id} />}
      <div className={css.criteria}>
        {id === undefined ? (
          <Hint>Choose an advancement to see what it takes, and to try it.</Hint>
        ) : (
          <Criteria key={id} id={id} isDone={done.has(id)} />
        )}
      </div>
    </>
  )
}

interface LitTreeProps {
  readonly tab: AdvancementTab
  readonly done: ReadonlySet<ResourceId>
  readonly id: ResourceId | undefined
}

function LitTree({ tab, done, id }: LitTreeProps): ReactElement {
  const rows = useProgressRows(tab, done)
  useEffect(() => {
    const marks = new Map(rows.map((row) => [row.id, row]))
    useTreeMarks.setState({ marks, showsAbsent: true, onPress: pick }, true)
    return () => useTreeMarks.setState({}, true)
  }, [rows])
  return (
    <div role="group" aria-label="Advancement tree" className={css.tree}>
      <TreeCanvas tab={tab} causes={undefined} picking={{ id, onPick: pick }} />
    </div>
  )
}

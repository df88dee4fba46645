import { Pencil, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import { locate } from '../../pack/resourcePath'
import { findResource } from '../../pack/resources'
import { nestedTagListing } from '../../schedule/functionTags'
import { listedAt, scheduledNextTick, setRuns, tagsOf, type Moment } from '../../schedule/runLists'
import { applyEdit, openPack, useOpenPack } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { CodeEditor } from '../code/CodeEditor'
import { EncodingNote } from '../code/EncodingNote'
import { revealInEditor } from '../code/reveal'
import { CommandFormButtons, type Cursor } from '../commandForms/CommandFormButtons'
import { RunButton } from '../debug/RunButton'
import { remove } from '../files/fileActions'
import { IconButton } from '../kit/Button'
import { Callout, Pane, PaneTitle, Row } from '../kit/Layout'
import { Switch } from '../kit/Toggles'
import { removeFunction } from './functionActions'
import css from './FunctionPane.module.css'
import { useOpenPackLater } from './useOpenPackLater'
import { VersionNote } from './VersionNote'

interface TagProps {
  readonly id: ResourceId
  readonly moment: Moment
  /** Completes "Run …". */
  readonly when: string
}

const SCHEDULES = [
  { moment: 'load', when: 'on load' },
  { moment: 'tick', when: 'every tick' },
] as const

/** A function or a PackTest file. */
export function FunctionPane({ path }: { path: string }): ReactElement {
  const { kind = 'function', id = path } = locate(path) ?? {}
  const isLoaded = useOpenPack(({ pack }) => findResource(pack, 'function', id) === path)
  const [cursor, setCursor] = useState<Cursor>()
  const schedules = kind === 'function' ? SCHEDULES : []
  const bar = (
    <div className={css.bar}>
      <div className={css.controls}>
        <PaneTitle>{id}</PaneTitle>
        <div className={css.tools}>
          {(isLoaded || kind === 'test') && (
            <RunButton id={id} path={path} isTest={kind === 'test'} />
          )}
          <CommandFormButtons
            path={path}
            cursor={cursor?.path === path ? cursor : undefined}
            onDone={(at) => revealInEditor(path, { start: at, end: at })}
          />
        </div>
        {schedules.map((schedule) => (
          <TagSwitch key={schedule.moment} id={id} {...schedule} />
        ))}
        <Row gap={2}>
          <IconButton
            icon={Pencil}
            label={`Rename ${kind}`}
            onPress={() => askToRename({ kind, id })}
          />
          <IconButton
            icon={Trash2}
            label={`Delete ${kind}`}
            onPress={() => (isLoaded ? removeFunction(id) : remove(path))}
          />
        </Row>
      </div>
    </div>
  )
  return (
    <Pane bar={bar}>
      {schedules.map((schedule) => (
        <NestedTagNote key={schedule.moment} id={id} {...schedule} />
      ))}
      <VersionNote path={path} />
      <EncodingNote path={path} />
      <CodeEditor
        path={path}
        label="Commands"
        placeholder="One command on each line, without the slash. Try: say Hello!"
        onCursor={(offset, file) => setCursor({ path, file, offset })}
      />
    </Pane>
  )
}

function TagSwitch({ id, moment, when }: TagProps): ReactElement {
  const isIn = useOpenPack(({ pack, namespace }) => listedAt(pack, namespace, moment).has(id))
  const set = (isOn: boolean): void => {
    applyEdit((pack) => {
      const draft = new Draft(pack)
      setRuns(draft, openPack().namespace, moment, id, isOn)
      return draft.toEdit(`${isOn ? 'run' : 'stop running'} ${when}`)
    })
  }
  return (
    <Switch isSelected={isIn} onChange={set}>
      Run {when}
    </Switch>
  )
}

/** The switch shows only the tag's own list, which would mislead where another tag leads here. */
function NestedTagNote({ id, moment, when }: TagProps): ReactElement | undefined {
  const nested = useOpenPackLater(({ pack, namespace }) => {
    const own = tagsOf(new Draft(pack), namespace, moment)
    return own
      .map((tag) => nestedTagListing(pack, tag, id))
      .find((tag) => tag && !own.includes(tag))
  })
  const loops = useOpenPackLater(
    ({ pack }) => moment === 'tick' && scheduledNextTick(new Draft(pack), id).includes(id),
  )
  if (loops) {
    return (
      <Callout tone="info" flush>
        Once started, this runs every tick by scheduling itself. The switch would run it twice.
      </Callout>
    )
  }
  return nested ? (
    <Callout tone="info" flush>
      Runs {when} through the tag <code>#{nested}</code>, whatever the switch says.
    </Callout>
  ) : undefined
}

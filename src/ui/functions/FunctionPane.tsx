import { Pencil, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import {
  isInFunctionTag,
  LOAD_TAG,
  nestedTagListing,
  setInFunctionTag,
  TICK_TAG,
} from '../../schedule/functionTags'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { CodeEditor } from '../code/CodeEditor'
import { EncodingNote } from '../code/EncodingNote'
import { IconButton } from '../kit/Button'
import { Callout, Pane, PaneTitle, Row } from '../kit/Layout'
import { Switch } from '../kit/Toggles'
import { removeFunction } from './functionActions'

interface FunctionPaneProps {
  readonly id: ResourceId
  readonly path: string
  readonly onRename: () => void
}

interface TagProps {
  readonly id: ResourceId
  readonly tag: ResourceId
  /** Completes "Run …". */
  readonly when: string
}

const SCHEDULES = [
  { tag: LOAD_TAG, when: 'on load' },
  { tag: TICK_TAG, when: 'every tick' },
]

export function FunctionPane({ id, path, onRename }: FunctionPaneProps): ReactElement {
  const bar = (
    <>
      <PaneTitle>{id}</PaneTitle>
      <Row gap={16}>
        {SCHEDULES.map((schedule) => (
          <TagSwitch key={schedule.tag} id={id} {...schedule} />
        ))}
        <Row gap={2}>
          <IconButton icon={Pencil} label="Rename function" onPress={onRename} />
          <IconButton icon={Trash2} label="Delete function" onPress={() => removeFunction(id)} />
        </Row>
      </Row>
    </>
  )
  return (
    <Pane bar={bar}>
      {SCHEDULES.map((schedule) => (
        <NestedTagNote key={schedule.tag} id={id} {...schedule} />
      ))}
      <EncodingNote path={path} />
      <CodeEditor
        path={path}
        label="Commands"
        placeholder="One command on each line, without the slash. Try: say Hello!"
      />
    </Pane>
  )
}

function TagSwitch({ id, tag, when }: TagProps): ReactElement {
  const isIn = useOpenPack(({ pack }) => isInFunctionTag(pack, tag, id))
  const set = (isOn: boolean): void => {
    applyEdit((pack) => {
      const draft = new Draft(pack)
      setInFunctionTag(draft, tag, id, isOn)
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
function NestedTagNote({ id, tag, when }: TagProps): ReactElement | undefined {
  const nested = useOpenPack(({ pack }) => nestedTagListing(pack, tag, id))
  return nested ? (
    <Callout tone="info" flush>
      Runs {when} through the tag <code>#{nested}</code>, whatever the switch says.
    </Callout>
  ) : undefined
}

import { PencilLine } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { findResource } from '../../../pack/resources'
import { advancement } from '../../../schema/definitions/advancement'
import { useOpenPack } from '../../../store/openPack'
import { askToRename } from '../../../store/rename'
import { CodeEditor } from '../../code/CodeEditor'
import { FileForm } from '../../forms/FileForm'
import { Button, IconButton } from '../../kit/Button'
import { Pane, PaneTitle } from '../../kit/Layout'
import { Segmented } from '../../kit/Toggles'
import { CriteriaSection } from './CriteriaSection'
import { DisplaySection } from './DisplaySection'
import { FileLevelProblems, MoreSection } from './MoreSection'
import { RequirementsSection } from './RequirementsSection'
import { RewardsSection } from './RewardsSection'

const VIEWS = [
  { value: 'form', label: 'Form' },
  { value: 'json', label: 'JSON' },
] as const

export function Inspector({ id }: { id: string }): ReactElement | null {
  const path = useOpenPack(({ pack }) => findResource(pack, 'advancement', id))
  const [view, setView] = useState<'form' | 'json'>('form')
  if (!path) return null
  return (
    <aside aria-label="Inspector" style={{ height: '100%' }}>
      <Pane
        bar={
          <>
            <PaneTitle>
              <code title={id}>{id}</code>
            </PaneTitle>
            <IconButton
              icon={PencilLine}
              label="Change id"
              onPress={() => askToRename({ kind: 'advancement', id })}
            />
            <Segmented label="View" options={VIEWS} value={view} onChange={setView} />
          </>
        }
      >
        {view === 'json' ? (
          <CodeEditor compact path={path} label={`JSON of ${id}`} />
        ) : (
          <FileForm
            path={path}
            schema={advancement}
            editLabel="edit advancement"
            brokenAction={<Button onPress={() => setView('json')}>Open the JSON</Button>}
          >
            {(root) => (
              <>
                <FileLevelProblems root={root} />
                <DisplaySection root={root} />
                <CriteriaSection root={root} id={id} />
                <RequirementsSection root={root} />
                <RewardsSection root={root} id={id} />
                <MoreSection root={root} />
              </>
            )}
          </FileForm>
        )}
      </Pane>
    </aside>
  )
}

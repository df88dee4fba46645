import { FileCode2, Plus } from 'lucide-react'
import { useLayoutEffect, useState, type ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import { locate } from '../../pack/resourcePath'
import { Resources } from '../../pack/resources'
import { createFunction } from '../../pack/functionEdits'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { RunPanel } from '../debug/RunPanel'
import { Button } from '../kit/Button'
import { EmptyState, Hint, Pane, PaneTitle } from '../kit/Layout'
import { NameDialog, type NameRequest } from '../kit/NameDialog'
import { Split } from '../kit/Split'
import { Segmented } from '../kit/Toggles'
import { createRequest, startWriting } from './functionActions'
import { FunctionPane } from './FunctionPane'
import { FunctionTabs } from './FunctionTabs'
import css from './FunctionTabs.module.css'
import { FunctionTree } from './FunctionTree'
import { noteShown, pathOfRoute } from './openTabs'
import { createTestRequest } from './testActions'
import { TestTree } from './TestTree'

const KINDS = [
  { value: 'function', label: 'Functions' },
  { value: 'test', label: 'Tests' },
] as const

export function FunctionsScreen(): ReactElement {
  const resource = useRoute((route) => route.resource)
  const pack = useOpenPack((open) => open.pack)
  const path = useOpenPack((open) => pathOfRoute(open.pack, resource))
  const at = path === undefined ? undefined : locate(path)
  // The list follows the open file, until the user picks the other one.
  const [picked, setPicked] = useState<{ kind: 'function' | 'test'; path: string | undefined }>()
  const kind =
    picked && picked.path === path ? picked.kind : at?.kind === 'test' ? 'test' : 'function'
  const ids = useOpenPack((open) => open.pack.view(Resources).ids(kind))
  const hasFunctions = useOpenPack((open) => open.pack.view(Resources).of('function').size > 0)
  const [request, setRequest] = useState<NameRequest>()
  useLayoutEffect(() => {
    if (path !== undefined) noteShown(pack, path)
  }, [pack, path])

  const bar = (
    <>
      <PaneTitle>Functions</PaneTitle>
      <Button
        icon={Plus}
        onPress={() => setRequest(kind === 'test' ? createTestRequest() : createRequest())}
      >
        New {kind}
      </Button>
    </>
  )
  const Tree = kind === 'test' ? TestTree : FunctionTree
  const side = (
    <Pane bar={bar}>
      <div className={css.kinds}>
        <Segmented
          label="Kind of file"
          options={KINDS}
          value={kind}
          onChange={(value) => setPicked({ kind: value, path })}
        />
      </div>
      {ids.length > 0 && (
        <Tree ids={ids} selected={at?.kind === kind ? at.id : undefined} ask={setRequest} />
      )}
      {ids.length === 0 && kind === 'test' && (
        <div className={css.kinds}>
          <Hint>
            A test runs commands and asserts what came of them. Choose New test to write one.
          </Hint>
        </div>
      )}
    </Pane>
  )
  return (
    <>
      <Split side={side} sideAt="left" sideWidth={280}>
        <div className={css.main}>
          <FunctionTabs active={path} />
          <div className={css.content}>
            {path ? (
              <FunctionPane path={path} />
            ) : resource ? (
              <MissingFunction id={resource} />
            ) : (
              <NoFunction isFirst={!hasFunctions} onCreate={() => setRequest(createRequest())} />
            )}
          </div>
          <RunPanel />
        </div>
      </Split>
      {request && <NameDialog {...request} onClose={() => setRequest(undefined)} />}
    </>
  )
}

function NoFunction(props: { isFirst: boolean; onCreate: () => void }): ReactElement {
  const action = (
    <Button variant="primary" icon={Plus} onPress={props.onCreate}>
      Write your first function
    </Button>
  )
  return props.isFirst ? (
    <EmptyState icon={FileCode2} title="No functions yet" actions={action}>
      A function is a list of commands. It can run when the pack loads, on every tick, or as an
      advancement’s reward.
    </EmptyState>
  ) : (
    <EmptyState icon={FileCode2} title="Choose a function">
      Pick one on the left to edit its commands, or make a new one.
    </EmptyState>
  )
}

function MissingFunction({ id }: { id: ResourceId }): ReactElement {
  const canCreate = useOpenPack(({ pack }) => !new Draft(pack).refusalOf('function', id))
  const create = (): void => {
    if (applyEdit((pack) => createFunction(pack, id))) startWriting(id)
  }
  return (
    <EmptyState
      icon={FileCode2}
      title={`${id} is not in this pack`}
      actions={canCreate && <Button onPress={create}>Create it</Button>}
    >
      It may have been renamed or deleted. Pick another function on the left.
    </EmptyState>
  )
}

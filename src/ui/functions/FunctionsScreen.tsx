import { FileCode2, Plus } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import { Resources } from '../../pack/resources'
import { createFunction } from '../../schedule/functionEdits'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { useRoute } from '../../store/route'
import { Button } from '../kit/Button'
import { EmptyState, Pane, PaneTitle } from '../kit/Layout'
import { NameDialog, type NameRequest } from '../kit/NameDialog'
import { Split } from '../kit/Split'
import { createRequest, startWriting } from './functionActions'
import { FunctionPane } from './FunctionPane'
import { FunctionTree } from './FunctionTree'

export function FunctionsScreen(): ReactElement {
  const id = useRoute(({ resource }) => resource)
  const ids = useOpenPack(({ pack }) => pack.view(Resources).ids('function'))
  const path = useOpenPack(({ pack }) => id && pack.view(Resources).of('function').get(id))
  const [request, setRequest] = useState<NameRequest>()
  const create = (): void => setRequest(createRequest())

  const bar = (
    <>
      <PaneTitle>Functions</PaneTitle>
      <Button icon={Plus} onPress={create}>
        New function
      </Button>
    </>
  )
  const side = (
    <Pane bar={bar}>
      {ids.length > 0 && <FunctionTree ids={ids} selected={id} ask={setRequest} />}
    </Pane>
  )
  return (
    <>
      <Split side={side} sideAt="left" sideWidth={280}>
        {id && path ? (
          <FunctionPane
            id={id}
            path={path}
            onRename={() => askToRename({ kind: 'function', id })}
          />
        ) : id ? (
          <MissingFunction id={id} />
        ) : (
          <NoFunction isFirst={ids.length === 0} onCreate={create} />
        )}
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

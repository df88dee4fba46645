import type { ReactElement } from 'react'
import { Draft } from '../../pack/edit'
import { functionText } from '../../schedule/functionText'
import { isLanternPart } from '../../schedule/lanternLoad'
import { readStatus } from '../../schedule/lanternStatus'
import { readTasks } from '../../schedule/tasks'
import { uninstallId } from '../../schedule/uninstall'
import { useGameData } from '../../store/gameData'
import { useOpenPack, usePackStore } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Pane, PaneTitle, Stack } from '../kit/Layout'
import { NameDialog } from '../kit/NameDialog'
import { closeScheduleDialog, openScheduleDialog, useScheduleDialog } from './dialogState'
import { EventsCard } from './EventsCard'
import { LanternCard } from './LanternCard'
import { Card, TargetLink } from './parts'
import { RequireDialog } from './RequireDialog'
import { RunCard } from './RunCard'
import css from './Schedule.module.css'
import { TaskDialog } from './TaskDialog'
import { TasksCard } from './TasksCard'
import { UninstallDialog } from './UninstallDialog'
import { useSchedulingPaths } from './usePaths'

export function ScheduleScreen(): ReactElement {
  const game = useGameData()
  const { pack, namespace } = useOpenPack((open) => open)
  // Every card reads several files, so the screen follows each change.
  usePackStore(({ revision }) => revision)
  const paths = useSchedulingPaths()
  const draft = new Draft(pack)
  const tasks = paths && readTasks(pack, game, paths).filter(({ target }) => !isLanternPart(target))
  const uninstall = uninstallId(namespace)
  const hasUninstall = functionText(draft, uninstall) !== undefined
  return (
    <Pane bar={<PaneTitle>What runs when</PaneTitle>}>
      <div className={css.page}>
        <div className={css.columns}>
          <Stack gap={16} className={css.column}>
            <RunCard draft={draft} namespace={namespace} moment="load" />
            <RunCard draft={draft} namespace={namespace} moment="tick" />
            <LanternCard
              draft={draft}
              namespace={namespace}
              status={paths && readStatus(pack, game, paths)}
            />
            <Card
              title="Uninstall"
              hint="A function that takes the pack’s scores, teams, boss bars, storage and tasks out of a world. Run it just before removing the pack."
              action={
                <Button onPress={() => openScheduleDialog({ type: 'uninstall' })}>
                  {hasUninstall ? 'Update…' : 'Generate…'}
                </Button>
              }
            >
              {hasUninstall && (
                <div>
                  <TargetLink target={uninstall} />
                </div>
              )}
            </Card>
          </Stack>
          <Stack gap={16} className={css.column}>
            <TasksCard tasks={tasks} />
            <EventsCard draft={draft} />
          </Stack>
        </div>
      </div>
      <Dialogs />
    </Pane>
  )
}

function Dialogs(): ReactElement | undefined {
  const dialog = useScheduleDialog((state) => state.dialog)
  if (dialog?.type === 'name')
    return <NameDialog {...dialog.request} onClose={closeScheduleDialog} />
  if (dialog?.type === 'require') return <RequireDialog initial={dialog.initial} />
  return dialog && (dialog.type === 'task' ? <TaskDialog /> : <UninstallDialog />)
}

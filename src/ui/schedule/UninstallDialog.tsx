import { useEffect, useState, type ReactElement } from 'react'
import { findRemovals } from '../../schedule/removals'
import {
  planUninstall,
  uninstallId,
  writeUninstall,
  type UninstallStep,
} from '../../schedule/uninstall'
import { useGameData } from '../../store/gameData'
import { notifyError } from '../../store/notices'
import { applyEdit, notifyUndoable, useOpenPack } from '../../store/openPack'
import { inSlices } from '../../store/slices'
import { Dialog } from '../kit/Dialog'
import { Hint, Stack } from '../kit/Layout'
import { Checkbox } from '../kit/Toggles'
import { closeScheduleDialog } from './dialogState'
import { Paged } from './parts'
import css from './Schedule.module.css'
import { creatingPaths } from './usePaths'

export function UninstallDialog(): ReactElement {
  const game = useGameData()
  const { pack, namespace } = useOpenPack((open) => open)
  const [steps, setSteps] = useState<readonly UninstallStep[]>()
  useEffect(() => {
    const closed = new AbortController()
    creatingPaths()
      .then((paths) => inSlices(findRemovals(pack, game, paths), closed.signal))
      .then((removals) => setSteps(planUninstall(pack, namespace, removals)))
      .catch((error: unknown) => closed.signal.aborted || notifyError(error))
    return () => closed.abort()
  }, [pack, namespace, game])
  const run = (): void => {
    if (!steps || !applyEdit((current) => writeUninstall(current, namespace, steps))) return
    closeScheduleDialog()
    notifyUndoable(`Wrote ${uninstallId(namespace)}.`)
  }
  return (
    <Dialog
      title="Uninstall function"
      width={600}
      onClose={closeScheduleDialog}
      submit={{ label: 'Write function', run, isDisabled: !steps }}
    >
      <Stack>
        <Hint>
          {!steps
            ? 'Reading the pack…'
            : steps.length === 0
              ? 'The pack creates nothing that is still to be removed.'
              : 'Untick whatever another pack shares. Your choices and your own lines are kept for next time. Names that macros build are not found.'}
        </Hint>
        <Stack gap={6} className={css.steps}>
          <Paged items={steps ?? []} size={100}>
            {(shown) =>
              shown.map((step) => (
                <Checkbox
                  key={step.command}
                  isSelected={step.isOn}
                  onChange={(isOn) =>
                    setSteps(steps?.map((each) => (each === step ? { ...step, isOn } : each)))
                  }
                >
                  <span>
                    <code>{step.command}</code> <span className={css.note}>{step.doubt}</span>
                  </span>
                </Checkbox>
              ))
            }
          </Paged>
        </Stack>
      </Stack>
    </Dialog>
  )
}

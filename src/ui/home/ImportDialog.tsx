import { Package } from 'lucide-react'
import type { ReactElement } from 'react'
import type { FoundPack } from '../../pack/archive/foundPack'
import type { ImportStep } from '../../store/importJob'
import { endImport, openImported, useImport } from '../../store/importPack'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Stack } from '../kit/Layout'
import { Progress } from '../kit/Progress'
import css from './Home.module.css'

export function ImportDialog(): ReactElement | null {
  const state = useImport()
  if (!state) return null
  return <ImportSteps state={state} verb="import" onChoose={openImported} onEnd={endImport} />
}

interface ImportStepsProps {
  readonly state: ImportStep
  readonly verb: 'import' | 'attach'
  readonly onChoose: (pack: FoundPack) => void
  readonly onEnd: () => void
}

export function ImportSteps({ state, verb, onChoose, onEnd }: ImportStepsProps): ReactElement {
  const cancel = <Button onPress={onEnd}>Cancel</Button>
  switch (state.step) {
    case 'reading':
      return (
        <Dialog
          key="reading"
          title={verb === 'import' ? 'Importing' : 'Attaching'}
          onClose={onEnd}
          actions={cancel}
        >
          <Progress label={`Reading ${state.name}`} fraction={state.fraction} />
        </Dialog>
      )
    case 'choosing':
      return (
        <Dialog key="choosing" title="Which pack?" onClose={onEnd} actions={cancel}>
          <Stack gap={6}>
            <p>
              There are {state.packs.length} datapacks in “{state.name}”. Choose the one to {verb}.
            </p>
            {state.packs.map((pack, index) => (
              <Button
                key={index}
                icon={Package}
                className={css.choice}
                onPress={() => onChoose(pack)}
              >
                <span>{pack.name}</span>
                <small>{counted(pack.files.size, 'file')}</small>
              </Button>
            ))}
          </Stack>
        </Dialog>
      )
    case 'failed':
      return (
        <Dialog
          key="failed"
          title={`That could not be ${verb}ed`}
          onClose={onEnd}
          actions={
            <Button autoFocus onPress={onEnd}>
              OK
            </Button>
          }
        >
          <Stack>
            <Callout tone="error">{state.cause}</Callout>
            <Hint>Nothing was added, and your packs are as they were.</Hint>
          </Stack>
        </Dialog>
      )
  }
}

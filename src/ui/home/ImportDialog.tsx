import { Package } from 'lucide-react'
import type { ReactElement } from 'react'
import { endImport, openImported, useImport } from '../../store/importPack'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Stack } from '../kit/Layout'
import { countFiles } from './countFiles'
import css from './Home.module.css'
import { Progress } from './Progress'

export function ImportDialog(): ReactElement | null {
  const state = useImport()
  if (!state) return null
  const cancel = <Button onPress={endImport}>Cancel</Button>
  switch (state.step) {
    case 'reading':
      return (
        <Dialog key="reading" title="Importing" onClose={endImport} actions={cancel}>
          <Progress label={`Reading ${state.name}`} fraction={state.fraction} />
        </Dialog>
      )
    case 'choosing':
      return (
        <Dialog key="choosing" title="Which pack?" onClose={endImport} actions={cancel}>
          <Stack gap={6}>
            <p>
              There are {state.packs.length} datapacks in “{state.name}”. Choose the one to import.
            </p>
            {state.packs.map((pack, index) => (
              <Button
                key={index}
                icon={Package}
                className={css.choice}
                onPress={() => openImported(pack)}
              >
                <span>{pack.name}</span>
                <small>{countFiles(pack.files.size)}</small>
              </Button>
            ))}
          </Stack>
        </Dialog>
      )
    case 'failed':
      return (
        <Dialog
          key="failed"
          title="That could not be imported"
          onClose={endImport}
          actions={
            <Button autoFocus onPress={endImport}>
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

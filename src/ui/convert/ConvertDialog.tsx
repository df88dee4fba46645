import { useEffect, useState, type ReactElement } from 'react'
import { conversionEdit } from '../../convert/conversionEdit'
import type { Conversion } from '../../convert/convertPack'
import { releasesOf, type GameVersion } from '../../game/versions'
import { messageOf } from '../../pack/errorMessage'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { chooseVersion } from '../../store/session'
import { convertInWorker } from '../../workers/convertClient'
import { Progress } from '../kit/Progress'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Callout } from '../kit/Layout'
import { checklistAfter } from './checklistEntries'
import { ConversionPreview } from './ConversionPreview'
import { notifyConverted } from './conversionState'

interface ConvertDialogProps {
  readonly to: GameVersion
  readonly onBack: () => void
  readonly onClose: () => void
}

/** Works out the conversion once, so it needs a new key when the pack changes. */
export function ConvertDialog({ to, onBack, onClose }: ConvertDialogProps): ReactElement {
  const pack = useOpenPack((open) => open.pack)
  const [fraction, setFraction] = useState<number>()
  const [conversion, setConversion] = useState<Conversion>()
  const [failure, setFailure] = useState<string>()
  useEffect(() => {
    const stop = new AbortController()
    convertInWorker(pack, to, { onProgress: setFraction, signal: stop.signal }).then(
      setConversion,
      (error: unknown) => {
        if (!stop.signal.aborted) setFailure(messageOf(error))
      },
    )
    return () => stop.abort()
  }, [pack, to])
  const title = `Convert from ${pack.version} to ${to}`
  if (!conversion) {
    return (
      <Dialog
        title={title}
        onClose={onClose}
        actions={<Button onPress={onBack}>{failure ? 'Back' : 'Cancel'}</Button>}
      >
        {failure ? (
          <Callout tone="error">{failure}</Callout>
        ) : (
          <Progress label="Working out what changes" fraction={fraction} />
        )}
      </Dialog>
    )
  }
  const run = (): void => {
    const checklist = checklistAfter(pack, conversion)
    const edit = { ...conversionEdit(pack, conversion), checklist }
    if (!applyEdit(() => edit, { keepsRestorePoint: true })) return
    if (pack.chosenVersion) chooseVersion(undefined)
    notifyConverted(`Converted to Minecraft ${releasesOf(to)}.`, checklist.length)
    onClose()
  }
  return (
    <Dialog
      title={title}
      width={1180}
      onClose={onClose}
      actions={<Button onPress={onBack}>Back</Button>}
      submit={{ label: 'Convert', run }}
    >
      <ConversionPreview pack={pack} conversion={conversion} />
    </Dialog>
  )
}

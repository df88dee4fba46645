import clsx from 'clsx'
import { X } from 'lucide-react'
import type { ReactElement } from 'react'
import { countInWords } from '../../analysis/groups'
import { usePackStore } from '../../store/openPack'
import { useDownload, useDownloadWarning } from '../waysOut/download'
import { Button, IconButton } from '../kit/Button'
import { ToneIcon } from '../kit/Layout'
import { showProblems } from '../problems/panelState'
import css from './Notices.module.css'

function dismiss(): void {
  useDownloadWarning.setState(undefined, true)
}

/** Stays until it is dismissed, since the zip is about to be put in a world. */
export function DownloadWarning(): ReactElement | null {
  const warning = useDownloadWarning()
  const isOpen = usePackStore(({ open }) => open !== undefined && open.pack === warning?.pack)
  if (!warning) return null
  const { fileName, counts } = warning
  return (
    <div className={clsx(css.toast, css.warning)}>
      <ToneIcon tone="error" />
      <p role="alert">
        <strong>
          {fileName} was downloaded with {countInWords('error', counts.error)}.
        </strong>{' '}
        {counts.stopsWorld
          ? `In Minecraft ${counts.stopsWorld}, the world will not open with this pack in it.`
          : 'The game will leave out some or all of the pack.'}
        {!isOpen && ' Open the pack to see why.'}
      </p>
      {isOpen && (
        <Button
          onPress={() => {
            dismiss()
            useDownload.setState({ finished: undefined })
            showProblems()
          }}
        >
          Show problems
        </Button>
      )}
      <IconButton icon={X} label="Dismiss warning" onPress={dismiss} />
    </div>
  )
}

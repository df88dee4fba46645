import type { ReactElement } from 'react'
import { useDownload } from '../waysOut/download'
import { Button } from '../kit/Button'
import { Progress } from '../kit/Progress'
import css from './Notices.module.css'

export function DownloadProgress(): ReactElement | null {
  const progress = useDownload((download) => download.progress)
  if (!progress) return null
  return (
    <div className={css.toast}>
      <Progress label="Making the zip" fraction={progress.fraction} />
      <Button variant="link" onPress={progress.cancel}>
        Cancel
      </Button>
    </div>
  )
}

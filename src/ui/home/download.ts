import { create } from 'zustand'
import type { Tally } from '../../analysis/groups'
import { toGameName } from '../../game/resourceId'
import type { Pack } from '../../pack/pack'
import { tallyPack } from '../../store/checking'
import { notifyError } from '../../store/notices'
import { exportZip } from '../../workers/archiveClient'
import { saveFile } from '../kit/saveFile'

interface Download {
  readonly progress?: { readonly fraction?: number; readonly cancel: () => void }
  /** The last zip's file name, while the steps to install it are shown. */
  readonly finished?: string
}

export const useDownload = create<Download>(() => ({}))

/** The last download, where it had errors. */
export const useDownloadWarning = create<
  { readonly fileName: string; readonly pack: Pack; readonly counts: Tally } | undefined
>(() => undefined)

/**
 * Never rejects: a failure becomes a notice. Errors in the pack are warned of beside the download
 * and never hold it up, since it may be the only way to rescue unsaved work.
 */
export async function downloadPack(name: string, pack: Pack): Promise<void> {
  const fileName = `${toGameName(name.replace(/\.zip$/i, '')) || 'datapack'}.zip`
  const job = new AbortController()
  const onProgress = (fraction?: number): void =>
    useDownload.setState({ progress: { fraction, cancel: () => job.abort() } }, true)
  onProgress()
  useDownloadWarning.setState(undefined, true)
  try {
    saveFile(fileName, await exportZip(pack.files, { onProgress, signal: job.signal }))
    useDownload.setState({ finished: fileName }, true)
    const counts = await tallyPack(pack)
    // The steps to install it would lead to a world that does not open.
    if (counts?.stopsWorld) useDownload.setState({ finished: undefined })
    if (counts?.error) useDownloadWarning.setState({ fileName, pack, counts }, true)
  } catch (error) {
    useDownload.setState({}, true)
    if (!job.signal.aborted) notifyError(error)
  }
}

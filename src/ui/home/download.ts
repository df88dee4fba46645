import { create } from 'zustand'
import { toGameName } from '../../game/resourceId'
import type { Pack } from '../../pack/pack'
import { notifyError } from '../../store/notices'
import { exportZip } from '../../workers/archiveClient'
import { saveFile } from '../kit/saveFile'

interface Download {
  readonly progress?: { readonly fraction?: number; readonly cancel: () => void }
  /** The last zip's file name, while the steps to install it are shown. */
  readonly finished?: string
}

export const useDownload = create<Download>(() => ({}))

/** Never rejects: a failure becomes a notice. */
export async function downloadPack(name: string, pack: Pack): Promise<void> {
  const fileName = `${toGameName(name.replace(/\.zip$/i, '')) || 'datapack'}.zip`
  const job = new AbortController()
  const onProgress = (fraction?: number): void =>
    useDownload.setState({ progress: { fraction, cancel: () => job.abort() } }, true)
  onProgress()
  try {
    saveFile(fileName, await exportZip(pack.files, { onProgress, signal: job.signal }))
    useDownload.setState({ finished: fileName }, true)
  } catch (error) {
    useDownload.setState({}, true)
    if (!job.signal.aborted) notifyError(error)
  }
}

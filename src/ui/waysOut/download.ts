import { create } from 'zustand'
import type { Tally } from '../../analysis/groups'
import { toGameName } from '../../game/resourceId'
import type { GameVersion } from '../../game/versions'
import type { Pack } from '../../pack/pack'
import type { PackFile } from '../../pack/packFile'
import { paperProject } from '../../release/paperPlugin'
import { tallyPack } from '../../store/checking'
import { loadGameData } from '../../store/gameData'
import { warnOfClashes } from '../../store/libraries'
import { notify, notifyError } from '../../store/notices'
import type { OpenPack } from '../../store/openPack'
import { outputFiles } from '../../store/packOutput'
import { plainText } from '../../syntax/textRuns'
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

type Files = ReadonlyMap<string, PackFile>
type Source = Pick<OpenPack, 'id' | 'name' | 'pack'>

/** Without an extension. */
export function downloadNameOf(packName: string): string {
  return toGameName(packName.replace(/\.zip$/i, '')) || 'datapack'
}

export function downloadPack(source: Source): Promise<void> {
  return download(source, `${downloadNameOf(source.name)}.zip`, (files) => files)
}

export function downloadRelease(source: Source): Promise<void> {
  return download(source, `${downloadNameOf(source.name)}-release.zip`, withoutExtras)
}

export function downloadPlugin(
  source: Source,
  version: GameVersion,
  isRelease: boolean,
): Promise<void> {
  const { name, pack } = source
  const toProject = async (files: Files): Promise<Files> => {
    const description = plainText(pack.meta.description, await loadGameData(version))
    return paperProject(isRelease ? await withoutExtras(files) : files, {
      name,
      description,
      version,
    })
  }
  const steps = 'Unzip the project and run “gradle build” in it. Its README has the steps.'
  return download(source, `${downloadNameOf(name)}-paper-plugin.zip`, toProject, steps)
}

async function withoutExtras(files: Files): Promise<Files> {
  const { releaseFiles } = await import('../../release/releaseFiles')
  return releaseFiles(files, loadGameData)
}

/**
 * Never rejects: a failure becomes a notice. Errors in the pack are warned of beside the download
 * and never hold it up, since it may be the only way to rescue unsaved work.
 */
async function download(
  source: Source,
  fileName: string,
  prepare: (files: Files) => Files | Promise<Files>,
  otherSteps?: string,
): Promise<void> {
  const { pack } = source
  const job = new AbortController()
  const onProgress = (fraction?: number): void =>
    useDownload.setState({ progress: { fraction, cancel: () => job.abort() } }, true)
  onProgress()
  useDownloadWarning.setState(undefined, true)
  try {
    warnOfClashes(source)
    const files = await prepare(outputFiles(pack))
    saveFile(fileName, await exportZip(files, { onProgress, signal: job.signal }))
    useDownload.setState({ finished: otherSteps ? undefined : fileName }, true)
    if (otherSteps) notify({ tone: 'info', message: otherSteps })
    const counts = await tallyPack(pack)
    // The steps to install it would lead to a world that does not open.
    if (counts?.stopsWorld) useDownload.setState({ finished: undefined })
    if (counts?.error) useDownloadWarning.setState({ fileName, pack, counts }, true)
  } catch (error) {
    useDownload.setState({}, true)
    if (!job.signal.aborted) notifyError(error)
  }
}

import { lazy, Suspense, useEffect, type ReactElement } from 'react'
import { closeRename, useRenaming } from '../../store/rename'
import { closeLibraryFile, useLibraryFiles } from '../code/libraryFile'
import { NameDialog } from '../kit/NameDialog'
import { useConversion } from '../convert/conversionState'
import { RenameEverywhere } from '../rename/RenameEverywhere'
import { Palette } from './Palette'
import { useShell } from './shortcuts'

const LibraryViewer = lazy(async () => ({
  default: (await import('../code/LibraryViewer')).LibraryViewer,
}))

const VersionDialogs = lazy(async () => ({
  default: (await import('../convert/VersionDialogs')).VersionDialogs,
}))

function closeAll(): void {
  closeLibraryFile()
  closeRename()
  useShell.setState({ isPaletteOpen: false, naming: undefined })
}

/** Loaded with the shell, so that the keys typed right after a shortcut land in them. */
export function ShellDialogs(): ReactElement {
  const { isPaletteOpen, naming } = useShell()
  const { request } = useRenaming()
  const { trail } = useLibraryFiles()
  const { dialog } = useConversion()
  useEffect(() => closeAll, [])
  return (
    <>
      {isPaletteOpen && <Palette />}
      {naming && <NameDialog {...naming} onClose={closeAll} />}
      {request && <RenameEverywhere key={`${request.kind} ${request.id}`} request={request} />}
      <Suspense>{trail.length > 0 && <LibraryViewer />}</Suspense>
      <Suspense>{dialog && <VersionDialogs />}</Suspense>
    </>
  )
}

import { useEffect, type ReactElement } from 'react'
import { closeRename, useRenaming } from '../../store/rename'
import { NameDialog } from '../kit/NameDialog'
import { RenameEverywhere } from '../rename/RenameEverywhere'
import { Palette } from './Palette'
import { useShell } from './shortcuts'

function closeAll(): void {
  closeRename()
  useShell.setState({ isPaletteOpen: false, naming: undefined })
}

/** Loaded with the shell, so that the keys typed right after a shortcut land in them. */
export function ShellDialogs(): ReactElement {
  const { isPaletteOpen, naming } = useShell()
  const { request } = useRenaming()
  useEffect(() => closeAll, [])
  return (
    <>
      {isPaletteOpen && <Palette />}
      {naming && <NameDialog {...naming} onClose={closeAll} />}
      {request && <RenameEverywhere key={`${request.kind} ${request.id}`} request={request} />}
    </>
  )
}

import { CircleAlert, FolderCheck, FolderLock, FolderSync, TriangleAlert } from 'lucide-react'
import { useEffect, type ReactElement } from 'react'
import { useOpenPack } from '../../store/openPack'
import { allowWorld, followPack, useWorld } from '../../store/worldSync'
import { Button, WithTooltip } from '../kit/Button'
import { counted } from '../kit/counted'
import { showWorld } from './waysOut'
import css from './waysOut.module.css'

/** Keeps the linked world current for as long as it is rendered, and says how that is going. */
export function WorldStatus(): ReactElement | null {
  const id = useOpenPack((open) => open.id)
  const readOnly = useOpenPack((open) => open.readOnly)
  useEffect(() => (readOnly ? undefined : followPack(id)), [id, readOnly])
  const { link, phase, error, conflicts } = useWorld()
  if (!link) return null
  const isLocked = phase === 'needsPermission'
  const [icon, text, tone] = isLocked
    ? [FolderLock, 'Reconnect world', 'warning']
    : error
      ? [CircleAlert, 'World is behind', 'error']
      : conflicts.length > 0
        ? [TriangleAlert, `World: ${counted(conflicts.length, 'file')} to decide`, 'warning']
        : phase === 'saving'
          ? [FolderSync, 'Updating world']
          : [FolderCheck, 'World is current']
  const press = async (): Promise<void> => {
    if (isLocked) await allowWorld()
    if (!isLocked || useWorld.getState().error) showWorld()
  }
  return (
    <span aria-live={tone ? 'polite' : 'off'} className={css.status} data-tone={tone}>
      <WithTooltip text={`${link.place}/${link.folder}. Run /reload in the game to see changes.`}>
        <Button variant="quiet" icon={icon} onPress={() => void press()}>
          {text}
        </Button>
      </WithTooltip>
    </span>
  )
}

import { X } from 'lucide-react'
import type { ReactElement } from 'react'
import { postponeUpdate, reloadIntoUpdate, useAppUpdate } from '../../store/appUpdate'
import { notifyError } from '../../store/notices'
import { Button, IconButton } from '../kit/Button'
import { ToneIcon } from '../kit/Layout'
import css from './Notices.module.css'

/** Unlike a notice, it stays until it is answered. */
export function UpdateOffer(): ReactElement | null {
  const isOffered = useAppUpdate((update) => update.isOffered)
  if (!isOffered) return null
  return (
    <div className={css.toast}>
      <ToneIcon tone="info" />
      <p>A new version of Packwright is ready.</p>
      <Button variant="link" onPress={() => void reloadIntoUpdate().catch(notifyError)}>
        Save and reload
      </Button>
      <IconButton icon={X} label="Update later" onPress={postponeUpdate} />
    </div>
  )
}

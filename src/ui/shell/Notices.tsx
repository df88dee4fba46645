import { X } from 'lucide-react'
import { useEffect, useState, type ReactElement, type ReactNode } from 'react'
import { dismissNotice, useNotices, type Notice } from '../../store/notices'
import { Button, IconButton } from '../kit/Button'
import { ToneIcon } from '../kit/Layout'
import css from './Notices.module.css'

const SHOWN_MS = { info: 7000, error: 15_000 }

/** The foot of the window. The children stand above the notices. */
export function Notices({ children }: { children?: ReactNode }): ReactElement {
  const notices = useNotices((state) => state.notices)
  return (
    // The attribute keeps notices usable while a dialog is open.
    <div className={css.notices} aria-live="polite" data-react-aria-top-layer>
      {children}
      {notices.map((notice) => (
        <Toast key={notice.id} notice={notice} />
      ))}
    </div>
  )
}

function Toast({ notice: { id, tone, message, action } }: { notice: Notice }): ReactElement {
  const [isHeld, setHeld] = useState(false)
  useEffect(() => {
    if (isHeld) return undefined
    const timer = setTimeout(() => dismissNotice(id), SHOWN_MS[tone])
    return () => clearTimeout(timer)
  }, [id, tone, isHeld])
  return (
    <div
      className={css.toast}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <ToneIcon tone={tone} />
      <p role={tone === 'error' ? 'alert' : undefined}>{message}</p>
      {action && (
        <Button
          variant="link"
          onPress={() => {
            dismissNotice(id)
            action.run()
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onPress={() => dismissNotice(id)} />
    </div>
  )
}

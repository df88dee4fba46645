import { useTransition, type ReactElement } from 'react'
import { useOpenPack } from '../../store/openPack'
import { takeOver } from '../../store/session'
import { Button } from '../kit/Button'
import { Callout } from '../kit/Layout'

export function ReadOnlyBanner(): ReactElement | null {
  const readOnly = useOpenPack((open) => open.readOnly)
  const [isWaiting, wait] = useTransition()
  if (!readOnly) return null
  return (
    <Callout
      tone="warning"
      flush
      actions={
        <Button isDisabled={isWaiting} onPress={() => wait(takeOver)}>
          {isWaiting ? 'Waiting for the other tab…' : 'Take over'}
        </Button>
      }
    >
      This pack was opened for editing in another tab. Here you can look around and download it.
    </Callout>
  )
}

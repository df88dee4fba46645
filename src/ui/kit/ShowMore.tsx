import type { ReactElement } from 'react'
import { Button } from './Button'

interface ShowMoreProps {
  /** How many are not drawn yet. With none, there is no button. */
  readonly left: number
  readonly onPress: () => void
  readonly className?: string
}

/** Ends a list that is drawn a page at a time. */
export function ShowMore({ left, ...props }: ShowMoreProps): ReactElement | null {
  if (left <= 0) return null
  return (
    <Button variant="link" {...props}>
      Show more ({left.toLocaleString('en')} left)
    </Button>
  )
}

import type { ReactElement, ReactNode } from 'react'
import type { Explanation } from '../../../simulator/actions/playerAction'
import { openAddress } from '../../code/places'
import { Button } from '../../kit/Button'
import { Callout } from '../../kit/Layout'
import css from './side.module.css'

/** Why a criterion did not count, with a way to the condition that failed. */
export function Miss({
  miss,
  children,
}: {
  miss: Explanation
  children?: ReactNode
}): ReactElement {
  return (
    <Callout tone={miss.isUnknown ? 'warning' : 'info'}>
      {children} {miss.sentence}{' '}
      <Button
        variant="link"
        className={css.link}
        onPress={() => openAddress(miss.address, miss.range)}
      >
        Show the condition
      </Button>
    </Callout>
  )
}

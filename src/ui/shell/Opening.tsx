import { CircleAlert, PackageSearch } from 'lucide-react'
import type { ReactElement } from 'react'
import { goHome } from '../../store/route'
import { openRoutedPack, useSession } from '../../store/session'
import { Button } from '../kit/Button'
import { EmptyState, Loading } from '../kit/Layout'

/** Stands in for the editor until the pack in the address is open, or says why it is not. */
export function Opening(): ReactElement {
  const failure = useSession((session) => session.failure)
  if (!failure) return <Loading />
  const home = (
    <Button variant="primary" onPress={goHome}>
      Go to your packs
    </Button>
  )
  if (failure.isMissing) {
    return (
      <EmptyState icon={PackageSearch} title="That pack is not in this browser" actions={home}>
        It was deleted, or the link comes from another browser. Packs stay where they were made: to
        move one, download its zip and import it.
      </EmptyState>
    )
  }
  return (
    <EmptyState
      icon={CircleAlert}
      title="The pack could not be opened"
      actions={
        <>
          <Button onPress={() => void openRoutedPack()}>Try again</Button>
          {home}
        </>
      }
    >
      <span role="alert">{failure.cause}</span> Nothing has been changed.
    </EmptyState>
  )
}

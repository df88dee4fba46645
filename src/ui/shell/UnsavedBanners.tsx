import { Download } from 'lucide-react'
import type { ReactElement } from 'react'
import { saveNow, useSession } from '../../store/session'
import { downloadPack } from '../waysOut/download'
import { Button } from '../kit/Button'
import { Callout } from '../kit/Layout'

/** One for each pack whose save has failed, whether or not it is still open. */
export function UnsavedBanners(): ReactElement {
  const unsaved = useSession((session) => session.unsaved)
  return (
    <>
      {unsaved.map(
        ({ id, details, pack, status }) =>
          status.state === 'failed' && (
            <Callout
              key={id}
              tone="error"
              flush
              actions={
                <>
                  <Button onPress={() => void saveNow()}>Try again</Button>
                  <Button
                    icon={Download}
                    onPress={() => void downloadPack({ id, name: details.name, pack })}
                  >
                    Download a copy
                  </Button>
                </>
              }
            >
              <strong>“{details.name}” could not be stored.</strong> {status.cause} Your edits last
              only while this tab stays open, so download a copy to keep them.
            </Callout>
          ),
      )}
    </>
  )
}

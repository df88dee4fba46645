import { Download, History, Trash2 } from 'lucide-react'
import { useEffect, useState, type ReactElement } from 'react'
import { describeFailure, type RestorePoint } from '../../storage/database'
import { listRestorePoints, MAX_RESTORE_POINTS } from '../../storage/restorePoints'
import { openPack, useOpenPack, usePackStore } from '../../store/openPack'
import { dropRestorePoint, LARGE_DELETE, useRestorePointChanges } from '../../store/restorePoints'
import { notifyStorageError } from '../../store/session'
import { Button, IconButton } from '../kit/Button'
import { counted } from '../kit/counted'
import { Dialog } from '../kit/Dialog'
import { Hint } from '../kit/Layout'
import css from './Libraries.module.css'
import { downloadRestorePoint, restore } from './restoreActions'

const TIME = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'medium' })

export function RestorePoints(): ReactElement {
  const { points, failure } = useRestorePoints()
  return (
    <>
      <Hint>
        A copy of your files is kept before you convert the pack, replace files, or delete{' '}
        {LARGE_DELETE} or more at once. Up to {MAX_RESTORE_POINTS} stay in this browser.
        {points?.length === 0 && ' There are none yet.'}
        {failure && ` They cannot be read now. ${failure}`}
      </Hint>
      {points && points.length > 0 && (
        <ol aria-label="Restore points" className={css.list}>
          {points.map((point) => (
            <PointRow key={point.id} point={point} />
          ))}
        </ol>
      )}
    </>
  )
}

function useRestorePoints(): { points?: readonly RestorePoint[]; failure?: string } {
  const id = useOpenPack((open) => open.id)
  const [state, setState] = useState<ReturnType<typeof useRestorePoints>>({})
  useEffect(() => {
    const read = (): void =>
      void listRestorePoints(id).then(
        (points) => setState({ points }),
        (error: unknown) => setState({ failure: describeFailure(error) }),
      )
    read()
    const stops = [
      useRestorePointChanges.subscribe(read),
      usePackStore.subscribe(({ open }) => open?.readOnly && read()),
    ]
    return () => stops.forEach((stop) => stop())
  }, [id])
  return state
}

function PointRow({ point }: { point: RestorePoint }): ReactElement {
  const readOnly = useOpenPack((open) => open.readOnly)
  const [isDeleting, setDeleting] = useState(false)
  const title = `Before “${point.cause}”`
  const remove = (): void => {
    setDeleting(false)
    dropRestorePoint(openPack().id, point).catch(notifyStorageError)
  }
  return (
    <li aria-label={title}>
      <div className={css.row}>
        <History aria-hidden />
        <div className={css.about}>
          <strong>{title}</strong>
          <Hint>
            {TIME.format(point.time)} · {counted(point.fileCount, 'file')}
          </Hint>
        </div>
        <Button isDisabled={readOnly} onPress={() => void restore(point).catch(notifyStorageError)}>
          Restore
        </Button>
        <IconButton
          icon={Download}
          label="Download this restore point"
          onPress={() => void downloadRestorePoint(point).catch(notifyStorageError)}
        />
        <IconButton
          icon={Trash2}
          label="Delete this restore point"
          isDisabled={readOnly}
          onPress={() => setDeleting(true)}
        />
      </div>
      {isDeleting && (
        <Dialog
          title="Delete this restore point?"
          onClose={() => setDeleting(false)}
          submit={{ label: 'Delete', run: remove }}
        >
          The copy from before “{point.cause}” cannot be brought back. Your pack stays as it is.
        </Dialog>
      )}
    </li>
  )
}

import { Copy, Download, Ellipsis, Pencil, Trash2 } from 'lucide-react'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import type { ListedPack } from '../../storage/savedPacks'
import { deletePack, duplicatePack, readPack, renamePack } from '../../store/packList'
import { formatRoute } from '../../store/route'
import { notifyStorageError } from '../../store/session'
import { Button, IconButton } from '../kit/Button'
import { counted } from '../kit/counted'
import { Dialog } from '../kit/Dialog'
import { ItemIcon } from '../kit/ItemIcon'
import { Menu, MenuItem, MenuSeparator } from '../kit/Menu'
import { downloadPack } from '../waysOut/download'
import css from './PackCard.module.css'
import { RenameDialog } from './RenameDialog'
import { timeAgo } from './timeAgo'

export function PackCard({ pack }: { pack: ListedPack }): ReactElement {
  const { id, name, description, version, fileCount, editedAt, icon } = pack
  const [dialog, setDialog] = useState<'rename' | 'delete'>()
  const [now] = useState(Date.now)
  const close = (): void => setDialog(undefined)
  const download = (): void => {
    readPack(id).then((read) => downloadPack({ id, name, pack: read.pack }), notifyStorageError)
  }
  const remove = (): void => {
    close()
    deletePack(id).catch(notifyStorageError)
  }
  return (
    <li className={css.card}>
      <PackIcon bytes={icon} />
      <div className={css.text}>
        <a href={formatRoute({ packId: id, screen: 'advancements' })}>{name}</a>
        {description !== name && <p>{description}</p>}
        <p className={css.facts}>
          {version} · {counted(fileCount, 'file')} · {timeAgo(editedAt, now)}
        </p>
      </div>
      <Menu
        trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} className={css.more} />}
      >
        <MenuItem icon={Pencil} label="Rename" onAction={() => setDialog('rename')} />
        <MenuItem
          icon={Copy}
          label="Duplicate"
          onAction={() => void duplicatePack(id).catch(notifyStorageError)}
        />
        <MenuItem icon={Download} label="Download" onAction={download} />
        <MenuSeparator />
        <MenuItem icon={Trash2} label="Delete" danger onAction={() => setDialog('delete')} />
      </Menu>
      {dialog === 'rename' && (
        <RenameDialog
          name={name}
          onRename={(renamed) => void renamePack(id, renamed).catch(notifyStorageError)}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <Dialog
          title={`Delete “${name}”?`}
          onClose={close}
          submit={{ label: 'Delete pack', run: remove, danger: true }}
          actions={
            <>
              <Button variant="link" icon={Download} onPress={download}>
                Download it first
              </Button>
              <Button autoFocus onPress={close}>
                Cancel
              </Button>
            </>
          }
        >
          <p>
            It is removed from this browser for good. Zips that you have downloaded are not
            affected.
          </p>
        </Dialog>
      )}
    </li>
  )
}

function PackIcon({ bytes }: { bytes: Uint8Array | undefined }): ReactElement {
  const image = useRef<HTMLImageElement>(null)
  const [broken, setBroken] = useState<Uint8Array>()
  useEffect(() => {
    if (!bytes || !image.current) return undefined
    const url = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'image/png' }))
    image.current.src = url
    return () => URL.revokeObjectURL(url)
  }, [bytes])
  return (
    <span className={css.icon}>
      {bytes && bytes !== broken ? (
        <img ref={image} alt="" onError={() => setBroken(bytes)} />
      ) : (
        <ItemIcon id="chest" size={32} />
      )}
    </span>
  )
}

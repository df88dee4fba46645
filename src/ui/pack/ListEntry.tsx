import { ImagePlus, Package, Trash2 } from 'lucide-react'
import { useCallback, type ReactElement } from 'react'
import { FileTrigger } from 'react-aria-components'
import { setDescription, setIcon } from '../../pack/metaEdits'
import type { PackFile } from '../../pack/packFile'
import { PACK_ICON, PACK_META } from '../../pack/packMeta'
import { useGameData } from '../../store/gameData'
import { notifyError } from '../../store/notices'
import {
  applyEdit,
  notifyUndoable,
  useOpenPack,
  usePackFile,
  usePackStore,
} from '../../store/openPack'
import { show } from '../../store/route'
import { plainText } from '../../syntax/textRuns'
import { Button } from '../kit/Button'
import { GameText } from '../kit/GameText'
import { Callout, Row } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { toPackIcon } from './packIcon'
import css from './PackScreen.module.css'

/** The icon and the description, under a preview of the game's own list. */
export function ListEntry({ isMetaBroken }: { isMetaBroken: boolean }): ReactElement {
  const game = useGameData()
  const name = useOpenPack((open) => open.name)
  const description = useOpenPack(({ pack }) => pack.meta.description) ?? ''
  const icon = usePackFile(PACK_ICON)
  const flatten = (): void => {
    const edit = applyEdit((pack) => ({
      ...setDescription(pack, plainText(description, game)),
      mergeKey: undefined,
    }))
    if (edit) notifyUndoable('The description is now plain text.')
  }
  return (
    <>
      <figure aria-label="Preview" className={css.preview}>
        <div className={css.icon}>{icon ? <IconImage file={icon} /> : <Package aria-hidden />}</div>
        <div className={css.previewText}>
          <div className={css.previewName}>{name}</div>
          <div className={css.previewDescription}>
            <GameText text={description} game={game} />
          </div>
        </div>
      </figure>
      <Row>
        <FileTrigger
          acceptedFileTypes={['image/*']}
          onSelect={(files) => void pickIcon(files?.[0])}
        >
          <Button icon={ImagePlus}>{icon ? 'Change icon' : 'Choose an icon'}</Button>
        </FileTrigger>
        {icon && (
          <Button variant="quiet" icon={Trash2} onPress={removeIcon}>
            Remove icon
          </Button>
        )}
      </Row>
      {typeof description === 'string' ? (
        <TextField
          label="Description"
          multiline
          isDisabled={isMetaBroken}
          value={description}
          onChange={(text) => applyEdit((pack) => setDescription(pack, text))}
          help="The game has room for two short lines."
        />
      ) : (
        <Callout
          tone="info"
          actions={
            <>
              <Button onPress={() => show('files', PACK_META)}>Edit in Files</Button>
              <Button onPress={flatten}>Make it plain text</Button>
            </>
          }
        >
          This description has formatting, which a text box would lose.
        </Callout>
      )}
    </>
  )
}

function IconImage({ file }: { file: PackFile }): ReactElement {
  const load = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(new Blob([file.bytes.slice()], { type: 'image/png' }))
      image.src = url
      return () => URL.revokeObjectURL(url)
    },
    [file],
  )
  return <img ref={load} alt="Pack icon" />
}

async function pickIcon(file: File | undefined): Promise<void> {
  if (!file) return
  const pickedFor = usePackStore.getState().open?.id
  try {
    const png = await toPackIcon(file)
    if (usePackStore.getState().open?.id === pickedFor) applyEdit((pack) => setIcon(pack, png))
  } catch (error) {
    notifyError(error)
  }
}

function removeIcon(): void {
  if (applyEdit((pack) => setIcon(pack, undefined))) notifyUndoable('Removed the icon.')
}

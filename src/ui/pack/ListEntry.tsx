import { ImagePlus, Package, Trash2 } from 'lucide-react'
import { useCallback, type ReactElement } from 'react'
import { FileTrigger } from 'react-aria-components'
import { setDescription, setIcon } from '../../pack/metaEdits'
import type { PackFile } from '../../pack/packFile'
import { PACK_ICON } from '../../pack/packMeta'
import { useGameData } from '../../store/gameData'
import { notifyError } from '../../store/notices'
import {
  applyEdit,
  notifyUndoable,
  useOpenPack,
  usePackFile,
  usePackStore,
} from '../../store/openPack'
import type { JsonValue } from '../../syntax/value'
import { RichTextEditor } from '../forms/richText/RichTextEditor'
import { Button } from '../kit/Button'
import { GameText } from '../kit/GameText'
import { Hint, Row } from '../kit/Layout'
import { MetaProblems } from './MetaProblems'
import { toPackIcon } from './packIcon'
import css from './PackScreen.module.css'

/** The icon and the description, under a preview of the game's own list. */
export function ListEntry({ isMetaBroken }: { isMetaBroken: boolean }): ReactElement {
  const game = useGameData()
  const name = useOpenPack((open) => open.name)
  const description = useOpenPack(({ pack }) => pack.meta.description) ?? ''
  const icon = usePackFile(PACK_ICON)
  const describe = (value: JsonValue, isTyping: boolean): void => {
    applyEdit((pack) => {
      const edit = setDescription(pack, value)
      return isTyping ? edit : { ...edit, mergeKey: undefined }
    })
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
      {!isMetaBroken && (
        <>
          <RichTextEditor
            label="Description"
            showLabel
            multiline
            game={game}
            value={description}
            onChange={describe}
          />
          <Hint>The game has room for two short lines.</Hint>
          <MetaProblems at={['pack', 'description']} />
        </>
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

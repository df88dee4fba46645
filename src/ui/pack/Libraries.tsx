import {
  ArrowDown,
  ArrowUp,
  FileArchive,
  FolderOpen,
  Gamepad2,
  LibraryBig,
  Package,
  X,
} from 'lucide-react'
import { useEffect, useState, type ReactElement } from 'react'
import { LibraryResources } from '../../pack/libraries'
import { libraryNotice } from '../../pack/newLibrary'
import type { Library } from '../../pack/pack'
import { listPacks, type ListedPack } from '../../storage/savedPacks'
import { attachPicked, attachSaved, detachLibrary, moveLibrary } from '../../store/libraries'
import { useOpenPack } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { counted } from '../kit/counted'
import { FileButton } from '../kit/FileButton'
import { Callout, Hint } from '../kit/Layout'
import { Menu, MenuItem } from '../kit/Menu'
import css from './Libraries.module.css'
import { LibrariesAttaching } from './LibrariesAttaching'
import { LibrariesBundle } from './LibrariesBundle'

/** Listed as the game lists packs: the highest first. */
export function Libraries(): ReactElement {
  const libraries = useOpenPack(({ pack }) => pack.libraries)
  const readOnly = useOpenPack((open) => open.readOnly)
  const picking = { isDisabled: readOnly, onPick: (files: File[]) => void attachPicked(files) }
  return (
    <>
      <Hint>
        Attach a pack that this one builds on, or your game’s jar from .minecraft/versions. Its
        functions, objectives and advancements can then be used here, and are never changed.
      </Hint>
      {libraries.length > 0 && (
        <ol aria-label="Attached libraries" className={css.list}>
          {libraries
            .map((library, at) => (
              <LibraryRow
                key={library.id}
                library={library}
                canRise={!library.isGame && at < libraries.length - 1}
                canSink={libraries[at - 1]?.isGame === false}
              />
            ))
            .toReversed()}
        </ol>
      )}
      {libraries.length > 1 && (
        <Hint>Where two have the same file, the higher one wins. This pack is above them all.</Hint>
      )}
      <div className={css.buttons}>
        <FileButton
          {...picking}
          icon={FileArchive}
          text="Attach a zip or jar"
          label="Library zip or jar"
        />
        <FileButton
          {...picking}
          icon={FolderOpen}
          text="Attach a folder"
          label="Library folder"
          isFolder
        />
        <Menu
          trigger={
            <Button icon={Package} isDisabled={readOnly}>
              Attach a saved pack
            </Button>
          }
        >
          {useOtherPacks().map(({ id, name, version }) => (
            <MenuItem
              key={id}
              label={name}
              detail={version}
              isDisabled={!id}
              onAction={() => void attachSaved(id)}
            />
          ))}
        </Menu>
      </div>
      {libraries.some(({ isGame }) => !isGame) && <LibrariesBundle />}
      <LibrariesAttaching />
    </>
  )
}

type Choice = Pick<ListedPack, 'id' | 'name' | 'version'>

/** With none, one line without an id says so. */
function useOtherPacks(): readonly Choice[] {
  const openId = useOpenPack(({ id }) => id)
  const [packs, setPacks] = useState<readonly Choice[]>([])
  useEffect(() => {
    // A failure of storage has a banner of its own.
    const read = (): void => void listPacks().then(setPacks, () => setPacks([]))
    read()
    window.addEventListener('focus', read)
    return () => window.removeEventListener('focus', read)
  }, [])
  const others = packs.filter(({ id }) => id !== openId)
  return others.length > 0 ? others : [{ id: '', name: 'You have no other pack', version: '' }]
}

interface LibraryRowProps {
  readonly library: Library
  readonly canRise: boolean
  readonly canSink: boolean
}

function LibraryRow({ library, canRise, canSink }: LibraryRowProps): ReactElement {
  const { name, isGame } = library
  const readOnly = useOpenPack((open) => open.readOnly)
  const resources = useOpenPack(({ pack }) => pack.view(LibraryResources))
  const notice = useOpenPack(({ pack }) => libraryNotice(library, pack))
  const counts = ['function', 'advancement'].flatMap((kind) => {
    const { length } = [...resources.of(kind).values()].filter((each) => each.library === library)
    return length > 0 ? counted(length, kind) : []
  })
  const facts = [...counts, counted(library.pack.files.size, 'file')]
  const Icon = isGame ? Gamepad2 : LibraryBig
  return (
    <li aria-label={name}>
      <div className={css.row}>
        <Icon aria-hidden />
        <div className={css.about}>
          <strong>{name}</strong>
          <Hint>{(isGame ? ['The game’s data, never bundled', ...facts] : facts).join(' · ')}</Hint>
        </div>
        <IconButton
          icon={ArrowUp}
          label={`Move ${name} up`}
          isDisabled={readOnly || !canRise}
          onPress={() => moveLibrary(library, 1)}
        />
        <IconButton
          icon={ArrowDown}
          label={`Move ${name} down`}
          isDisabled={readOnly || !canSink}
          onPress={() => moveLibrary(library, -1)}
        />
        <IconButton
          icon={X}
          label={`Detach ${name}`}
          isDisabled={readOnly}
          onPress={() => detachLibrary(library)}
        />
      </div>
      {notice && <Callout tone="warning">{notice}</Callout>}
    </li>
  )
}

import {
  Check,
  ChevronDown,
  CircleAlert,
  Copy,
  Download,
  Ellipsis,
  Eye,
  LayoutGrid,
  Pencil,
  Redo2,
  Search,
  Undo2,
} from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { openPack, redo, undo, useOpenPack } from '../../store/openPack'
import { duplicatePack } from '../../store/packList'
import { goHome, navigate } from '../../store/route'
import { notifyStorageError, setPackDetails, useSession } from '../../store/session'
import { downloadPack, useDownload } from '../waysOut/download'
import { RenameDialog } from '../home/RenameDialog'
import { ThemeButton } from '../home/ThemeButton'
import { Button, IconButton, WithTooltip } from '../kit/Button'
import { Menu, MenuItem, MenuSeparator } from '../kit/Menu'
import { showVersionDialog } from '../convert/conversionState'
import { ChecklistButton } from '../convert/ChecklistButton'
import { WaysOutMenu } from '../waysOut/WaysOutMenu'
import { WorldStatus } from '../waysOut/WorldStatus'
import { setPaletteOpen } from './shortcuts'
import css from './TopBar.module.css'

export function TopBar(): ReactElement {
  const version = useOpenPack(({ pack }) => pack.version)
  const undoLabel = useOpenPack(({ history, readOnly }) => !readOnly && history.undoLabel)
  const redoLabel = useOpenPack(({ history, readOnly }) => !readOnly && history.redoLabel)
  return (
    <header className={css.bar}>
      <a href="#/" className={css.home} title="All packs">
        <img src="logo.svg" alt="Packwright home" width={32} height={32} />
      </a>
      <PackMenu />
      <WithTooltip text="Convert to another Minecraft version">
        <Button
          variant="quiet"
          className={css.version}
          aria-label={`Made for ${version}`}
          onPress={() => showVersionDialog('change')}
        >
          {version}
          <ChevronDown aria-hidden />
        </Button>
      </WithTooltip>
      <ChecklistButton />
      <span className={css.divider} />
      <IconButton
        icon={Undo2}
        label={undoLabel ? `Undo ${undoLabel}` : 'Undo'}
        isDisabled={!undoLabel}
        onPress={undo}
      />
      <IconButton
        icon={Redo2}
        label={redoLabel ? `Redo ${redoLabel}` : 'Redo'}
        isDisabled={!redoLabel}
        onPress={redo}
      />
      <SaveStatus />
      <WorldStatus />
      <Button icon={Search} className={css.search} onPress={() => setPaletteOpen(true)}>
        Search (Ctrl+K)
      </Button>
      <ThemeButton />
      <div className={css.download}>
        <DownloadButton />
        <WaysOutMenu />
      </div>
    </header>
  )
}

function PackMenu(): ReactElement {
  const name = useOpenPack((open) => open.name)
  const readOnly = useOpenPack((open) => open.readOnly)
  const [isRenaming, setRenaming] = useState(false)
  const duplicate = (): void => {
    duplicatePack(openPack().id).then(
      (packId) => navigate({ packId, screen: 'advancements' }),
      notifyStorageError,
    )
  }
  return (
    <>
      <Menu
        trigger={
          <Button variant="quiet" className={css.name}>
            <span>{name}</span>
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuItem
          icon={Pencil}
          label="Rename"
          isDisabled={readOnly}
          onAction={() => setRenaming(true)}
        />
        <MenuItem icon={Copy} label="Duplicate" onAction={duplicate} />
        <MenuSeparator />
        <MenuItem icon={LayoutGrid} label="All packs" onAction={goHome} />
      </Menu>
      {isRenaming && (
        <RenameDialog
          name={name}
          onRename={(renamed) => setPackDetails({ name: renamed })}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  )
}

const STATUSES = {
  saved: { icon: Check, text: 'Saved' },
  saving: { icon: Ellipsis, text: 'Saving' },
  conflict: { icon: Ellipsis, text: 'Saving' },
  failed: { icon: CircleAlert, text: 'Saving failed' },
  readOnly: { icon: Eye, text: 'Read-only' },
}

function SaveStatus(): ReactElement {
  const readOnly = useOpenPack((open) => open.readOnly)
  const state = useSession(({ status }) => status.state)
  const { icon: Icon, text } = STATUSES[readOnly && state === 'saved' ? 'readOnly' : state]
  return (
    <span role="status" className={css.status} data-state={state}>
      <Icon aria-hidden />
      {text}
    </span>
  )
}

function DownloadButton(): ReactElement {
  const isBusy = useDownload(({ progress }) => progress !== undefined)
  return (
    <Button
      variant="primary"
      icon={Download}
      isPending={isBusy}
      onPress={() => void downloadPack(openPack())}
    >
      Download zip
    </Button>
  )
}

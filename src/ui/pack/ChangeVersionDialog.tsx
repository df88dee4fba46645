import { useMemo, useState, type ReactElement } from 'react'
import { GAME_VERSIONS, releasesOf, type GameVersion } from '../../game/versions'
import { EditError } from '../../pack/edit'
import { changeVersion } from '../../pack/metaEdits'
import type { Pack } from '../../pack/pack'
import { folderOf } from '../../pack/resourcePath'
import { applyEdit, notifyUndoable, useOpenPack } from '../../store/openPack'
import { chooseVersion } from '../../store/session'
import { Dialog } from '../kit/Dialog'
import { Callout, Stack } from '../kit/Layout'
import { Select } from '../kit/Select'

export const VERSION_OPTIONS = GAME_VERSIONS.toReversed().map((value) => ({
  value,
  label: releasesOf(value),
}))

export function ChangeVersionDialog({ onClose }: { onClose: () => void }): ReactElement {
  const pack = useOpenPack((open) => open.pack)
  const [version, setVersion] = useState(pack.version)
  const { summary, isRefused, isNeeded } = useMemo(() => preview(pack, version), [pack, version])
  const run = (): void => {
    if (!applyEdit((current) => changeVersion(current, version))) return
    if (pack.chosenVersion) chooseVersion(undefined)
    notifyUndoable(`The pack is now for Minecraft ${releasesOf(version)}.`)
    onClose()
  }
  return (
    <Dialog
      title="Change version"
      onClose={onClose}
      submit={{ label: 'Change version', run, isDisabled: !isNeeded }}
    >
      <Stack>
        <Select
          label="Minecraft version"
          options={VERSION_OPTIONS}
          value={version}
          onChange={setVersion}
        />
        {isRefused ? <Callout tone="error">{summary}</Callout> : <p>{summary}</p>}
        <Callout tone="warning">
          What is inside your files is not converted. Advancements and commands written for one
          version may need changes to work in another.
        </Callout>
      </Stack>
    </Dialog>
  )
}

function preview(
  pack: Pack,
  version: GameVersion,
): { summary: string; isRefused?: boolean; isNeeded?: boolean } {
  try {
    const changes = changeVersion(pack, version).changes.filter((change) =>
      pack.isChangedBy(change),
    )
    if (changes.length === 0)
      return { summary: 'The pack is already for this version. Pick another.' }
    const moved = changes.filter(({ file }) => !file).length
    const files = moved === 1 ? '1 file moves' : `${moved.toLocaleString('en')} files move`
    const moves = `${files} to the folder names that it reads, such as “${folderOf('function', version)}”`
    const summary = `pack.mcmeta will name this version alone, and ${moved > 0 ? moves : 'no file moves'}.`
    return { summary, isNeeded: true }
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    return { summary: error.message, isRefused: true }
  }
}

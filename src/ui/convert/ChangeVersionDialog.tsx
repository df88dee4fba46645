import { useMemo, useState, type ReactElement } from 'react'
import { DEFAULT_VERSION, releasesOf, type GameVersion } from '../../game/versions'
import { EditError } from '../../pack/edit'
import { changeVersion } from '../../pack/metaEdits'
import type { Pack } from '../../pack/pack'
import { folderOf } from '../../pack/resourcePath'
import { applyEdit, notifyUndoable, useOpenPack, usePackStore } from '../../store/openPack'
import { chooseVersion } from '../../store/session'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Stack } from '../kit/Layout'
import { Select } from '../kit/Select'
import { ConvertDialog } from './ConvertDialog'
import { VERSION_OPTIONS } from '../kit/versionOptions'

export function ChangeVersionDialog({ onClose }: { onClose: () => void }): ReactElement {
  const pack = useOpenPack((open) => open.pack)
  const [version, setVersion] = useState(DEFAULT_VERSION)
  const [isConverting, setConverting] = useState(false)
  const revision = usePackStore((store) => store.revision)
  const { summary, isRefused, isNeeded } = useMemo(() => preview(pack, version), [pack, version])
  const changeNumber = (): void => {
    if (!applyEdit((current) => changeVersion(current, version))) return
    if (pack.chosenVersion) chooseVersion(undefined)
    notifyUndoable(`The pack is now for Minecraft ${releasesOf(version)}.`)
    onClose()
  }
  if (isConverting) {
    const back = (): void => setConverting(false)
    return <ConvertDialog key={revision} to={version} onBack={back} onClose={onClose} />
  }
  const isOther = version !== pack.version
  return (
    <Dialog
      title="Change version"
      width={480}
      onClose={onClose}
      actions={
        <Button isDisabled={!isNeeded} onPress={changeNumber}>
          Only change the number
        </Button>
      }
      submit={{ label: 'Preview conversion', run: () => setConverting(true), isDisabled: !isOther }}
    >
      <Stack>
        <Select
          label="Minecraft version"
          options={VERSION_OPTIONS}
          value={version}
          onChange={setVersion}
        />
        <p>
          {isOther
            ? `Converting rewrites the pack’s files from ${pack.version} to ${version}. You see every change first, and can undo it.`
            : `The pack is already for ${pack.version}. Pick another version to convert it to.`}
        </p>
        {isRefused && <Callout tone="warning">The number alone cannot change: {summary}</Callout>}
        {isNeeded && (
          <Hint>
            If you only change the number, {summary} The files are not converted, so the pack may
            stop working.
          </Hint>
        )}
      </Stack>
    </Dialog>
  )
}

function preview(
  pack: Pack,
  version: GameVersion,
): { summary?: string; isRefused?: boolean; isNeeded?: boolean } {
  try {
    const changes = changeVersion(pack, version).changes.filter((change) =>
      pack.isChangedBy(change),
    )
    if (changes.length === 0) return {}
    const moved = changes.filter(({ file }) => !file).length
    const files = moved === 1 ? '1 file moves' : `${moved.toLocaleString('en')} files move`
    const moves = `${files} to the folder names that it reads, such as “${folderOf('function', version)}”`
    const summary = `pack.mcmeta will name ${version} alone${moved > 0 ? `, and ${moves}` : ''}.`
    return { summary, isNeeded: true }
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    return { summary: error.message, isRefused: true }
  }
}

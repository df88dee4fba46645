import { useState, type ReactElement } from 'react'
import { useOpenPack } from '../../store/openPack'
import { canPickFolder } from '../../storage/worldFolder'
import type { WorldLink } from '../../storage/worldLinks'
import { allowWorld, linkWorld, recheckWorld, unlinkWorld, useWorld } from '../../store/worldSync'
import { downloadNameOf } from './download'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Stack } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { Conflicts } from './Conflicts'
import { closeWayOut } from './waysOut'

const TITLE = 'Save into a world'

export function WorldDialog(): ReactElement {
  const link = useWorld((world) => world.link)
  if (link) return <Linked link={link} />
  if (canPickFolder()) return <Unlinked />
  return (
    <Dialog title={TITLE} onClose={closeWayOut}>
      <Callout tone="info">
        This browser cannot write to folders. Chrome and Edge on a computer can, on an https address
        or localhost. Here, use Download zip and put the zip in the world’s datapacks folder.
      </Callout>
    </Dialog>
  )
}

function Unlinked(): ReactElement {
  const name = useOpenPack((open) => open.name)
  const error = useWorld((world) => world.error)
  const [folder, setFolder] = useState(downloadNameOf(name))
  const isValid = /^[\w-]([\w .-]*[\w-])?$/.test(folder)
  return (
    <Dialog
      title={TITLE}
      width={500}
      onClose={closeWayOut}
      submit={{ label: 'Choose world…', run: () => void linkWorld(folder), isDisabled: !isValid }}
    >
      <Stack>
        <p>
          Choose a world’s folder, or the <code>datapacks</code> folder in it. Every edit is then
          saved there, ready for <code>/reload</code>. You are asked before any file that Packwright
          did not write is replaced.
        </p>
        <TextField
          code
          label="The pack’s folder in datapacks"
          value={folder}
          onChange={setFolder}
          error={!isValid && 'Use letters, digits, _ and -, with spaces or dots only in between.'}
        />
        <Hint>
          To find the world: Singleplayer, Edit, Open World Folder. If the browser refuses it as a
          system folder (AppData, Library), set another Game Directory in the launcher.
        </Hint>
        {error && <Callout tone="error">{error}</Callout>}
      </Stack>
    </Dialog>
  )
}

function Linked({ link }: { link: WorldLink }): ReactElement {
  const { phase, fraction, error, conflicts, kept, hasTwinZip } = useWorld()
  const actions = (
    <>
      <Button onPress={unlinkWorld}>Stop saving here</Button>
      <Button onPress={recheckWorld}>Compare all files</Button>
    </>
  )
  return (
    <Dialog
      title={TITLE}
      width={680}
      onClose={closeWayOut}
      actions={actions}
      submit={{ label: 'Done', run: closeWayOut }}
    >
      <Stack>
        <p>
          While this pack is open, it is saved to <code>{`${link.place}/${link.folder}`}</code>.
        </p>
        {error && <Callout tone="error">{error}</Callout>}
        {phase === 'needsPermission' && (
          <Callout
            tone="warning"
            actions={<Button onPress={() => void allowWorld()}>Allow</Button>}
          >
            The browser needs your permission again before it writes there.
          </Callout>
        )}
        {conflicts.length > 0 && <Conflicts conflicts={conflicts} />}
        {phase === 'saving' && <progress aria-label="Updating world" value={fraction} />}
        {phase === 'idle' && !error && conflicts.length === 0 && (
          <Callout tone="info">
            Up to date. Run <code>/reload</code> in the game to see your changes.
          </Callout>
        )}
        {kept.length > 0 && (
          <Hint>
            The world keeps its own version of {counted(kept.length, 'file')}. Compare all files to
            choose again.
          </Hint>
        )}
        {hasTwinZip && (
          <Callout tone="warning">
            <code>{link.folder}.zip</code> is in the same folder, so the game loads both. Remove it
            if it is an older copy of this pack.
          </Callout>
        )}
      </Stack>
    </Dialog>
  )
}

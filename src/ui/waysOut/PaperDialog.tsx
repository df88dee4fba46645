import { useState, type ReactElement } from 'react'
import { releasesOf } from '../../game/versions'
import { versionsIn } from '../../pack/packMeta'
import { noPaperEvent, PAPER_TARGETS } from '../../release/paperPlugin'
import { openPack, useOpenPack } from '../../store/openPack'
import { downloadPlugin } from './download'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Stack } from '../kit/Layout'
import { Select } from '../kit/Select'
import { Checkbox } from '../kit/Toggles'
import { closeWayOut } from './waysOut'

export function PaperDialog(): ReactElement {
  const pack = useOpenPack((open) => open.pack)
  const [version, setVersion] = useState(pack.version)
  const [isRelease, setRelease] = useState(true)
  const versions = new Set([...versionsIn(pack.meta.formats), pack.version])
  const options = Array.from(versions, (value) => ({ value, label: releasesOf(value) }))
  const target = PAPER_TARGETS[version]
  const run = (): void => {
    closeWayOut()
    void downloadPlugin(openPack(), version, isRelease)
  }
  return (
    <Dialog
      title="Paper plugin"
      onClose={closeWayOut}
      submit={{ label: 'Download project', run, isDisabled: !target }}
    >
      <Stack>
        <p>The source of a plugin that carries this pack, for servers that run Paper.</p>
        <Select
          label="Server version"
          options={options.toReversed()}
          value={version}
          onChange={setVersion}
        />
        {target ? (
          <>
            <Checkbox isSelected={isRelease} onChange={setRelease}>
              Leave out comments and tests
            </Checkbox>
            <Hint>
              Building it takes Gradle and Java {target.java}. The project’s README has the steps.
            </Hint>
          </>
        ) : (
          <Callout tone="warning">{noPaperEvent(version)}</Callout>
        )}
      </Stack>
    </Dialog>
  )
}

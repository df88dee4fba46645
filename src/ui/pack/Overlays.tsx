import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { rangeOfEntry, rangeOfVersions } from '../../pack/metaFormats'
import {
  addOverlay,
  BRIDGE_OVERLAY,
  overlayRefusal,
  removeOverlay,
  setOverlayRange,
  swapOverlays,
} from '../../pack/overlayEdits'
import { metaList, PACK_META } from '../../pack/packMeta'
import { applyEdit, notifyUndoable, useOpenPack, usePackFile } from '../../store/openPack'
import { isJsonObject, type JsonValue } from '../../syntax/value'
import { Button, IconButton } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Hint, Row, Stack } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { MetaProblems } from './MetaProblems'
import css from './PackScreen.module.css'
import { RangeFields } from './RangeFields'

export function Overlays(): ReactElement {
  const entries = metaList(usePackFile(PACK_META), 'overlays')
  const [isAdding, setAdding] = useState(false)
  return (
    <>
      <Hint>
        An overlay is a folder with its own <code>data</code>, whose files replace the pack’s in
        some versions. Where two apply, the lower one here wins.
      </Hint>
      {entries.map((entry, index) => (
        <OverlayRow key={index} entry={entry} index={index} count={entries.length} />
      ))}
      <MetaProblems
        at={['overlays']}
        except={entries.map((_, at) => ['overlays', 'entries', at])}
      />
      <Row>
        <Button icon={Plus} onPress={() => setAdding(true)}>
          Add overlay
        </Button>
      </Row>
      {isAdding && <AddOverlay onClose={() => setAdding(false)} />}
    </>
  )
}

interface OverlayRowProps {
  readonly entry: JsonValue
  readonly index: number
  readonly count: number
}

function OverlayRow({ entry, index, count }: OverlayRowProps): ReactElement {
  const directory = isJsonObject(entry) ? entry.directory : undefined
  const name = typeof directory === 'string' ? directory : 'No folder'
  const move = (by: number): void => void applyEdit((pack) => swapOverlays(pack, index, index + by))
  const remove = (): void => {
    if (!applyEdit((pack) => removeOverlay(pack, index))) return
    notifyUndoable(`Removed the overlay ${name}. Any files in its folder stay in the pack.`)
  }
  return (
    <div role="group" aria-label={`Overlay ${name}`} className={css.entry}>
      {name === BRIDGE_OVERLAY ? (
        <Hint>
          <code>{name}</code> holds nothing. With it, versions on both sides of 1.21.9 accept this
          list. It goes by itself when it is no longer needed.
        </Hint>
      ) : (
        <div className={css.overlay}>
          <code>{name}</code>
          <RangeFields
            range={rangeOfEntry(entry)}
            onChange={(range) => applyEdit((pack) => setOverlayRange(pack, index, range))}
          />
          <Row gap={0}>
            <IconButton
              icon={ArrowUp}
              label="Move up"
              isDisabled={index === 0}
              onPress={() => move(-1)}
            />
            <IconButton
              icon={ArrowDown}
              label="Move down"
              isDisabled={index === count - 1}
              onPress={() => move(1)}
            />
            <IconButton icon={Trash2} label="Remove overlay" onPress={remove} />
          </Row>
        </div>
      )}
      <MetaProblems at={['overlays', 'entries', index]} />
    </div>
  )
}

function AddOverlay({ onClose }: { onClose: () => void }): ReactElement {
  const pack = useOpenPack((open) => open.pack)
  const [directory, setDirectory] = useState('')
  const [range, setRange] = useState(rangeOfVersions(pack.version))
  const refusal = overlayRefusal(pack, directory)
  const run = (): void => {
    if (applyEdit((current) => addOverlay(current, directory, range))) onClose()
  }
  return (
    <Dialog
      title="Add overlay"
      onClose={onClose}
      submit={{ label: 'Add', run, isDisabled: refusal !== undefined }}
    >
      <Stack>
        <TextField
          code
          autoFocus
          label="Folder"
          value={directory}
          onChange={setDirectory}
          error={directory && refusal}
          help={`Its files go in ${directory || 'FOLDER'}/data, on the Files screen.`}
        />
        <RangeFields range={range} onChange={setRange} />
      </Stack>
    </Dialog>
  )
}

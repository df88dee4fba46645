import { useState, type ReactElement } from 'react'
import { GAME_VERSIONS, releasesOf, type GameVersion } from '../../game/versions'
import { covers, type FormatRange } from '../../pack/packMeta'
import { useOpenPack } from '../../store/openPack'
import { chooseVersion } from '../../store/session'
import { Button } from '../kit/Button'
import { Callout, Hint, Row } from '../kit/Layout'
import { Select } from '../kit/Select'
import { ChangeVersionDialog, VERSION_OPTIONS } from './ChangeVersionDialog'
import css from './PackScreen.module.css'

export function VersionSettings(): ReactElement {
  const { formats, overlays } = useOpenPack(({ pack }) => pack.meta)
  const version = useOpenPack(({ pack }) => pack.version)
  const isChosen = useOpenPack(({ pack }) => pack.chosenVersion !== undefined)
  const [isChanging, setChanging] = useState(false)
  const declared = formats ? versionsIn(formats) : []
  const hasChoice = declared.length !== 1 || overlays.length > 0 || isChosen
  return (
    <>
      <Row>
        <p className={css.declared}>
          {formats
            ? `Made for ${describeRange(formats)}.`
            : 'This pack does not say which version it is for.'}
        </p>
        <Button onPress={() => setChanging(true)}>Change version…</Button>
      </Row>
      {overlays.length > 0 && (
        <ul aria-label="Overlays" className={css.overlays}>
          {overlays.map((overlay, index) => (
            <li key={index}>
              The overlay <code>{overlay.directory}</code> is for {describeRange(overlay.formats)}.
            </li>
          ))}
        </ul>
      )}
      {formats && declared.length === 0 && (
        <Callout tone="info">
          Packwright does not know that format. The files stay as they are, and are checked as{' '}
          {version}.
        </Callout>
      )}
      {hasChoice && (
        <>
          <Select
            label="View and check as"
            className={css.viewAs}
            options={VERSION_OPTIONS.map((option) =>
              declared.includes(option.value) ? { ...option, detail: 'declared' } : option,
            )}
            value={version}
            onChange={chooseVersion}
          />
          <Hint>
            This changes what the editor shows, and no file.{' '}
            {isChosen && (
              <Button variant="link" onPress={() => chooseVersion(undefined)}>
                Follow the pack again
              </Button>
            )}
          </Hint>
        </>
      )}
      {isChanging && <ChangeVersionDialog onClose={() => setChanging(false)} />}
    </>
  )
}

function versionsIn(range: FormatRange): GameVersion[] {
  return GAME_VERSIONS.filter((version) => covers(range, version))
}

function describeRange(range: FormatRange): string {
  const [[min], [max]] = [range.min, range.max]
  const formats = min === max ? `pack format ${min}` : `pack formats ${min} to ${max}`
  const [first, ...later] = versionsIn(range)
  if (!first) return formats
  const last = later.at(-1)
  return `Minecraft ${last ? `${first} to ${last}` : releasesOf(first)} (${formats})`
}

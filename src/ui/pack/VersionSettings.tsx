import type { ReactElement } from 'react'
import { releasesOf } from '../../game/versions'
import { setVersionRange } from '../../pack/overlayEdits'
import { versionsIn, type FormatRange } from '../../pack/packMeta'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { chooseVersion } from '../../store/session'
import { Button } from '../kit/Button'
import { Callout, Hint, Row } from '../kit/Layout'
import { Select } from '../kit/Select'
import { showVersionDialog } from '../convert/conversionState'
import { MetaProblems } from './MetaProblems'
import css from './PackScreen.module.css'
import { RangeFields } from './RangeFields'
import { VERSION_OPTIONS } from '../kit/versionOptions'

export function VersionSettings(): ReactElement {
  const { formats, overlays } = useOpenPack(({ pack }) => pack.meta)
  const version = useOpenPack(({ pack }) => pack.version)
  const isChosen = useOpenPack(({ pack }) => pack.chosenVersion !== undefined)
  const hasChecklist = useOpenPack(({ pack }) => pack.checklist.length > 0)
  const declared = versionsIn(formats)
  const hasChoice = declared.length !== 1 || overlays.length > 0 || isChosen
  return (
    <>
      <Row>
        <p className={css.declared}>
          {formats
            ? `Made for ${describeRange(formats)}.`
            : 'This pack does not say which version it is for.'}
        </p>
        {hasChecklist && (
          <Button onPress={() => showVersionDialog('tasks')}>Conversion list</Button>
        )}
        <Button onPress={() => showVersionDialog('change')}>Change version…</Button>
      </Row>
      <div className={css.columns}>
        <RangeFields
          range={formats}
          onChange={(range) => applyEdit((pack) => setVersionRange(pack, range))}
        />
      </div>
      <MetaProblems at={['pack']} except={[['pack', 'description']]} />
      {declared.includes('1.20.6') && declared.includes('1.21.1') && (
        <Callout tone="info">
          Folders were renamed in 1.21, such as <code>functions</code> to <code>function</code>. To
          work on both sides, the pack needs its files under both names.
        </Callout>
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
    </>
  )
}

function describeRange(range: FormatRange): string {
  const [[min], [max]] = [range.min, range.max]
  const formats = min === max ? `pack format ${min}` : `pack formats ${min} to ${max}`
  const [first, ...later] = versionsIn(range)
  if (!first) return formats
  const [oldest, newest] = [releasesOf(first).split(' – ')[0], later.at(-1)]
  return `Minecraft ${newest ? `${oldest} to ${releasesOf(newest).split(' – ').at(-1)}` : releasesOf(first)} (${formats})`
}

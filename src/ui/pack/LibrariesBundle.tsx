import { useMemo, type ReactElement } from 'react'
import { bundleLibraries } from '../../pack/bundle'
import { libraryNotice } from '../../pack/newLibrary'
import { setBundling } from '../../store/libraries'
import { useOpenPack, usePackStore } from '../../store/openPack'
import { counted } from '../kit/counted'
import { Callout, Hint } from '../kit/Layout'
import { Switch } from '../kit/Toggles'
import css from './Libraries.module.css'

const LISTED = 200

export function LibrariesBundle(): ReactElement {
  const isOn = useOpenPack(({ pack }) => pack.bundlesLibraries)
  const readOnly = useOpenPack((open) => open.readOnly)
  return (
    <>
      <Switch isSelected={isOn} isDisabled={readOnly} onChange={setBundling}>
        Bundle libraries into the download
      </Switch>
      {isOn ? <Outcome /> : <Hint>Players have to install the libraries beside this pack.</Hint>}
    </>
  )
}

function Outcome(): ReactElement {
  const pack = useOpenPack((open) => open.pack)
  const revision = usePackStore((state) => state.revision)
  const { files, clashes, notices } = useMemo(
    () => ({ ...bundleLibraries(pack), revision }),
    [pack, revision],
  )
  const shownAbove = new Set(pack.libraries.map((library) => libraryNotice(library, pack)))
  return (
    <>
      <Hint>
        The download gains {counted(files.size - pack.files.size, 'file')}, and tags are merged with
        the libraries’ entries first. {clashes.length === 0 && 'Nothing clashes. '}
        Check that each library’s licence lets you pass it on.
      </Hint>
      {notices
        .filter((notice) => !shownAbove.has(notice))
        .map((notice) => (
          <Callout key={notice} tone="warning">
            {notice}
          </Callout>
        ))}
      {clashes.length > 0 && (
        <Callout tone="warning">
          {counted(clashes.length, 'clash', 'clashes')}. As in the game, the higher pack wins.
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
          <ul aria-label="Clashes" tabIndex={0} className={css.clashes}>
            {clashes.slice(0, LISTED).map(({ path, message }, at) => (
              <li key={at}>
                <code>{path}</code> {message}
              </li>
            ))}
            {clashes.length > LISTED && <li>And {counted(clashes.length - LISTED, 'other')}.</li>}
          </ul>
        </Callout>
      )}
    </>
  )
}

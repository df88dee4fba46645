import { Search, TextSearch } from 'lucide-react'
import { useDeferredValue, useEffect, useId, useMemo, useState } from 'react'
import type { KeyboardEvent, ReactElement } from 'react'
import { Dialog, Modal, ModalOverlay } from 'react-aria-components'
import { loadGameData } from '../../store/gameData'
import { notifyError } from '../../store/notices'
import { openPack } from '../../store/openPack'
import { openSearch } from '../../store/search'
import { inSlices } from '../../store/slices'
import { useIsDark } from '../../store/theme'
import dialogCss from '../kit/Dialog.module.css'
import { search } from '../kit/search'
import { actionEntries, type PaletteEntry } from './actions'
import css from './Palette.module.css'
import { setPaletteOpen } from './shortcuts'

const MOST_SHOWN = 50
const NO_PLACES: readonly PaletteEntry[] = []
const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
}

/** Reaches any resource, screen or action by a few letters. */
export function Palette(): ReactElement {
  const id = useId()
  const isDark = useIsDark()
  const actions = useMemo(() => actionEntries(isDark), [isDark])
  const loaded = usePlaces()
  const places = loaded ?? NO_PLACES
  // Enter may come before the places have loaded, and then waits for them.
  const [isSubmitted, setSubmitted] = useState(false)
  const [typed, setTyped] = useState('')
  const [cursor, setCursor] = useState(0)
  const query = useDeferredValue(typed)
  const shown = useMemo(() => find(actions, places, query), [actions, places, query])
  const active = Math.min(cursor, shown.length - 1)
  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' })
  }, [id, active])
  useEffect(() => {
    if (isSubmitted && loaded) choose(find(actions, loaded, typed)[active])
  }, [isSubmitted, loaded, actions, typed, active])

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key]
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return
    event.preventDefault()
    if (step) setCursor(Math.min(Math.max(active + step, 0), shown.length - 1))
    else if (!loaded) setSubmitted(true)
    // The list may still be catching up with fast typing.
    else choose((query === typed ? shown : find(actions, places, typed))[active])
  }
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={setPaletteOpen} className={dialogCss.overlay}>
      <Modal className={dialogCss.modal} style={{ width: 640 }}>
        <Dialog aria-label="Go to anything" className={dialogCss.dialog}>
          <div className={css.field}>
            <Search aria-hidden />
            <input
              autoFocus
              role="combobox"
              aria-expanded
              aria-label="Resource or action"
              aria-controls={id}
              aria-activedescendant={`${id}-${active}`}
              placeholder="A function, advancement, objective, file or action…"
              spellCheck={false}
              autoComplete="off"
              value={typed}
              onChange={({ target }) => {
                setTyped(target.value)
                setCursor(0)
              }}
              onKeyDown={onKeyDown}
            />
          </div>
          <div id={id} role="listbox" aria-label="Matches" className={css.list}>
            {shown.map((entry, index) => (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === active}
                className={css.entry}
                onPointerMove={() => setCursor(index)}
                onClick={() => choose(entry)}
                onKeyDown={onKeyDown}
              >
                <entry.icon aria-hidden />
                <span>{entry.label}</span>
                {entry.detail && <code>{entry.detail}</code>}
                <small>{entry.tag}</small>
              </div>
            ))}
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  )
}

function choose(entry: PaletteEntry | undefined): void {
  setPaletteOpen(false)
  entry?.run()
}

function find(
  actions: readonly PaletteEntry[],
  places: readonly PaletteEntry[],
  query: string,
): readonly PaletteEntry[] {
  const text = query.trim()
  if (text === '') return actions
  const inText = {
    label: `Find “${text}” in every file`,
    icon: TextSearch,
    run: () => openSearch({ text, isRegExp: false }),
  }
  return [...search(actions.concat(places), text).slice(0, MOST_SHOWN), inText]
}

/** Listed after the box has opened, so that no key press goes to what was behind it. */
function usePlaces(): readonly PaletteEntry[] | undefined {
  const [places, setPlaces] = useState<readonly PaletteEntry[]>()
  useEffect(() => {
    const { pack } = openPack()
    const closed = new AbortController()
    Promise.all([loadGameData(pack.version), import('./placeEntries')])
      .then(([game, { placeEntries }]) => inSlices(placeEntries(pack, game), closed.signal))
      .then(setPlaces, (error) => {
        if (closed.signal.aborted) return
        setPlaces(NO_PLACES)
        notifyError(error)
      })
    return () => closed.abort()
  }, [])
  return places
}

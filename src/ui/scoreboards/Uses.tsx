import { useEffect, useState, type ReactElement } from 'react'
import { positionIn } from '../../analysis/position'
import { locate } from '../../pack/resourcePath'
import { openPack, usePackStore } from '../../store/openPack'
import { placesByName, type SymbolPlace } from '../../store/symbols'
import { openPlace } from '../code/places'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Hint } from '../kit/Layout'
import { Picker, type PickerOption } from '../kit/Picker'
import css from './Scoreboards.module.css'

/** Waits out a burst of typing, since the answer has every use in the pack. */
const SETTLE_MS = 150

/** Undefined until the check has read the pack. */
export function useObjectivePlaces(): ReadonlyMap<string, readonly SymbolPlace[]> | undefined {
  const revision = usePackStore((state) => state.revision)
  const [places, setPlaces] = useState<Map<string, SymbolPlace[]>>()
  useEffect(() => {
    const timer = setTimeout(() => {
      void placesByName('objective').then(
        (found) => usePackStore.getState().revision === revision && setPlaces(found),
      )
    }, SETTLE_MS)
    return () => clearTimeout(timer)
  }, [revision])
  return places
}

interface UsesProps {
  readonly places: readonly SymbolPlace[] | undefined
  /** Whether it has a display slot. */
  readonly isShown: boolean
}

export function Uses({ places, isShown }: UsesProps): ReactElement {
  if (!places) return <Hint>Looking…</Hint>
  const groups = [
    { noun: 'writer', members: places.filter(({ role }) => role === 'write') },
    { noun: 'reader', members: places.filter(({ role }) => role === 'read') },
  ].filter(({ members }) => members.length > 0)
  if (groups.length === 0) return <Hint>{isShown ? 'Shown to players' : 'Not used yet'}</Hint>
  return (
    <div className={css.uses}>
      {groups.map(({ noun, members }) => (
        <Picker
          key={noun}
          label={counted(members.length, noun)}
          getOptions={() => members.map(optionOf)}
          onPick={(index) => {
            const place = members[Number(index)]
            if (place) openPlace(place.path, place)
          }}
        >
          <Button variant="link" className={css.link}>
            {counted(members.length, noun)}
          </Button>
        </Picker>
      ))}
    </div>
  )
}

function optionOf({ path, start }: SymbolPlace, index: number): PickerOption {
  const { line } = positionIn(openPack().pack.files.get(path), start)
  const { id = path, overlay } = locate(path) ?? {}
  return { value: String(index), label: id, detail: `${overlay ? `${overlay}, ` : ''}line ${line}` }
}

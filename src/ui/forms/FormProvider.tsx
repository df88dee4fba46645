import { useState, type ReactElement, type ReactNode } from 'react'
import { isWithin, type Place } from '../../schema/place'
import type { JsonPatch } from '../../syntax/jsonPatch'
import { FormContext, type Form } from './formContext'

interface FormProviderProps {
  /** `typingAt` names the place while the patches come from key presses in it. */
  readonly onPatches: (patches: readonly JsonPatch[], typingAt: string | undefined) => void
  readonly children: ReactNode
}

export function FormProvider({ onPatches, children }: FormProviderProps): ReactElement {
  const [revealed, setRevealed] = useState<readonly string[]>([])
  const reveal = ({ trail }: Place): void => {
    setRevealed((trails) => (trails.includes(trail) ? trails : [...trails, trail]))
  }
  const patch: Form['patch'] = (place, patches, isTyping) => {
    // A field that is emptied leaves the file, but must not vanish from under the cursor.
    if (patches.some((each) => 'value' in each && each.value === undefined)) reveal(place)
    onPatches(patches, isTyping ? place.trail : undefined)
  }
  const form: Form = {
    revealed,
    reveal,
    patch,
    write: (place, value, isTyping) => patch(place, place.write(value), isTyping),
    remove: (place) => {
      // The rows after a removed list item move up, so what was revealed among them no longer fits.
      const stale = place.trail.replace(/\/\d+$/, '')
      setRevealed((trails) => trails.filter((trail) => !isWithin(trail, stale)))
      if (place.node) onPatches(place.write(undefined), undefined)
    },
  }
  return <FormContext value={form}>{children}</FormContext>
}

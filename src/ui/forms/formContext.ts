import { createContext, use } from 'react'
import type { Place } from '../../schema/place'
import type { JsonInput } from '../../syntax/jsonFormat'
import type { JsonPatch } from '../../syntax/jsonPatch'

export interface Form {
  /** Trails of places that are shown although empty, because the user added or just cleared them. */
  readonly revealed: readonly string[]
  readonly reveal: (place: Place) => void
  /** Removes the value and stops showing its row. */
  readonly remove: (place: Place) => void
  /** Patches to one place with `isTyping` set join into one undo step. */
  readonly patch: (place: Place, patches: readonly JsonPatch[], isTyping?: boolean) => void
  readonly write: (place: Place, value: JsonInput | undefined, isTyping?: boolean) => void
}

export const FormContext = createContext<Form | undefined>(undefined)

export function useForm(): Form {
  const form = use(FormContext)
  if (!form) throw new Error('A form control needs a FormProvider around it')
  return form
}

/** Trails of the places that are shown flat further up, and so are left out of the rows below. */
export const PickedContext = createContext<readonly string[]>([])

/** True inside a `WideForm`. */
export const WideContext = createContext(false)

import type { Place } from '../../schema/place'
import type { JsonValue } from '../../syntax/value'
import { patchesTo } from '../../syntax/valueEdits'
import { useForm } from './formContext'

/** Writes a whole value to a place, changing only the text of the parts that differ. */
export function useValueWriter(place: Place): (value: JsonValue, isTyping?: boolean) => void {
  const { patch } = useForm()
  return (value, isTyping) => {
    const isNested = typeof value === 'object' && place.node !== undefined
    patch(place, isNested ? patchesTo(place.node, value, place.path) : place.write(value), isTyping)
  }
}

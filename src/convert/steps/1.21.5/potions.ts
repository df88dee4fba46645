// 1.21.5 split the thrown `potion` in two. Where several types may stand, both take its place.
import {
  List,
  respelt,
  Scalar,
  shortIdOf,
  structOf,
  toValue,
  type Struct,
  type Value,
} from '../../value/tree'

const KINDS = ['splash_potion', 'lingering_potion']

/** A tag's entry may be `{id, required}`. */
function idOf(entry: Value): string {
  return shortIdOf(structOf(entry)?.get('id') ?? entry)
}

function withId(entry: Value, path: string): Value {
  const id = `minecraft:${path}`
  if (entry instanceof Scalar) return respelt(entry, id)
  return toValue({ id, required: structOf(entry)?.get('required') })
}

export function splitPotions(holder: Struct | undefined, key: string): void {
  const lone = holder?.get(key)
  if (lone instanceof Scalar && idOf(lone) === 'potion') holder?.set(key, [lone])
  const types = holder?.get(key)
  if (!(types instanceof List)) return
  types.members = types.members.flatMap((member) =>
    idOf(member.value) === 'potion'
      ? KINDS.map((kind, index) => ({
          ...(index === 0 && member),
          value: withId(member.value, kind),
        }))
      : member,
  )
}

/** One kind alone has no equivalent. */
export function joinPotions(holder: Struct | undefined, key: string): void {
  const types = holder?.get(key)
  if (!(types instanceof List)) return
  const [splash, lingering] = KINDS.map((kind) =>
    types.members.find(({ value }) => idOf(value) === kind),
  )
  if (!splash || !lingering) return
  splash.value = withId(splash.value, 'potion')
  types.members = types.members.filter((member) => member !== lingering)
}

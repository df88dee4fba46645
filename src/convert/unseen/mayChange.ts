// Whether a step has anything to change in a value or an id that cannot be read.
import { shortId } from '../../game/resourceId'
import { inSpan } from '../../game/versions'
import { casesOf, optionsOf, resolve } from '../../schema/resolve'
import type { ConcreteSchema, Field, Schema } from '../../schema/schema'
import { NBT_SCHEMAS } from '../nbt/schemas'
import type { Move } from '../rules'

const VARIABLE = /\$\([^)]*\)/

/** Whether a text with macro variables in it could come to `whole`. */
function couldBe(pattern: string, whole: string): boolean {
  const [first = '', ...others] = pattern.split(VARIABLE)
  const last = others.pop()
  if (last === undefined) return first === whole
  if (!whole.startsWith(first)) return false
  let at = first.length
  for (const part of others) {
    const found = whole.indexOf(part, at)
    if (found < 0) return false
    at = found + part.length
  }
  return whole.slice(at).endsWith(last)
}

/** The ids of a registry that a step renames, lists or rewrites. */
function touchedIds(registry: string, { rules, renamedFrom }: Move): string[] {
  return [
    ...renamedFrom(registry),
    ...Object.keys(rules.changedIds?.[registry] ?? {}),
    ...(rules.rewrittenIds?.[registry] ?? []),
  ]
}

export function idMayChange(registry: string, pattern: string, move: Move): boolean {
  return touchedIds(registry, move).some(
    (id) => couldBe(shortId(pattern), id) || couldBe(pattern, `minecraft:${id}`),
  )
}

/** Whether a step changes anything at all. */
export function hasRules({ rules, renamesIds }: Move): boolean {
  return renamesIds || Object.keys(rules).length > 0
}

/** Whether some value of a schema would be changed or listed. Where that cannot be told, it would. */
export function valueMayChange(schema: Schema, move: Move): boolean {
  const { version } = move.from
  const ruled = new Set(Object.keys(move.rules.values ?? {}).map((name) => name.split('/')[0]))
  const seen = new Set<ConcreteSchema>()
  const inFields = (fields: readonly Field[]): boolean =>
    fields.some((field) => inSpan(version, field) && reaches(field.schema))
  const reaches = (each: Schema | ((...given: never[]) => Schema)): boolean => {
    if (typeof each === 'function') return true
    const concrete = resolve(each, version)
    if (seen.has(concrete)) return false
    seen.add(concrete)
    const { name = '' } = concrete
    if (ruled.has(name) || name in NBT_SCHEMAS) return true
    switch (concrete.kind) {
      case 'id':
      case 'idSet':
        return touchedIds(concrete.registry ?? '', move).length > 0
      case 'string':
        return concrete.json
          ? reaches(concrete.json)
          : /command|selector/.test(concrete.format ?? '')
      case 'list':
        return reaches(concrete.item)
      case 'map':
        return reaches(concrete.key) || reaches(concrete.value)
      case 'object':
        return inFields(concrete.fields)
      case 'dispatch':
        return (
          inFields(concrete.shared ?? []) ||
          casesOf(concrete, version).some(({ fields }) => inFields(fields))
        )
      case 'union':
        return optionsOf(concrete, version).some((option) => reaches(option.schema))
      case 'conditions':
        return reaches(concrete.condition)
      default:
        return false
    }
  }
  // No rule changes a pack's own data.
  const { kind, name = '' } = resolve(schema, version)
  return (kind !== 'any' || name in NBT_SCHEMAS) && hasRules(move) && reaches(schema)
}

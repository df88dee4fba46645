// The loot conditions in one field, whichever way the version nests them.
import { shortId } from '../game/resourceId'
import { inSpan } from '../game/versions'
import type { JsonInput } from '../syntax/jsonFormat'
import { childOf, stringAt, type JsonObject, type ValueNode } from '../syntax/value'
import { childPlace, rawOf, withSchema, type Place } from './place'
import { caseNamed, conditionKey, fieldsOfCase, listsConditions, optionOfKind } from './resolve'
import type { ConditionsSchema, Facet } from './schema'

export interface Terms {
  /** Each facet's place, filled or not. */
  readonly facets: readonly { readonly facet: Facet; readonly place: Place }[]
  /** The conditions that are no facet's. */
  readonly others: readonly Place[]
  /** Where one more would go. */
  readonly next: Place
}

export function termsOf(place: Place, schema: ConditionsSchema): Terms {
  const { version } = place.game
  const usable = schema.facets.filter((facet) => inSpan(version, facet))
  const bare = listsConditions(version) && place.node?.type === 'object' ? schema.bare : undefined
  const { written, next } = bare ? afterBare(place, schema, usable[0]) : writtenTerms(place, schema)
  const others = [...written]
  const facets = usable.map((facet, index) => {
    if (bare && index === 0) {
      const trail = `${place.trail}/@${facet.name}/predicate`
      return { facet, place: { ...withSchema(place, bare), trail } }
    }
    const fixed = fixedKeys(place, facet)
    const found = others.findIndex(({ node }) => hasAll(node, fixed))
    const [term = next] = found < 0 ? [] : others.splice(found, 1)
    return { facet, place: facetPlace(place, term, facet) }
  })
  const numbered = (term: Place, index: number): Place => ({
    ...term,
    trail: `${place.trail}/${index}`,
  })
  return { facets, others: others.map(numbered), next: numbered(next, others.length) }
}

function fixedKeys({ game }: Place, facet: Facet, key = conditionKey(game.version)): JsonObject {
  return { [key]: `minecraft:${facet.type}`, ...facet.fixed }
}

function hasAll(node: ValueNode | undefined, fixed: JsonObject): boolean {
  return Object.entries(fixed).every(([key, value]) => {
    const found = stringAt(node, key)
    return found !== undefined && typeof value === 'string' && shortId(found) === shortId(value)
  })
}

/** One of `holder`'s items, which is or would be the facet, as a plain object of its case's fields. */
export function facetPlace(holder: Place, item: Place, facet: Facet): Place {
  const { version } = holder.game
  const typed = optionOfKind(item.schema, 'dispatch', version)
  const fixed = fixedKeys(holder, facet, typed?.key)
  const all = typed ? fieldsOfCase(typed, caseNamed(typed, facet.type, version), version) : []
  const fields = all
    .filter(({ key }) => !Object.hasOwn(fixed, key))
    .map((field) => (field.main ? { default: facet.default, ...field } : field))
  const trail = `${holder.trail}/@${facet.name}`
  return { ...withSchema(item, { kind: 'object', fields }), trail, fixed, goesWhenEmpty: true }
}

interface Written {
  readonly written: readonly Place[]
  readonly next: Place
}

function nextTerm(
  place: Place,
  schema: ConditionsSchema,
  write: (value: JsonInput) => ReturnType<Place['write']>,
): Place {
  return childPlace(place, [], schema.condition, {
    node: undefined,
    goesWhenEmpty: false,
    write: (value) => (value === undefined ? [] : write(value)),
  })
}

/** A bare predicate has to become a condition before another can join it. */
function afterBare(place: Place, schema: ConditionsSchema, facet: Facet | undefined): Written {
  const { node } = place
  const wrapped =
    node && facet ? [{ ...fixedKeys(place, facet), predicate: rawOf(place, node) }] : []
  return { written: [], next: nextTerm(place, schema, (value) => place.write([...wrapped, value])) }
}

function writtenTerms(place: Place, schema: ConditionsSchema): Written {
  const { node, game } = place
  const isList = listsConditions(game.version)
  if (!node) {
    return {
      written: [],
      next: nextTerm(place, schema, (value) => place.write(isList ? [value] : value)),
    }
  }
  const steps = isList ? [] : ['terms']
  const list = isList ? node : hasAll(node, { type: 'all_of' }) ? childOf(node, 'terms') : undefined
  if (list?.type !== 'array') {
    const joined = (value: JsonInput): JsonInput => ({
      type: 'minecraft:all_of',
      terms: [rawOf(place, node), value],
    })
    return {
      written: [{ ...withSchema(place, schema.condition), goesWhenEmpty: false }],
      next: nextTerm(place, schema, (value) => place.write(joined(value))),
    }
  }
  const path = [...place.path, ...steps]
  const isOnlyTerm = list.items.length === 1 && place.goesWhenEmpty
  return {
    written: list.items.map((_, index) =>
      childPlace(place, [...steps, index], schema.condition, {
        goesWhenEmpty: false,
        write: (value) =>
          value === undefined && isOnlyTerm
            ? place.write(undefined)
            : [{ set: [...path, index], value }],
      }),
    ),
    next: nextTerm(place, schema, (value) => [{ insert: [...path, list.items.length], value }]),
  }
}

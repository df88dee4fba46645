// A field whose items a form shows beside its siblings, as a drop's count and chance are.
import { inSpan } from '../game/versions'
import type { JsonInput } from '../syntax/jsonFormat'
import type { JsonPatch } from '../syntax/jsonPatch'
import type { Part } from './part'
import { childPlace, itemPlace, withSchema, type Place } from './place'
import { caseOf, fits, optionOfKind } from './resolve'
import type { Facet, Field, Flat, ListSchema } from './schema'
import { facetPlace, termsOf } from './terms'

type Row = Pick<Part, 'place' | 'origin'>

/** The part itself, where it is not flat or its value has some other shape. */
export function flatParts(part: Part): Part[] {
  const { place, field } = part
  const flat = field?.flat
  if (!flat || (place.node && !fits(place.schema, place.node, place.game.version))) return [part]
  const rows = place.schema.kind === 'conditions' ? testRows(place) : itemRows(place, flat.facet)
  return rows?.map((row) => partOf(row, field, flat)) ?? [part]
}

function partOf(row: Row, field: Field, { facet, noun, usual }: Flat): Part {
  if (row.origin !== 'facet') return { ...row, name: '', label: noun, field }
  const { name, label, help } = facet
  return { ...row, name, label, field: { key: name, label, schema: row.place.schema, help, usual } }
}

function testRows(place: Place): Row[] | undefined {
  if (place.schema.kind !== 'conditions') return undefined
  const { facets, others, next } = termsOf(place, place.schema)
  return [
    ...facets.map((each): Row => ({ place: each.place, origin: 'facet' })),
    ...others.map((each): Row => ({ place: each, origin: 'item' })),
    { place: next, origin: 'next' },
  ]
}

function listAt({ schema, node, game: { version } }: Place): ListSchema | undefined {
  if (node && node.type !== 'array') return undefined
  return optionOfKind(schema, 'list', version)
}

/** Order matters among these, so the facet stays where it is written, and a new one goes first. */
function itemRows(written: Place, facet: Facet): Row[] | undefined {
  const list = listAt(written)
  if (!list || !inSpan(written.game.version, facet)) return undefined
  const place = withSchema(written, list)
  const items = place.node?.type === 'array' ? place.node.items : []
  const rows = Array.from({ length: items.length + 1 }, (_, index): Row => {
    const item = itemPlace(place, list, index)
    // It stays when its last field is cleared, since its type alone means something.
    return {
      place: { ...item, goesWhenEmpty: false },
      origin: index < items.length ? 'item' : 'next',
    }
  })
  const found = rows.find((row) => hasType(row.place, facet.type))
  const shown: Row = {
    place: facetPlace(place, found?.place ?? beforeFirst(place, list), facet),
    origin: 'facet',
  }
  return found ? rows.map((row) => (row === found ? shown : row)) : [shown, ...rows]
}

function hasType(place: Place, type: string): boolean {
  const typed = optionOfKind(place.schema, 'dispatch', place.game.version)
  return typed !== undefined && caseOf(typed, place.node, place.game.version)?.name === type
}

function beforeFirst(place: Place, list: ListSchema): Place {
  const write = (value: JsonInput | undefined): JsonPatch[] => {
    if (value === undefined) return []
    return place.node ? [{ insert: [...place.path, 0], value }] : place.write([value])
  }
  return childPlace(place, [], list.item, { node: undefined, goesWhenEmpty: false, write })
}

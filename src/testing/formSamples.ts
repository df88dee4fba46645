// Values with every field filled in, written through places as a form writes them.
import type { GameData } from '../game/gameData'
import { inSpan } from '../game/versions'
import { object, required } from '../schema/build'
import { writeBound, writeCase } from '../schema/formWrites'
import { initialValue } from '../schema/initialValue'
import { fieldParts, outlineOf, placeAt } from '../schema/outline'
import { entryPlace, itemPlace, rootPlace, type Place } from '../schema/place'
import { casesOf, optionsOf, resolve } from '../schema/resolve'
import type { ConcreteSchema, Schema, SchemaOf } from '../schema/schema'
import { termsOf } from '../schema/terms'
import { parseJson } from '../syntax/json'
import { patchJson, type JsonPatch } from '../syntax/jsonPatch'
import type { JsonValue } from '../syntax/value'

/** How many objects deep a schema is filled in when it is met again. */
const DEPTH_ON_RETURN = 2

/** A form on one value, which starts out absent. */
class Form {
  private readonly holder: Schema
  private readonly game: GameData
  private readonly text: string
  readonly place: Place

  constructor(holder: Schema, game: GameData, text = '{}') {
    this.holder = holder
    this.game = game
    this.text = text
    this.place = placeAt(rootPlace(text, parseJson(text).root, holder, game), 'value')!
  }

  after(patches: JsonPatch[]): Form {
    return new Form(this.holder, this.game, patchJson(this.text, patches))
  }

  get value(): JsonValue {
    return JSON.parse(this.text).value
  }
}

/**
 * The first time that it meets a schema, it gives as many values as it takes to reach every field,
 * case, option and word. The schemas in `leaves` only get their initial value.
 */
export class Sampler {
  private readonly seen = new Set<ConcreteSchema>()
  private readonly game: GameData
  private readonly leaves: readonly ConcreteSchema[]

  constructor(game: GameData, leaves: readonly Schema[] = []) {
    this.game = game
    this.leaves = leaves.map((leaf) => resolve(leaf, game.version))
  }

  samples(written: Schema, limit = Infinity): JsonValue[] {
    const { game } = this
    const schema = resolve(written, game.version)
    const start = initialValue(schema, game)
    if (limit === 0 || this.leaves.includes(schema)) return [start]
    const depth = this.seen.has(schema) ? Math.min(limit, DEPTH_ON_RETURN) : limit
    if (depth === Infinity) this.seen.add(schema)
    const some = <T>(all: readonly T[]) => (depth === Infinity ? all : all.slice(0, 1))
    const empty = new Form(object(required('value', 'Value', schema)), game)
    const after = (patches: JsonPatch[]) => empty.after(patches)
    switch (schema.kind) {
      case 'enum':
        return some(schema.values.filter((each) => inSpan(game.version, each))).map(
          ({ value }) => value,
        )
      case 'id':
      case 'idSet':
        // A block with states, so that they get filled in too.
        return [schema.registry === 'block' ? 'minecraft:campfire' : start]
      case 'range':
        return [after(writeBound(empty.place, 'min', Number(start))).value]
      case 'union':
        return some(optionsOf(schema, game.version)).flatMap((option) =>
          this.samples(option.schema, depth),
        )
      case 'list':
        return this.samples(schema.item, depth).map(
          (item) => after(itemPlace(empty.place, schema, 0).write(item)).value,
        )
      case 'map':
        return [...this.entries(empty, schema, depth), start]
      case 'object':
        return this.fields(after(empty.place.write(start)), (place) => place, depth)
      case 'dispatch':
        return some(casesOf(schema, game.version)).flatMap((chosen) =>
          this.fields(after(writeCase(empty.place, schema, chosen)), (place) => place, depth),
        )
      case 'conditions':
        return [this.conditions(empty, schema)]
      default:
        return [start]
    }
  }

  private entries(empty: Form, schema: SchemaOf<'map'>, depth: number): JsonValue[] {
    return this.samples(schema.key, depth).flatMap((key) => {
      const entry = entryPlace(empty.place, schema, key as string)
      const values = this.samples(entry.schema, depth)
      return values.map((value) => empty.after(entry.write(value)).value)
    })
  }

  private conditions(empty: Form, schema: SchemaOf<'conditions'>): JsonValue {
    let form = empty
    for (const index of termsOf(empty.place, schema).facets.keys()) {
      const facet = (place: Place) => termsOf(place, schema).facets[index]!.place
      form = form.after(form.place.write(this.fields(form, facet, DEPTH_ON_RETURN)[0]))
    }
    const other = initialValue(schema.condition, this.game)
    return form.after(termsOf(form.place, schema).next.write(other)).value
  }

  /** The first value has every field. The others each vary some, beside what those depend on. */
  private fields(start: Form, find: (place: Place) => Place, depth: number): JsonValue[] {
    const partsOf = (form: Form) => {
      const place = find(form.place)
      return fieldParts(place, place.schema as SchemaOf<'object' | 'dispatch'>)
    }
    let full = start
    const variants = partsOf(start).map((_, index) => {
      const { place } = partsOf(full)[index]!
      const values = this.samples(place.schema, depth - 1)
      full = full.after(place.write(values[0]))
      return values
    })
    const dependent = partsOf(start).some(({ field }) => typeof field?.schema === 'function')
    const others = Array.from(
      { length: Math.max(1, ...variants.map(({ length }) => length)) - 1 },
      (_, round) =>
        variants.reduce(
          (form, values, index) =>
            round + 1 < values.length
              ? form.after(partsOf(form)[index]!.place.write(values[round + 1]))
              : form,
          dependent ? full : start,
        ),
    )
    return [full, ...others].map(({ value }) => value)
  }
}

/** The trails of what a form would show as raw JSON. */
export function rawTrails(place: Place): string[] {
  const { head, parts } = outlineOf(place)
  const isRaw = head?.node && head.schema.kind === 'any' && !head.schema.role
  return [
    ...(isRaw ? [head.trail] : []),
    ...parts.flatMap((part) => {
      if (part.origin === 'unknown') return [part.place.trail]
      return part.place.node ? rawTrails(part.place) : []
    }),
  ]
}

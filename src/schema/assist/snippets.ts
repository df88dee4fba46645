// Snippets are in the notation that Monaco and language servers share: `$1`, `${1:text}`.
import type { GameData } from '../../game/gameData'
import { inSpan } from '../../game/versions'
import type { JsonValue } from '../../syntax/value'
import { initialValue } from '../initialValue'
import { caseNamed, conditionKey, listsConditions, resolve, schemaOfField } from '../resolve'
import type { ConditionsSchema, Facet, Field, Schema } from '../schema'
import type { Notation } from './context'
import { fieldsIn, shapesOf, type Shape } from './shapes'

/** Required fields are filled in this deep, which also ends a schema that requires itself. */
const MAX_NESTING = 3

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&')
}

/** Writes one snippet, numbering its tab stops from left to right. */
export class SnippetWriter {
  #stops = 0
  /** Whether the first tab stop is empty, so that there is something to suggest at once. */
  opensMore = false

  constructor(
    private readonly notation: Notation,
    private readonly game: GameData,
  ) {}

  /** A key and the start of its value. */
  member(key: string, schema: Schema, fallback?: JsonValue, depth = 0): string {
    return this.#keyOf(key) + this.value(schema, fallback, depth)
  }

  /** A key for the user to name, and the start of its value. */
  namedMember(example: string, schema: Schema): string {
    const key = this.notation.key(example).replace(example, () => this.#stop(example))
    return key + this.notation.colon + this.value(schema)
  }

  /** `fallback` is what the game takes for no value, which nobody needs to write. */
  value(schema: Schema, fallback?: JsonValue, depth = 0): string {
    const concrete = resolve(schema, this.game.version)
    if (concrete.kind === 'conditions' && depth === 0) {
      // Between several usual conditions, the next suggestions offer the choice.
      const [only, other] = concrete.facets.filter((facet) => inSpan(this.game.version, facet))
      if (only) return other ? this.#stop() : this.facet(concrete, only)
    }
    const [shape] = shapesOf(concrete, this.game)
    return shape ? this.shape(shape, fallback, depth) : this.#stop()
  }

  shape(shape: Shape, fallback?: JsonValue, depth = 0): string {
    switch (shape.kind) {
      case 'boolean':
        return this.#stop(String(fallback !== true))
      case 'number':
        return this.#stop(JSON.stringify(initialValue(shape, this.game)))
      case 'any':
        return shape.role === 'text' ? this.#emptyString() : this.#stop()
      case 'string':
        return shape.json && resolve(shape.json, this.game.version).role === 'text'
          ? escapeSnippet(this.notation.string('{"text":"…"}')).replace('…', () => this.#stop())
          : this.#emptyString()
      case 'enum':
      case 'id':
        return this.#emptyString()
      case 'list':
        return `[${this.#stop()}]`
      case 'map':
        return this.#braces([])
      case 'object':
      case 'dispatch': {
        const fields = depth < MAX_NESTING ? fieldsIn(shape, undefined, this.game) : []
        const needed = fields.filter((field) => field.required)
        return this.#braces(needed.map((field) => this.#field(field, depth + 1)))
      }
    }
  }

  /** The usual loot condition of a place, with its wrapping. */
  facet(schema: ConditionsSchema, { type, fixed = {} }: Facet): string {
    const { version } = this.game
    const known = Object.entries({ [conditionKey(version)]: `minecraft:${type}`, ...fixed })
    const fields = shapesOf(schema.condition, this.game)
      .flatMap((shape) => (shape.kind === 'dispatch' && caseNamed(shape, type, version)) || [])
      .flatMap((chosen) => fieldsIn({ kind: 'object', ...chosen }, undefined, this.game))
      .filter((field) => (field.main ?? field.required) && !Object.hasOwn(fixed, field.key))
    const condition = this.#braces([
      ...known.map(([key, value]) => this.#keyOf(key) + this.#literal(value)),
      ...fields.map((field) => this.#field(field, 1)),
    ])
    return listsConditions(version) ? `[${condition}]` : condition
  }

  #field(field: Field, depth: number): string {
    return this.member(field.key, schemaOfField(field, undefined, this.game), field.default, depth)
  }

  #keyOf(key: string): string {
    return escapeSnippet(this.notation.key(key)) + this.notation.colon
  }

  #literal(value: JsonValue | undefined): string {
    const text = typeof value === 'string' ? this.notation.string(value) : JSON.stringify(value)
    return escapeSnippet(text)
  }

  #stop(text?: string): string {
    if (++this.#stops === 1) this.opensMore = text === undefined
    return text === undefined ? `$${this.#stops}` : `\${${this.#stops}:${escapeSnippet(text)}}`
  }

  #emptyString(): string {
    const quotes = this.notation.string('')
    return quotes.slice(0, -1) + this.#stop() + quotes.slice(-1)
  }

  #braces(members: readonly string[]): string {
    const inside = members.length > 0 ? members : [this.#stop()]
    if (!this.notation.isMultiline) return `{${inside.join(',')}}`
    return `{\n\t${inside.join(',\n').replaceAll('\n', '\n\t')}\n}`
  }
}

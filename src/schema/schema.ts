// The schema language. `build.ts` has short ways to write it, and `definitions/` is written in it.
import type { GameData } from '../game/gameData'
import type { GameVersion, VersionSpan } from '../game/versions'
import type { Problem } from '../syntax/problem'
import type { JsonObject, JsonValue, ValueNode } from '../syntax/value'

export type Schema = ConcreteSchema | ComputedSchema

/** Depends on the version, or refers to something defined later. `resolve` sees through it. */
export interface ComputedSchema {
  readonly kind: 'computed'
  readonly get: (version: GameVersion) => Schema
}

export type ConcreteSchema =
  | AnySchema
  | BooleanSchema
  | NumberSchema
  | RangeSchema
  | StringSchema
  | EnumSchema
  | IdSchema
  | IdSetSchema
  | ListSchema
  | MapSchema
  | ObjectSchema
  | DispatchSchema
  | UnionSchema
  | ConditionsSchema

export type SchemaOf<Kind extends ConcreteSchema['kind']> = Extract<ConcreteSchema, { kind: Kind }>

interface Common {
  /** What the rules of conversion call it. */
  readonly name?: string
  /** What the value is to the player, where that earns it a control or a rule of its own. */
  readonly role?: 'text' | 'background'
  /** What a form starts a new value from, where the plainest value of its kind would not do. */
  readonly initial?: JsonValue
  /** What else the game demands of a value of the right type. */
  readonly rule?: (node: ValueNode, game: GameData, text: string) => Problem | undefined
}

/** Anything goes, as in custom data. */
export interface AnySchema extends Common {
  readonly kind: 'any'
}

export interface BooleanSchema extends Common {
  readonly kind: 'boolean'
}

export interface Bounds {
  readonly integer: boolean
  readonly min?: number
  readonly max?: number
}

export interface NumberSchema extends Common, Bounds {
  readonly kind: 'number'
}

/** One exact number, or `{min, max}` with either end left out. */
export interface RangeSchema extends Common, Bounds {
  readonly kind: 'range'
}

export interface StringSchema extends Common {
  readonly kind: 'string'
  /** What the text holds, where it is more than words. */
  readonly format?: StringFormat
  /** It holds JSON that this describes, as an item's name does before 1.21.5. */
  readonly json?: Schema
  /** It names a criterion of this advancement. */
  readonly criterionOf?: string
}

export type StringFormat =
  | 'snbt'
  | 'nbt_path'
  | 'command'
  /** Often half a command, or no command at all. */
  | 'suggested_command'
  /** A command with `$(name)` in it. */
  | 'command_template'
  | 'selector'
  /** Of the entity whose NBT is shown, which the game checks later than other selectors. */
  | 'source_selector'
  | 'objective'
  | 'score_holder'
  | 'team'
  | 'entity_tag'

export interface EnumValue extends VersionSpan {
  readonly value: string
  readonly label: string
}

export interface EnumSchema extends Common {
  readonly kind: 'enum'
  readonly values: readonly EnumValue[]
  /** Any other word loads too, and never matches. */
  readonly lazy?: boolean
  /** What comes of another word, where it loads and "never matches" would be untrue. */
  readonly otherwise?: string
  /** The values are ids, on which `minecraft:` may be left out. */
  readonly areIds?: boolean
}

export interface IdSchema extends Common {
  readonly kind: 'id'
  /** `tag/item` means a tag's id written without `#`. Undefined means any well-formed id. */
  readonly registry: string | undefined
  /** `!id` may stand here too, as it does to take a component away. */
  readonly negatable?: boolean
  /** Whether `#tag` may, or must, stand here. */
  readonly tag?: 'allowed' | 'required'
  /** The game only compares it when it is used, so an unknown one loads and never matches. */
  readonly lazy?: boolean
}

/** One id, a list of ids, or one `#tag`. */
export interface IdSetSchema extends Common {
  readonly kind: 'idSet'
  readonly registry: string
}

export interface ListSchema extends Common {
  readonly kind: 'list'
  readonly item: Schema
  /** What to call one item. */
  readonly noun: string
  readonly minItems?: number
  readonly maxItems?: number
}

export interface MapSchema extends Common {
  readonly kind: 'map'
  readonly key: Schema
  readonly value: Schema | ((key: string, game: GameData) => Schema)
  /** The label and help of a key that has its own, as a component does. */
  readonly describe?: (key: string, game: GameData) => Field | undefined
  /** What to call one key. */
  readonly noun: string
}

export interface Field extends VersionSpan {
  readonly key: string
  readonly label: string
  /** A function where it depends on the other fields, as a block's states do on the block. */
  readonly schema: Schema | ((siblings: ValueNode | undefined, game: GameData) => Schema)
  readonly help?: string
  readonly required?: boolean
  /** What the game takes when the field is absent. */
  readonly default?: JsonValue
  /** Shown even when absent, rather than waiting behind "Add". */
  readonly usual?: boolean
  /** Stands for its whole object in a form, as a mob's type does for an entity predicate. */
  readonly main?: boolean
  /** Even an empty object means something here, as `vehicle: {}` does. */
  readonly meansPresence?: boolean
  /** Keys that people write in its place, beside the keys that share its label in other versions. */
  readonly mistakenAs?: readonly string[]
  /** A form shows its items among its siblings, with no row for the field itself. */
  readonly flat?: Flat
  /** A sentence on what the game does without it, for when its key is misspelt or outdated. */
  readonly ifIgnored?: string
  /** Siblings that a form writes along with a value, or with undefined removes. */
  readonly brings?: (value: string) => Readonly<Record<string, JsonValue | undefined>>
}

export interface Flat {
  /** The item that shows by its main field alone. */
  readonly facet: Facet
  /** The facet shows even when absent. */
  readonly usual?: boolean
  /** What to call each other item. */
  readonly noun: string
}

export interface ObjectSchema extends Common {
  readonly kind: 'object'
  readonly fields: readonly Field[]
  /** The keys are ids: `minecraft:` is optional on them, and the game refuses an unknown one. */
  readonly keysAreIds?: boolean
}

export interface Case extends VersionSpan {
  /** The value of the dispatch key, without `minecraft:`. */
  readonly name: string
  readonly label: string
  readonly fields: readonly Field[]
  readonly help?: string
  /** The heading that it stands under in a picker. */
  readonly group?: string
  /** Deep values that its form shows flat, ahead of the rest. */
  readonly picks?: readonly Pick[]
  /** What the game demands of its fields taken together. */
  readonly rule?: Common['rule']
}

export interface Pick extends VersionSpan {
  readonly label: string
  /**
   * Field keys from the case down. Main fields, first list items and conditions' first facets are
   * passed through unnamed, and `a|b` takes whichever key the version has.
   */
  readonly steps: readonly string[]
}

/** An object whose other fields depend on one key, as a criterion's do on `trigger`. */
export interface DispatchSchema extends Common {
  readonly kind: 'dispatch'
  readonly key: string
  /** What to call the key's value. */
  readonly noun: string
  readonly cases: readonly Case[]
  /** Fields of every case. */
  readonly shared?: readonly Field[]
  /** The case that applies when the key is absent. */
  readonly defaultCase?: string
  /** The key holds a plain word, not an id. */
  readonly plainNames?: boolean
}

export interface UnionOption extends VersionSpan {
  readonly label: string
  readonly schema: Schema
  /** Tells it from a later option of the same JSON type. */
  readonly when?: (node: ValueNode) => boolean
}

/** The first option that fits the value's JSON type applies. */
export interface UnionSchema extends Common {
  readonly kind: 'union'
  readonly options: readonly UnionOption[]
}

/** A loot condition or function so usual in its place that a form shows its fields without naming its type. */
export interface Facet extends VersionSpan {
  /** What a pick's step calls it. */
  readonly name: string
  readonly label: string
  readonly type: string
  readonly help?: string
  /** What its main field amounts to while the facet is left out. */
  readonly default?: JsonValue
  /** Keys that it always has, such as `entity: "this"`. */
  readonly fixed?: JsonObject
}

/** Loot conditions that must all pass: a list before 26.3, and from then on one, perhaps `all_of`. */
export interface ConditionsSchema extends Common {
  readonly kind: 'conditions'
  readonly condition: Schema
  readonly facets: readonly Facet[]
  /** Before 26.3, an entity predicate that may stand bare in place of the first facet. */
  readonly bare?: Schema
}

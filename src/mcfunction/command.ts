// What parsing a command gives. Colours, problems, completion, rename and the simulator all read this.
import type { CommandNode } from '../game/commandTree'
import type { ResourceId } from '../game/resourceId'
import type { EmbeddedText } from '../schema/findings'
import type { Reference } from '../schema/references'
import type { Schema } from '../schema/schema'
import type { Problem } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import type { ObjectNode, ValueNode } from '../syntax/value'

/** Every range is in the command's own text. */
export interface Command extends Reading {
  /** Each literal and argument in turn, straight through `run`. Half-typed text gives those it has. */
  readonly steps: readonly Step[]
  /** The node whose children may come next, or that the failure was under. */
  readonly next: CommandNode
  /** Read to its end, and ending where a command may. It can have errors even so. */
  readonly isWhole: boolean
}

export interface Step extends Range {
  /** A literal's word, or an argument's name in the command tree. */
  readonly name: string
  readonly node: CommandNode
  /** Undefined for a literal, and for an argument that a macro variable hides. */
  readonly value?: ArgumentValue
}

/** What is gathered on the way. */
export interface Reading {
  readonly problems: Problem[]
  readonly uses: Use[]
  readonly structures: Structure[]
  /** Strings in those that hold commands, selectors or names, and have not been read yet. */
  readonly embedded: EmbeddedText[]
  /** In text order. Empty unless asked for. */
  readonly tokens: Token[]
  /** What could complete the end of the text. Empty unless asked for. */
  readonly offers: Offer[]
}

/**
 * An id or a name. Beside registries, the kinds are `objective`, `team`, `entity_tag`, `score_holder`,
 * `storage`, `bossbar`, `stopwatch` and `criterion`, whose id is its advancement's, a space and its name.
 */
export interface Use extends Reference {
  /** Absent where the command only needs the thing to exist. */
  readonly role?: 'define' | 'declare' | 'remove' | 'write' | 'read' | 'call' | 'schedule'
  /** Where a macro variable makes part of it: the text as written. `id` is then meaningless. */
  readonly pattern?: string
}

/** A JSON or SNBT value, and the schema that it was checked by. */
export interface Structure {
  readonly root: ValueNode
  readonly schema: Schema
  readonly isJson: boolean
}

export type TokenType =
  | 'comment'
  | 'command'
  | 'literal'
  | 'selector'
  | 'resource'
  | 'property'
  | 'string'
  | 'number'
  | 'boolean'
  | 'macro'
  | 'operator'
  | 'name'

export interface Token extends Range {
  readonly type: TokenType
}

export interface OfferedWord {
  readonly value: string
  readonly help?: string
}

export type OfferSource =
  | {
      readonly words: Iterable<string | OfferedWord>
      readonly type: TokenType
      readonly suffix?: string
    }
  /** The ids or names of a kind, from the game and the pack. A `criterion` kind ends in its advancement's id. */
  | { readonly kind: string; readonly withTags?: boolean; readonly suffix?: string }

/** It replaces the text from `start` on. */
export type Offer = OfferSource & { readonly start: number }

export type ArgumentValue =
  | number
  | boolean
  | string
  | IdValue
  | Coordinates
  | NumberRange
  | Selector
  | Message
  | BlockValue
  | ItemStackValue
  | ItemPredicateValue
  | ParticleValue
  | NbtPath
  | DataValue

export interface IdValue extends Range {
  readonly kind: 'id'
  readonly id: ResourceId
  readonly isTag: boolean
}

export interface Coordinate {
  readonly prefix: '' | '~' | '^'
  readonly value: number
  /** Written without a dot, which centres an absolute x or z in its block. */
  readonly isWhole: boolean
}

export interface Coordinates {
  readonly kind: 'coordinates'
  readonly axes: readonly Coordinate[]
}

export interface NumberRange {
  readonly kind: 'range'
  readonly min: number | undefined
  readonly max: number | undefined
}

export interface Selector {
  readonly kind: 'selector'
  /** The letter after `@`. Without one, `name` is a player's name, a UUID, or any score holder or `*`. */
  readonly base?: string
  readonly name?: string
  readonly options: readonly SelectorOption[]
}

export interface SelectorOption extends Range {
  readonly key: string
  readonly isNegated: boolean
  readonly value: OptionValue
}

export type OptionValue =
  | string
  | number
  | IdValue
  | NumberRange
  | DataValue
  | { readonly kind: 'scores'; readonly tests: readonly (readonly [string, NumberRange])[] }
  | { readonly kind: 'advancements'; readonly tests: readonly AdvancementTest[] }

/** Whether it is done, or whether each of some criteria is. */
export type AdvancementTest = readonly [
  ResourceId,
  boolean | readonly (readonly [string, boolean])[],
]

export interface Message {
  readonly kind: 'message'
  readonly parts: readonly (string | Selector)[]
}

export interface BlockValue {
  readonly kind: 'block'
  readonly block: IdValue
  readonly states: readonly (readonly [string, string])[]
  readonly nbt?: ValueNode
}

/** `[id=value]`, `[id~value]`, `[id]`, and each of them after `!`. */
export interface ComponentTerm extends Range {
  readonly component: IdValue
  readonly isNegated: boolean
  readonly operator?: '=' | '~'
  readonly value?: ValueNode
}

export interface ItemStackValue {
  readonly kind: 'itemStack'
  readonly item: IdValue
  readonly components: readonly ComponentTerm[]
  /** In 1.20.4. */
  readonly nbt?: ValueNode
}

export interface ItemPredicateValue {
  readonly kind: 'itemPredicate'
  /** Undefined for `*`. */
  readonly item: IdValue | undefined
  /** Every inner list must have a term that passes. */
  readonly tests: readonly (readonly ComponentTerm[])[]
  readonly nbt?: ValueNode
}

export interface ParticleValue {
  readonly kind: 'particle'
  readonly particle: IdValue
  readonly options?: ValueNode
  /** In 1.20.4, its options are words after the id. */
  readonly words: readonly (number | BlockValue | ItemStackValue)[]
}

export type PathStep = Range &
  (
    | { readonly type: 'key'; readonly key: string; readonly filter?: ObjectNode }
    | { readonly type: 'index'; readonly index: number }
    /** `[]`, or with a filter `[{…}]`. */
    | { readonly type: 'elements'; readonly filter?: ObjectNode }
    | { readonly type: 'root'; readonly filter: ObjectNode }
  )

export interface NbtPath {
  readonly kind: 'path'
  readonly steps: readonly PathStep[]
}

/** NBT, a text component or an inline resource. */
export interface DataValue {
  readonly kind: 'data'
  readonly root: ValueNode
}

import type { ArgumentValue, Step } from '../../mcfunction/command'
import type { Source } from '../world/source'
import type { World } from '../world/world'

type Structured = Extract<ArgumentValue, { kind: string }>

/** The steps of one command, or of one clause of `execute`, as its compiler reads them. */
export class Args {
  constructor(
    readonly steps: readonly Step[],
    readonly world: World,
  ) {}

  /** The literal, or the argument's name, at an index. The command's own word is at 0. */
  word(index: number): string | undefined {
    return this.steps.at(index)?.name
  }

  hasLiteral(word: string): boolean {
    return this.steps.some(({ name, value }) => name === word && value === undefined)
  }

  /** Each reader takes an argument's name in the command tree, or its index, which holds across versions. */
  has(key: string | number): boolean {
    return this.value(key) !== undefined
  }

  value(key: string | number): ArgumentValue | undefined {
    if (typeof key === 'number') return this.steps.at(key)?.value
    return this.steps.find(({ name, value }) => name === key && value !== undefined)?.value
  }

  number(key: string | number): number {
    const value = this.value(key)
    return typeof value === 'number' ? value : this.#wrong(key)
  }

  string(key: string | number): string {
    const value = this.value(key)
    return typeof value === 'string' ? value : this.#wrong(key)
  }

  /** As in `args.of('id', 'advancement').id`. */
  of<Kind extends Structured['kind']>(
    kind: Kind,
    key: string | number,
  ): Extract<Structured, { kind: Kind }> {
    const value = this.value(key)
    const isWanted = (
      each: ArgumentValue | undefined,
    ): each is Extract<Structured, { kind: Kind }> => typeof each === 'object' && each.kind === kind
    return isWanted(value) ? value : this.#wrong(key)
  }

  /** The steps from an index on. */
  from(index: number): Args {
    return new Args(this.steps.slice(index), this.world)
  }

  #wrong(key: string | number): never {
    throw new Error(`No such argument ${key} in ${this.steps.map(({ name }) => name).join(' ')}`)
  }
}

/** Gives the command's result, or calls `fail` or `notSimulated`. */
export type Action = (source: Source) => number

/** Runs once for each line, so it does all the work that does not depend on the source. */
export type Compiler<Compiled> = (args: Args) => Compiled

export type Table<Compiled> = Readonly<Record<string, Compiler<Compiled> | undefined>>

/** A test of `execute if`, whose `args` start at its own word. Gives how many matched, or 1 or 0. */
export type Condition = (source: Source) => number

/** What a condition gives where it passes although it counted nothing. */
export const PASSES_WITH_ZERO = -1

/** A clause of `execute` such as `as`, which gives the contexts that one context becomes. */
export type Modifier = (source: Source) => Source | readonly Source[]

/** A target of `execute store`, whose `args` start at `score`, `storage` or the like. It finds the target, then writes. */
export type Store = (source: Source) => (value: number) => void

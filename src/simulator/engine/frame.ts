import type { Source } from '../world/source'
import type { Instruction } from './functions'

export interface Result {
  readonly isSuccess: boolean
  readonly value: number
}

export const FAILURE: Result = { isSuccess: false, value: 0 }

/** `unknown` is where a `return` hung on something that is not simulated. Undefined is no `return` at all. */
export type Returned = Result | 'unknown' | undefined

/** What is left of a command. It yields each function that it calls, and goes on when that has ended. */
export type Rest = Generator<Frame, void, void>

/** One call of a function, or one typed command. */
export class Frame {
  /** Of the next instruction. */
  index = 0
  current: Instruction | undefined
  /** The current command, while it waits for a function that it called. */
  waiting: Rest | undefined
  returned: Returned
  /** For a reward: called when it ends. */
  after: (() => void) | undefined

  constructor(
    readonly instructions: readonly Instruction[],
    readonly source: Source,
  ) {}
}

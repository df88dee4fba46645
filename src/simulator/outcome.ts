// The ways in which a command ends early. Each is one shared object, since packs fail commands by
// the thousand on purpose and a new error costs a stack trace. Read `message` at once.

/** The game's own failure: `store` writes 0, and the function goes on. */
export const FAILED = new Error()
/** We cannot say what the game would do, so the command has no outcome at all. */
export const NOT_SIMULATED = new Error()

/** The command took effect, but we cannot say whether the game would call that a success. */
export const OUTCOME_UNKNOWN = new Error()

export function fail(message: string): never {
  FAILED.message = message
  throw FAILED
}

/** Reported only where the outcome is used. */
export function outcomeUnknown(what: string): never {
  OUTCOME_UNKNOWN.message = what
  throw OUTCOME_UNKNOWN
}

/** `what` is a noun phrase, such as "the weather". */
export function notSimulated(what: string): never {
  NOT_SIMULATED.message = what
  throw NOT_SIMULATED
}

import type { ResourceId } from '../../game/resourceId'
import type { Location } from '../world/log'

export type TestStatus = 'passed' | 'failed' | 'unsupported'

export interface TestResult {
  readonly id: ResourceId
  readonly status: TestStatus
  /** Empty for a test that passed. It does not repeat `at`. */
  readonly message: string
  /** The line that failed, or that reached something not simulated, which may be in a function. */
  readonly at?: Location
  /** It has `@optional`, so its failure does not fail the run. */
  readonly isOptional?: boolean
}

/** Thrown to end a test, from any depth. Without `at`, it is about the line that is running. */
export class Verdict extends Error {
  constructor(
    readonly status: TestStatus,
    message = '',
    readonly at?: Location,
  ) {
    super(message)
  }
}

import type { Location } from '../simulator/world/log'

export const EXIT_FINE = 0
export const EXIT_ERRORS = 1
export const EXIT_UNUSABLE = 2

export interface Output {
  readonly out: (line: string) => void
  readonly err: (line: string) => void
}

export interface Command {
  /** What follows `packwright` in the help. */
  readonly usage: string
  readonly summary: string
  /** Resolves to the exit status. */
  readonly run: (args: string[], output: Output) => Promise<number>
}

/** An unusable call or input. Its message is all that the user sees. */
export class CliError extends Error {}

/** The `code` of an error from Node, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined
}

/** Names and messages quote the pack, whose control characters must not reach the terminal. */
export function printable(line: string): string {
  return line.replace(
    /\p{Cc}/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** A message of the simulator's, after its file and line where it has them. */
export function located({ message, at }: { message: string; at?: Location | undefined }): string {
  return at ? `${at.address}:${at.line}: ${message}` : message
}

export function countFiles(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'file' : 'files'}`
}

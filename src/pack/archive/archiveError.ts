/** Input that cannot be imported or exported. The message names the cause in plain words. */
export class ArchiveError extends Error {
  override name = 'ArchiveError'
}

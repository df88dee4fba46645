/** A data pack found in a zip or folder. */
export interface FoundPack {
  name: string
  /** By path from the pack's root. Each array has a buffer of its own. */
  files: Map<string, Uint8Array>
  /** What the user should know about the import, as whole sentences. */
  notices: string[]
}

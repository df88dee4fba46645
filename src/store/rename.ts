import { create } from 'zustand'

/** A `kind` and an `id` as a `Use` has them. */
export interface RenameRequest {
  readonly kind: string
  readonly id: string
  /** The new name to start from. */
  readonly to?: string
}

export const useRenaming = create<{ request?: RenameRequest }>(() => ({}))

/** Opens the dialog that renames a thing and every use of it. */
export function askToRename(request: RenameRequest): void {
  useRenaming.setState({ request })
}

import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = []

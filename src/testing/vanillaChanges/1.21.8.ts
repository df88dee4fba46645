import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: 'loot_table/entities/zombie',
    at: /^pools\/2$/,
    reason: 'Chicken jockeys drop a music disc.',
  },
]

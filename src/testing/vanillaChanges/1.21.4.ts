import type { ContentChange } from './contentChange'

export const CHANGES: readonly ContentChange[] = [
  {
    files: /^advancement\/adventure\/(adventuring_time|kill_a_mob|kill_all_mobs)$/,
    at: /^(criteria\/[^/]+$|requirements)/,
    reason: 'The pale garden and the creaking were added.',
  },
  {
    files: /^recipe\/suspicious_stew_from_/,
    at: /\/duration$/,
    reason: 'The effects of stews got other durations.',
  },
  {
    files: 'loot_table/chests/woodland_mansion',
    at: /^pools\/\d+\/entries\/\d+$/,
    reason: 'Resin was added.',
  },
  {
    files: /^loot_table\/.*(pale_|creaking)/,
    at: /^pools(\/\d+)?$/,
    reason: 'These were empty while the pale garden was an experiment.',
  },
]

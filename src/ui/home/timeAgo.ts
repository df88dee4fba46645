const MINUTE = 60_000
const UNITS = [
  ['year', 365 * 24 * 60 * MINUTE],
  ['month', 30 * 24 * 60 * MINUTE],
  ['day', 24 * 60 * MINUTE],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
] as const

export function timeAgo(time: number, now: number): string {
  const found = UNITS.find(([, length]) => now - time >= length)
  if (!found) return 'just now'
  const [unit, length] = found
  return new Intl.RelativeTimeFormat('en').format(-Math.floor((now - time) / length), unit)
}

// The short selector options that 1.13 replaced.
import { gameModeOf } from './numericIds'

/** Each is one end of a range. */
const ENDS = new Map(
  Object.entries({
    r: ['distance', 1],
    rm: ['distance', 0],
    l: ['level', 1],
    lm: ['level', 0],
    rx: ['x_rotation', 1],
    rxm: ['x_rotation', 0],
    ry: ['y_rotation', 1],
    rym: ['y_rotation', 0],
  } as const),
)
const SCORE = /^score_(.+?)(_min)?$/

/** How an old option is written today. Undefined for any other key. */
export function optionToday(key: string): string | undefined {
  const [name, side] = ENDS.get(key) ?? []
  if (name) return `${name}=${side ? '..5' : '5..'}`
  const [, objective, isMin] = SCORE.exec(key) ?? []
  if (objective) return `scores={${objective}=${isMin ? '5..' : '..5'}}`
  if (key === 'm') return 'gamemode=creative'
  if (key === 'c') return 'limit=1,sort=nearest'
  return /^-?\d+$/.test(key) ? 'x=0,y=64,z=0,distance=..5' : undefined
}

/** `inner` is the text between the brackets. Undefined where a value has no certain meaning. */
export function optionsToday(base: string, inner: string): string | undefined {
  const kept: string[] = []
  const ranges = new Map<string, [string, string]>()
  const scores = new Map<string, [string, string]>()
  for (const option of inner.split(',')) {
    const [, key, value = ''] = /^\s*([\w.+-]+)\s*=\s*([^\s"'{]*)\s*$/.exec(option) ?? []
    if (!key) return undefined
    const [, objective, isMin] = SCORE.exec(key) ?? []
    const [name, side] = ENDS.get(key) ?? [objective, isMin ? 0 : 1]
    if ((name ?? key === 'c') && !/^-?\d+$/.test(value)) return undefined
    if (name) {
      const into = objective ? scores : ranges
      const ends = into.get(name) ?? ['', '']
      ends[side] = value
      into.set(name, ends)
    } else if (key === 'm') {
      const mode = gameModeOf(value.replace('!', ''))
      if (!mode) return undefined
      kept.push(`gamemode=${value.startsWith('!') ? '!' : ''}${mode}`)
    } else if (key === 'c') {
      const count = Number(value)
      if (count === 0 || base === 's') return undefined
      kept.push(`limit=${Math.abs(count)}`)
      if (base !== 'r' && (count < 0 || base !== 'p'))
        kept.push(count < 0 ? 'sort=furthest' : 'sort=nearest')
    } else kept.push(`${key}=${value}`)
  }
  const tests = scores.size > 0 ? [`scores={${written(scores).join(',')}}`] : []
  return [...kept, ...written(ranges), ...tests].join(',')
}

function written(ranges: ReadonlyMap<string, readonly [string, string]>): string[] {
  return Array.from(ranges, ([name, [min, max]]) => {
    return `${name}=${min === max ? min : `${min}..${max}`}`
  })
}

import type { Coordinate } from '../command'
import type { CommandReader } from '../reader'
import type { ArgumentType } from './argumentType'
import { readNumber } from './numbers'

/** `isBlock` wants whole numbers, unless they are relative. Only three axes may be local. */
export function coordinates(count: number, isBlock = false): ArgumentType {
  return (reader) => {
    const start = reader.at
    const axes: Coordinate[] = []
    while (axes.length < count) {
      if (axes.length > 0 && !reader.take(' ')) {
        // One macro variable often stands for a whole position.
        if (reader.overlapsHole(reader.since(start)) && reader.isAtEnd) break
        reader.fail('command-syntax', `This takes ${count} coordinates.`, reader.since(start))
      }
      const prefixes =
        count === 3 && axes.length === 0 ? ['~', '^'] : [axes[0]?.prefix === '^' ? '^' : '~']
      if (reader.isOffering) {
        const words = prefixes.map((prefix) =>
          Array.from({ length: count - axes.length }, () => prefix).join(' '),
        )
        reader.offer(reader.at, { words, type: 'number' })
      }
      if (
        axes.length > 0 &&
        /[a-z@{#]/.test(reader.peek()) &&
        reader.overlapsHole(reader.since(start))
      ) {
        reader.at--
        break
      }
      axes.push(readCoordinate(reader, isBlock))
    }
    const locals = axes.filter(({ prefix }) => prefix === '^').length
    if (locals > 0 && (count < 3 || locals < axes.length)) {
      const message =
        count < 3 ? '^ cannot be used here.' : 'Either every coordinate starts with ^ or none does.'
      reader.report('command-syntax', message, reader.since(start))
    }
    return { kind: 'coordinates', axes }
  }
}

function readCoordinate(reader: CommandReader, isBlock: boolean): Coordinate {
  const start = reader.at
  const prefix = reader.take('~') ? '~' : reader.take('^') ? '^' : ''
  reader.token(start, 'number')
  const value = prefix && reader.isAtGap ? 0 : readNumber(reader, isBlock && !prefix)
  return { prefix, value, isWhole: !reader.text.slice(start, reader.at).includes('.') }
}

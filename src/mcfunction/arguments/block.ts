import { shortId } from '../../game/resourceId'
import type { BlockValue, IdValue } from '../command'
import type { CommandReader } from '../reader'
import { readFreeNbt } from './data'
import { readId } from './ids'
import { checkChoice } from './words'

export function readBlock(reader: CommandReader, withTags: boolean): BlockValue {
  const block = readId(reader, { kind: 'block', withTags })
  const states = new Map<string, string>()
  if (reader.take('[')) {
    reader.skipBlanks()
    while (reader.peek() !== ']') {
      reader.skipBlanks()
      states.set(...readState(reader, block, states))
      reader.skipBlanks()
      if (!reader.take(',')) break
    }
    reader.expect(']', ',')
  }
  return {
    kind: 'block',
    block,
    states: [...states],
    nbt: reader.peek() === '{' ? readFreeNbt(reader, withTags ? 'read' : 'define') : undefined,
  }
}

function readState(
  reader: CommandReader,
  block: IdValue,
  earlier: ReadonlyMap<string, string>,
): [string, string] {
  const properties = block.isTag ? undefined : reader.game.blockProperties(block.id)
  const start = reader.at
  const name = reader.readString()
  const isTaken = (each: string): boolean => earlier.has(each)
  const free = Object.keys(properties ?? {}).filter((each) => !isTaken(each))
  if (isTaken(name) || (properties && free.length === 0)) {
    const message = isTaken(name)
      ? `The state ${name} is given twice.`
      : `${shortId(block.id)} has no further states.`
    reader.report('unknown-value', message, reader.since(start))
  } else if (properties)
    checkChoice(reader, start, name, `state of ${shortId(block.id)}`, free, 'property')
  else reader.token(start, 'property')
  reader.skipBlanks()
  reader.expect('=')
  reader.skipBlanks()
  const valueStart = reader.at
  const written = reader.readString()
  // The game parses a numeric state, so `07` is 7.
  const value = /^\+?\d+$/.test(written) ? String(Number(written)) : written
  const values = free.includes(name) ? properties?.[name] : undefined
  if (values) checkChoice(reader, valueStart, value, `value of ${name}`, values, 'string')
  else reader.token(valueStart, 'string')
  return [name, value]
}

// Arguments that are one of a few fixed words.
import { inSpan } from '../../game/versions'
import { slotRange } from '../../schema/definitions/slotRange'
import { resolve } from '../../schema/resolve'
import { changeTo } from '../../syntax/problem'
import { uuidInts } from '../../syntax/snbt'
import { nearest } from '../../syntax/spelling'
import { TEXT_COLORS } from '../../syntax/textRuns'
import type { TokenType } from '../command'
import type { CommandReader } from '../reader'
import type { ArgumentType } from './argumentType'

/** Checks the word that was just read from `start` on. */
export function checkChoice(
  reader: CommandReader,
  start: number,
  word: string,
  noun: string,
  words: readonly string[],
  type: TokenType = 'literal',
): string {
  reader.token(start, type)
  reader.offer(start, { words, type })
  if (words.includes(word)) return word
  const range = word ? reader.since(start) : undefined
  const meant = word && nearest(word, words)
  const advice = meant
    ? `Did you mean ${meant}?`
    : `It takes ${words.slice(0, 6).join(', ')}${words.length > 6 ? ' and more' : ''}.`
  const message = `${word ? `“${word}” is no ${noun}` : `The ${noun} is missing`}. ${advice}`
  if (!range) reader.fail('unknown-value', message)
  reader.report('unknown-value', message, range, !!meant && changeTo(range, meant))
  return word
}

export function readChoice(reader: CommandReader, noun: string, words: readonly string[]): string {
  const start = reader.at
  return checkChoice(reader, start, reader.readWord(), noun, words)
}

export function choice(noun: string, ...words: readonly string[]): ArgumentType {
  return (reader) => readChoice(reader, noun, words)
}

const BOOLEANS = ['true', 'false']
const COLORS = [...TEXT_COLORS.keys()]
const OPERATIONS = ['=', '+=', '-=', '*=', '/=', '%=', '<', '>', '><']
const DISPLAY_SLOTS = [
  'sidebar',
  'list',
  'below_name',
  ...COLORS.map((each) => `sidebar.team.${each}`),
]

export function readBoolean(reader: CommandReader): boolean {
  const start = reader.at
  return (
    checkChoice(reader, start, reader.readString(), 'yes-or-no value', BOOLEANS, 'boolean') ===
    'true'
  )
}

/** The game compares only the letters, so `DarkRed` is `dark_red`. */
export const color: ArgumentType = (reader) => {
  const start = reader.at
  const word = reader.readWord()
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '')
  const words = [...COLORS, 'reset']
  return checkChoice(
    reader,
    start,
    words.find((each) => letters(each) === letters(word)) ?? word,
    'colour',
    words,
  )
}

export const hexColor: ArgumentType = (reader) => {
  const start = reader.at
  const word = reader.readWord()
  reader.token(start, 'number')
  reader.offer(start, { words: ['FF0000', '00FF00', '0000FF'], type: 'number' })
  if (/^(?:[\da-f]{3}){1,2}$/i.test(word)) return word
  return reader.fail(
    'unknown-value',
    'Expected a colour of three or six hex digits, without #.',
    reader.since(start),
  )
}

export const operation: ArgumentType = (reader) => {
  const start = reader.at
  return checkChoice(reader, start, reader.readToGap(), 'operation', OPERATIONS, 'operator')
}

export const displaySlot = choice('display slot', ...DISPLAY_SLOTS)

export const heightmap: ArgumentType = (reader) => {
  const start = reader.at
  const words = ['world_surface', 'motion_blocking', 'motion_blocking_no_leaves', 'ocean_floor']
  return checkChoice(reader, start, reader.readWord().toLowerCase(), 'heightmap', words)
}

export const swizzle: ArgumentType = (reader) => {
  const start = reader.at
  const axes = reader.readToGap()
  reader.token(start, 'literal')
  reader.offer(start, { words: ['xyz', 'xz', 'x', 'y', 'z', 'xy', 'yz'], type: 'literal' })
  if (/^[xyz]+$/.test(axes) && new Set(axes).size === axes.length) return axes
  return reader.fail(
    'unknown-value',
    'Expected some of x, y and z, each at most once.',
    reader.since(start),
  )
}

export const uuid: ArgumentType = (reader) => {
  const start = reader.at
  const word = reader.readWord()
  reader.token(start, 'number')
  if (uuidInts(word)) return word
  return reader.fail('unknown-value', 'Expected a UUID, such as 1-2-3-4-5.', reader.since(start))
}

const slotsByVersion = new Map<string, readonly string[]>()

function slotNames({ game: { version } }: CommandReader, takesMany: boolean): readonly string[] {
  const key = `${version} ${takesMany}`
  let names = slotsByVersion.get(key)
  if (!names) {
    const schema = resolve(slotRange, version)
    const all = schema.kind === 'enum' ? schema.values.filter((each) => inSpan(version, each)) : []
    names = all.map(({ value }) => value).filter((name) => takesMany || !name.endsWith('*'))
    // 1.20.5 brought these along with the ranges that the schema describes.
    if (version === '1.20.4') {
      names = [
        ...names.filter((name) => !/^(contents|player\.|armor\.body)/.test(name)),
        'horse.armor',
      ]
    }
    slotsByVersion.set(key, names)
  }
  return names
}

export function slot(takesMany: boolean): ArgumentType {
  return (reader) => {
    const start = reader.at
    return checkChoice(reader, start, reader.readToGap(), 'slot', slotNames(reader, takesMany))
  }
}

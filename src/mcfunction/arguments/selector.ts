import { atLeast } from '../../game/versions'
import { changeTo, replacement, type Fix } from '../../syntax/problem'
import { uuidInts } from '../../syntax/snbt'
import { nearest } from '../../syntax/spelling'
import type { Message, OfferedWord, Selector, SelectorOption } from '../command'
import { optionsToday, optionToday } from '../oldSyntax/selectors'
import type { CommandReader } from '../reader'
import type { ArgumentType } from './argumentType'
import { SELECTOR_OPTIONS } from './selectorOptions'

const BASES: readonly OfferedWord[] = [
  { value: '@s', help: 'Whoever runs the command' },
  { value: '@a', help: 'All players' },
  { value: '@p', help: 'The nearest player' },
  { value: '@e', help: 'All entities' },
  { value: '@r', help: 'A random player' },
  { value: '@n', help: 'The nearest entity' },
]
const LONGEST_NAME = 16
const LONGEST_MESSAGE = 256

function basesOf({ game }: CommandReader): readonly OfferedWord[] {
  return atLeast(game.version, '1.21.1') ? BASES : BASES.slice(0, -1)
}

function isAtSelector(reader: CommandReader): boolean {
  const letter = reader.text.charAt(reader.at + 1)
  return (
    reader.peek() === '@' &&
    letter !== '' &&
    ('saper'.includes(letter) || (letter === 'n' && basesOf(reader) === BASES))
  )
}

/** At `@`. */
function readSelector(reader: CommandReader): Selector {
  const start = reader.at
  if (!isAtSelector(reader)) {
    reader.at++
    reader.readWord()
    reader.offer(start, { words: basesOf(reader), type: 'selector' })
    const known = basesOf(reader)
      .map(({ value }) => value)
      .join(', ')
    reader.fail('invalid-selector', `A selector is one of ${known}.`, reader.since(start))
  }
  const base = reader.text.charAt(start + 1)
  reader.at += 2
  reader.token(start, 'selector')
  reader.offer(reader.at, { words: [{ value: '[', help: 'Narrow it down' }], type: 'operator' })
  const options: SelectorOption[] = []
  if (reader.take('[')) {
    reader.skipBlanks()
    while (reader.peek() !== ']') {
      reader.skipBlanks()
      options.push(readOption(reader, start, options))
      reader.skipBlanks()
      if (!reader.take(',')) break
    }
    reader.expect(']', ',')
  }
  return { kind: 'selector', base, options }
}

function readOption(
  reader: CommandReader,
  selectorStart: number,
  earlier: readonly SelectorOption[],
): SelectorOption {
  const start = reader.at
  const base = reader.text.charAt(selectorStart + 1)
  const key = reader.readString()
  const keyRange = reader.since(start)
  reader.token(start, 'property')
  if (reader.isOffering) {
    const usable = [...SELECTOR_OPTIONS].filter(([name]) => !refusalOf(name, true, base, earlier))
    reader.offer(start, {
      words: usable.map(([value, { help }]) => ({ value, help })),
      type: 'property',
      suffix: '=',
    })
  }
  const rule = SELECTOR_OPTIONS.get(key)
  if (!key) reader.fail('invalid-selector', 'Expected an option or “]” here.')
  if (!rule) {
    const today = optionToday(key)
    if (today) {
      const message = `${key}= is from before 1.13. Today it is written like ${today}.`
      reader.fail('old-syntax', message, keyRange, modernSelector(reader, selectorStart))
    }
    const meant = nearest(key, SELECTOR_OPTIONS.keys())
    const message = `Selectors have no option “${key}”.${meant ? ` Did you mean ${meant}?` : ''}`
    return reader.fail(
      'unknown-selector-option',
      message,
      keyRange,
      !!meant && changeTo(keyRange, meant),
    )
  }
  reader.skipBlanks()
  reader.expect('=')
  reader.skipBlanks()
  const isNegated = rule.repeats !== undefined && reader.take('!')
  if (isNegated) reader.skipBlanks()
  const value = rule.read(reader)
  const option = { key, isNegated, value, start, end: reader.at }
  // Whether 26.2 still refuses a tag after a negated type is not known.
  const isUnsure = isTypeTag(option) && atLeast(reader.game.version, '26.2')
  const refusal = refusalOf(key, isNegated || isUnsure, base, earlier)
  if (refusal) reader.report('invalid-selector', refusal, option)
  return option
}

function modernSelector({ text, options }: CommandReader, selectorStart: number): Fix | false {
  const range = { start: selectorStart + 3, end: text.indexOf(']', selectorStart) }
  if (range.end < 0 || options.holes) return false
  // Any `nbt=` was added by the fix for `testfor`, and stands last.
  const [inner = ''] = text.slice(range.start, range.end).split(',nbt=')
  const today = optionsToday(text.charAt(selectorStart + 1), inner)
  return !!today && changeTo({ ...range, end: range.start + inner.length }, today)
}

function isTypeTag({ value }: SelectorOption): boolean {
  return typeof value === 'object' && value.kind === 'id' && value.isTag
}

function refusalOf(
  key: string,
  isNegated: boolean,
  base: string,
  earlier: readonly SelectorOption[],
): string | undefined {
  if (base === 's' && (key === 'limit' || key === 'sort'))
    return `@s is one entity already, so it takes no ${key}.`
  if (key === 'type' && 'apr'.includes(base))
    return `@${base} selects only players, so it takes no type. Use @e.`
  const repeats = SELECTOR_OPTIONS.get(key)?.repeats
  if (repeats === 'freely') return undefined
  const other = earlier.findLast((each) => each.key === key && (each.isNegated || !isTypeTag(each)))
  if (!other) return undefined
  if (!other.isNegated) return `This selector has its ${key} already.`
  return isNegated || key === 'team'
    ? undefined
    : `After ${key}=!, every further ${key} must have a ! too.`
}

function selectsMany({ base, options }: Selector): boolean {
  const limit = options.find(({ key }) => key === 'limit')?.value
  return typeof limit === 'number' ? limit > 1 : base === 'a' || base === 'e'
}

function selectsOnlyPlayers({ base, options }: Selector): boolean {
  return (
    (base !== 'e' && base !== 'n') ||
    options.some(({ key, isNegated, value }) =>
      key === 'type'
        ? !isNegated &&
          typeof value === 'object' &&
          value.kind === 'id' &&
          value.id === 'minecraft:player'
        : SELECTOR_OPTIONS.get(key)?.isForPlayers,
    )
  )
}

function readLimited(reader: CommandReader, isSingle: boolean, isPlayers: boolean): Selector {
  const start = reader.at
  const selector = readSelector(reader)
  const range = reader.since(start)
  if (isSingle && selectsMany(selector)) {
    const hasBrackets = range.end - start > 2
    const text = hasBrackets ? (selector.options.length > 0 ? 'limit=1,' : 'limit=1') : '[limit=1]'
    const at = start + (hasBrackets ? 3 : 2)
    const canFix = !selector.options.some(({ key }) => key === 'limit')
    const message = 'Only one entity may stand here, and this selector can give more.'
    reader.report(
      'invalid-selector',
      message,
      range,
      canFix && replacement('Add limit=1', { start: at, end: at }, text),
    )
  }
  if (isPlayers && !selectsOnlyPlayers(selector)) {
    reader.report(
      'invalid-selector',
      'Only players may stand here, and this selector can give other entities.',
      range,
    )
  }
  return selector
}

export function readEntity(reader: CommandReader, isSingle: boolean, isPlayers: boolean): Selector {
  if (reader.peek() === '@') return readLimited(reader, isSingle, isPlayers)
  const start = reader.at
  const name = reader.readString()
  reader.token(start, 'selector')
  reader.offer(start, { words: basesOf(reader), type: 'selector' })
  if (!name) reader.fail('invalid-selector', 'Expected a selector such as @s, or a player’s name.')
  if (uuidInts(name) ? isPlayers : name.length > LONGEST_NAME) {
    const message = uuidInts(name)
      ? 'Only players may stand here, and a UUID can be any entity.'
      : `A player’s name has at most ${LONGEST_NAME} characters.`
    reader.report('invalid-selector', message, reader.since(start))
  }
  return { kind: 'selector', name, options: [] }
}

export const entity: ArgumentType = (reader, { node: { properties } }) =>
  readEntity(reader, properties?.amount === 'single', properties?.type === 'players')

export function readScoreHolder(reader: CommandReader, isSingle: boolean): Selector {
  if (reader.peek() === '@') return readLimited(reader, isSingle, false)
  const start = reader.at
  const name = reader.readToGap()
  reader.token(start, 'selector')
  reader.offer(start, { words: basesOf(reader), type: 'selector' })
  reader.offer(start, { kind: 'score_holder' })
  if (!name && reader.isAtEnd) reader.fail('invalid-selector', 'Expected a selector or a name.')
  if (name && name !== '*') reader.use({ start, end: reader.at, kind: 'score_holder', id: name })
  return { kind: 'selector', name, options: [] }
}

export const gameProfile: ArgumentType = (reader) => {
  if (reader.peek() === '@' || reader.isAtGap) return readEntity(reader, false, true)
  const start = reader.at
  const name = reader.readToGap()
  reader.token(start, 'selector')
  return { kind: 'selector', name, options: [] }
}

/** The rest of the line, in which an `@` that starts no selector is plain text. */
export function readMessage(reader: CommandReader): Message {
  const { text, at: start } = reader
  if (text.length - start > LONGEST_MESSAGE && reader.game.version !== '1.20.4') {
    reader.report('out-of-range', `A message has at most ${LONGEST_MESSAGE} characters.`, {
      start,
      end: text.length,
    })
  }
  const parts: (string | Selector)[] = []
  let from = start
  for (let at = text.indexOf('@', from); at >= 0; at = text.indexOf('@', Math.max(from, at + 1))) {
    reader.at = at
    if (!isAtSelector(reader)) continue
    reader.token(from, 'string')
    parts.push(text.slice(from, at), readSelector(reader))
    from = reader.at
  }
  reader.at = text.length
  reader.token(from, 'string')
  if (text.endsWith('@'))
    reader.offer(text.length - 1, { words: basesOf(reader), type: 'selector' })
  return { kind: 'message', parts: [...parts, text.slice(from)] }
}

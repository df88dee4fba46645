import type { ResourceId } from '../../game/resourceId'
import { GAME_MODES } from '../../game/settings'
import type { AdvancementTest, NumberRange, OptionValue } from '../command'
import type { CommandReader } from '../reader'
import { readFreeNbt } from './data'
import { readId, readName, noteCriterion } from './ids'
import { checkBounds, readNumber, readRange } from './numbers'
import { readBoolean, readChoice } from './words'

export interface OptionRule {
  readonly help: string
  readonly read: (reader: CommandReader) => OptionValue
  /** `negated` may be repeated for as long as it is negated. Only these two take `!`. */
  readonly repeats?: 'freely' | 'negated'
  /** Only players can pass it. */
  readonly isForPlayers?: boolean
}

function decimal(help: string): OptionRule {
  return { help, read: (reader) => readNumber(reader, false) }
}

function angles(help: string): OptionRule {
  return { help, read: (reader) => readRange(reader, false, true) }
}

function notNegative(reader: CommandReader, isInteger: boolean): NumberRange {
  const start = reader.at
  const range = readRange(reader, isInteger)
  checkBounds(reader, start, Math.min(range.min ?? 0, range.max ?? 0), 0)
  return range
}

/** `{a=…,b=…}`. The game lets the commas be left out. */
function readTests<Key, Test>(
  reader: CommandReader,
  readKey: () => Key,
  readTest: (key: Key) => Test,
): [Key, Test][] {
  const tests: [Key, Test][] = []
  reader.expect('{')
  reader.skipBlanks()
  while (!reader.take('}')) {
    reader.skipBlanks()
    const key = readKey()
    reader.skipBlanks()
    reader.expect('=')
    reader.skipBlanks()
    tests.push([key, readTest(key)])
    reader.skipBlanks()
    if (reader.isAtEnd) reader.expect('}', ',')
    reader.take(',')
  }
  return tests
}

function readAdvancementTest(reader: CommandReader, advancement: ResourceId): AdvancementTest[1] {
  if (reader.peek() !== '{') return readBoolean(reader)
  const readCriterion = (): string => {
    const start = reader.at
    const name = reader.readWord()
    noteCriterion(reader, start, advancement, name)
    return name
  }
  return readTests(reader, readCriterion, () => readBoolean(reader))
}

/** Commonest first, which is the order that they are offered in. */
export const SELECTOR_OPTIONS: ReadonlyMap<string, OptionRule> = new Map(
  Object.entries<OptionRule>({
    type: {
      help: 'The kind of entity',
      repeats: 'negated',
      read: (reader) => readId(reader, { kind: 'entity_type', withTags: true }),
    },
    tag: {
      help: 'Has a tag given by /tag',
      repeats: 'freely',
      read: (reader) => readName(reader, { kind: 'entity_tag', role: 'read' }),
    },
    distance: {
      help: 'How many blocks away, such as ..10',
      read: (reader) => notNegative(reader, false),
    },
    limit: {
      help: 'At most this many',
      read(reader) {
        const start = reader.at
        const limit = readNumber(reader, true)
        checkBounds(reader, start, limit, 1)
        return limit
      },
    },
    sort: {
      help: 'Which come first',
      read: (reader) =>
        readChoice(reader, 'sort order', ['nearest', 'furthest', 'random', 'arbitrary']),
    },
    scores: {
      help: 'Has scores in these ranges',
      read: (reader) => ({
        kind: 'scores',
        tests: readTests(
          reader,
          () => readName(reader, { kind: 'objective', role: 'read', suffix: '=' }),
          () => readRange(reader, true),
        ),
      }),
    },
    team: {
      help: 'Is on a team',
      repeats: 'negated',
      read: (reader) => readName(reader, { kind: 'team' }),
    },
    gamemode: {
      help: 'Is in a game mode',
      repeats: 'negated',
      isForPlayers: true,
      read: (reader) => readChoice(reader, 'game mode', GAME_MODES),
    },
    name: {
      help: 'Has this name',
      repeats: 'negated',
      read(reader) {
        const start = reader.at
        const name = reader.readString()
        reader.token(start, 'string')
        return name
      },
    },
    nbt: {
      help: 'Has this data',
      repeats: 'freely',
      read: (reader) => ({ kind: 'data', root: readFreeNbt(reader, 'read') }),
    },
    predicate: {
      help: 'Passes a predicate file',
      repeats: 'freely',
      read: (reader) => readId(reader, { kind: 'predicate', lazy: true }),
    },
    advancements: {
      help: 'Has, or lacks, advancements',
      isForPlayers: true,
      read: (reader) => ({
        kind: 'advancements',
        tests: readTests(
          reader,
          () => readId(reader, { kind: 'advancement', lazy: true, suffix: '=' }).id,
          (advancement) => readAdvancementTest(reader, advancement),
        ),
      }),
    },
    level: {
      help: 'Experience level',
      isForPlayers: true,
      read: (reader) => notNegative(reader, true),
    },
    x: decimal('Where to search from, east to west'),
    y: decimal('Where to search from, in height'),
    z: decimal('Where to search from, south to north'),
    dx: decimal('The size of a box to search in, along x'),
    dy: decimal('The size of a box to search in, along y'),
    dz: decimal('The size of a box to search in, along z'),
    x_rotation: angles('Looks up (-90) or down (90)'),
    y_rotation: angles('Faces south (0), west (90), north (180) or east (-90)'),
  }),
)

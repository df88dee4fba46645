import { pathOf, shortId } from '../../game/resourceId'
import { changeTo } from '../../syntax/problem'
import { nearest } from '../../syntax/spelling'
import { TEXT_COLORS } from '../../syntax/textRuns'
import type { OfferedWord } from '../command'
import { criterionRefusal, SIMPLE_CRITERIA, STATISTIC_TYPES, TEAM_CRITERIA } from '../criteria'
import type { CommandReader } from '../reader'

const OPENINGS: readonly OfferedWord[] = [
  ...Array.from(SIMPLE_CRITERIA, ([value, help]) => ({ value, help })),
  ...Array.from(STATISTIC_TYPES, ([type, { words }]) => ({
    value: `minecraft.${type}:`,
    help: `${words}…`,
  })),
  ...[...TEAM_CRITERIA].flatMap(([kind, words]) =>
    Array.from(TEXT_COLORS.keys(), (color) => ({
      value: `${kind}.${color}`,
      help: `${words} a team`,
    })),
  ),
]

/** The whole criteria that one which starts like this could be. */
function choicesLike({ game }: CommandReader, written: string): readonly OfferedWord[] {
  const colon = written.indexOf(':')
  const type = colon > 0 && STATISTIC_TYPES.get(shortId(written.slice(0, colon).replace('.', ':')))
  if (!type) return OPENINGS
  const isShort = !'minecraft.'.startsWith(written.slice(colon + 1, colon + 11))
  const head = written.slice(0, colon + 1) + (isShort ? '' : 'minecraft.')
  return Array.from(game.registry(type.registry)?.ids ?? [], (id) => ({ value: head + pathOf(id) }))
}

export function readCriterion(reader: CommandReader): string {
  const start = reader.at
  const written = reader.readToGap()
  reader.token(start, 'resource')
  if (reader.isOffering)
    reader.offer(start, { words: choicesLike(reader, written), type: 'resource' })
  if (!written) reader.fail('unknown-value', 'Expected a criterion, such as dummy.')
  const refusal = criterionRefusal(written, reader.game)
  if (!refusal) return written
  const range = reader.since(start)
  if (/^(?:stat|achievement)\./.test(written)) {
    const message =
      'This criterion is from before 1.13. Today a statistic looks like minecraft.custom:minecraft.jump.'
    reader.report('old-syntax', message, range)
    return written
  }
  const whole = choicesLike(reader, written).filter(({ value }) => !value.endsWith(':'))
  const meant = nearest(
    written,
    whole.map(({ value }) => value),
  )
  const fix = !!meant && changeTo(range, meant)
  reader.report(
    'unknown-value',
    meant ? `“${written}” is no criterion. Did you mean ${meant}?` : refusal,
    range,
    fix,
  )
  return written
}

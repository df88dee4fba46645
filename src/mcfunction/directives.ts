// PackTest's settings: comments such as `# @timeout 200` at the very top of a test.
import type { GameData } from '../game/gameData'
import { isValidId, toResourceId } from '../game/resourceId'
import { inSpan, type VersionSpan } from '../game/versions'
import { moveRange } from '../syntax/embedded'
import { changeTo, type Fix, type Problem } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import type { Range } from '../syntax/textEdit'
import { readEmbedded, type EmbeddedReport } from './embedded'
import type { Line } from './lines'

/** Its range is its name's, with the `@`, in the file. */
export interface Directive extends Range {
  readonly name: string
  /** Undefined where there is none, which PackTest reads as `true`. */
  readonly value: string | undefined
  readonly valueStart: number
  /** It comes after a blank line or a command, where PackTest no longer looks. */
  readonly isTooLate: boolean
}

interface DirectiveRule extends VersionSpan {
  readonly help: string
  readonly takes:
    | 'structure'
    | 'test_environment'
    | 'ticks'
    | 'flag'
    | 'position'
    | 'name'
    | 'command'
}

export const DIRECTIVES: ReadonlyMap<string, DirectiveRule> = new Map(
  Object.entries<DirectiveRule>({
    template: { takes: 'structure', help: 'The structure to run the test in' },
    timeout: { takes: 'ticks', help: 'How many ticks the test may take; 100 by default' },
    optional: { takes: 'flag', help: 'The test may fail without failing the run' },
    dummy: { takes: 'position', help: 'Spawns a fake player, who runs the test' },
    skyaccess: { takes: 'flag', help: 'Leaves out the barriers above the test', since: '1.20.6' },
    environment: { takes: 'test_environment', help: 'The environment to run in', since: '1.21.5' },
    batch: { takes: 'name', help: 'The group of tests to run with', until: '1.21.4' },
    beforebatch: { takes: 'command', help: 'A command to run before the batch', until: '1.21.4' },
    afterbatch: { takes: 'command', help: 'A command to run after the batch', until: '1.21.4' },
  }),
)

/** Every comment that is written like one, known or not. */
export function readDirectives(lines: readonly Line[]): Directive[] {
  const directives: Directive[] = []
  let isTooLate = false
  for (const [index, { kind, text, start, number }] of lines.entries()) {
    isTooLate ||= kind !== 'comment' || number !== index + 1
    const [, lead, name, gap = '', value] = /^(#\s*)@(\w+)(?:(\s+)(.+))?$/.exec(text) ?? []
    if (!lead || !name) continue
    const range = { start: start + lead.length, end: start + lead.length + 1 + name.length }
    directives.push({ ...range, name, value, valueStart: range.end + gap.length, isTooLate })
  }
  return directives
}

const SHAPES = {
  ticks: [/^\+?0*[1-9]\d{0,8}$/, 'a whole number of ticks'],
  flag: [/^(?:true|false)$/i, 'true, false or nothing'],
  position: [/^(?:true|(?:(?:[~^]|[~^]?-?[\d.]+)(?: |$)){3})$/, 'three coordinates or nothing'],
} as const

export function checkDirectives(lines: readonly Line[], game: GameData): EmbeddedReport {
  const report: EmbeddedReport = { problems: [], uses: [], calls: [] }
  for (const directive of readDirectives(lines)) {
    const fault = (message: string, severity: Problem['severity'] = 'warning', fix?: Fix): void => {
      const { start, end } = directive
      report.problems.push({
        start,
        end,
        severity,
        code: 'test-directive',
        message,
        fixes: fix && [fix],
      })
    }
    const { name, value = 'true', valueStart, isTooLate } = directive
    const rule = DIRECTIVES.get(name)
    const takes = rule?.takes
    const offsets = (offset: number): number => valueStart + offset
    if (!takes) {
      // Doc comments have @ words of their own, so only a near miss counts.
      const meant = nearest(name, DIRECTIVES.keys())
      const fix = changeTo(directive, `@${meant}`)
      if (meant) fault(`PackTest ignores @${name}. Did you mean @${meant}?`, 'warning', fix)
    } else if (!inSpan(game.version, rule)) {
      const advice = rule.until ? ' Use @environment.' : ''
      fault(`PackTest for ${game.version} ignores @${name}.${advice}`)
    } else if (isTooLate) {
      fault(`PackTest ignores @${name} here. It must come before any blank line or command.`)
    } else if (takes === 'ticks' || takes === 'flag' || takes === 'position') {
      const [shape, wanted] = SHAPES[takes]
      if (!shape.test(value))
        fault(`@${name} takes ${wanted}.`, takes === 'ticks' ? 'error' : 'warning')
    } else if (directive.value === undefined) {
      fault(`@${name} needs a value.`)
    } else if (takes === 'command') {
      const found = readEmbedded([{ format: 'command', value, offsets, quotes: '' }], game)
      for (const each of found.problems) report.problems.push(each)
      for (const each of found.uses) report.uses.push(each)
      for (const each of found.calls) report.calls.push(each)
    } else if (takes !== 'name') {
      const id = toResourceId(value)
      const range = moveRange({ start: 0, end: value.length }, offsets)
      if (!isValidId(id)) fault(`@${name} takes an id, such as demo:arena.`, 'error')
      else if (id !== 'minecraft:empty') report.uses.push({ ...range, kind: takes, id, lazy: true })
    }
  }
  return report
}

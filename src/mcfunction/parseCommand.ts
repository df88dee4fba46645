// Walks the command tree as the game's dispatcher does: a matching literal wins, else the best argument.
import type { CommandNode } from '../game/commandTree'
import type { GameData } from '../game/gameData'
import { changeTo, replacement, type Problem } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import { ARGUMENT_TYPES } from './arguments'
import type { Command, Reading, Step } from './command'
import { childrenOf, choicesAfter, needsOperator, nodeAfter, type Child } from './commandTree'
import { endOfArgument } from './macroHoles'
import { explainOldSyntax, type Reparse, type Walked } from './oldSyntax/explain'
import { CommandReader, emptyReading, STOP, type ReadOptions } from './reader'

export interface ParseOptions extends ReadOptions {
  /** Where the command starts in the text, as after a `$` or a `/`. */
  readonly start?: number
  /** In place of the game's own tree. */
  readonly root?: CommandNode
  /** It is typed by an operator, and not loaded at a function's permission level. */
  readonly asOperator?: boolean
}

/** Never throws. Half-typed text gives the steps before the fault, and a problem at it. */
export function parseCommand(text: string, game: GameData, options: ParseOptions = {}): Command {
  const { command, commandStart } = walkCommand(text, game, options)
  if (command.problems.length === 0) return command
  const { root, asOperator, holes } = options
  const reparse: Reparse = (today) => walkCommand(today, game, { root, asOperator })
  const problems = explainOldSyntax(text, game, { command, commandStart }, reparse, holes)
  return { ...command, problems }
}

function walkCommand(text: string, game: GameData, options: ParseOptions): Walked {
  const reader = new CommandReader(text, game, options)
  reader.at = options.start ?? 0
  const walk = new Walk(reader, options.root ?? game.commands, options.asOperator ?? false)
  walk.run()
  const { problems, uses, structures, embedded, tokens, offers } = reader.reading
  const { steps, next, isWhole, failure } = walk
  if (failure) problems.push(failure)
  return {
    command: { problems, uses, structures, embedded, tokens, offers, steps, next, isWhole },
    commandStart: steps[walk.first]?.start,
  }
}

class Walk {
  steps: Step[] = []
  /** Where the innermost command starts among the steps. */
  first = 0
  next: CommandNode
  isWhole = false
  failure: Problem | undefined

  constructor(
    private readonly reader: CommandReader,
    private readonly root: CommandNode,
    private readonly asOperator: boolean,
  ) {
    this.next = root
  }

  /** A loop, since a chain of `execute` can have thousands of clauses. */
  run(chosen?: Child): void {
    for (let forced = chosen; ; forced = undefined) {
      try {
        if (!(forced ? this.readArgument(forced) : this.readStep()) || !this.passGap()) return
      } catch (thrown) {
        if (thrown !== STOP) throw thrown
        this.failure = this.reader.failure
        return
      }
    }
  }

  /** False where the rest of the text has been dealt with. */
  private readStep(): boolean {
    const { reader, next } = this
    const start = reader.at
    const children = childrenOf(next)
    if (next === this.root) this.first = this.steps.length
    const word = reader.readToGap()
    const type = next === this.root ? 'command' : 'literal'
    const command = this.steps[this.first]?.name
    if (reader.isOffering) {
      const words = [...children.literals.keys()].filter(
        (each) => this.asOperator || !needsOperator(each, command),
      )
      reader.offer(start, { words, type })
    }
    const literal = children.literals.get(word)
    if (literal) {
      reader.token(start, type)
      if (!this.asOperator && needsOperator(word, command)) {
        reader.report(
          'permission-level',
          `Functions run at permission level 2, and ${word} needs more.`,
          reader.since(start),
        )
      }
      this.steps.push({ name: word, node: literal, start, end: reader.at })
      return true
    }
    const only = children.arguments[0]
    if (!only && reader.overlapsHole(reader.since(start))) {
      // Macro lines end this way by the thousand, so it costs neither advice nor a throw.
      const message = 'A variable stands here.'
      this.failure = { start, end: reader.at, severity: 'error', code: 'command-syntax', message }
      return false
    }
    if (!only) return this.failOnWord(word, start)
    reader.at = start
    if (children.arguments.length === 1) return this.readArgument(only)
    this.takeBest(children.arguments)
    return false
  }

  private failOnWord(word: string, start: number): never {
    const { reader, next } = this
    if (!word) {
      if (reader.isAtEnd) return this.failIncomplete()
      return reader.fail(
        'command-syntax',
        'The parts of a command are separated by exactly one space.',
        undefined,
        replacement('Remove the space', { start, end: start + 1 }, ''),
      )
    }
    const range = reader.since(start)
    const meant = nearest(word, childrenOf(next).literals.keys())
    const fix = !!meant && changeTo(range, meant)
    const advice = meant ? ` Did you mean ${meant}?` : ''
    const shown = word.length > 40 ? `${word.slice(0, 40)}…` : word
    if (next === this.root)
      return reader.fail(
        'unknown-command',
        `There is no command “${shown}” in ${reader.game.version}.${advice}`,
        range,
        fix,
      )
    return reader.fail(
      'command-syntax',
      `“${shown}” cannot stand here.${advice || ` Expected ${this.expected()}.`}`,
      range,
      fix,
    )
  }

  private failIncomplete(): never {
    const { start = 0, end = this.reader.text.length } = this.steps.at(-1) ?? {}
    const wanted = this.next === this.root ? 'a command' : this.expected()
    return this.reader.fail(
      'incomplete-command',
      `The command stops too early. Expected ${wanted} next.`,
      { start, end },
    )
  }

  private expected(): string {
    const choices = choicesAfter(this.next)
    return choices.length > 6
      ? `${choices.slice(0, 5).join(', ')} or another`
      : choices.join(' or ')
  }

  private readArgument({ 0: name, 1: node }: Child): true {
    const { reader, steps, first } = this
    const start = reader.at
    const read = ARGUMENT_TYPES[node.parser ?? '']
    if (!read) throw new Error(`No parser for the argument type ${node.parser}`)
    let value: Step['value']
    try {
      value = read(reader, { name, node, steps, first })
      if (!reader.isAtGap)
        reader.fail('command-syntax', 'Expected a space or the end of the command here.')
    } catch (thrown) {
      const { failure } = reader
      if (thrown !== STOP || !failure) throw thrown
      const { text } = reader
      // A variable may hold the quote that closes a text.
      const end = /["']/.test(text.charAt(failure.start)) ? text.length : failure.end
      if (!reader.touchesHole({ start: failure.start, end })) return this.blame(start)
      // A position is several words, and the fault may be in any.
      reader.at = endOfArgument(text, start)
      while (reader.at < failure.start) reader.at = endOfArgument(text, reader.at + 1)
      value = undefined
    }
    steps.push({ name, node, value, start, end: reader.at })
    return true
  }

  /** An argument that fails at once may be no fault of the argument's. */
  private blame(start: number): never {
    const { reader } = this
    const { literals } = childrenOf(this.next)
    const { failure } = reader
    reader.at = start
    const word = reader.readToGap()
    const mayBeLiteral = (): boolean =>
      reader.overlapsHole(reader.since(start)) || nearest(word, literals.keys()) !== undefined
    if (!word || (failure?.start === start && mayBeLiteral())) return this.failOnWord(word, start)
    throw STOP
  }

  /** False at the end of the text. */
  private passGap(): boolean {
    const { reader } = this
    const last = this.steps.at(-1)?.node ?? this.root
    this.next = nodeAfter(last, this.root)
    if (reader.isAtEnd) {
      this.isWhole = last.executable === true
      return this.isWhole ? false : this.failIncomplete()
    }
    if (!this.next.children) {
      const range = { start: reader.at, end: reader.text.length }
      const isComment = /^ +#/.test(reader.text.slice(range.start, range.start + 80))
      reader.fail(
        'command-syntax',
        isComment ? 'A comment needs a line of its own.' : 'The command is complete before this.',
        range,
      )
    }
    reader.at++
    return true
  }

  /** Reads the rest once for each argument. None of these leads back to `run`, so the depth is small. */
  private takeBest(choices: readonly Child[]): void {
    const { reader } = this
    const { at, reading } = reader
    const tries: { walk: Walk; found: Reading }[] = []
    for (const choice of choices) {
      const walk = new Walk(reader, this.root, this.asOperator)
      walk.steps = this.steps.slice(this.first)
      walk.next = this.next
      reader.at = at
      reader.reading = emptyReading()
      walk.run(choice)
      tries.push({ walk, found: reader.reading })
      // Nothing beats a faultless reading, though the others may have more to offer.
      if (!walk.failure && reader.reading.problems.length === 0 && !reader.options.withOffers) break
    }
    const rank = ({ walk, found }: { walk: Walk; found: Reading }): number =>
      (walk.failure ? Math.max(walk.failure.start, walk.steps.at(-1)?.end ?? 0) : 2 ** 32) -
      Math.min(found.problems.length, 9) / 10
    const { walk, found } = tries.reduce((best, each) => (rank(each) > rank(best) ? each : best))
    reader.reading = {
      problems: reading.problems.concat(found.problems),
      uses: reading.uses.concat(found.uses),
      structures: reading.structures.concat(found.structures),
      embedded: reading.embedded.concat(found.embedded),
      tokens: reading.tokens.concat(found.tokens),
      offers: reading.offers.concat(...tries.map((each) => each.found.offers)),
    }
    this.steps = this.steps.slice(0, this.first).concat(walk.steps)
    this.next = walk.next
    this.isWhole = walk.isWhole
    this.failure = walk.failure
  }
}

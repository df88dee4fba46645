// One test, from a new world to its result.
import { commandTreeFor } from '../../mcfunction/packTest'
import { parseCommand } from '../../mcfunction/parseCommand'
import { plainText } from '../../syntax/textRuns'
import type { Run } from '../engine/machine'
import { Simulation, type Dialect } from '../simulation'
import type { Location, LogEntry } from '../world/log'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { absentCall } from './absentPacks'
import { buildArena, ORIGIN } from './arena'
import type { Scene } from './assertions'
import { Background } from './background'
import { holdDeadDummies, spawnTestDummy } from './dummy'
import { environmentCommands } from './environment'
import type { SuiteData } from './suiteData'
import { testLanguage, Unmet } from './testCommands'
import type { TestFile, TestLine } from './testFile'
import { Verdict, type TestResult } from './verdict'

const DEFAULT_TIMEOUT = 100
const TICKS_BETWEEN_BREATHS = 20

export class TestRun {
  readonly #simulation: Simulation
  readonly #world: World
  readonly #scene: Scene = { chat: [], size: [1, 1, 1], text: '' }
  readonly #dialect: Dialect
  readonly #background: Background
  #line: TestLine | undefined
  #ticks = 0
  #timeout = DEFAULT_TIMEOUT
  /** The game's last complaint during the test, which often explains a failure. */
  #warning: string | undefined

  constructor(
    private readonly test: TestFile,
    data: SuiteData,
    seed: number,
  ) {
    this.#simulation = new Simulation(data.pack, data.game, seed)
    this.#world = this.#simulation.world
    this.#world.data = data
    this.#dialect = { root: commandTreeFor(data.game, true), language: testLanguage(this.#scene) }
    this.#background = new Background(this.#simulation)
    this.#world.log.listeners.add((entry) => this.#hear(entry))
  }

  *run(beforeBatch: TestLine | undefined): Run<TestResult> {
    try {
      this.#read()
      const source = yield* this.#setUp(beforeBatch)
      yield* this.#runLines(source)
      return this.#resultOf(new Verdict('passed'))
    } catch (thrown) {
      if (thrown instanceof Verdict) return this.#resultOf(thrown)
      throw thrown
    }
  }

  #resultOf({ status, message, at = this.#line?.at }: Verdict): TestResult {
    const { id } = this.test
    if (status === 'passed') return { id, status, message: '' }
    if (status === 'failed')
      return { id, status, message: this.#warning ? `${message} (${this.#warning})` : message, at }
    const reached =
      this.#line && at !== this.#line.at ? `, reached from ${lineOf(this.#line.at)}` : ''
    return { id, status, message: `Not simulated: ${message}${reached}`, at }
  }

  /** PackTest parses every line before it runs the first. */
  #read(): void {
    const { id, address, isPlainText, directives, lines } = this.test
    const { data, game } = this.#world
    if (!isPlainText)
      throw new Verdict('failed', 'The test is not saved as plain UTF-8', {
        functionId: id,
        address,
        line: 1,
      })
    const timeout = directives.get('timeout')
    if (timeout && !/^\+?\d{1,9}$/.test(timeout.text))
      throw new Verdict('failed', '@timeout takes a whole number of ticks', timeout.at)
    if (timeout) this.#timeout = Number(timeout.text)
    for (const { text, at } of lines) {
      const { problems, uses } = parseCommand(text, game, { root: this.#dialect.root })
      const refusal = lineFault(text) ?? data.refusalOf(problems, uses)?.message
      if (refusal) throw new Verdict('failed', `The line does not parse. ${refusal}`, at)
    }
  }

  *#setUp(beforeBatch: TestLine | undefined): Run<Source> {
    const { test } = this
    const simulation = this.#simulation
    yield* simulation.tick()
    this.#line = test.directives.get('environment')
    const commands = this.#line ? environmentCommands(this.#world, this.#line) : []
    for (const line of beforeBatch ? [beforeBatch] : commands) {
      this.#line = line
      yield* this.#background.command(line)
    }
    this.#line = undefined
    yield* simulation.tick()
    this.#background.start()
    const source = { ...this.#world.source, position: ORIGIN }
    this.#line = test.directives.get('template')
    this.#scene.size = yield* buildArena(simulation, test, source)
    this.#line = test.directives.get('dummy')
    const entity =
      this.#line && (yield* spawnTestDummy(simulation, this.#line, source, this.#dialect))
    this.#scene.chat.length = 0
    this.#warning = undefined
    return { ...source, entity }
  }

  *#runLines(source: Source): Run {
    let hasActed = false
    try {
      for (const line of this.test.lines) {
        hasActed ||= !/^(assert|await) /.test(line.text)
        yield* this.#runLine(line, source)
      }
    } catch (thrown) {
      if (!(thrown instanceof Verdict) || thrown.status !== 'failed') throw thrown
      // Once the test has done something, its failure may be the pack's own, and must not be hidden.
      const absent = !hasActed && absentCall(this.test, this.#world.data)
      if (!absent) throw thrown
      const what = `the pack that has ${absent} (attach it as a library). Without it: ${thrown.message}`
      throw new Verdict('unsupported', what)
    }
  }

  *#runLine(line: TestLine, source: Source): Run {
    this.#line = line
    const text = (this.#scene.text = line.text)
    const { steps } = parseCommand(text, this.#world.game, { root: this.#dialect.root })
    const isAwait = steps[0]?.name === 'await'
    if (isAwait && steps[1]?.name === 'delay') {
      const until = this.#ticks + Number(steps[2]?.value)
      while (this.#ticks < until) yield* this.#tick('The delay had not ended')
      return
    }
    for (;;) {
      this.#background.watch(steps)
      try {
        yield* this.#simulation.command(text, source, this.#dialect)
        return
      } catch (thrown) {
        if (!isAwait || !(thrown instanceof Unmet)) throw thrown
        yield* this.#tick(thrown.message)
      }
    }
  }

  /** PackTest tries once more in the tick after the last. */
  *#tick(waitingFor: string): Run {
    if (this.#ticks > this.#timeout)
      throw new Verdict('failed', `Timed out after ${this.#timeout} ticks. ${waitingFor}`)
    this.#scene.chat.length = 0
    yield* this.#simulation.tick()
    yield* this.#simulation.act(() => holdDeadDummies(this.#world))
    this.#background.noteFalls(this.#line?.at)
    if (++this.#ticks % TICKS_BETWEEN_BREATHS === 0) yield 'busy'
  }

  #hear(entry: LogEntry): void {
    if (entry.kind === 'chat') {
      this.#scene.chat.push({ to: entry.to, text: plainText(entry.text, this.#world.game) })
    } else if (entry.kind === 'warning') {
      this.#warning = entry.at ? `${lineOf(entry.at)}: ${entry.message}` : entry.message
    } else if (
      entry.kind === 'notSimulated' &&
      !this.#background.absorbs(entry.message, entry.at)
    ) {
      throw new Verdict('unsupported', entry.message, entry.at)
    }
  }
}

function lineFault(text: string): string | undefined {
  if (text.endsWith('\\')) return 'A test cannot continue a line with \\.'
  if (text.startsWith('$')) return 'A test takes no macro lines.'
  return text.startsWith('/') ? 'Commands in a test take no /.' : undefined
}

function lineOf({ functionId, line }: Location): string {
  return `line ${line} of ${functionId}`
}

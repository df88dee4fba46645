// Converts one command: the values inside it, then its ids, its arguments and its own form.
import { namespaceOf, shortId } from '../game/resourceId'
import type { Command, Step } from '../mcfunction/command'
import { parseCommand } from '../mcfunction/parseCommand'
import { parseMacro } from '../mcfunction/parseMacro'
import type { Schema } from '../schema/schema'
import { applyTextEdits, overlaps, type Range, type TextEdit } from '../syntax/textEdit'
import type { ValueNode } from '../syntax/value'
import { convertValue, type ConvertedString } from './convertValue'
import { noteMovedKeys } from './nbt/movedKeys'
import { nbtPlaces } from './nbt/places'
import type { CommandSite, Move, Note } from './rules'
import { renameStatistic } from './statistics'
import { isHiddenByMacro } from './unseen/hiddenByMacro'
import { hasRules } from './unseen/mayChange'
import { hiddenNote, unreadNote, variablesIn } from './unseen/notes'
import { printValue, type Syntax } from './value/print'
import { readValue } from './value/read'
import type { Value } from './value/tree'

export interface ConvertedCommand {
  /** In the command's own text. They do not overlap. */
  readonly edits: readonly TextEdit[]
  readonly notes: readonly Note[]
}

/** `command` is `text` as parsed for the version that it is in, and `holes` are its macro variables. */
export function convertCommand(
  text: string,
  command: Command,
  move: Move,
  holes: readonly Range[] = [],
): ConvertedCommand {
  const site = new CommandEditor(text, command, move, holes)
  const { steps, structures, uses } = command
  const places = nbtPlaces(steps, move.from)
  for (const { root, schema, isJson } of structures) {
    const place = places.get(root)
    site.convertAs(root, place?.schema ?? schema, isJson ? 'json' : 'snbt', place?.names)
  }
  for (const use of uses) {
    const isInValue = structures.some(({ root }) => contains(root, use))
    const renamed =
      !isInValue &&
      !use.pattern &&
      namespaceOf(use.id) === 'minecraft' &&
      move.renamedId(use.kind, text.slice(use.start, use.end))
    if (renamed) site.replace(use, renamed)
    const change =
      !isInValue && !use.pattern && move.rules.changedIds?.[use.kind]?.[shortId(use.id)]
    if (typeof change === 'string')
      site.notes.push({ start: use.start, end: use.end, message: change })
  }
  for (const step of steps) {
    site.at = step
    if (step.value !== undefined) move.rules.arguments?.[step.node.parser ?? '']?.(site, step)
    renameStatistic(site, step)
    noteMovedKeys(site, step)
  }
  for (const own of commandsIn(steps)) {
    const [first] = own
    if (!first) continue
    site.at = first
    move.rules.commands?.[first.node.redirect?.[0] ?? first.name]?.(site, own)
  }
  if (holes.length > 0 && isHiddenByMacro({ text, command, holes }, move))
    site.notes.push(hiddenNote({ start: 0, end: text.length }))
  return site
}

/** For a command inside a string, such as a click event's. One that does not parse is left and listed. */
export function convertCommandText(text: string, move: Move, mayBeHalf = false): ConvertedString {
  const written = text.trimEnd()
  if (/^\/?$/.test(written)) return { text, notes: [] }
  const options = { start: text.startsWith('/') ? 1 : 0, asOperator: true }
  const holes = variablesIn(written)
  const command =
    holes.length > 0
      ? parseMacro(written, holes, move.from, options)
      : parseCommand(written, move.from, options)
  const isRead = command.isWhole || (mayBeHalf && command.steps.at(-1)?.end === written.length)
  if (!isRead && holes.length === 0)
    return { text, notes: hasRules(move) ? [unreadNote({ start: 0, end: 0 }, move)] : [] }
  const { edits, notes } = convertCommand(written, command, move, holes)
  return { text: applyTextEdits(text, edits), notes }
}

/** The steps of each command in a chain, innermost first. */
function commandsIn(steps: readonly Step[]): Step[][] {
  const commands: Step[][] = [[]]
  for (const step of steps) {
    const { children, executable, redirect } = step.node
    if (children || executable || redirect) commands.at(-1)?.push(step)
    else commands.push([])
  }
  return commands.toReversed()
}

function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

class CommandEditor implements CommandSite {
  edits: TextEdit[] = []
  readonly notes: Note[] = []
  /** What a note is about. */
  at: Range = { start: 0, end: 0 }
  readonly #values = new Map<ValueNode, Value>()

  constructor(
    private readonly text: string,
    readonly command: Command,
    readonly move: Move,
    private readonly holes: readonly Range[],
  ) {}

  note(message: string): void {
    this.notes.push({ start: this.at.start, end: this.at.end, message })
  }

  isHidden(range: Range): boolean {
    return this.holes.some((hole) => overlaps(hole, range))
  }

  textOf(range: Range): string {
    const inside = this.edits.filter((edit) => contains(range, edit))
    return applyTextEdits(this.text.slice(0, range.end), inside).slice(range.start)
  }

  replace({ start, end }: Range, text: string): void {
    if (end > start) this.edits = this.edits.filter((edit) => !contains({ start, end }, edit))
    if (text !== this.text.slice(start, end)) this.edits.push({ start, end, text })
  }

  valueOf(node: ValueNode): Value {
    return this.#values.get(node) ?? readValue(this.text, node, this.holes)
  }

  replaceValue(node: ValueNode, value: Value, syntax: Syntax = 'snbt'): void {
    this.replace(node, printValue(value, { syntax, version: this.move.to.version }))
  }

  convertAs(node: ValueNode, schema: Schema, syntax: Syntax, names: readonly string[] = []): void {
    const { move, notes, command } = this
    // Half-read text has no sure end to replace up to.
    if (!command.steps.some((step) => step.value !== undefined && contains(step, node))) return
    const walk = { move, syntax, notes, convertCommand: convertCommandText }
    const value = convertValue(
      walk,
      readValue(this.text, node, this.holes),
      node,
      schema,
      undefined,
      names,
    )
    this.#values.set(node, value)
    this.replaceValue(node, value, syntax)
  }
}

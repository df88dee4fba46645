// Functions ready to run: their lines compiled when first reached, and their macros expanded and cached.
import type { ResourceId } from '../../game/resourceId'
import type { IdValue } from '../../mcfunction/command'
import { macroVariables, type Line } from '../../mcfunction/lines'
import { parseCommand, type ParseOptions } from '../../mcfunction/parseCommand'
import { macroText } from '../nbt/format'
import type { Compound } from '../nbt/tag'
import { fail, FAILED } from '../outcome'
import type { LoadedFunction } from '../world/loadedData'
import type { Location } from '../world/log'
import type { World } from '../world/world'
import { compile, type Language, type Program } from './program'

export interface LineProfile {
  /** How often the line was reached. */
  runs: number
  /** What it spent of the command limit. */
  commands: number
  /** For a macro line: the calls that needed it, and those for which it had to be parsed anew. */
  expansions: number
  cacheMisses: number
  /** Elements of NBT lists looked at. */
  scanned: number
}

export interface Instruction {
  readonly at: Location | undefined
  /** With its variables filled in. */
  readonly text: string
  readonly profile: LineProfile
  program: Program | undefined
}

export interface Runnable {
  readonly function: LoadedFunction
  readonly instructions: readonly Instruction[]
  /** By the inserted texts, most recently used last. */
  readonly expansions: Map<string, readonly Instruction[]>
  calls: number
}

const CACHED_EXPANSIONS = 8
const MOST_QUOTED = 120

export function emptyProfile(): LineProfile {
  return { runs: 0, commands: 0, expansions: 0, cacheMisses: 0, scanned: 0 }
}

/** Lasts until the next reload. */
export class Functions {
  readonly #runnables = new Map<ResourceId, Runnable>()

  constructor(
    private readonly world: World,
    private readonly language: Language,
  ) {}

  /** Those that have been called, for the profile. */
  get used(): Iterable<Runnable> {
    return this.#runnables.values()
  }

  get(id: ResourceId): Runnable | undefined {
    const known = this.#runnables.get(id)
    const loaded = known ? undefined : this.world.data.function(id)
    if (!loaded) return known
    const instructions = loaded.lines.map(({ text, number }) => ({
      at: { functionId: id, address: loaded.address, line: number },
      text,
      profile: emptyProfile(),
      program: undefined,
    }))
    const runnable = { function: loaded, instructions, expansions: new Map(), calls: 0 }
    this.#runnables.set(id, runnable)
    return runnable
  }

  /** Fails for a function that is missing. A missing tag is empty. */
  named({ id, isTag }: Pick<IdValue, 'id' | 'isTag'>): Runnable[] {
    if (!isTag) return [this.get(id) ?? fail(`Unknown function ${id}`)]
    return [...(this.world.data.tag('function', id) ?? [])].flatMap((each) => this.get(each) ?? [])
  }

  /** For a line that has been loaded, and so parses. */
  programOf(instruction: Instruction): Program {
    const { world, language } = this
    return (instruction.program ??= compile(world.data.stepsOf(instruction.text), world, language))
  }

  /** Fails where the game would refuse the command. */
  compileText(text: string, options?: ParseOptions, language = this.language): Program {
    const { world } = this
    const { steps, problems, uses } = parseCommand(text, world.game, options)
    const refusal = world.data.refusalOf(problems, uses)
    return refusal ? fail(refusal.message) : compile(steps, world, language)
  }

  /** Fails, before any line has run, for a missing argument or an expansion that does not parse. */
  instantiate(runnable: Runnable, values: Compound | undefined): readonly Instruction[] {
    const { id, lines, variables } = runnable.function
    const { instructions, expansions } = runnable
    if (variables.length === 0) return instructions
    const texts = variables.map((name) => {
      const value = values?.get(name) ?? fail(`The function ${id} needs the argument ${name}`)
      return macroText(value, this.world.game.version)
    })
    const key = JSON.stringify(texts)
    const cached = expansions.get(key)
    const expanded = instructions.map((instruction, index) => {
      const line = lines[index]
      if (line?.kind !== 'macro') return instruction
      instruction.profile.expansions++
      if (cached) return cached[index] ?? instruction
      instruction.profile.cacheMisses++
      const text = expand(line, (name) => texts[variables.indexOf(name)] ?? '')
      return {
        ...instruction,
        text,
        program: this.#compileExpansion(text, `Line ${line.number} of ${id}`),
      }
    })
    expansions.delete(key)
    expansions.set(key, expanded)
    if (expansions.size > CACHED_EXPANSIONS) expansions.delete(expansions.keys().next().value ?? '')
    return expanded
  }

  /** The failure is reported at the call, so it has to name the line, which nobody wrote as it now reads. */
  #compileExpansion(text: string, place: string): Program {
    try {
      return this.compileText(text)
    } catch (error) {
      if (error !== FAILED) throw error
      const shown = text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text
      const cause = FAILED.message.replace('refuses this file', 'refuses this')
      return fail(`${place} becomes “${shown}”. ${cause}`)
    }
  }
}

function expand(line: Line, textOf: (name: string) => string): string {
  let text = ''
  let from = 1
  for (const { name, start, end } of macroVariables(line)) {
    text += line.text.slice(from, start) + textOf(name)
    from = end
  }
  return text + line.text.slice(from)
}

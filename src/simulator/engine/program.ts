// Turns a parsed command into closures: the clauses of `execute`, and the command at their end.
import type { IdValue, Step } from '../../mcfunction/command'
import type { Compound } from '../nbt/tag'
import { NOT_SIMULATED, notSimulated } from '../outcome'
import type { Callback, Source } from '../world/source'
import type { World } from '../world/world'
import {
  Args,
  type Action,
  type Compiler,
  type Condition,
  type Modifier,
  type Store,
  type Table,
} from './args'

/** All that the machine knows of particular commands. What is missing is not simulated. */
export interface Language {
  readonly commands: Table<Action>
  readonly conditions: Table<Condition>
  readonly modifiers: Table<Modifier>
  readonly stores: Table<Store>
  /** Reads the arguments of `function`, from the step after its id. */
  readonly macroArguments: Compiler<(source: Source) => Compound>
}

export type Stage =
  | { readonly type: 'modify'; readonly modify: Modifier }
  | { readonly type: 'ifFunction'; readonly target: IdValue; readonly isIf: boolean }
  | { readonly type: 'return' }

export type Ending =
  /** With `isTest`, a result of 0 is a failure, which spares a final `if` from throwing. */
  | { readonly type: 'action'; readonly run: Action; readonly isTest: boolean }
  | {
      readonly type: 'call'
      readonly target: IdValue
      readonly argumentsFor?: (source: Source) => Compound
    }
  /** No value is `return fail`. */
  | { readonly type: 'return'; readonly value: number | undefined }

export interface Program {
  readonly stages: readonly Stage[]
  readonly ending: Ending
  readonly mayReturn: boolean
}

const NONE: readonly Source[] = []

export function compile(steps: readonly Step[], world: World, language: Language): Program {
  const stages: Stage[] = []
  const finish = (ending: Ending): Program => ({
    stages,
    ending,
    mayReturn: ending.type === 'return' || stages.some(({ type }) => type === 'return'),
  })
  let at = 0
  for (;;) {
    if (steps[at]?.name === 'return' && steps[at + 1]?.name === 'run') {
      stages.push({ type: 'return' })
      at += 2
    } else if (steps[at]?.name === 'execute') {
      for (at++; steps[at]?.name !== 'run';) {
        const start = at
        while (at < steps.length - 1 && !steps[at]?.node.redirect) at++
        const args = new Args(steps.slice(start, ++at), world)
        if (at >= steps.length) return finish(finalTest(args, language))
        stages.push(stageOf(args, language))
      }
      at++
    } else return finish(endingOf(new Args(steps.slice(at), world), language))
  }
}

/** What cannot be simulated is reported if it is reached, and not before. */
export function lookUp<Result>(
  table: Table<(source: Source) => Result>,
  name: string,
  args: Args,
  prefix: string,
): (source: Source) => Result {
  try {
    return (table[name] ?? notSimulated(prefix + name))(args)
  } catch (thrown) {
    if (thrown !== NOT_SIMULATED) throw thrown
    const what = NOT_SIMULATED.message
    return () => notSimulated(what)
  }
}

function conditionOf(args: Args, { conditions }: Language): Condition {
  return lookUp(conditions, args.word(1) ?? '', args.from(1), 'execute if ')
}

function finalTest(args: Args, language: Language): Ending {
  const count = conditionOf(args, language)
  const run: Action = args.word(0) === 'if' ? count : (source) => Number(count(source) === 0)
  return { type: 'action', run, isTest: true }
}

function stageOf(args: Args, language: Language): Stage {
  const word = args.word(0) ?? ''
  if (word === 'store') return { type: 'modify', modify: storing(args, language) }
  if (word !== 'if' && word !== 'unless')
    return { type: 'modify', modify: lookUp(language.modifiers, word, args, 'execute ') }
  const isIf = word === 'if'
  if (args.word(1) === 'function') return { type: 'ifFunction', target: args.of('id', 2), isIf }
  const count = conditionOf(args, language)
  return { type: 'modify', modify: (source) => ((count(source) !== 0) === isIf ? source : NONE) }
}

function storing(args: Args, { stores }: Language): Modifier {
  const find = lookUp(stores, args.word(2) ?? '', args.from(2), 'execute store ')
  const takesResult = args.word(1) === 'result'
  return (source) => {
    const write = find(source)
    const earlier = source.callback
    const callback: Callback = (isSuccess, result) => {
      earlier?.(isSuccess, result)
      write(takesResult ? result : Number(isSuccess))
    }
    return { ...source, callback }
  }
}

function endingOf(args: Args, language: Language): Ending {
  const [first] = args.steps
  const name = first?.node.redirect?.[0] ?? first?.name ?? ''
  if (name === 'return') return { type: 'return', value: args.has(1) ? args.number(1) : undefined }
  if (name !== 'function')
    return {
      type: 'action',
      run: lookUp(language.commands, name, args, 'the command '),
      isTest: false,
    }
  const argumentsFor = args.steps.length > 2 ? language.macroArguments(args.from(2)) : undefined
  return { type: 'call', target: args.of('id', 1), argumentsFor }
}

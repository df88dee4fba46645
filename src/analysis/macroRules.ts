// A macro function runs no line at all unless it is given every variable.
import type { GameVersion } from '../game/versions'
import { mergedTag } from '../pack/libraries'
import type { Problem } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import { rangeOf } from './jsonFix'
import type { Caller, Name } from './report'
import type { SymbolIndex } from './symbolIndex'
import { listInWords } from './words'

interface Macro {
  readonly id: string
  readonly variables: readonly string[]
}

const WHY_NONE: Record<Caller['by'], string> = {
  function: 'this call passes no arguments, so it fails',
  schedule: 'a schedule cannot pass arguments, so it never runs',
  condition: '"if function" cannot pass arguments, so the command fails',
  reward: 'a reward cannot pass arguments, so the game skips it',
  load: '#minecraft:load cannot pass arguments, so the game skips it',
  tick: '#minecraft:tick cannot pass arguments, so the game skips it',
  resource: 'this file cannot pass arguments, so the game skips it',
}

export function callerProblem(
  { use, by, keys }: Caller,
  index: SymbolIndex,
  version: GameVersion,
): Problem | undefined {
  for (const { id, variables } of macrosUnder(use, index, version)) {
    const lacking = keys ? variables.filter((name) => !keys.includes(name)) : variables
    const [first] = lacking
    if (first === undefined) continue
    const named = id === use.id && use.kind === 'function' ? id : `${id}, in #${use.id},`
    const needs = `${named} needs ${listInWords(lacking.map((name) => `$(${name})`))}`
    const common = { ...rangeOf(use), severity: 'warning' } as const
    if (!keys) {
      const message = `${needs}, but ${WHY_NONE[by]}.`
      return { ...common, code: 'macro-without-arguments', message }
    }
    const spare = nearest(
      first,
      keys.filter((key) => !variables.includes(key)),
    )
    const hint = spare ? ` Is ${spare} meant to be ${first}?` : ''
    const message = `${needs}, which this call does not pass, so none of its lines run.${hint}`
    return { ...common, code: 'missing-macro-argument', message }
  }
  return undefined
}

/** The function itself, or those of a tag at any depth. */
function macrosUnder(name: Name, index: SymbolIndex, version: GameVersion): Macro[] {
  const macros: Macro[] = []
  const pending = [name]
  const seen = new Set<string>()
  for (const each of pending) {
    const { variables } = index.resolve(each, version) ?? {}
    if (variables?.length) macros.push({ id: each.id, variables })
    if (each.kind !== 'tag/function' || seen.has(each.id)) continue
    seen.add(each.id)
    for (const { id, isTag } of mergedTag(index.pack, each.kind, each.id, version) ?? []) {
      pending.push({ kind: isTag ? 'tag/function' : 'function', id })
    }
  }
  return macros
}

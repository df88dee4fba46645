// Turns a formula into scoreboard operations.
import { MIN_SCORE } from '../mcfunction/criteria'
import { parseFormula, type Operator, type Score, type Term } from './parseFormula'

export interface CompiledFormula {
  readonly target: Score
  /** The scores on the right. */
  readonly sources: readonly Score[]
  readonly commands: readonly string[]
  /** What must have run before: the creation of the `scratch` objective, and its constants. */
  readonly setup: readonly string[]
}

/** `scratch` names the objective that holds constants and partial results. Throws an `EditError` for a bad formula. */
export function compileFormula(text: string, scratch: string): CompiledFormula {
  const { target, value } = parseFormula(text)
  const commands: string[] = []
  const constants = new Set<number>()
  let usesScratch = false
  const inScratch = (holder: string): Score => {
    usesScratch = true
    return { holder, objective: scratch }
  }
  const operate = (into: Score, operator: Operator | '=', from: Score): void => {
    commands.push(`scoreboard players operation ${spelt(into)} ${operator} ${spelt(from)}`)
  }
  /** Partial results from number `free` on are not in use. */
  const compute = (term: Term, into: Score, free: number): void => {
    if (typeof term === 'number') commands.push(`scoreboard players set ${spelt(into)} ${term}`)
    else if ('holder' in term) {
      if (spelt(term) !== spelt(into) || term === value) operate(into, '=', term)
    } else {
      const { operator, left, right } = term
      compute(left, into, free)
      if (
        typeof right === 'number' &&
        right !== MIN_SCORE &&
        (operator === '+=' || operator === '-=')
      ) {
        const verb = right < 0 === (operator === '-=') ? 'add' : 'remove'
        commands.push(`scoreboard players ${verb} ${spelt(into)} ${Math.abs(right)}`)
      } else if (typeof right === 'number') {
        constants.add(right)
        operate(into, operator, inScratch(`#${right}`))
      } else if ('holder' in right) operate(into, operator, right)
      else {
        const part = inScratch(`#part${free}`)
        compute(right, part, free + 1)
        operate(into, operator, part)
      }
    }
  }
  const sources = scoresIn(value)
  if (isTargetNeeded(target, value, sources)) {
    const result = inScratch('#result')
    compute(value, result, 1)
    operate(target, '=', result)
  } else compute(value, target, 1)
  const setup = [
    `scoreboard objectives add ${scratch} dummy`,
    ...Array.from(constants, (each) => `scoreboard players set #${each} ${scratch} ${each}`),
  ]
  return { target, sources, commands, setup: usesScratch ? setup : [] }
}

function spelt({ holder, objective }: Score): string {
  return `${holder} ${objective}`
}

function scoresIn(term: Term): Score[] {
  if (typeof term === 'number') return []
  return 'holder' in term ? [term] : [...scoresIn(term.left), ...scoresIn(term.right)]
}

/** Whether working in the target itself would change something that is still to be read. */
function isTargetNeeded(target: Score, value: Term, sources: readonly Score[]): boolean {
  if (typeof value === 'number' || 'holder' in value) return false
  // A selector may pick someone else each time, or go by the score that is being changed.
  if ([target, ...sources].some(({ holder }) => holder.startsWith('@') && holder !== '@s'))
    return true
  let first: Term = value
  while (typeof first === 'object' && 'left' in first) first = first.left
  const isFake = ({ holder }: Score): boolean => /^[#$]/.test(holder)
  return sources.some(
    (each, index) =>
      (index > 0 || typeof first === 'number') &&
      each.objective === target.objective &&
      // `@s` may be the very player who is named.
      (each.holder === target.holder || (!isFake(each) && !isFake(target))),
  )
}

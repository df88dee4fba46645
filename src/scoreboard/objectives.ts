import type { Pack } from '../pack/pack'
import type { JsonValue } from '../syntax/value'
import type { Routine } from './routine'
import {
  readDisplayName,
  settingsLike,
  setupsIn,
  textAfter,
  type Naming,
  type Setup,
} from './setup'
import { restOf, startsWith, type Statement } from './statements'

export type NumberFormat =
  | { readonly type: 'blank' }
  /** The value is a text for `fixed`, and a style for `styled`. */
  | { readonly type: 'fixed' | 'styled'; readonly value: JsonValue }

export interface Objective extends Setup {
  readonly criterion: string
  readonly displayName: JsonValue | undefined
  readonly renderType: 'integer' | 'hearts'
  readonly numberFormat: NumberFormat | undefined
  readonly slots: readonly string[]
}

export const SET_DISPLAY = ['scoreboard', 'objectives', 'setdisplay'] as const
/** The words of `scoreboard objectives add NAME CRITERION`. */
export const ADD_LENGTH = 5

export function modifying(name: string, setting: string): string[] {
  return ['scoreboard', 'objectives', 'modify', name, setting]
}

const naming: Naming = (statement) => {
  if (!startsWith(statement, 'scoreboard', 'objectives')) return undefined
  const [, , verb, third, fourth] = statement.words
  if (verb === 'add') return restOf(statement, 4) ? { name: third, isAdd: true } : undefined
  if (verb === 'setdisplay') return { name: fourth, isAdd: false }
  return verb === 'modify' ? { name: third, isAdd: false } : undefined
}

export function criterionOf(definition: Statement): string {
  return restOf(definition, 4).split(' ', 1)[0] ?? ''
}

export function defaultRenderType(criterion: string): Objective['renderType'] {
  return criterion === 'health' ? 'hearts' : 'integer'
}

export function objectivesIn(
  pack: Pack,
  statements: readonly Statement[],
  routine: Routine,
): Objective[] {
  return setupsIn(pack, statements, routine, naming).map((setup) => {
    const last = (setting: string): Statement | undefined =>
      settingsLike(setup, modifying(setup.name, setting)).at(-1)
    const criterion = criterionOf(setup.definitions[0])
    const drawn = last('rendertype')?.words[5]
    return {
      ...setup,
      criterion,
      displayName: readDisplayName(pack, setup, modifying(setup.name, 'displayname'), ADD_LENGTH),
      renderType: drawn === 'hearts' || drawn === 'integer' ? drawn : defaultRenderType(criterion),
      numberFormat: numberFormatOf(pack, last('numberformat')),
      slots: [...new Set(settingsLike(setup, SET_DISPLAY).flatMap(({ words }) => words[3] ?? []))],
    }
  })
}

function numberFormatOf(pack: Pack, statement: Statement | undefined): NumberFormat | undefined {
  const type = statement?.words[5]
  if (type === 'blank') return { type }
  return type === 'fixed' || type === 'styled'
    ? { type, value: textAfter(pack, statement, 6) ?? '' }
    : undefined
}

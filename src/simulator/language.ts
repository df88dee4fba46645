// Every command, clause and test that is simulated.
import { schedule } from './commands/schedule'
import type { Language } from './engine/program'
import { tagOf } from './nbt/tag'
import { notSimulated } from './outcome'

export const LANGUAGE: Language = {
  commands: {
    schedule,
  },
  conditions: {},
  modifiers: {},
  stores: {},
  macroArguments: (args) => () => {
    const values = args.word(0) === 'with' ? undefined : tagOf(args.of('data', 0).root)
    return values instanceof Map ? values : notSimulated('function with')
  },
}

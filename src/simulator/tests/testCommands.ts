// `assert`, `await`, `fail`, `succeed` and `dummy`.
import { plainText } from '../../syntax/textRuns'
import type { Action, Compiler } from '../engine/args'
import type { Language } from '../engine/program'
import { LANGUAGE } from '../language'
import { FAILED } from '../outcome'
import { textOf } from '../text/resolve'
import { assertionOf, type Scene } from './assertions'
import { dummy } from './dummy'
import { Verdict } from './verdict'

/** A condition that does not hold. It fails the test, unless its line starts with `await`. */
export class Unmet extends Verdict {
  constructor(message: string) {
    super('failed', message)
  }
}

export function testLanguage(scene: Scene): Language {
  const assert: Compiler<Action> = (args) => {
    if (args.word(1) === 'delay')
      return () => {
        throw new Verdict('failed', 'await delay waits only at the start of a line')
      }
    const isWanted = args.word(1) !== 'not'
    const condition = args.from(isWanted ? 1 : 2)
    const expected = scene.text.slice(condition.steps[0]?.start)
    const { holds, found } = assertionOf(condition, scene)
    return (source) => {
      try {
        if (holds(source) === isWanted) return 1
        const seen = found?.(source)
        throw new Unmet(
          `${isWanted ? 'Expected' : 'Did not expect'} ${expected}${seen ? `, but found ${seen}` : ''}`,
        )
      } catch (thrown) {
        // An error, such as an unknown objective, fails `assert not` too.
        throw thrown === FAILED ? new Unmet(FAILED.message) : thrown
      }
    }
  }
  return {
    ...LANGUAGE,
    commands: { ...LANGUAGE.commands, assert, await: assert, dummy, fail, succeed },
  }
}

const fail: Compiler<Action> = (args) => {
  const message = textOf(args, 1)
  return (source) => {
    throw new Verdict('failed', plainText(message(source), args.world.game))
  }
}

const succeed: Compiler<Action> = () => () => {
  throw new Verdict('passed')
}

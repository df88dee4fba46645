import type { GameData } from '../../game/gameData'
import type { ResourceId } from '../../game/resourceId'
import type { Step } from '../../mcfunction/command'
import { readLines } from '../../mcfunction/lines'
import { addressOf, winningFile } from '../../pack/libraries'
import type { Pack } from '../../pack/pack'
import { LoadedData, type LoadedFunction } from '../world/loadedData'
import { Verdict } from './verdict'

const TEST_COMMAND = /(?:^\$?|\brun )(assert|await|dummy|fail|succeed)(?: |$)/

/** What the worlds of all tests share, so that each file is checked and each line parsed only once. */
export class SuiteData extends LoadedData {
  readonly #steps = new Map<string, readonly Step[]>()

  constructor(pack: Pack, game: GameData) {
    // A warning would reach only the first test to need the file. `check` lists them all.
    super(pack, game, () => undefined)
  }

  override stepsOf(text: string): readonly Step[] {
    let steps = this.#steps.get(text)
    if (!steps) this.#steps.set(text, (steps = super.stepsOf(text)))
    return steps
  }

  /** With the mod, a function that uses its commands loads, so here it must not pass as missing. */
  override function(id: ResourceId): LoadedFunction | undefined {
    const loaded = super.function(id)
    const source = loaded ? undefined : winningFile(this.pack, 'function', id)
    if (!source) return loaded
    for (const { kind, text, number } of readLines(source.file.text)) {
      const word = kind === 'comment' ? undefined : TEST_COMMAND.exec(text)?.[1]
      const at = { functionId: id, address: addressOf(source), line: number }
      if (word) throw new Verdict('unsupported', `${word} outside a test file`, at)
    }
    return undefined
  }
}

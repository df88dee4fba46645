// A test as PackTest reads it: directives, and then one command on each line.
import type { GameData } from '../../game/gameData'
import type { ResourceId } from '../../game/resourceId'
import { inSpan } from '../../game/versions'
import { DIRECTIVES, readDirectives } from '../../mcfunction/directives'
import { readLines } from '../../mcfunction/lines'
import type { PackFile } from '../../pack/packFile'
import { isUnreadable } from '../world/loadedData'
import type { Location } from '../world/log'

export interface TestLine {
  readonly text: string
  readonly at: Location
}

export interface TestFile {
  readonly id: ResourceId
  readonly address: string
  readonly isPlainText: boolean
  /** Those that the version's PackTest heeds, by name. One without a value has the text `true`. */
  readonly directives: ReadonlyMap<string, TestLine>
  readonly lines: readonly TestLine[]
}

export function readTest(
  id: ResourceId,
  address: string,
  file: PackFile,
  game: GameData,
): TestFile {
  const at = (line: number): Location => ({ functionId: id, address, line })
  const directives = new Map<string, TestLine>()
  const read = readLines(file.text)
  for (const { name, value = 'true', start, isTooLate } of readDirectives(read)) {
    const rule = DIRECTIVES.get(name)
    if (isTooLate || !rule || !inSpan(game.version, rule)) continue
    directives.set(name, { text: value, at: at(read.find(({ end }) => end > start)?.number ?? 1) })
  }
  // Unlike a function, a test has no continued lines.
  const lines = file.text
    .split(/\r\n?|\n/)
    .map((text, index) => ({ text: text.trim(), at: at(index + 1) }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'))
  const isPlainText = !isUnreadable(file)
  return { id, address, isPlainText, directives, lines }
}

export function hasFlag({ directives }: TestFile, name: string): boolean {
  return directives.get(name)?.text.toLowerCase() === 'true'
}

import type { GameData } from '../game/gameData'
import type { Command } from './command'
import { macroVariables, type Line } from './lines'
import { parseCommand, type ParseOptions } from './parseCommand'
import { parseMacro } from './parseMacro'

/** A command or macro line. Its ranges are in the line's text, and `fileRange` takes them to the file. */
export function parseLine(line: Line, game: GameData, options: ParseOptions = {}): Command {
  const { kind, text } = line
  if (kind === 'macro')
    return parseMacro(text, macroVariables(line), game, { ...options, start: 1 })
  return parseCommand(text, game, text.startsWith('/') ? { ...options, start: 1 } : options)
}

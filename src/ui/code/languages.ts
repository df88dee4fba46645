import { languages } from 'monaco-editor/editor'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import type { Dialect } from '../../mcfunction/assistant'
import { colourLine, NO_CARRY, type Carry } from '../../mcfunction/colours'
import { locate } from '../../pack/resourcePath'
import { versionOfFile } from '../../pack/resources'
import { loadGameData } from '../../store/gameData'
import { openPack } from '../../store/openPack'
import { JSON_GRAMMAR } from './grammars'

const BRACKETS: languages.LanguageConfiguration = {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  colorizedBracketPairs: [],
  autoClosingPairs: [
    { open: '{', close: '}', notIn: ['string'] },
    { open: '[', close: ']', notIn: ['string'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
}

/** Monaco tells a colourer nothing of the file, so each version's commands are a language. */
const DIALECTS = GAME_VERSIONS.flatMap((version) =>
  [false, true].map((isTest) => ({ id: commandLanguage(version, isTest), version, isTest })),
)

export const COMMAND_LANGUAGES = DIALECTS.map(({ id }) => id)

export function commandLanguage(version: GameVersion, isTest: boolean): string {
  return `${isTest ? 'packtest' : 'mcfunction'}-${version}`
}

export function languageOf(path: string): string {
  if (!/\.mcfunction$/i.test(path)) return /\.(json|mcmeta)$/i.test(path) ? 'json' : 'plaintext'
  const { version } = versionOfFile(openPack().pack, path)
  return commandLanguage(version, locate(path)?.kind === 'test')
}

/** Monaco keeps each line's colours, and asks again only where the line or this has changed. */
class LineState implements languages.IState {
  constructor(readonly carry: Carry) {}

  clone(): LineState {
    return this
  }

  equals({ carry }: LineState): boolean {
    return carry.joined === this.carry.joined && carry.isInDoc === this.carry.isInDoc
  }
}

function colourer(dialect: Dialect): languages.TokensProvider {
  return {
    getInitialState: () => new LineState(NO_CARRY),
    tokenize(line, state: LineState) {
      const { runs, carry } = colourLine(line, state.carry, dialect)
      const tokens = runs.map(({ start, colour }) => ({ startIndex: start, scopes: colour }))
      if (tokens.length === 0) tokens.push({ startIndex: 0, scopes: 'name' })
      return { tokens, endState: new LineState(carry) }
    },
  }
}

export function registerLanguages(): void {
  for (const { id, version, isTest } of DIALECTS) {
    languages.register({ id })
    languages.setLanguageConfiguration(id, {
      ...BRACKETS,
      comments: { lineComment: '#' },
      wordPattern: /[\w./+-]+(?::[\w./-]+)?/,
    })
    languages.registerTokensProviderFactory(id, {
      create: async () => colourer({ game: await loadGameData(version), isTest }),
    })
  }
  languages.register({ id: 'json' })
  languages.setMonarchTokensProvider('json', JSON_GRAMMAR)
  languages.setLanguageConfiguration('json', BRACKETS)
}

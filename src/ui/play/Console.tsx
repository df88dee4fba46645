import { CornerDownLeft } from 'lucide-react'
import { editor, KeyCode, languages, type IDisposable } from 'monaco-editor/editor'
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { complete } from '../../mcfunction/complete'
import { useGameData } from '../../store/gameData'
import { useIsDark } from '../../store/theme'
import { withCommandContext } from '../code/assistContext'
import { COMMAND_TRIGGERS, completionList } from '../code/completion'
import { commandLanguage } from '../code/languages'
import { createEditor } from '../code/MonacoEditor'
import { themeName } from '../code/themes'
import { IconButton } from '../kit/Button'
import { remember, runCommand, useConsole } from './consoleState'
import css from './play.module.css'

type View = editor.IStandaloneCodeEditor

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Command',
  placeholder: 'Type a command, such as give @s diamond',
  fontSize: 13,
  lineHeight: 22,
  padding: { top: 0, bottom: 0 },
  wordWrap: 'off',
  lineNumbers: 'off',
  lineDecorationsWidth: 0,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  scrollbar: { vertical: 'hidden', horizontal: 'hidden', useShadows: false },
  // As in the game's chat: Tab takes a suggestion, and Enter always runs the command.
  acceptSuggestionOnEnter: 'off',
}

/** One line of Monaco, which runs what is typed as the chosen player. */
export function Console(): ReactElement {
  const box = useRef<HTMLDivElement>(null)
  const [view, setView] = useState<View>()
  const [game, isDark] = [useGameData(), useIsDark()]
  const suggested = useConsole((state) => state.suggested)
  useLayoutEffect(() => editor.setTheme(themeName(isDark)), [isDark])

  useEffect(() => {
    if (!box.current) return undefined
    const model = editor.createModel('', commandLanguage(game.version, false))
    const created = createEditor(box.current, { ...OPTIONS, model })
    const parts = [offerCompletion(model, game), ...bindKeys(created), keepToOneCommand(created)]
    setView(created)
    return () => {
      for (const part of [...parts, created, model]) part.dispose()
    }
  }, [game])

  useEffect(() => {
    if (!view || suggested === undefined) return
    fill(view, suggested)
    view.focus()
    useConsole.setState({ suggested: undefined })
  }, [view, suggested])

  return (
    <>
      <span aria-hidden className={css.slash}>
        /
      </span>
      <div ref={box} data-own-undo className={css.input} />
      <IconButton icon={CornerDownLeft} label="Run command" onPress={() => view && submit(view)} />
    </>
  )
}

function asCommand(text: string): string {
  return text.replace(/^\s*\//, '').replaceAll(/\s*\\?[\r\n]\s*/g, ' ')
}

function fill(view: View, text: string): void {
  view.setValue(asCommand(text))
  view.setPosition({ lineNumber: 1, column: view.getValue().length + 1 })
}

function submit(view: View): void {
  const command = view.getValue().trim()
  if (!command) return
  remember(command)
  runCommand(command)
  view.trigger('console', 'hideSuggestWidget', undefined)
  view.setValue('')
}

/** The slash is already drawn, and a paste may bring line breaks. */
function keepToOneCommand(view: View): IDisposable {
  return view.onDidChangeModelContent(() =>
    // After Monaco has placed the cursor for that change.
    queueMicrotask(() => {
      if (asCommand(view.getValue()) !== view.getValue()) fill(view, view.getValue())
    }),
  )
}

function bindKeys(view: View): IDisposable[] {
  /** How far back in the history the line is. At 0 it is the draft. */
  let back = 0
  let draft = ''
  const browse = (step: number): void => {
    const { history } = useConsole.getState()
    if (back === 0 || history.at(-back) !== view.getValue()) [back, draft] = [0, view.getValue()]
    back = Math.max(0, Math.min(back + step, history.length))
    fill(view, back === 0 ? draft : (history.at(-back) ?? ''))
  }
  const bind = (label: string, key: KeyCode, run: () => void, when?: string): IDisposable =>
    view.addAction({ id: label, label, keybindings: [key], keybindingContext: when, run })
  view.updateOptions({ tabFocusMode: true })
  return [
    bind('Run command', KeyCode.Enter, () => submit(view)),
    bind('Earlier command', KeyCode.UpArrow, () => browse(1), '!suggestWidgetVisible'),
    bind('Later command', KeyCode.DownArrow, () => browse(-1), '!suggestWidgetVisible'),
  ]
}

function offerCompletion(own: editor.ITextModel, game: GameData): IDisposable {
  return languages.registerCompletionItemProvider(own.getLanguageId(), {
    triggerCharacters: COMMAND_TRIGGERS,
    async provideCompletionItems(model, position) {
      if (model !== own) return undefined
      const [text, offset] = [model.getValue(), model.getOffsetAt(position)]
      const groups = await withCommandContext({ game, asOperator: true }, (context) =>
        complete(text, offset, context),
      )
      return model.isDisposed() ? undefined : completionList(model, position, groups)
    },
  })
}

// One Monaco model per opened file, kept equal to the file in both directions.
// Monaco's own undo stack is never used: the shell takes the undo keys before Monaco sees them.
import { editor, Uri, type IPosition } from 'monaco-editor/editor'
import { Draft } from '../../pack/edit'
import { fileNameOf } from '../../pack/filePaths'
import type { PackFile } from '../../pack/packFile'
import { applyEdit, onFilesChanged, openPack, usePackStore } from '../../store/openPack'
import { formerPathOf } from './functionMoves'
import { languageOf } from './languages'
import { applyLineEdits, lineRangeOf, wholeCharacterDifference, withLineFeeds } from './lineEdits'

const SCHEME = 'pack'
/** A key press changes at most this many characters: a bracket and its partner. */
const KEY_PRESS_LENGTH = 2

const documents = new Map<string, OpenDocument>()
/** Of files that are gone, for when they come back by undo or under a new name. */
const lastViewStates = new Map<string, editor.ICodeEditorViewState | null>()

export class OpenDocument {
  readonly model: editor.ITextModel
  #viewState: editor.ICodeEditorViewState | null
  /** Where the text last changed while no editor showed it. */
  #unseenChange: IPosition | undefined
  /** The file's text as the model has it, with the file's own line endings. */
  #text: string
  #isFollowing = false

  constructor(
    readonly path: string,
    file: PackFile,
  ) {
    this.#text = file.text
    this.#viewState = lastViewStates.get(formerPathOf(path) ?? path) ?? null
    const uri = Uri.from({ scheme: SCHEME, path: `/${path}` })
    // Monaco drops one leading byte-order mark; this one keeps it from taking a character of ours.
    this.model = editor.createModel(`\uFEFF${withLineFeeds(file.text)}`, languageOf(path), uri)
    this.model.setEOL(editor.EndOfLineSequence.LF)
    this.model.onDidChangeContent(({ changes }) => {
      if (!this.#isFollowing) this.#record(changes)
    })
  }

  /** Shows this file as it was left. Gives a function to call before the editor moves on. */
  showIn(view: editor.ICodeEditor): () => void {
    view.setModel(this.model)
    view.restoreViewState(this.#viewState)
    if (this.#unseenChange) moveCursor(view, this.#unseenChange)
    this.#unseenChange = undefined
    return () => {
      if (view.getModel() === this.model) this.#viewState = view.saveViewState()
    }
  }

  dispose(): void {
    const view = editor.getEditors().find((each) => each.getModel() === this.model)
    lastViewStates.set(this.path, view?.saveViewState() ?? this.#viewState)
    this.model.dispose()
  }

  /** Takes on a change that was not typed here, and puts the cursor at its end. */
  follow(text: string): void {
    if (text === this.#text) return
    const before = withLineFeeds(this.#text)
    this.#text = text
    const edit = wholeCharacterDifference(before, withLineFeeds(text))
    this.#isFollowing = true
    try {
      this.model.applyEdits([{ range: lineRangeOf(before, edit.start, edit.end), text: edit.text }])
    } finally {
      this.#isFollowing = false
    }
    const position = this.model.getPositionAt(edit.start + edit.text.length)
    const views = editor.getEditors().filter((view) => view.getModel() === this.model)
    for (const view of views) moveCursor(view, position)
    this.#unseenChange = views.length === 0 ? position : undefined
  }

  #record(changes: readonly editor.IModelContentChange[]): void {
    const before = this.#text
    const text = (this.#text = applyLineEdits(before, changes))
    // A paste or the deletion of a selection is an undo step of its own.
    const isTyping = changes.every(
      (change) => Math.max(change.text.trim().length, change.rangeLength) <= KEY_PRESS_LENGTH,
    )
    const label = `edit ${fileNameOf(this.path)}`
    const mergeKey = isTyping ? `type ${this.path}` : undefined
    const edit = applyEdit((pack) => new Draft(pack).write(this.path, text).toEdit(label, mergeKey))
    if (!edit) this.follow(before)
  }
}

function moveCursor(view: editor.ICodeEditor, position: IPosition): void {
  view.setPosition(position)
  view.revealPositionInCenterIfOutsideViewport(position)
}

/** Undefined where the open pack has no such text file. */
export function documentOf(path: string): OpenDocument | undefined {
  const file = openPack().pack.files.get(path)
  if (!file || file.encoding === 'binary') return undefined
  let document = documents.get(path)
  if (!document) documents.set(path, (document = new OpenDocument(path, file)))
  return document
}

/** The pack path of a model, for providers, which Monaco hands only the model. */
export function pathOfModel({ uri }: editor.ITextModel): string | undefined {
  return uri.scheme === SCHEME ? uri.path.slice(1) : undefined
}

function close(path: string): void {
  documents.get(path)?.dispose()
  documents.delete(path)
}

export function keepDocumentsInStep(): void {
  onFilesChanged((paths, { pack }) => {
    for (const path of paths.filter((each) => documents.has(each))) {
      const file = pack.files.get(path)
      if (file && file.encoding !== 'binary') documents.get(path)?.follow(file.text)
      else close(path)
    }
  })
  usePackStore.subscribe(({ open }, before) => {
    if (open?.pack !== before.open?.pack) {
      for (const path of documents.keys()) close(path)
      lastViewStates.clear()
    }
    // The version that a file is read as goes by pack.mcmeta, and by which overlays hold it.
    for (const { path, model } of documents.values()) {
      const language = languageOf(path)
      if (model.getLanguageId() !== language) editor.setModelLanguage(model, language)
    }
  })
}

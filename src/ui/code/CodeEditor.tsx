import { lazy, Suspense, type ReactElement } from 'react'
import { Loading } from '../kit/Layout'
import css from './CodeEditor.module.css'
import type { CodeEditorProps } from './MonacoEditor'
import { UsesPanel } from './UsesPanel'

const MonacoEditor = lazy(async () => ({ default: (await import('./MonacoEditor')).MonacoEditor }))

/** Edits one text file of the open pack, filling its box. Monaco loads when first needed. */
export function CodeEditor(props: CodeEditorProps): ReactElement {
  return (
    <div className={css.box}>
      <Suspense fallback={<Loading />}>
        <MonacoEditor {...props} />
      </Suspense>
      {!props.compact && <UsesPanel />}
    </div>
  )
}

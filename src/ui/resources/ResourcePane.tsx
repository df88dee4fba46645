import { Copy, Pencil, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { schemaOfKind } from '../../schema/definitions'
import type { Place } from '../../schema/place'
import { nounOfKind } from '../../schema/references'
import { useGameData } from '../../store/gameData'
import { CodeEditor } from '../code/CodeEditor'
import { EncodingNote } from '../code/EncodingNote'
import { useRevealRequest } from '../code/reveal'
import { Fields } from '../forms/Fields'
import { FileForm } from '../forms/FileForm'
import { WideForm } from '../forms/WideForm'
import { Button, IconButton } from '../kit/Button'
import { Pane, PaneTitle } from '../kit/Layout'
import { Segmented } from '../kit/Toggles'
import { CustomItemForm } from './CustomItemForm'
import { CUSTOM_ITEM, titleOfKind } from './kinds'
import { RecipeForm } from './RecipeForm'
import { duplicate, remove, rename } from './resourceActions'
import css from './resources.module.css'
import type { Listed } from './resourceTree'
import { TagForm } from './TagForm'

export function ResourcePane({ listed }: { listed: Listed }): ReactElement {
  const { kind, id, path } = listed
  const [noun, schema, isItem] = [nounOfKind(kind), schemaOfKind(kind), kind === CUSTOM_ITEM]
  const game = useGameData()
  const [view, setView] = useState<'form' | 'text'>('form')
  // A stretch of the text can be shown only in the text.
  const isRevealing = useRevealRequest(
    (request) => request?.path === path && request.range.end > request.range.start,
  )
  if (isRevealing && view === 'form') setView('text')
  const views = [
    { value: 'form', label: 'Form' },
    { value: 'text', label: isItem ? 'Command' : 'JSON' },
  ] as const
  const bar = (
    <>
      <PaneTitle>
        <span className={css.kind}>{titleOfKind(kind)}</span> {id}
      </PaneTitle>
      <IconButton icon={Pencil} label={`Rename ${noun}`} onPress={() => rename(listed)} />
      <IconButton icon={Copy} label={`Duplicate ${noun}`} onPress={() => duplicate(listed, game)} />
      <IconButton icon={Trash2} label={`Delete ${noun}`} onPress={() => remove([listed], id)} />
      {(schema ?? isItem) && (
        <Segmented label="View" options={views} value={view} onChange={setView} />
      )}
    </>
  )
  const openText = (
    <Button onPress={() => setView('text')}>Open the {isItem ? 'command' : 'JSON'}</Button>
  )
  return (
    <section aria-label="Resource" className={css.pane}>
      <Pane bar={bar}>
        <EncodingNote path={path} />
        {view === 'form' && isItem ? (
          <CustomItemForm id={id} path={path} brokenAction={openText} />
        ) : view === 'form' && schema ? (
          <FileForm path={path} schema={schema} editLabel={`edit ${noun}`} brokenAction={openText}>
            {(root) => (
              <WideForm>
                <KindForm kind={kind} root={root} />
              </WideForm>
            )}
          </FileForm>
        ) : (
          <CodeEditor path={path} label={isItem ? 'Commands' : `JSON of ${id}`} />
        )}
      </Pane>
    </section>
  )
}

function KindForm({ kind, root }: { kind: string; root: Place }): ReactElement {
  if (kind === 'recipe') return <RecipeForm root={root} />
  if (kind.startsWith('tag/')) return <TagForm root={root} registry={kind.slice('tag/'.length)} />
  return <Fields place={root} label={titleOfKind(kind)} addLabel="Add a setting" />
}

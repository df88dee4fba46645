import { useState, type ReactElement, type ReactNode } from 'react'
import { isValidNamespace, toGameName } from '../../game/resourceId'
import { jsonOf } from '../../pack/jsonFile'
import { setDescription } from '../../pack/metaEdits'
import { PACK_META } from '../../pack/packMeta'
import { applyEdit, useOpenPack, usePackFile } from '../../store/openPack'
import { setPackDetails } from '../../store/session'
import { CodeEditor } from '../code/CodeEditor'
import { Button } from '../kit/Button'
import { Callout, Pane, PaneTitle } from '../kit/Layout'
import { ParsedField } from '../kit/ParsedField'
import { Segmented } from '../kit/Toggles'
import { Features } from './Features'
import { FilterRules } from './FilterRules'
import { Libraries } from './Libraries'
import { ListEntry } from './ListEntry'
import { MetaProblems } from './MetaProblems'
import { Namespaces } from './Namespaces'
import { Overlays } from './Overlays'
import css from './PackScreen.module.css'
import { RestorePoints } from './RestorePoints'
import { VersionSettings } from './VersionSettings'

const VIEWS = [
  { value: 'form', label: 'Form' },
  { value: 'json', label: 'JSON' },
] as const

export function PackScreen(): ReactElement {
  const [view, setView] = useState<'form' | 'json'>('form')
  const hasMeta = usePackFile(PACK_META) !== undefined
  const bar = (
    <>
      <PaneTitle>Pack</PaneTitle>
      {hasMeta && <Segmented label="View" options={VIEWS} value={view} onChange={setView} />}
    </>
  )
  return (
    <Pane bar={bar}>
      {hasMeta && view === 'json' ? (
        <CodeEditor path={PACK_META} label="JSON of pack.mcmeta" />
      ) : (
        <PackForm onOpenJson={() => setView('json')} />
      )}
    </Pane>
  )
}

function PackForm({ onOpenJson }: { onOpenJson: () => void }): ReactElement {
  const name = useOpenPack((open) => open.name)
  const namespace = useOpenPack((open) => open.namespace)
  const readOnly = useOpenPack((open) => open.readOnly)
  const meta = usePackFile(PACK_META)
  const fault = meta && jsonOf(meta).errors[0]
  return (
    <div className={css.page}>
      {!meta && (
        <Callout
          tone="warning"
          actions={
            <Button onPress={() => applyEdit((pack) => setDescription(pack, name))}>
              Create it
            </Button>
          }
        >
          This pack has no pack.mcmeta, so the game will not list it.
        </Callout>
      )}
      {fault && (
        <Callout tone="error" actions={<Button onPress={onOpenJson}>Open the JSON</Button>}>
          pack.mcmeta is not valid JSON, so the game will not list this pack. {fault.message}.
        </Callout>
      )}
      <MetaProblems at={[]} except={[['pack'], ['overlays'], ['filter'], ['features']]} />
      <Section title="Names">
        <div className={css.columns}>
          <ParsedField
            label="Name"
            onBlurOnly
            isReadOnly={readOnly}
            value={name}
            onText={rename}
            help="Also the name of the zip, which is what the game shows."
          />
          <ParsedField
            label="Namespace"
            code
            onBlurOnly
            isReadOnly={readOnly}
            value={namespace}
            onText={setNamespace}
            help={`For new things, as in ${namespace}:my_quest. To change existing ids, rename it below.`}
          />
        </div>
      </Section>
      <Section title="In the game’s list of packs">
        <ListEntry isMetaBroken={fault !== undefined} />
      </Section>
      <Section title="Game version">
        <VersionSettings />
      </Section>
      {!fault && (
        <>
          <Section title="Overlays">
            <Overlays />
          </Section>
          <Section title="Filter">
            <FilterRules />
          </Section>
          <Section title="Experimental features">
            <Features />
          </Section>
        </>
      )}
      <Section title="Restore points">
        <RestorePoints />
      </Section>
      <Section title="Libraries">
        <Libraries />
      </Section>
      <Section title="Rename a namespace">
        <Namespaces />
      </Section>
    </div>
  )
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className={css.section}>
      <h3>{title}</h3>
      {children}
    </section>
  )
}

function rename(text: string): string | undefined {
  if (text.trim() === '') return 'Give the pack a name.'
  setPackDetails({ name: text.trim() })
  return undefined
}

function setNamespace(namespace: string): string | undefined {
  if (!isValidNamespace(namespace) || namespace === '.') {
    return `The game allows only a-z, 0-9, _ . and - here. Try ${toGameName(namespace) || 'my_pack'}.`
  }
  setPackDetails({ namespace })
  return undefined
}

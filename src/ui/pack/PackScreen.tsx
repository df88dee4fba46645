import type { ReactElement, ReactNode } from 'react'
import { isValidNamespace, toGameName } from '../../game/resourceId'
import { jsonOf } from '../../pack/jsonFile'
import { setDescription } from '../../pack/metaEdits'
import { PACK_META } from '../../pack/packMeta'
import { applyEdit, useOpenPack, usePackFile } from '../../store/openPack'
import { show } from '../../store/route'
import { setPackDetails } from '../../store/session'
import { Button } from '../kit/Button'
import { Callout, Pane, PaneTitle } from '../kit/Layout'
import { ParsedField } from '../kit/ParsedField'
import { ListEntry } from './ListEntry'
import { Namespaces } from './Namespaces'
import css from './PackScreen.module.css'
import { VersionSettings } from './VersionSettings'

export function PackScreen(): ReactElement {
  const name = useOpenPack((open) => open.name)
  const namespace = useOpenPack((open) => open.namespace)
  const readOnly = useOpenPack((open) => open.readOnly)
  const meta = usePackFile(PACK_META)
  const fault = meta && jsonOf(meta).errors[0]
  return (
    <Pane bar={<PaneTitle>Pack</PaneTitle>}>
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
          <Callout
            tone="error"
            actions={<Button onPress={() => show('files', PACK_META)}>Open in Files</Button>}
          >
            pack.mcmeta is not valid JSON, so the game will not list this pack. {fault.message}.
          </Callout>
        )}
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
        <Section title="Rename a namespace">
          <Namespaces />
        </Section>
      </div>
    </Pane>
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

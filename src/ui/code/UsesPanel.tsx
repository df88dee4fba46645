import { X } from 'lucide-react'
import type { ReactElement } from 'react'
import { nameOf, nounOf } from '../../analysis/rename/target'
import { locate } from '../../pack/resourcePath'
import { useOpenPack } from '../../store/openPack'
import { IconButton } from '../kit/Button'
import { counted } from '../kit/counted'
import { Excerpt } from '../kit/Excerpt'
import { PaneTitle } from '../kit/Layout'
import { VirtualRows } from '../kit/VirtualRows'
import css from './CodeEditor.module.css'
import { openUse, useFoundUses } from './places'

const ROW_HEIGHT = 26

/** Stays open while the user goes through its places. */
export function UsesPanel(): ReactElement | undefined {
  const { found } = useFoundUses()
  const pack = useOpenPack((open) => open.pack)
  if (found?.pack !== pack) return undefined
  const { places } = found
  const amount = places ? counted(places.length, 'use') : 'Looking for uses'
  return (
    <section
      aria-label="Uses"
      className={css.uses}
      style={{ height: 36 + (places?.length ?? 0) * ROW_HEIGHT }}
    >
      <header>
        <PaneTitle>
          <span role="status">
            {amount} of the {nounOf(found)} {nameOf(found)}
          </span>
        </PaneTitle>
        <IconButton
          icon={X}
          label="Close the list of uses"
          onPress={() => useFoundUses.setState({ found: undefined })}
        />
      </header>
      <VirtualRows label="Places" rows={places ?? []} heightOf={() => ROW_HEIGHT}>
        {(place) => (
          <button
            type="button"
            className={css.use}
            title={place.path}
            onClick={() => openUse(place)}
          >
            <span>
              {place.path.endsWith('.json')
                ? place.path.replace(/^data\//, '')
                : (locate(place.path)?.id ?? place.path)}
            </span>
            <Excerpt file={place.file} range={place} lead={36} />
          </button>
        )}
      </VirtualRows>
    </section>
  )
}

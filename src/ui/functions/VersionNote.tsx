import type { ReactElement } from 'react'
import { GAME_VERSIONS } from '../../game/versions'
import type { Pack } from '../../pack/pack'
import { locate, resourcePath } from '../../pack/resourcePath'
import { versionOfFile } from '../../pack/resources'
import { useOpenPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Callout } from '../kit/Layout'
import { showTab } from './openTabs'
import { useOpenPackLater } from './useOpenPackLater'

/** The files that give the same id, in the base and in each overlay, as one line each. */
function copiesOf(pack: Pack, path: string): string {
  const at = locate(path)
  if (!at) return ''
  const layers = ['', ...pack.meta.overlays.map(({ directory }) => directory)]
  const paths = layers.flatMap((layer) =>
    GAME_VERSIONS.map((version) => resourcePath(at.kind, at.id, version, layer)),
  )
  return [...new Set(paths)].filter((each) => each !== path && pack.files.has(each)).join('\n')
}

const layerOf = (path: string): string => {
  const overlay = locate(path)?.overlay
  return overlay ? `the overlay ${overlay}` : 'the base'
}

/** For a file that is read as another version than the pack's, or that has a copy for one. */
export function VersionNote({ path }: { path: string }): ReactElement | undefined {
  const pack = useOpenPack((open) => open.pack)
  const copies = useOpenPackLater((open) => copiesOf(open.pack, path))
  const version = useOpenPack((open) => versionOfFile(open.pack, path).version)
  if (!copies && version === pack.version) return undefined
  const actions = (copies ? copies.split('\n') : []).map((copy) => (
    <Button key={copy} variant="link" onPress={() => showTab(copy)}>
      Open the {versionOfFile(pack, copy).version} copy in {layerOf(copy)}
    </Button>
  ))
  return (
    <Callout tone="info" flush actions={actions}>
      This file is in {layerOf(path)}, and is checked as <strong>{version}</strong>.
    </Callout>
  )
}

import type { ReactElement } from 'react'
import { idAsWords } from '../../game/resourceId'
import { enabledFeatures, offeredFeatures, setFeature } from '../../pack/metaEdits'
import { PACK_META } from '../../pack/packMeta'
import { applyEdit, useOpenPack, usePackFile } from '../../store/openPack'
import { Hint } from '../kit/Layout'
import { Checkbox } from '../kit/Toggles'
import { MetaProblems } from './MetaProblems'

export function Features(): ReactElement {
  const enabled = enabledFeatures(usePackFile(PACK_META))
  const offered = useOpenPack(({ pack }) => offeredFeatures(pack).join(' ')).split(' ')
  return (
    <>
      <Hint>The pack can be enabled only in a world made with every experiment ticked here.</Hint>
      {[...new Set([...offered, ...enabled])].filter(Boolean).map((flag) => (
        <Checkbox
          key={flag}
          isSelected={enabled.includes(flag)}
          onChange={(isOn) => applyEdit((pack) => setFeature(pack, flag, isOn))}
        >
          {idAsWords(flag)}
        </Checkbox>
      ))}
      <MetaProblems at={['features']} />
    </>
  )
}

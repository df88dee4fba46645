import type { ReactNode } from 'react'
import { jsonOf } from '../../pack/jsonFile'
import { PACK_META } from '../../pack/packMeta'
import { packMeta } from '../../schema/definitions/packMeta'
import { rootPlace, type Place } from '../../schema/place'
import { useGameData } from '../../store/gameData'
import { usePackFile } from '../../store/openPack'
import { nodeAt, type ValuePath } from '../../syntax/value'
import { FieldProblems, FileProblems } from '../forms/FieldProblems'

interface MetaProblemsProps {
  readonly at: ValuePath
  /** Paths inside it whose problems are shown elsewhere. */
  readonly except?: readonly ValuePath[]
}

/** The problems of one part of `pack.mcmeta`, with their fixes. */
export function MetaProblems({ at, except = [] }: MetaProblemsProps): ReactNode {
  const file = usePackFile(PACK_META)
  const game = useGameData()
  if (!file || jsonOf(file).errors.length > 0) return null
  const { root } = jsonOf(file)
  const whole = rootPlace(file.text, root, packMeta, game)
  const placeAt = (path: ValuePath): Place => ({ ...whole, path, node: nodeAt(root, path) })
  return (
    <FileProblems path={PACK_META} root={root}>
      <FieldProblems place={placeAt(at)} except={except.map(placeAt)} />
    </FileProblems>
  )
}

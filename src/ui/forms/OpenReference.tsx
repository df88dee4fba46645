import { SquareArrowOutUpRight } from 'lucide-react'
import type { ReactElement } from 'react'
import { toResourceId } from '../../game/resourceId'
import { findResource } from '../../pack/resources'
import { useOpenPack } from '../../store/openPack'
import { showFile } from '../../store/showFile'
import { IconButton } from '../kit/Button'
import css from './form.module.css'

interface OpenReferenceProps {
  /** With `#` for a tag. */
  readonly id: string
  readonly registry: string | undefined
}

/** Opens what an id names, where the pack has it. Where it has not, the check offers to create it. */
export function OpenReference({ id, registry }: OpenReferenceProps): ReactElement | null {
  const path = useOpenPack(({ pack }) => {
    if (registry === undefined) return undefined
    const kind = id.startsWith('#') ? `tag/${registry}` : registry
    return findResource(pack, kind, toResourceId(id.replace(/^#/, '')))
  })
  if (path === undefined) return null
  return (
    <IconButton
      icon={SquareArrowOutUpRight}
      label={`Go to ${id}`}
      className={css.action}
      onPress={() => showFile(path)}
    />
  )
}

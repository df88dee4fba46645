import { Pencil } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import { namespaceOfPath } from '../../analysis/rename/target'
import { FilePaths } from '../../pack/filePaths'
import { useOpenPack } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Hint } from '../kit/Layout'
import css from './PackScreen.module.css'

/** The namespaces that hold the pack's files, largest first. */
export function Namespaces(): ReactElement {
  const paths = useOpenPack(({ pack }) => pack.view(FilePaths).all)
  const sizes = useMemo(() => {
    const counts = new Map<string, number>()
    for (const id of paths.map(namespaceOfPath)) {
      if (id !== undefined && id !== 'minecraft') counts.set(id, (counts.get(id) ?? 0) + 1)
    }
    return [...counts].toSorted((a, b) => b[1] - a[1])
  }, [paths])
  if (sizes.length === 0) return <Hint>The pack has no files in a namespace of its own yet.</Hint>
  return (
    <ul className={css.namespaces}>
      {sizes.map(([id, size]) => (
        <li key={id}>
          <code>{id}</code>
          <Hint>{counted(size, 'file')}</Hint>
          <Button
            icon={Pencil}
            aria-label={`Rename ${id}`}
            onPress={() => askToRename({ kind: 'namespace', id })}
          >
            Rename
          </Button>
        </li>
      ))}
    </ul>
  )
}

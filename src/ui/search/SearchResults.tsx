import { ChevronDown, ChevronRight, Replace, ReplaceAll } from 'lucide-react'
import { useMemo, useState, type ReactElement } from 'react'
import {
  replacementFor,
  type FileMatches,
  type Match,
  type Replacement,
} from '../../analysis/search'
import { fileNameOf } from '../../pack/filePaths'
import { show } from '../../store/route'
import { revealInEditor } from '../code/reveal'
import { IconButton } from '../kit/Button'
import { Excerpt } from '../kit/Excerpt'
import { VirtualRows } from '../kit/VirtualRows'
import css from './search.module.css'

interface SearchResultsProps {
  readonly files: readonly FileMatches[]
  /** The path of the file in the editor. */
  readonly selected: string | undefined
  readonly replacement: Replacement
  /** Undefined while the results are out of date. */
  readonly onReplace: ((files: readonly FileMatches[]) => void) | undefined
}

/** Without a match, it is the file's heading. */
interface Row {
  readonly of: FileMatches
  readonly match?: Match
}

export function SearchResults({
  files,
  selected,
  replacement,
  onReplace,
}: SearchResultsProps): ReactElement {
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set())
  const rows = useMemo(
    () =>
      files.flatMap((of): Row[] =>
        closed.has(of.path) ? [{ of }] : [{ of }, ...of.matches.map((match) => ({ of, match }))],
      ),
    [files, closed],
  )
  const toggle = (path: string): void => {
    const next = new Set(closed)
    if (!next.delete(path)) next.add(path)
    setClosed(next)
  }

  const heading = (of: FileMatches): ReactElement => {
    const { path, matches } = of
    const name = fileNameOf(path)
    return (
      <div className={css.row} data-selected={path === selected || undefined}>
        <button
          type="button"
          title={path}
          aria-expanded={!closed.has(path)}
          className={css.open}
          onClick={() => toggle(path)}
        >
          {closed.has(path) ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
          <strong>{name}</strong>
          <span className={css.folder}>{path.slice(0, -name.length - 1)}</span>
          <span className={css.count}>{matches.length.toLocaleString('en')}</span>
        </button>
        <IconButton
          icon={ReplaceAll}
          label={`Replace all in ${name}`}
          className={css.action}
          onPress={() => onReplace?.([of])}
        />
      </div>
    )
  }
  const line = (of: FileMatches, match: Match): ReactElement => (
    <div className={css.row}>
      <button
        type="button"
        className={css.open}
        onClick={() => {
          show('search', of.path, { replace: true })
          revealInEditor(of.path, { start: match.start, end: match.end })
        }}
      >
        <Excerpt
          file={of.file}
          range={match}
          lead={20}
          replacement={
            replacement.text ? replacementFor(of.file.text, match, replacement) : undefined
          }
        />
      </button>
      <IconButton
        icon={Replace}
        label="Replace this one"
        className={css.action}
        onPress={() => onReplace?.([{ ...of, matches: [match] }])}
      />
    </div>
  )
  return (
    <VirtualRows label="Results" rows={rows} heightOf={() => 26} className={css.results}>
      {({ of, match }) => (match ? line(of, match) : heading(of))}
    </VirtualRows>
  )
}

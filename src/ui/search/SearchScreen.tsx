import { TextSearch } from 'lucide-react'
import { useEffect, useMemo, useState, type ReactElement } from 'react'
import { replaceMatches, type FileMatches, type Replacement } from '../../analysis/search'
import { messageOf } from '../../pack/errorMessage'
import {
  applyEdit,
  notifyUndoable,
  openPack,
  usePackFile,
  usePackStore,
} from '../../store/openPack'
import { useRoute } from '../../store/route'
import { searchPack, useSearchForm } from '../../store/search'
import { MOST_MATCHES, type SearchResult } from '../../workers/searchClient'
import { CodeEditor } from '../code/CodeEditor'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { EmptyState, Pane, PaneTitle } from '../kit/Layout'
import { Split } from '../kit/Split'
import css from './search.module.css'
import { SearchFields } from './SearchFields'
import { SearchResults } from './SearchResults'

const TYPING_PAUSE_MS = 150

export function SearchScreen(): ReactElement {
  const path = useRoute(({ resource }) => resource)
  const isThere = usePackFile(path) !== undefined
  return (
    <Split side={<SearchPane selected={path} />} sideAt="left" sideWidth={500}>
      {path && isThere ? (
        <Pane
          bar={
            <PaneTitle>
              <code>{path}</code>
            </PaneTitle>
          }
        >
          <CodeEditor path={path} label={`Text of ${path}`} />
        </Pane>
      ) : (
        <EmptyState icon={TextSearch} title="Search every file">
          Choose a result to edit it here. To change the name of a function or an objective, rename
          it instead: that changes only real uses.
        </EmptyState>
      )}
    </Split>
  )
}

function SearchPane({ selected }: { selected: string | undefined }): ReactElement {
  const { result, failure, isBusy } = useSearch()
  const { replacement: text, isRegExp } = useSearchForm()
  const replacement: Replacement = { text, isRegExp }
  const replace = (files: readonly FileMatches[]): void => {
    const keepsRestorePoint = files.length > 1
    if (!applyEdit((pack) => replaceMatches(pack, files, replacement), { keepsRestorePoint }))
      return
    const count = files.reduce((sum, { matches }) => sum + matches.length, 0)
    if (count > 1) notifyUndoable(`Replaced ${describe(count, files.length)}.`)
  }
  return (
    <Pane bar={<PaneTitle>Search and replace</PaneTitle>}>
      <div className={css.pane}>
        <SearchFields failure={failure}>
          <Button
            isDisabled={!result?.count || result.isCutShort || isBusy}
            onPress={() => result && replace(result.files)}
          >
            Replace all
          </Button>
        </SearchFields>
        <p aria-live="polite" className={css.summary}>
          {isBusy ? 'Searching…' : result && summaryOf(result)}
        </p>
        {result && (
          <SearchResults
            files={result.files}
            selected={selected}
            replacement={replacement}
            onReplace={isBusy ? undefined : replace}
          />
        )}
      </div>
    </Pane>
  )
}

function describe(matches: number, files: number): string {
  return `${counted(matches, 'match', 'matches')} in ${counted(files, 'file')}`
}

function summaryOf({ count, files, isCutShort }: SearchResult): string {
  if (isCutShort)
    return `Stopped after ${counted(MOST_MATCHES, 'match', 'matches')}. Narrow the search to replace all.`
  return count === 0 ? 'No matches.' : describe(count, files.length)
}

interface Outcome {
  readonly result?: SearchResult
  readonly failure?: string
}

/** Searches again as the form or the pack changes, and keeps the last result meanwhile. */
function useSearch(): Outcome & { isBusy: boolean } {
  const { text, matchesCase, isWholeWord, isRegExp, paths } = useSearchForm()
  const revision = usePackStore((state) => state.revision)
  const job = useMemo(
    () => ({ query: { text, matchesCase, isWholeWord, isRegExp }, paths, revision }),
    [text, matchesCase, isWholeWord, isRegExp, paths, revision],
  )
  const [outcome, setOutcome] = useState<Outcome & { job?: typeof job }>({})
  useEffect(() => {
    if (job.query.text === '') return undefined
    const ended = new AbortController()
    const report = (next: Outcome): void => {
      if (!ended.signal.aborted) setOutcome({ ...next, job })
    }
    const run = (): void => {
      searchPack(openPack().pack, job.query, job.paths, ended.signal).then(
        (result) => report({ result }),
        (error) => report({ failure: failureOf(error) }),
      )
    }
    const timer = setTimeout(run, TYPING_PAUSE_MS)
    return () => {
      clearTimeout(timer)
      ended.abort()
    }
  }, [job])
  return text === '' ? { isBusy: false } : { ...outcome, isBusy: outcome.job !== job }
}

function failureOf(error: unknown): string {
  if (!(error instanceof SyntaxError)) return messageOf(error)
  return `This is not a regular expression: ${error.message.split(': ').at(-1)?.toLowerCase()}.`
}

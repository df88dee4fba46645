import { create } from 'zustand'
import { compileQuery, pathFilter, type SearchQuery } from '../analysis/search'
import type { Pack } from '../pack/pack'
import { SearchClient, type SearchResult } from '../workers/searchClient'
import { usePackStore } from './openPack'
import { returnTo } from './route'

export interface SearchForm extends SearchQuery {
  readonly replacement: string
  readonly paths: string
  /** Counts requests to put the cursor in the search field. */
  readonly focusRequests: number
}

/** Outlives the screen, so that coming back finds the search as it was left. */
export const useSearchForm = create<SearchForm>(() => ({
  text: '',
  matchesCase: false,
  isWholeWord: false,
  isRegExp: false,
  replacement: '',
  paths: '',
  focusRequests: 0,
}))

export function openSearch(fields: Partial<SearchForm> = {}): void {
  useSearchForm.setState(({ focusRequests }) => ({ ...fields, focusRequests: focusRequests + 1 }))
  returnTo('search')
}

let current: { readonly pack: Pack; readonly client: SearchClient } | undefined

usePackStore.subscribe(({ open }) => {
  if (!current || current.pack === open?.pack) return
  current.client.stop()
  current = undefined
})

export async function searchPack(
  pack: Pack,
  query: SearchQuery,
  paths: string,
  signal: AbortSignal,
): Promise<SearchResult> {
  compileQuery(query)
  current ??= { pack, client: new SearchClient() }
  const isWanted = pathFilter(paths)
  const files = [...pack.files].filter(([path]) => isWanted(path))
  return current.client.search(files, query, signal)
}

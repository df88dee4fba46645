// Runs patterns away from the page, where one that never finishes can be ended.
import { expose } from 'comlink'
import { compileQuery, findMatches, type Match, type SearchQuery } from '../analysis/search'
import { PackFile } from '../pack/packFile'
import { filesIn, type Bundle } from './bundle'

const texts = new Map<string, string>()

const api = {
  add(bundles: readonly Bundle[]): void {
    for (const [path, bytes] of filesIn(bundles)) texts.set(path, PackFile.fromBytes(bytes).text)
  },

  /** A list for each path, until there are `limit` matches in all. */
  search(query: SearchQuery, paths: readonly string[], limit: number): Match[][] {
    const pattern = compileQuery(query)
    const lists: Match[][] = []
    for (const path of paths) {
      if (limit <= 0) break
      const matches = findMatches(texts.get(path) ?? '', pattern, limit)
      limit -= matches.length
      lists.push(matches)
    }
    return lists
  },
}

export type SearchApi = typeof api

expose(api)

import { Advancements } from '../advancement/advancements'
import { loadedTreeOf, type LoadedTree } from '../advancement/loadedTree'
import type { JsonValue } from '../syntax/value'
import { gameData } from './gameData'
import { packOf } from './packs'

/**
 * A tree in the namespace `t`, from words such as `root a<root b<a:hidden`. The other marks are
 * `:bare`, for no display, and `:broken`. A parent after `@` is the game's.
 */
export function loadedTreeFrom(words: string): LoadedTree {
  const files = words.split(' ').map((word): [string, JsonValue] => {
    const [line = '', mark] = word.split(':')
    const [name, above] = line.split('<')
    const parent = above?.startsWith('@') ? above.slice(1) : above && `t:${above}`
    const display = mark === 'bare' ? undefined : { hidden: mark === 'hidden' }
    const content = mark === 'broken' ? `{"parent": "${parent}", ]` : { parent, display }
    return [`data/t/advancement/${name}.json`, content]
  })
  return loadedTreeOf(
    packOf('26.3', Object.fromEntries(files)).view(Advancements),
    gameData('26.3'),
  )
}

/** The words for a line of advancements, from `0` down. */
export function chainOf(length: number): string {
  return Array.from({ length }, (_, at) => (at === 0 ? '0' : `${at}<${at - 1}`)).join(' ')
}

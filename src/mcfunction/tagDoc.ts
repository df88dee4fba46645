// What there is to say of a function tag, which libraries use as their public names.
import type { GameVersion } from '../game/versions'
import { jsonValueOf } from '../pack/jsonFile'
import { sourcesOf, tagMembers, winningFile } from '../pack/libraries'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { isJsonArray, isJsonObject } from '../syntax/value'
import { docCommentOf, paragraphsOf } from './docComment'

const KIND = 'tag/function'
const MOST_MEMBERS = 8

/** Paragraphs of plain text. Undefined where neither the pack nor a library has the tag. */
export function tagDocOf(pack: Pack, id: string, version: GameVersion): string[] | undefined {
  const sources = sourcesOf(pack, KIND, id, version)
  if (sources.length === 0) return undefined
  const members = tagMembers(pack, KIND, id, version)
  const runs = members.slice(0, MOST_MEMBERS).flatMap((member) => {
    const text = winningFile(pack, 'function', member, version)?.file.text ?? ''
    return [`Runs ${member}`, ...paragraphsOf(docCommentOf(text))]
  })
  if (members.length === 0) runs.push('It lists no function yet.')
  if (members.length > MOST_MEMBERS) runs.push(`And ${members.length - MOST_MEMBERS} more.`)
  const names = sources.flatMap(({ library }) => library?.name ?? [])
  const from = names.length > 0 ? [`From ${names.join(', ')}`] : []
  return [...sources.flatMap(({ file }) => notesIn(file)), ...runs, ...from]
}

/** The game ignores unknown keys, so libraries keep notes at the top of a tag or in one object there. */
function notesIn(file: PackFile): string[] {
  const tag = jsonValueOf(file)
  if (!isJsonObject(tag)) return []
  return [tag, ...Object.values(tag)]
    .filter(isJsonObject)
    .flatMap(({ description, documentation, authors }) => {
      const names = isJsonArray(authors) ? authors.filter((name) => typeof name === 'string') : []
      return [
        typeof description === 'string' ? description : [],
        typeof documentation === 'string' ? `Documentation: ${documentation}` : [],
        names.length > 0 ? `By ${names.join(', ')}` : [],
      ].flat()
    })
}

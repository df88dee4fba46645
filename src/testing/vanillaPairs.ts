// Converts the game's own files by one step, and compares them with the game's own of that version.
import { isDeepStrictEqual } from 'node:util'
import { convertJson } from '../convert/convertText'
import { movesBetween } from '../convert/moves'
import type { GameVersion } from '../game/versions'
import { schemaOfKind } from '../schema/definitions'
import { parseJson } from '../syntax/json'
import type { Range } from '../syntax/textEdit'
import type { ValueNode } from '../syntax/value'
import { gameData } from './gameData'
import { meaningOf } from './meaning'
import { vanillaFiles } from './vanilla'

export interface Difference {
  /** Keys and indexes joined by `/`, as in `pools/0/rolls`. */
  readonly at: string
  /** Each side as `meaningOf` gives it, and undefined where it has nothing. */
  readonly ours: unknown
  readonly theirs: unknown
}

/** A path is a kind and an id, as in `loot_table/blocks/stone`. Files of only one version are left out. */
export interface PairComparison {
  readonly equal: string[]
  /** Every difference lies in a value that the converter listed, or beside it in the same object. */
  readonly listed: string[]
  /** With the differences that the converter did not list. */
  readonly differing: { path: string; differences: Difference[] }[]
}

const FILE = /(?:^|\/)data\/minecraft\/(advancement|recipe|loot_table)s?\/(.+)\.json$/
const texts = new Map<GameVersion, Promise<Map<string, string>>>()

async function readTexts(version: GameVersion): Promise<Map<string, string>> {
  const files = await vanillaFiles(
    version,
    (path) => FILE.test(path) && !path.includes('datapacks/'),
  )
  const decoder = new TextDecoder()
  return new Map(
    [...files].map(([path, bytes]) => [
      FILE.exec(path)?.slice(1).join('/') ?? path,
      decoder.decode(bytes),
    ]),
  )
}

function textsOf(version: GameVersion): Promise<Map<string, string>> {
  const read = texts.get(version) ?? readTexts(version)
  texts.set(version, read)
  return read
}

/** The versions are neighbours, in either order. */
export async function comparePair(from: GameVersion, to: GameVersion): Promise<PairComparison> {
  const [move, further] = movesBetween(from, to, gameData)
  if (!move || further) throw new Error(`${from} and ${to} are not neighbours`)
  const [sources, targets] = await Promise.all([textsOf(from), textsOf(to)])
  const result: PairComparison = { equal: [], listed: [], differing: [] }
  for (const [path, source] of sources) {
    const target = targets.get(path)
    const schema = schemaOfKind(path.slice(0, path.indexOf('/')))
    if (target === undefined || !schema) continue
    const { text, notes } = convertJson(source, schema, move)
    const meaning = (json: string): unknown => {
      const { root, errors } = parseJson(json)
      if (errors[0]) throw new Error(`${path} is not JSON after conversion: ${json}`)
      return meaningOf(root, schema, move.to)
    }
    const all = text === target ? [] : differencesOf(meaning(text), meaning(target))
    const listed = notes.map((note) => placeOf(parseJson(source).root, note))
    const differences = all.filter(({ at }) => !listed.some((place) => `${at}/`.startsWith(place)))
    if (differences.length > 0) result.differing.push({ path, differences })
    else result[all.length > 0 ? 'listed' : 'equal'].push(path)
  }
  return result
}

/** The path of the innermost object that is or holds a range, with `/` after each step. */
function placeOf(node: ValueNode, range: Range, path = '', ofObject = ''): string {
  const place = node.type === 'object' ? path : ofObject
  const children =
    node.type === 'object'
      ? node.entries.map(({ key, value }) => [key.value, value] as const)
      : node.type === 'array'
        ? [...node.items.entries()]
        : []
  const child = children.find(([, { start, end }]) => start <= range.start && range.end <= end)
  return child ? placeOf(child[1], range, `${path}${child[0]}/`, place) : place
}

export function differencesOf(
  ours: unknown,
  theirs: unknown,
  path: (string | number)[] = [],
): Difference[] {
  if (isDeepStrictEqual(ours, theirs)) return []
  if (Array.isArray(ours) && Array.isArray(theirs)) {
    if (ours.length === theirs.length)
      return ours.flatMap((item, index) => differencesOf(item, theirs[index], [...path, index]))
    const [extra, missing] = [unmatched(ours, theirs), unmatched(theirs, ours)]
    const found = [
      ...extra.map(([index, item]) => ({
        at: [...path, index].join('/'),
        ours: item,
        theirs: undefined,
      })),
      ...missing.map(([index, item]) => ({
        at: [...path, index].join('/'),
        ours: undefined,
        theirs: item,
      })),
    ]
    if (found.length > 0) return found
  } else if (isRecord(ours) && isRecord(theirs)) {
    return Object.keys({ ...ours, ...theirs }).flatMap((key) =>
      differencesOf(ours[key], theirs[key], [...path, key]),
    )
  }
  return [{ at: path.join('/'), ours, theirs }]
}

function unmatched(items: unknown[], others: unknown[]): [number, unknown][] {
  return [...items.entries()].filter(
    ([, item]) => !others.some((other) => isDeepStrictEqual(item, other)),
  )
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
